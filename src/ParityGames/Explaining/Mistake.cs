namespace ParityGames;

/// <summary>The first award of <see cref="Paper"/> that holds vertices of the other player.</summary>
/// <param name="Award">How many awards, none of them empty, came before it.</param>
/// <param name="Winner">The player who really wins the vertices.</param>
/// <param name="Vertices">The vertices that were given to the wrong player.</param>
/// <param name="Cycle">A cycle among them that follows the winner's strategy.</param>
internal sealed record Mistake(int Award, Player Winner, Vertex[] Vertices, int[] Cycle)
{
    public static Mistake? Find(Solution truth, CancellationToken cancellationToken)
    {
        var watch = new Watch(truth);
        Paper.Solve(truth.Game, new SolveContext(1, null, cancellationToken) { Observer = watch });
        return watch.Found;
    }

    // All earlier awards were right and this one is a trap for the winner, so the strategy stays among the vertices and
    // closes a cycle there. The most telling one passes the best priority of the player whom the paper favoured.
    private static int[] CycleAmong(Vertex[] vertices, Solution truth, Player winner)
    {
        var game = truth.Game;
        var components = new Components(game);
        components.Find(vertices, vertices, winner, new Strategy(truth.Moves));
        var onCycles = new List<Vertex>();
        for (var i = 0; i < components.Count; i++)
        {
            if (components.IsCyclic(components[i]))
                onCycles.AddRange(components[i]);
        }

        var start = onCycles.MaxBy(v => game.ParityOf(v) == winner ? -1 : game.PriorityOf(v).Value);
        var allowed = onCycles.ToHashSet();
        return new StrategyGraph(truth).ShortestCycle(start, v => allowed.Contains(new Vertex(v)));
    }

    private sealed class Watch(Solution truth) : IPaperObserver
    {
        private int _awards;

        public Mistake? Found { get; private set; }

        public void RemovedLoops(Ledger ledger) { }

        public void Tries(Player player, VertexSet ud, VertexSet aStar) { }

        public void Refines(VertexSet u, VertexSet a, VertexSet aPrime, VertexSet next) { }

        public void Awards(VertexSet won, Player winner)
        {
            if (won.IsEmpty || Found is not null)
                return;
            var wrong = Array.FindAll(truth.Game.Vertices.ToArray(), v =>
                won.Contains(v) && truth.Winners[v] != winner
            );
            if (wrong.Length > 0)
                Found = new Mistake(_awards, winner.Opponent(), wrong, CycleAmong(wrong, truth, winner.Opponent()));
            _awards++;
        }
    }
}
