using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>
/// A view of a game from which vertices are removed and to which they return. Removed vertices lie on a trail in
/// order, so a region is a range of the trail, and going back to an earlier subgame is a matter of one mark.
/// </summary>
internal sealed class Subgame
{
    private readonly Mark[] _position;
    private readonly TrailArray<Vertex> _trail;

    // For each vertex, the edge by which it last escaped an attractor. As with a SAT solver's watched
    // literals, any edge will do, so nothing needs to be undone when vertices return.
    private readonly int[] _watched;

    // The game's own arrays, one load nearer.
    private readonly Player[] _owners;
    private readonly int[] _offsets;
    private readonly int[] _successors;
    private Adjacency? _incoming;

    public Subgame(Game game)
    {
        Game = game;
        _owners = game.Owners;
        _offsets = game.Outgoing.Offsets;
        _successors = game.Outgoing.Targets;
        _position = Arrays.Filled(game.VertexCount, Present);
        _trail = new TrailArray<Vertex>(game.VertexCount);
        _watched = Arrays.Uninitialized<int>(game.VertexCount);
        game.Outgoing.Offsets.AsSpan(0, game.VertexCount).CopyTo(_watched);
        Moves = Strategy.Uninitialized(game);
    }

    public Game Game { get; }

    /// <summary>The edge by which each attracted vertex of the attracting player was attracted.</summary>
    public Strategy Moves { get; }

    /// <summary>The end of the trail.</summary>
    public Mark Mark { get; private set; }

    /// <summary>Vertices and edges looked at so far: the unit of every budget.</summary>
    public long Steps { get; set; }

    public bool IsEmpty => Mark == _trail.End;

    private static Mark Present => Mark.AfterAll;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Vertex vertex) => _position.At(vertex) == Present;

    /// <summary>Where a vertex is on the trail. A vertex that is present counts as after all others.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Mark PositionOf(Vertex vertex) => _position.At(vertex);

    /// <summary>Whether a vertex lies outside the subgame that a mark stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool WasRemovedBefore(Mark mark, Vertex vertex) => _position.At(vertex) < mark;

    /// <summary>Whether a vertex is among those removed since a mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool WasRemovedSince(Mark mark, Vertex vertex) => (uint)(_position.At(vertex) - mark) < (uint)(Mark - mark);

    public ReadOnlySpan<Vertex> RemovedSince(Mark mark) => Trail(mark, Mark);

    public ReadOnlySpan<Vertex> Trail(Mark start, Mark end) => _trail.Between(start, end);

    /// <summary>Removes a vertex, which must be present.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(Vertex vertex)
    {
        _position.At(vertex) = Mark;
        _trail[Mark++] = vertex;
    }

    /// <summary>Removes those of the vertices that are present.</summary>
    public void Remove(ReadOnlySpan<Vertex> vertices)
    {
        foreach (var vertex in vertices)
        {
            if (Contains(vertex))
                Remove(vertex);
        }
    }

    /// <summary>Copies the vertices that are present to the end of a span, in order. The two may overlap there.</summary>
    public void CopyPresent(ReadOnlySpan<Vertex> vertices, Span<Vertex> destination)
    {
        var position = _position;
        var free = destination.Length;
        for (var i = vertices.Length - 1; i >= 0; i--)
        {
            var vertex = vertices[i];
            if (position.At(vertex) == Present)
                destination[--free] = vertex;
        }
    }

    /// <summary>Brings back all that was removed since a mark.</summary>
    public void Restore(Mark mark) => Restore(mark, RemovedSince(mark));

    /// <summary>
    /// Brings back the given vertices alone. They must be all that lie on some range of the trail from the mark on.
    /// </summary>
    public void Restore(Mark mark, ReadOnlySpan<Vertex> vertices)
    {
        var position = _position;
        foreach (var vertex in vertices)
            position.At(vertex) = Present;
        Steps += vertices.Length / 4;
        Mark = mark;
    }

    /// <summary>Removes the player's attractor of the vertices removed since a mark.</summary>
    public void Attract(Player player, Mark mark) => Attract(player, mark, ceiling: Priority.Highest);

    /// <summary>The same, adding no priority above the ceiling.</summary>
    public void Attract(Player player, Mark mark, Priority ceiling)
    {
        var position = _position;
        var trail = _trail;
        _incoming ??= Game.Incoming;
        var offsets = _incoming.Offsets;
        var predecessors = _incoming.Targets;
        var end = Mark;
        var steps = 0L;
        for (var next = mark; next < end && end < trail.End; next++)
        {
            if (end - next > 16)
            {
                // The queue shows what comes next, so three dependent cache misses can each start early.
                offsets.Prefetch(trail[next + 16]);
                predecessors.Prefetch(offsets.At(trail[next + 8]));
                position.Prefetch(predecessors.At(Math.Max(offsets.At(trail[next + 4] + 1) - 1, 0)));
            }

            var target = trail[next];
            var sources = predecessors.Between(offsets.At(target), offsets.At(target + 1)).AsVertices();
            steps += 1 + sources.Length;
            foreach (var vertex in sources)
            {
                if (position.At(vertex) != Present)
                    continue;
                if (ceiling != Priority.Highest && Game.PriorityOf(vertex) > ceiling)
                    continue;
                if (_owners.At(vertex) == player)
                    Moves[vertex] = target;
                else if (CanStay(vertex, position))
                    continue;
                position.At(vertex) = end;
                trail[end++] = vertex;
            }
        }

        Steps += steps + (end - mark);
        Mark = end;
    }

    // Resuming at the watched edge keeps one attractor linear in the number of edges.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool CanStay(Vertex vertex, Mark[] position)
    {
        var watched = _watched.At(vertex);
        if (position.At(_successors.At(watched)) == Present)
            return true;
        var edge = watched;
        while (true)
        {
            edge = edge + 1 == _offsets.At(vertex + 1) ? _offsets.At(vertex) : edge + 1;
            if (edge == watched)
                return false;
            if (position.At(_successors.At(edge)) != Present)
                continue;
            _watched.At(vertex) = edge;
            return true;
        }
    }
}
