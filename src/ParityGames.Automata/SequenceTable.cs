using System.Runtime.InteropServices;

namespace ParityGames.Automata;

/// <summary>Numbers distinct sequences of integers from 0, in the order in which they are first seen.</summary>
internal sealed class SequenceTable
{
    private readonly IntList _items = new();
    private readonly IntList _ends = new();

    // Open addressing over a sequence's number plus one.
    private int[] _slots = new int[16];

    public int Count => _ends.Count;

    public int TotalLength => _items.Count;

    public ReadOnlySpan<int> this[int id] => _items.Items[(id == 0 ? 0 : _ends[id - 1]).._ends[id]];

    public static int Hash(ReadOnlySpan<byte> bytes)
    {
        var hash = (ulong)bytes.Length;
        foreach (var word in MemoryMarshal.Cast<byte, ulong>(bytes)) hash = (ulong.RotateLeft(hash, 23) ^ word) * 0x9E3779B97F4A7C15;
        foreach (var rest in bytes[(bytes.Length & ~7)..]) hash = ulong.RotateLeft(hash, 8) ^ rest;
        return (int)SeededRandom.Mix(hash);
    }

    public int Intern(params ReadOnlySpan<int> sequence)
    {
        ref var slot = ref SlotOf(sequence);
        if (slot != 0) return slot - 1;
        _items.AddRange(sequence);
        _ends.Add(_items.Count);
        slot = Count;
        if (2 * Count <= _slots.Length) return Count - 1;

        _slots = new int[4 * _slots.Length];
        for (var id = 0; id < Count; id++) SlotOf(this[id]) = id + 1;
        return Count - 1;
    }

    /// <summary>Interns a sequence, and tells whether it is new.</summary>
    public bool Add(params ReadOnlySpan<int> sequence) => Count == Intern(sequence);

    private ref int SlotOf(scoped ReadOnlySpan<int> sequence)
    {
        for (var place = Hash(MemoryMarshal.AsBytes(sequence)); ; place++)
        {
            ref var slot = ref _slots[place & (_slots.Length - 1)];
            if (slot == 0 || this[slot - 1].SequenceEqual(sequence)) return ref slot;
        }
    }
}
