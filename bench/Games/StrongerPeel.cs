namespace ParityGames.Bench;

/// <summary>The polynomial parts of <c>auto</c> on their own: how much do they add to <c>peel</c>?</summary>
internal static class StrongerPeel
{
    /// <summary>
    /// Whether repeating peel on each bottom component, with its priorities compressed anew, decides a game.
    /// </summary>
    public static bool Decides(Game game, bool onePlayerParts)
    {
        var context = new SolveContext(threads: 1, reportDecided: null, CancellationToken.None);
        var ledger = SelfLoops.Remove(game, context);
        var components = new Components(game);
        var restriction = new Restriction(game);
        var unusedMoves = Strategy.Empty(game);
        var before = -1;
        while (ledger.DecidedCount > before)
        {
            before = ledger.DecidedCount;
            components.Find(Undecided(game.Vertices.ToArray()));
            for (var i = 0; i < components.Count; i++)
            {
                var part = Undecided(components[i]).OrderBy(v => (int)v).ToArray();
                var members = part.ToHashSet();
                var isBottom = part.All(v => members.IsSupersetOf(Undecided(game.SuccessorsOf(v))));
                if (part is [] || !isBottom)
                    continue;
                var solution = Solve(restriction.To(part).Compressed(), onePlayerParts, context);
                foreach (var player in (Player[])[Player.Even, Player.Odd])
                {
                    ledger.Award(
                        player,
                        [.. part.Where((_, place) => solution.WinnerOf(place) == player)],
                        unusedMoves,
                        context.StageNamed(Peel.Name)
                    );
                }
            }
        }

        return ledger.UndecidedCount == 0;

        Vertex[] Undecided(ReadOnlySpan<Vertex> vertices) =>
            Array.FindAll(vertices.ToArray(), v => !ledger.IsDecided(v));
    }

    private static Solution Solve(Game part, bool onePlayerParts, SolveContext context)
    {
        if (!onePlayerParts || OnePlayer.ChooserOf(part) is not { } chooser)
            return Peel.Solve(part, context);
        var ledger = new Ledger(part, context);
        new OnePlayer(ledger, chooser).Advance();
        return ledger.ToSolution();
    }
}
