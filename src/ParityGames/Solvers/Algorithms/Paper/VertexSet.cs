using System.Numerics;

namespace ParityGames;

/// <summary>A set of vertices with the operators of set algebra, so that formulas can be written as printed.</summary>
internal readonly struct VertexSet(ulong[] words)
{
    private readonly ulong[] _words = words;

    public bool IsEmpty => !_words.AsSpan().ContainsAnyExcept(0UL);

    public int Count => _words.Sum(BitOperations.PopCount);

    public static VertexSet Empty(int vertexCount) => new(new ulong[(vertexCount + 63) / 64]);

    public static VertexSet operator |(VertexSet a, VertexSet b)
    {
        var union = new ulong[a._words.Length];
        for (var i = 0; i < union.Length; i++)
            union[i] = a._words[i] | b._words[i];
        return new VertexSet(union);
    }

    public static VertexSet operator -(VertexSet a, VertexSet b)
    {
        var difference = new ulong[a._words.Length];
        for (var i = 0; i < difference.Length; i++)
            difference[i] = a._words[i] & ~b._words[i];
        return new VertexSet(difference);
    }

    public bool SetEquals(VertexSet other) => _words.AsSpan().SequenceEqual(other._words);

    public bool Contains(Vertex vertex) => (_words[vertex >> 6] >> vertex & 1) != 0;

    public void Add(Vertex vertex) => _words[vertex >> 6] |= 1UL << vertex;

    public Enumerator GetEnumerator() => new(_words);

    public struct Enumerator(ulong[] words)
    {
        private int _index = -1;
        private ulong _rest;

        public Vertex Current { get; private set; }

        public bool MoveNext()
        {
            while (_rest == 0)
            {
                _index++;
                if (_index == words.Length)
                    return false;
                _rest = words[_index];
            }

            Current = new Vertex((_index << 6) + BitOperations.TrailingZeroCount(_rest));
            _rest &= _rest - 1;
            return true;
        }
    }
}
