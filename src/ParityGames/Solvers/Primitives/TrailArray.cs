using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>One item for each place on a trail. The items start with any value.</summary>
internal readonly struct TrailArray<T>(int length)
    where T : unmanaged
{
    private readonly T[] _items = Arrays.Uninitialized<T>(length);

    public Mark End => new(_items.Length);

    public ref T this[Mark place]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _items.At(place.Index);
    }

    public Span<T> Between(Mark start, Mark end) => _items.AsSpan(start.Index, end - start);
}
