namespace ParityGames.MuCalculus;

/// <summary>Numbers labels as they first appear. A label that is already known costs no allocation.</summary>
internal sealed class LabelTable
{
    private readonly VertexNames _labels = new();
    private int _count;

    // Open addressing, at most half full. An entry is a label's number plus one.
    private int[] _slots = new int[256];

    public int IndexOf(ReadOnlySpan<byte> label)
    {
        var slot = SlotOf(label);
        if (_slots[slot] != 0) return _slots[slot] - 1;
        _labels.Add(_count, label);
        _slots[slot] = ++_count;
        if (_count > _slots.Length / 2) Grow();
        return _count - 1;
    }

    public string[] Decoded() => [.. Enumerable.Range(0, _count).Select(index => _labels[index]!)];

    private int SlotOf(ReadOnlySpan<byte> label)
    {
        var mask = _slots.Length - 1;
        var slot = Spans.Hash(label) & mask;
        while (_slots[slot] != 0 && !label.SequenceEqual(_labels.BytesOf(_slots[slot] - 1))) slot = (slot + 1) & mask;
        return slot;
    }

    private void Grow()
    {
        _slots = new int[2 * _slots.Length];
        for (var index = 0; index < _count; index++) _slots[SlotOf(_labels.BytesOf(index))] = index + 1;
    }
}
