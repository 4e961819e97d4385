namespace ParityGames;

/// <summary>The vertices that a picture holds: all of a small game, and a neighbourhood in a large one.</summary>
internal sealed class Excerpt
{
    private readonly Game _game;
    private readonly List<int> _vertices = [];
    private readonly int[] _places;

    /// <summary>Takes the seeds, and then the vertices nearest to them, until either limit is passed.</summary>
    public Excerpt(Solution solution, IEnumerable<int> seeds, int mostVertices, int mostEdges)
    {
        _game = solution.Game;
        _places = Arrays.Filled(_game.VertexCount, -1);
        if (_game.VertexCount <= mostVertices && _game.EdgeCount <= mostEdges) _vertices.AddRange(Arrays.Identity(_game.VertexCount));
        else Gather(solution, seeds, mostVertices, mostEdges);

        _vertices.Sort();
        for (var place = 0; place < _vertices.Count; place++) _places[_vertices[place]] = place;
    }

    /// <summary>Ascending.</summary>
    public IReadOnlyList<int> Vertices => _vertices;

    public bool IsWhole => _vertices.Count == _game.VertexCount;

    public bool Contains(int vertex) => _places[vertex] >= 0;

    /// <summary>The index of a vertex in <see cref="Vertices"/>, or -1.</summary>
    public int PlaceOf(int vertex) => _places[vertex];

    /// <summary>The places of the vertices that pass a test.</summary>
    public VertexSet Where(Func<int, bool> test)
    {
        var places = VertexSet.Empty(_vertices.Count);
        for (var place = 0; place < _vertices.Count; place++)
        {
            if (test(_vertices[place])) places.Add(place);
        }

        return places;
    }

    /// <summary>The places of those of the vertices that are here.</summary>
    public VertexSet Among(ReadOnlySpan<int> vertices)
    {
        var places = VertexSet.Empty(_vertices.Count);
        foreach (var vertex in vertices)
        {
            if (Contains(vertex)) places.Add(_places[vertex]);
        }

        return places;
    }

    // Plays run forwards, so successors count as nearer than predecessors. The later neighbours of a hub count as
    // farther, or one hub would fill the picture.
    private void Gather(Solution solution, IEnumerable<int> seeds, int mostVertices, int mostEdges)
    {
        var (frontier, arrivals, edges) = (new PriorityQueue<int, (int Distance, int Arrival)>(), 0, 0);
        foreach (var seed in seeds) Reach(seed, 0);
        while (_vertices.Count < mostVertices && edges < mostEdges && frontier.TryDequeue(out var vertex, out var at))
        {
            if (Contains(vertex)) continue;
            _places[vertex] = _vertices.Count;
            _vertices.Add(vertex);
            if (solution.MoveOf(vertex) is { } move) Reach(move, at.Distance + 1);
            Spread(_game.Outgoing[vertex], at.Distance + 1, perDistance: 8);
            Spread(_game.Incoming[vertex], at.Distance + 3, perDistance: 1);
        }

        void Spread(ReadOnlySpan<int> neighbours, int distance, int perDistance)
        {
            for (var i = 0; i < neighbours.Length; i++)
            {
                if (Contains(neighbours[i])) edges++;
                else if (i < mostVertices) Reach(neighbours[i], distance + (i / perDistance));
            }
        }

        void Reach(int vertex, int distance) => frontier.Enqueue(vertex, (distance, arrivals++));
    }
}
