using System.Runtime.InteropServices;

namespace ParityGames.Automata;

/// <summary>Numbers distinct sequences of integers from 0, in the order in which they are first seen.</summary>
internal sealed class SequenceTable
{
    private readonly IntList _items = new();
    private readonly IntList _ends = new();

    // Open addressing. The hash in a slot saves a look at most other sequences.
    private (int Hash, int IdPlusOne)[] _slots = new (int, int)[16];

    public int Count => _ends.Count;

    public int TotalLength => _items.Count;

    public ReadOnlySpan<int> this[int id] => _items.Items[(id == 0 ? 0 : _ends[id - 1]).._ends[id]];

    public int Intern(params ReadOnlySpan<int> sequence)
    {
        var hash = Spans.Hash(MemoryMarshal.AsBytes(sequence));
        for (var place = hash; ; place++)
        {
            var slot = _slots[place & (_slots.Length - 1)];
            if (slot.IdPlusOne == 0) break;
            if (slot.Hash == hash && this[slot.IdPlusOne - 1].SequenceEqual(sequence)) return slot.IdPlusOne - 1;
        }

        _items.AddRange(sequence);
        _ends.Add(_items.Count);
        if (4L * Count > 3L * _slots.Length) Grow();
        Insert((hash, Count));
        return Count - 1;
    }

    /// <summary>Interns a sequence, and tells whether it is new.</summary>
    public bool Add(params ReadOnlySpan<int> sequence) => Count == Intern(sequence);

    public void Clear()
    {
        _items.Count = _ends.Count = 0;
        Array.Clear(_slots);
    }

    private void Grow()
    {
        var old = _slots;
        _slots = new (int, int)[2 * old.Length];
        foreach (var slot in old)
        {
            if (slot.IdPlusOne != 0) Insert(slot);
        }
    }

    private void Insert((int Hash, int IdPlusOne) slot)
    {
        var place = slot.Hash;
        while (_slots[place & (_slots.Length - 1)].IdPlusOne != 0) place++;
        _slots[place & (_slots.Length - 1)] = slot;
    }
}
