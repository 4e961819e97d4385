namespace ParityGames;

/// <summary>
/// Small progress measures (Jurdziński, 2000), lifted for both players in turn. Wherever one player's measure has
/// settled, that player wins, and the other's jumps to the top without climbing there.
/// </summary>
internal sealed class SmallProgressMeasures(Ledger ledger) : Search(ledger, Name)
{
    public const string Name = "measures";

    protected override IEnumerable<Pause> Round()
    {
        var levels = Game.Compressed().Priorities;
        ProgressMeasure[] measures = [new(Rest, levels, Player.Even), new(Rest, levels, Player.Odd)];
        var known = Settled;
        for (var player = Player.Even; ; player = player.Opponent())
        {
            var measure = measures[(int)player];
            for (var lifts = 0; lifts < 4L * Undecided.Length && measure.LiftNext(); lifts++)
                yield return default;
            Award(player, measure.SettledDominion());

            foreach (var vertex in Ledger.DecidedSince(known))
            {
                measures[(int)Ledger.WinnerOf(vertex).Opponent()].RaiseToTop(vertex);
                known++;
            }

            yield return default;
        }
    }
}
