using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>
/// Breadth-first search from both ends at once, over the edges of the game along which a proof stays one path.
/// The two meet, or one runs out, long before either would have crossed a large model.
/// </summary>
/// <remarks>
/// Reversing a large game costs more than most searches do. So the forward side has a head start, and the backward side
/// finds its first edges by sweeps over all successors.
/// </remarks>
internal sealed class TwoWaySearch(Proof proof)
{
    private const int LookAhead = Tuning.ModelChecking.LookAhead;

    private readonly Game _game = proof.Game.Game;
    private int _sweepsLeft = Tuning.ModelChecking.SweepsBeforeReversing;
    private Priority _ceiling;
    private Side _forward = null!;
    private Side _backward = null!;

    /// <summary>
    /// Of the paths with an edge, and no priority above the ceiling, the vertices of one with the fewest transitions.
    /// </summary>
    public List<Vertex>? Path(Vertex start, List<Vertex> goals, Priority ceiling)
    {
        _ceiling = ceiling;
        _forward = new Side(_game.VertexCount, [start]);
        _backward = new Side(_game.VertexCount, goals);
        while (_forward.Waiting > 0 && _backward.Waiting > 0)
        {
            if (Advance(CheaperSide()) is { } path)
                return path;
        }

        return null;
    }

    private Side CheaperSide()
    {
        var sweep = _sweepsLeft > 0 ? _game.EdgeCount / Tuning.ModelChecking.SweptPerFollowedEdge : 0;
        return _forward.Count < Tuning.ModelChecking.ForwardHeadStart || _forward.Waiting <= _backward.Waiting + sweep
            ? _forward
            : _backward;
    }

    // Adds all that is one transition further away. Edges without a transition cost nothing, so they complete the
    // level, and therefore the first meeting is on a shortest path.
    private List<Vertex>? Advance(Side near)
    {
        var path = TakeSteps(near);
        while (path is null && near.Expanded < near.Count)
            path = near == _backward && _sweepsLeft > 0 ? SweepBackward() : Expand(near);
        return path;
    }

    private List<Vertex>? TakeSteps(Side near)
    {
        var steps = near.Steps.Items;
        for (var i = 0; i < steps.Length; i++)
        {
            if (i + LookAhead < steps.Length)
                proof.Prefetch(steps[i + LookAhead].Vertex);
            if (Visit(near, steps[i].Parent, steps[i].Vertex) is { } path)
                return path;
        }

        near.Steps.Clear();
        return null;
    }

    private List<Vertex>? Expand(Side near)
    {
        var edges = near == _forward ? _game.Outgoing : _game.Incoming;
        for (; near.Expanded < near.Count; near.Expanded++)
        {
            PrefetchBeyond(near, edges);
            var vertex = near[near.Expanded];
            foreach (var other in edges[vertex].AsVertices())
            {
                if (Follow(near, vertex, other) is { } path)
                    return path;
            }
        }

        return null;
    }

    // Each stage reads what the one before it fetched.
    private void PrefetchBeyond(Side near, Adjacency edges)
    {
        var place = near.Expanded;
        if (near.Count - place <= 2 * LookAhead)
            return;
        edges.Offsets.Prefetch(near[place + (2 * LookAhead)]);
        edges.Targets.Prefetch(edges.Offsets[near[place + LookAhead]]);
        var soon = near[place + (LookAhead / 2)];
        proof.Prefetch(soon);
        foreach (var other in edges[soon].AsVertices())
            proof.Game.Pairs.Prefetch(other);
    }

    private List<Vertex>? SweepBackward()
    {
        _sweepsLeft--;
        var frontier = new BitArray(_game.VertexCount);
        for (; _backward.Expanded < _backward.Count; _backward.Expanded++)
            frontier[_backward[_backward.Expanded]] = true;
        var offsets = _game.Outgoing.Offsets;
        var targets = _game.Outgoing.Targets.AsSpan(0, _game.EdgeCount).AsVertices();
        var source = 0;
        for (var edge = 0; edge < targets.Length; edge++)
        {
            if (!frontier[targets[edge]])
                continue;
            while (offsets[source + 1] <= edge)
                source++;
            if (Follow(_backward, targets[edge], new Vertex(source)) is { } path)
                return path;
        }

        return null;
    }

    // An edge that takes a transition waits for the next level.
    private List<Vertex>? Follow(Side near, Vertex parent, Vertex vertex)
    {
        if (near.Holds(vertex) && !Opposite(near).Holds(vertex))
            return null;
        if (!(near == _forward ? proof.IsStep(parent, vertex) : proof.IsStep(vertex, parent)))
            return Visit(near, parent, vertex);
        near.Steps.Add((parent, vertex));
        return null;
    }

    private List<Vertex>? Visit(Side near, Vertex parent, Vertex vertex)
    {
        var meets = Opposite(near).Holds(vertex);
        if (!meets && (near.Holds(vertex) || IsAboveCeiling(vertex)))
            return null;
        var source = near == _forward ? parent : vertex;
        var target = near == _forward ? vertex : parent;
        if (!proof.IsLinear(source, target))
            return null;
        if (meets)
            return [.. _forward.WayBack(source).Reverse(), .. _backward.WayBack(target)];
        near.Add(vertex, parent);
        return null;
    }

    // The position has the same priority as the vertex, and its pair is in the cache already.
    private bool IsAboveCeiling(Vertex vertex) =>
        proof.Game.Formula[proof.Game.Pairs[vertex].Position].Priority > _ceiling;

    private Side Opposite(Side side) => side == _forward ? _backward : _forward;

    /// <summary>A search tree: vertices in the order of discovery, each with its parent.</summary>
    private sealed class Side
    {
        private readonly BitArray _holds;
        private readonly FlatList<(Vertex Vertex, Vertex Parent)> _tree = new();

        public Side(int vertexCount, List<Vertex> roots)
        {
            _holds = new BitArray(vertexCount);
            foreach (var root in roots)
                Add(root, parent: Vertex.None);
        }

        public int Count => _tree.Count;

        public int Expanded { get; set; }

        /// <summary>The edges that lead to the next level.</summary>
        public FlatList<(Vertex Parent, Vertex Vertex)> Steps { get; } = new();

        public int Waiting => Count - Expanded + Steps.Count;

        public Vertex this[int place] => _tree[place].Vertex;

        public bool Holds(Vertex vertex) => _holds[vertex];

        public void Add(Vertex vertex, Vertex parent)
        {
            _holds[vertex] = true;
            _tree.Add((vertex, parent));
        }

        // A parent comes before its children, so one pass finds all ancestors.
        public IEnumerable<Vertex> WayBack(Vertex vertex)
        {
            for (var place = Count - 1; vertex != Vertex.None; place--)
            {
                if (_tree[place].Vertex != vertex)
                    continue;
                yield return vertex;
                vertex = _tree[place].Parent;
            }
        }
    }
}
