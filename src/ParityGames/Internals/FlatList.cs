using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>A growing list of plain values that is also a stack, and shows its items as a span.</summary>
internal class FlatList<T>
    where T : unmanaged
{
    private T[] _items = [];

    /// <summary>The number of items. Lowering it drops the last ones.</summary>
    public int Count { get; set; }

    public Span<T> Items => _items.AsSpan(0, Count);

    public ref T this[int index] => ref _items[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(T item)
    {
        if (Count == _items.Length)
            Grow(1);
        _items.At(Count++) = item;
    }

    public void AddRange(ReadOnlySpan<T> items)
    {
        Grow(items.Length);
        items.CopyTo(_items.AsSpan(Count));
        Count += items.Length;
    }

    public T Pop() => _items[--Count];

    public void Clear() => Count = 0;

    private void Grow(int extra) => Arrays.Reserve(ref _items, Count, (long)Count + extra, expected: 16);
}

/// <summary>A list of numbers that have no type of their own.</summary>
internal sealed class IntList : FlatList<int>;
