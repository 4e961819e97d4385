using System.Globalization;

namespace ParityGames;

/// <summary>A vertex of a game. It indexes flat arrays as it is, but no other number passes for it.</summary>
internal readonly struct Vertex(int index) : IEquatable<Vertex>
{
    private readonly int _index = index;

    /// <summary>No vertex, as in a strategy where there is no move.</summary>
    public static Vertex None => new(Solution.NoMove);

    public static implicit operator int(Vertex vertex) => vertex._index;

    public static bool operator ==(Vertex left, Vertex right) => left._index == right._index;

    public static bool operator !=(Vertex left, Vertex right) => left._index != right._index;

    public bool Equals(Vertex other) => this == other;

    public override bool Equals(object? obj) => obj is Vertex other && this == other;

    public override int GetHashCode() => _index;

    public override string ToString() => _index.ToString(CultureInfo.InvariantCulture);
}

/// <summary>The vertices from 0 up to, and without, a count, for <c>foreach</c>.</summary>
internal struct VertexRange(int count)
{
    private int _index = -1;

    public readonly Vertex Current => new(_index);

    public readonly VertexRange GetEnumerator() => this;

    public bool MoveNext() => ++_index < count;

    public readonly Vertex[] ToArray()
    {
        var vertices = Arrays.Uninitialized<Vertex>(count);
        for (var i = 0; i < vertices.Length; i++)
            vertices[i] = new Vertex(i);
        return vertices;
    }
}
