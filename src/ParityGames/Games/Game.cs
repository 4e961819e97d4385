using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>
/// An immutable <b>max-parity</b> game: Even wins a play when the highest priority that recurs is even.
/// Vertices are numbered from 0 in the order of their ids, and each has at least one successor.
/// </summary>
public sealed class Game
{
    private Adjacency? _incoming;
    private int[]? _byPriority;

    /// <summary>
    /// Takes the arrays over without a check or a copy; they may be longer than the game.
    /// Every row of <paramref name="outgoing"/> must be strictly ascending and not empty.
    /// </summary>
    internal Game(Adjacency outgoing, int[] priorities, Player[] owners)
    {
        Outgoing = outgoing;
        Priorities = priorities;
        Owners = owners;
        VertexCount = outgoing.VertexCount;
    }

    /// <summary>The number of vertices.</summary>
    public int VertexCount { get; }

    /// <summary>The number of distinct edges.</summary>
    public int EdgeCount => Outgoing.EdgeCount;

    /// <summary>The vertex that was named as the start, or else vertex 0.</summary>
    public int InitialVertex => Start ?? 0;

    /// <summary>The vertices and edges together: the steps of one pass over the game.</summary>
    internal long Size => (long)VertexCount + EdgeCount;

    internal int? Start { get; init; }

    /// <summary>The ascending ids of the file, or null when each vertex is its own id.</summary>
    internal int[]? Ids { get; init; }

    internal VertexNames? Names { get; init; }

    internal int[] Priorities { get; }

    internal Player[] Owners { get; }

    internal Adjacency Outgoing { get; }

    /// <summary>Built on first use: some games are solved without it.</summary>
    internal Adjacency Incoming => _incoming ??= Outgoing.Reversed();

    /// <summary>All vertices, highest priority first.</summary>
    internal int[] ByPriority => _byPriority ??= PriorityOrder.Descending(Priorities.AsSpan(0, VertexCount));

    /// <summary>The same as <see cref="ByPriority"/>, typed.</summary>
    internal ReadOnlySpan<Vertex> VerticesByPriority => ByPriority.AsVertices();

    internal VertexRange Vertices => new(VertexCount);

    /// <summary>The player who moves at a vertex.</summary>
    public Player OwnerOf(int vertex) => Owners[Checked(vertex)];

    /// <summary>The priority of a vertex, from 0 to <see cref="int.MaxValue"/>.</summary>
    public int PriorityOf(int vertex) => Priorities[Checked(vertex)];

    /// <summary>The vertices that a vertex has an edge to, ascending.</summary>
    public ReadOnlySpan<int> SuccessorsOf(int vertex) => Outgoing[Checked(vertex)];

    /// <summary>The vertices that have an edge to a vertex, ascending.</summary>
    public ReadOnlySpan<int> PredecessorsOf(int vertex) => Incoming[Checked(vertex)];

    /// <summary>The id that a vertex has in files. It differs from the vertex only where the ids have gaps.</summary>
    public int IdOf(int vertex) => Ids is null ? Checked(vertex) : Ids[Checked(vertex)];

    /// <summary>The name of a vertex, if it has one.</summary>
    public string? NameOf(int vertex)
    {
        Checked(vertex);
        return Names?[vertex];
    }

    /// <summary>The vertex with the given id, if there is one.</summary>
    public int? VertexWithId(int id)
    {
        var vertex = Ids is null ? id : Ids.AsSpan(0, VertexCount).BinarySearch(id);
        return (uint)vertex < (uint)VertexCount ? vertex : null;
    }

    // A Vertex comes from the game itself, so these four skip the check that a caller's number gets.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Player OwnerOf(Vertex vertex) => Owners.At(vertex);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Priority PriorityOf(Vertex vertex) => new(Priorities.At(vertex));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<Vertex> SuccessorsOf(Vertex vertex) => Outgoing[vertex].AsVertices();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ReadOnlySpan<Vertex> PredecessorsOf(Vertex vertex) => Incoming[vertex].AsVertices();

    /// <summary>The player whom the priority of a vertex favours.</summary>
    internal Player ParityOf(Vertex vertex) => PriorityOf(vertex).Favours;

    /// <summary>The same vertices with other edges, priorities or owners.</summary>
    internal Game With(Adjacency? outgoing = null, int[]? priorities = null, Player[]? owners = null) =>
        new(outgoing ?? Outgoing, priorities ?? Priorities, owners ?? Owners)
        {
            Start = Start,
            Ids = Ids,
            Names = Names,
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Checked(int vertex)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)vertex, (uint)VertexCount, nameof(vertex));
        return vertex;
    }
}
