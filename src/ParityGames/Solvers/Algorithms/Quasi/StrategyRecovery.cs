namespace ParityGames;

/// <summary>
/// The quasi-polynomial recursion names the right winners, but its moves may lose. This fixes the moves of one player,
/// as many at a time as leave the whole region won: at most O(m) further runs, and one if the moves were right.
/// </summary>
internal sealed class StrategyRecovery(
    Subgame rest,
    Mark settled,
    Player[] winners,
    Player player,
    SolveContext context
)
{
    public IEnumerable<Pause> Run()
    {
        var game = rest.Game;
        var region = Array.FindAll(game.Vertices.ToArray(), IsWon);
        var choices = Array.FindAll(region, v => game.OwnerOf(v) == player);
        foreach (var vertex in choices)
        {
            if (!game.SuccessorsOf(vertex).Contains(rest.Moves[vertex]) || !IsWon(rest.Moves[vertex]))
                TryNextMove(vertex);
        }

        var restriction = new Restriction(game);
        var fixedMoves = Strategy.Empty(game);
        var groups = new Stack<ArraySegment<Vertex>>(choices.Length > 0 ? [choices] : []);
        while (groups.TryPop(out var group))
        {
            foreach (var vertex in group)
                fixedMoves[vertex] = rest.Moves[vertex];
            var trial = new QuasiPolynomial(new Ledger(restriction.To(region, fixedMoves), context));
            var before = rest.Steps + region.Length;
            foreach (var pause in trial.FindWinners())
            {
                rest.Steps = ++before + trial.Steps;
                yield return pause;
            }

            if (trial.WinsAll(player))
                continue;
            foreach (var vertex in group)
                fixedMoves[vertex] = Vertex.None;
            if (group.Count == 1)
                TryNextMove(group[0]);
            else
                groups.Push(group[(group.Count / 2)..]);
            groups.Push(group[..Math.Max(1, group.Count / 2)]);
        }
    }

    private bool IsWon(Vertex vertex) => !rest.WasRemovedBefore(settled, vertex) && winners[vertex] == player;

    // Goes round the successors inside the region. Positional determinacy promises that one of them wins.
    private void TryNextMove(Vertex vertex)
    {
        var successors = rest.Game.SuccessorsOf(vertex);
        var index = successors.IndexOf(rest.Moves[vertex]);
        do
        {
            index = (index + 1) % successors.Length;
        } while (!IsWon(successors[index]));
        rest.Moves[vertex] = successors[index];
    }
}
