namespace ParityGames;

/// <summary>A set of vertices, under the name that an algorithm's description gives it. Immutable.</summary>
public sealed class NamedSet
{
    private readonly int _vertexCount;

    internal NamedSet(string name, VertexSet members, int vertexCount)
    {
        Name = name;
        Members = members;
        Count = members.Count;
        _vertexCount = vertexCount;
    }

    /// <summary>The name, such as <c>A</c>.</summary>
    public string Name { get; }

    /// <summary>The number of vertices in the set.</summary>
    public int Count { get; }

    internal VertexSet Members { get; }

    /// <summary>Whether a vertex is in the set.</summary>
    public bool Contains(int vertex)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)vertex, (uint)_vertexCount, nameof(vertex));
        return Members.Contains(new Vertex(vertex));
    }
}
