namespace ParityGames.Automata;

/// <summary>
/// A game unfolded to parity, and played on vertices. The product's states keep their numbers.
/// An edge passes through a vertex that holds its priority, unless that is 0.
/// </summary>
/// <param name="Product">The unfolded game, from every state.</param>
/// <param name="Game">The parity game.</param>
/// <param name="VertexOfEdge">The vertex that each edge of the product enters first.</param>
internal sealed record MullerReduction(ParityProduct Product, Game Game, Vertex[] VertexOfEdge)
{
    public static MullerReduction Of(MullerGame game, CancellationToken cancellationToken)
    {
        var product = ParityProduct.Of(game.Graph, Arrays.Identity(game.StateCount), cancellationToken);
        var edges = product.Edges;
        var states = edges.VertexCount;
        var owners = Array.ConvertAll(product.Origins, origin => game.Owners[origin]);
        var rows = new RowBuilder();
        var passes = new PairNumbering(states);
        var vertexOfEdge = Arrays.Uninitialized<Vertex>(edges.EdgeCount);
        for (var state = 0; state < states; state++)
        {
            // An owner without an edge circles on a priority of the opponent's.
            if (edges[state].IsEmpty)
                rows.Add(states + passes.NumberOf(state, (int)owners[state].Opponent()), 0);
            for (var edge = edges.Offsets[state]; edge < edges.Offsets[state + 1]; edge++)
            {
                if (edge + Tuning.Omega.Lookahead < edges.EdgeCount)
                    passes.Expect(edges.Targets[edge + Tuning.Omega.Lookahead]);
                var priority = product.Priorities[edge];
                var target = edges.Targets[edge];
                vertexOfEdge[edge] = new Vertex(priority == 0 ? target : states + passes.NumberOf(target, priority));
                rows.Add(vertexOfEdge[edge], 0);
            }

            rows.EndRow();
        }

        var priorities = new int[states + passes.Count];
        for (var pass = 0; pass < passes.Count; pass++)
        {
            priorities[states + pass] = passes.TagOf(pass);
            rows.Add(passes.StateOf(pass), 0);
            rows.EndRow();
        }

        Array.Resize(ref owners, priorities.Length);
        return new MullerReduction(product, new Game(rows.Build().Edges.Normalize(), priorities, owners), vertexOfEdge);
    }
}
