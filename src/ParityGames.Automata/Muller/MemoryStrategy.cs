namespace ParityGames.Automata;

/// <summary>Turns positional strategies on the parity product into strategies with memory on the game itself.</summary>
internal sealed class MemoryStrategy(MullerGame game, ParityProduct product, Solution parity, int[] vertexOfEdge)
{
    // Merging is optional, and each round costs a pass over the strategy.
    private const int MostRounds = 64;

    private readonly Adjacency _edges = product.Edges;

    public MullerSolution ToSolution(CancellationToken cancellationToken)
    {
        var copies = Reachable();
        var (classOf, classCount) = Bisimulation(copies, cancellationToken);

        // The first copy of each class stands for it. The starts come first, so they get memory 0.
        var (states, representatives, positionOf) = (new IntList(), new IntList(), Arrays.Filled(classCount, -1));
        foreach (var copy in copies)
        {
            if (positionOf[classOf[copy]] >= 0) continue;
            positionOf[classOf[copy]] = 0;
            states.Add(product.Origins[copy]);
            representatives.Add(copy);
        }

        var (positions, rows) = (Adjacency.FromEdges(game.StateCount, states.Items, representatives.Items), new RowBuilder());
        for (var position = 0; position < classCount; position++) positionOf[classOf[positions.Targets[position]]] = position;
        foreach (var copy in positions.Targets.AsSpan(0, classCount))
        {
            var (first, end) = Allowed(copy);
            for (var edge = first; edge < end; edge++) rows.Add(positionOf[classOf[_edges.Targets[edge]]], edge - _edges.Offsets[copy]);
            rows.EndRow();
        }

        var (moves, edges) = rows.Build();
        return new MullerSolution(game, Array.ConvertAll(product.Starts, start => parity.Winners[start]), positions.Offsets, moves, edges);
    }

    private (int First, int End) Allowed(int copy)
    {
        var (first, end) = (_edges.Offsets[copy], _edges.Offsets[copy + 1]);
        if (parity.Game.Owners[copy] != parity.Winners[copy]) return (first, end);
        var chosen = first + vertexOfEdge.AsSpan(first..end).IndexOf(parity.RequiredMoveOf(copy));
        return (chosen, chosen + 1);
    }

    private List<int> Reachable()
    {
        var (copies, reached) = (new List<int>(product.Starts), new bool[_edges.VertexCount]);
        foreach (var start in copies) reached[start] = true;
        for (var i = 0; i < copies.Count; i++)
        {
            var (first, end) = Allowed(copies[i]);
            foreach (var target in _edges.Targets.AsSpan(first..end))
            {
                if (!reached[target]) copies.Add(target);
                reached[target] = true;
            }
        }

        return copies;
    }

    // Copies of a state that allow the same plays need only one memory value.
    private (int[] ClassOf, int Count) Bisimulation(List<int> copies, CancellationToken cancellationToken)
    {
        var (classOf, count, signature) = (product.Origins, game.StateCount, new IntList());
        for (var round = 0; round < MostRounds && count < copies.Count; round++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (classes, refined) = (new SequenceTable(), new int[classOf.Length]);
            foreach (var copy in copies)
            {
                var (first, end) = Allowed(copy);
                signature.Clear();
                signature.AddRange([classOf[copy], first - _edges.Offsets[copy]]);
                foreach (var target in _edges.Targets.AsSpan(first..end)) signature.Add(classOf[target]);
                refined[copy] = classes.Intern(signature.Items);
            }

            if (classes.Count == count) return (classOf, count);
            (classOf, count) = (refined, classes.Count);
        }

        var apart = new int[classOf.Length];
        for (var i = 0; i < copies.Count; i++) apart[copies[i]] = i;
        return (apart, copies.Count);
    }
}
