namespace ParityGames.Automata;

/// <summary>
/// The emptiness check behind every proof here: looks for a closed walk on which the condition has a given value.
/// It reads the formula itself, and owes nothing to the reduction to parity.
/// </summary>
internal static class CycleFinder
{
    /// <summary>The edges of such a walk, in order, or null if there is none.</summary>
    public static List<int>? Find(MarkedGraph graph, bool accepting, CancellationToken cancellationToken)
    {
        if (graph.Edges.EdgeCount == 0)
            return null;
        if (
            graph.Colouring.Condition.AtomCount > Tuning.Omega.FewColours
            && ParityChain.RanksOf(graph.Colouring) is { } ranks
        )
        {
            return FindByRank(graph, ranks, accepting, cancellationToken);
        }

        var search = new EmersonLeiSearch(graph, accepting, cancellationToken);
        foreach (var component in Subgraph.Of(graph).Components())
        {
            if (search.Find(component) is { } found)
                return search.Tour(found);
        }

        return null;
    }

    /// <summary>
    /// Whether the graph has a cycle on which a second, max-even, condition differs from its own:
    /// one that only the graph's condition accepts, or one that only the priorities accept.
    /// </summary>
    public static bool HasDispute(
        MarkedGraph graph,
        int[] priorities,
        bool seekAccepted,
        bool seekRejected,
        CancellationToken cancellationToken
    )
    {
        var accepted = seekAccepted ? new EmersonLeiSearch(graph, accepting: true, cancellationToken) : null;
        var rejected = seekRejected ? new EmersonLeiSearch(graph, accepting: false, cancellationToken) : null;
        var open = new Stack<Subgraph>(Subgraph.Of(graph).Components());
        while (open.TryPop(out var component))
        {
            cancellationToken.ThrowIfCancellationRequested();
            var top = Highest(component);
            var search = top % 2 == 0 ? rejected : accepted;
            if (search?.Find(component, part => Highest(part) == top) is not null)
                return true;
            foreach (var part in component.Components(new Below(priorities, top)))
                open.Push(part);
        }

        return false;

        int Highest(Subgraph part)
        {
            var highest = 0;
            foreach (var edge in part.Edges)
                highest = Math.Max(highest, priorities[edge.Name]);
            return highest;
        }
    }

    // The claim that Even wins everywhere, while Odd picks every edge, is refuted by just such a cycle.
    private static List<int>? FindByRank(
        MarkedGraph graph,
        int[] ranks,
        bool accepting,
        CancellationToken cancellationToken
    )
    {
        var states = graph.StateCount;
        var rows = new RowBuilder();
        var priorities = new int[states + graph.Edges.EdgeCount];
        for (var state = 0; state < states; state++)
        {
            if (graph.Edges[state].IsEmpty)
                rows.Add(state, 0);
            for (var edge = graph.Edges.Offsets[state]; edge < graph.Edges.Offsets[state + 1]; edge++)
                rows.Add(states + edge, 0);
            rows.EndRow();
        }

        for (var edge = 0; edge < graph.Edges.EdgeCount; edge++)
        {
            priorities[states + edge] = ranks[graph.Marks[edge]] + (accepting ? 1 : 0);
            rows.Add(graph.Edges.Targets[edge], 0);
            rows.EndRow();
        }

        var game = new Game(rows.Build().Edges, priorities, Arrays.Filled(priorities.Length, Player.Odd));
        var claim = new Solution(game, _ => Player.Even, _ => null);
        var cycle = Verifier.VerifyOnThreads(claim, threads: 1, cancellationToken)?.Cycle;
        return cycle?.Where(vertex => vertex >= states).Select(vertex => vertex - states).ToList();
    }

    private readonly struct Below(int[] priorities, int top) : IEdgeFilter
    {
        public bool Keeps(Subgraph.Edge edge) => priorities[edge.Name] < top;
    }
}
