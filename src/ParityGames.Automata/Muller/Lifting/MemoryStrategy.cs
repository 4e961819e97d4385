namespace ParityGames.Automata;

/// <summary>Turns positional strategies on the parity product into strategies with memory on the game itself.</summary>
internal sealed class MemoryStrategy(MullerGame game, MullerReduction reduction, Solution parity)
{
    private readonly ParityProduct _product = reduction.Product;
    private readonly Adjacency _edges = reduction.Product.Edges;

    public MullerSolution ToSolution(CancellationToken cancellationToken)
    {
        var copies = Reachable();
        var classOf = Bisimulation(copies, cancellationToken);

        // The first copy of each class stands for it. The starts come first, so they get memory 0.
        var representatives = copies.FindAll(copy => classOf[copy] == copy).ToArray();
        var states = Array.ConvertAll(representatives, copy => _product.Origins[copy]);
        var positions = Adjacency.FromEdges(game.StateCount, states, representatives);
        var rows = new RowBuilder();
        var positionOf = new int[classOf.Length];
        for (var position = 0; position < representatives.Length; position++)
            positionOf[positions.Targets[position]] = position;
        foreach (var copy in positions.Targets.AsSpan(0, representatives.Length))
        {
            var (first, end) = Allowed(copy);
            for (var edge = first; edge < end; edge++)
                rows.Add(positionOf[classOf[_edges.Targets[edge]]], edge - _edges.Offsets[copy]);
            rows.EndRow();
        }

        var (moves, edges) = rows.Build();
        return new MullerSolution(
            game,
            Array.ConvertAll(_product.Starts, start => parity.Winners[start]),
            positions.Offsets,
            moves,
            edges
        );
    }

    private (int First, int End) Allowed(int copy)
    {
        var first = _edges.Offsets[copy];
        var end = _edges.Offsets[copy + 1];
        if (parity.Game.Owners[copy] != parity.Winners[copy])
            return (first, end);
        var place = reduction.VertexOfEdge.AsSpan(first..end).IndexOf(new Vertex(parity.RequiredMoveOf(copy)));
        return place < 0 ? (first, first) : (first + place, first + place + 1);
    }

    private List<int> Reachable()
    {
        var copies = new List<int>(_product.Starts);
        var reached = new bool[_edges.VertexCount];
        foreach (var start in copies)
            reached[start] = true;
        for (var i = 0; i < copies.Count; i++)
        {
            var (first, end) = Allowed(copies[i]);
            foreach (var target in _edges.Targets.AsSpan(first..end))
            {
                if (!reached[target])
                    copies.Add(target);
                reached[target] = true;
            }
        }

        return copies;
    }

    // Copies of a state that allow the same plays need only one memory value. A class is named by its first copy,
    // and a copy that is alone in its class is never looked at again.
    private int[] Bisimulation(List<int> copies, CancellationToken cancellationToken)
    {
        var classOf = new int[_edges.VertexCount];
        var signature = new IntList();
        var signatures = new Interner<int>();
        var open = new List<int>(copies);
        var parts = new IntList();
        var firsts = new IntList();
        var sizes = new int[_edges.VertexCount];
        foreach (var copy in copies)
            classOf[copy] = _product.Starts[_product.Origins[copy]];
        for (var round = 0; round < Tuning.Omega.MergingRounds; round++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            signatures.Clear();
            parts.Clear();
            firsts.Clear();
            foreach (var copy in open)
            {
                var (first, end) = Allowed(copy);
                signature.Clear();
                signature.AddRange([classOf[copy], first - _edges.Offsets[copy]]);
                foreach (var target in _edges.Targets.AsSpan(first..end))
                    signature.Add(classOf[target]);
                parts.Add(signatures.Intern(signature.Items));
                if (signatures.Count > firsts.Count)
                    firsts.Add(copy);
                sizes[copy] = 0;
            }

            var stable = true;
            for (var i = 0; i < open.Count; i++)
            {
                stable &= classOf[open[i]] == firsts[parts[i]];
                classOf[open[i]] = firsts[parts[i]];
                sizes[classOf[open[i]]]++;
            }

            if (stable)
                return classOf;
            open.RemoveAll(copy => sizes[classOf[copy]] == 1);
        }

        return Arrays.Identity(classOf.Length);
    }
}
