using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>Strongly connected components of a part of a game, by Tarjan's algorithm on explicit stacks.</summary>
internal sealed class Components(Game game)
{
    private const int Unvisited = 0;
    private const int Outside = int.MaxValue;

    // The lowest index that each open vertex is known to reach.
    private readonly int[] _low = Arrays.Filled(game.VertexCount, Outside);
    private readonly Visiting[] _path = Arrays.Uninitialized<Visiting>(game.VertexCount);
    private readonly Vertex[] _open = Arrays.Uninitialized<Vertex>(game.VertexCount + 1);
    private readonly Vertex[] _members = Arrays.Uninitialized<Vertex>(game.VertexCount);
    private readonly IntList _ends = new();
    private Player _bound;
    private Strategy _moves;

    public int Count => _ends.Count - 1;

    /// <summary>A component of the last search. Edges lead only to those with a lower index.</summary>
    public Span<Vertex> this[int index] => _members.AsSpan(_ends[index].._ends[index + 1]);

    /// <summary>Finds the components of the given vertices, and returns the steps that it took.</summary>
    public long Find(ReadOnlySpan<Vertex> vertices) => Find(vertices, vertices, Solution.Nobody, default);

    /// <summary>
    /// Finds those that the roots reach while the <paramref name="bound"/> player keeps to a strategy.
    /// </summary>
    public long Find(ReadOnlySpan<Vertex> vertices, ReadOnlySpan<Vertex> roots, Player bound, Strategy moves)
    {
        _bound = bound;
        _moves = moves;
        _ends.Clear();
        _ends.Add(0);
        long steps = vertices.Length;
        foreach (var vertex in vertices)
            _low[vertex] = Unvisited;
        foreach (var root in roots)
        {
            if (_low[root] == Unvisited)
                steps += Visit(root);
        }

        if (_ends[Count] == vertices.Length)
            return steps;
        foreach (var vertex in vertices)
            _low[vertex] = Outside;
        return steps;
    }

    /// <summary>Whether a component of the last search holds a cycle.</summary>
    public bool IsCyclic(ReadOnlySpan<Vertex> component) =>
        component.Length > 1 || EdgesOf(component[0]).Contains(component[0]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Vertex> EdgesOf(Vertex vertex) =>
        game.OwnerOf(vertex) != _bound ? game.SuccessorsOf(vertex) : _moves.SuccessorsOf(vertex);

    private long Visit(Vertex root)
    {
        var low = _low;
        var open = _open;
        var path = _path;
        var vertex = root;
        var edge = 0;
        var index = 1;
        var depth = 0;
        var openCount = 1;
        var steps = 0L;
        low[root] = 1;
        open[1] = root;
        while (true)
        {
            var edges = EdgesOf(vertex);
            while (edge < edges.Length)
            {
                var next = edges[edge];
                if (low.At(next) != Unvisited)
                {
                    low.At(vertex) = Math.Min(low.At(vertex), low.At(next));
                    edge++;
                    continue;
                }

                // The edge is looked at again on the way back, which hands the low index up.
                path.At(depth++) = new Visiting(vertex, edge, index);
                open.At(++openCount) = next;
                low.At(next) = openCount;
                vertex = next;
                edge = 0;
                index = openCount;
                edges = EdgesOf(next);
            }

            steps += edges.Length + 2;
            if (low.At(vertex) == index)
            {
                var end = _ends[Count];
                for (; openCount >= index; openCount--)
                {
                    _members.At(end++) = open.At(openCount);
                    low.At(open.At(openCount)) = Outside;
                }

                _ends.Add(end);
            }

            if (depth == 0)
                return steps;
            (vertex, edge, index) = path.At(--depth);
        }
    }

    private readonly record struct Visiting(Vertex Vertex, int Edge, int Index);
}
