namespace ParityGames.Automata;

/// <summary>
/// Numbers ASCII names as they are declared. A short name is stored in its slot,
/// so finding it costs one cache miss where a dictionary of strings has three.
/// </summary>
internal sealed class NameTable
{
    private readonly List<string> _names = [];

    // Open addressing, at most half full. A key of 0 marks a free slot.
    private (long Key, int Index)[] _slots = new (long, int)[64];

    public int? Find(ReadOnlySpan<char> name) => _slots[SlotOf(name)] is (not 0, var index) ? index : null;

    public bool TryAdd(string name)
    {
        if (Find(name) is not null) return false;
        _names.Add(name);
        var grows = _names.Count > _slots.Length / 2;
        if (grows) _slots = new (long, int)[2 * _slots.Length];
        for (var index = grows ? 0 : _names.Count - 1; index < _names.Count; index++)
        {
            _slots[SlotOf(_names[index])] = (KeyOf(_names[index]), index);
        }

        return true;
    }

    // Up to nine characters of seven bits are their own key. A longer name has a negative one, which others may share.
    private static long KeyOf(ReadOnlySpan<char> name)
    {
        if (name.Length > 9) return long.MinValue + (uint)string.GetHashCode(name);
        var key = 0L;
        foreach (var character in name) key = (key << 7) + character;
        return key;
    }

    private int SlotOf(ReadOnlySpan<char> name)
    {
        var (key, mask) = (KeyOf(name), _slots.Length - 1);
        for (var slot = (int)SeededRandom.Mix((ulong)key) & mask; ; slot = (slot + 1) & mask)
        {
            var (found, index) = _slots[slot];
            if (found == 0 || (found == key && (key > 0 || name.SequenceEqual(_names[index])))) return slot;
        }
    }
}
