namespace ParityGames.Automata;

/// <summary>
/// Strongly connected components of subgraphs that are given by their edges, in time linear in those.
/// </summary>
internal sealed class EdgeComponents
{
    private readonly Adjacency _graph;

    // The states that the last subgraph's edges leave, and the number that each has there, or -1.
    private readonly IntList _states = new();
    private readonly int[] _local;

    // That subgraph in its own numbers.
    private readonly IntList _from = new();
    private readonly IntList _to = new();
    private readonly IntList _edges = new();

    // Pearce's form of Tarjan's search keeps one number for each state: 0, then its lowest link, then its component.
    private readonly int[] _index;
    private readonly IntList _waiting = new();
    private readonly IntList _calls = new();
    private int _nextIndex;
    private int _componentCount;

    public EdgeComponents(Adjacency graph)
    {
        _graph = graph;
        _local = Arrays.Filled(graph.VertexCount, -1);
        _index = Arrays.Uninitialized<int>(graph.VertexCount);
        Sources = Arrays.Uninitialized<int>(graph.EdgeCount);
        for (var state = 0; state < graph.VertexCount; state++)
        {
            Sources.AsSpan(graph.Offsets[state]..graph.Offsets[state + 1]).Fill(state);
        }
    }

    /// <summary>The state that each edge leaves.</summary>
    public int[] Sources { get; }

    /// <summary>A bound on <see cref="ComponentOf"/>.</summary>
    public int Count => _states.Count;

    /// <summary>
    /// After <see cref="Search"/>, a number for the component of a state that an edge touched; else -1.
    /// </summary>
    public int ComponentOf(int state) => _local[state] < 0 ? -1 : int.MaxValue - _index[_local[state]];

    public void Search(ReadOnlySpan<int> edges)
    {
        foreach (var state in _states.Items)
            _local[state] = -1;
        _states.Clear();
        _from.Clear();
        _to.Clear();

        // Sources are numbered first, so that ascending edges stay in order and are grouped without a cache miss.
        foreach (var edge in edges)
            _from.Add(Number(Sources[edge]));
        foreach (var edge in edges)
            _to.Add(Number(_graph.Targets[edge]));

        var rows = Adjacency.FromEdges(Count, _from.Items, _to.Items);
        Array.Clear(_index, 0, Count);
        _nextIndex = 1;
        _componentCount = 0;
        for (var root = 0; root < Count; root++)
        {
            if (_index[root] == 0)
                SearchFrom(root, rows);
        }
    }

    /// <summary>The edges inside each component that has any, in the order given.</summary>
    public List<int[]> Split(ReadOnlySpan<int> edges)
    {
        Search(edges);
        _edges.Clear();
        for (var i = 0; i < edges.Length; i++)
        {
            var index = _index[_from[i]];
            if (index != _index[_to[i]])
                continue;
            _from[_edges.Count] = int.MaxValue - index;
            _edges.Add(edges[i]);
        }

        var grouped = Adjacency.FromEdges(_componentCount, _from.Items[.._edges.Count], _edges.Items);
        var components = new List<int[]>();
        for (var component = 0; component < _componentCount; component++)
        {
            if (!grouped[component].IsEmpty)
                components.Add(grouped[component].ToArray());
        }

        return components;
    }

    private void SearchFrom(int root, Adjacency rows)
    {
        var index = _index;
        var state = root;
        var edge = rows.Offsets[state];
        var own = _nextIndex++;
        index[state] = own;
        while (true)
        {
            var lowest = index[state];
            var end = rows.Offsets[state + 1];
            for (; edge < end && index[rows.Targets[edge]] != 0; edge++)
                lowest = Math.Min(lowest, index[rows.Targets[edge]]);
            index[state] = lowest;
            if (edge < end)
            {
                _calls.Add(state);
                _calls.Add(edge);
                _calls.Add(own);
                state = rows.Targets[edge];
                edge = rows.Offsets[state];
                own = _nextIndex++;
                index[state] = own;
                continue;
            }

            _waiting.Add(state);
            if (lowest == own)
                CloseComponent(own);
            if (_calls.Count == 0)
                return;
            own = _calls.Pop();
            edge = _calls.Pop();
            state = _calls.Pop();
        }
    }

    // Components count down from above every index, so they never lower a link.
    private void CloseComponent(int rootIndex)
    {
        var component = int.MaxValue - _componentCount++;
        while (_waiting.Count > 0 && _index[_waiting[_waiting.Count - 1]] >= rootIndex)
            _index[_waiting.Pop()] = component;
    }

    private int Number(int state)
    {
        if (_local[state] >= 0)
            return _local[state];
        _local[state] = Count;
        _states.Add(state);
        return Count - 1;
    }
}
