namespace ParityGames;

/// <summary>
/// The sound repair of <see cref="Paper"/>, with the same O(n²(n+m)) bound. It is partial. It shrinks a candidate H
/// until the player attracts all of it in layers, each through priorities no higher than its target's.
/// </summary>
internal sealed class Peel(Ledger ledger) : RegionSearch(ledger, Name)
{
    public const string Name = "peel";

    private readonly IntList _outside = new();

    public static Solution Solve(Game game, SolveContext context)
    {
        var ledger = SelfLoops.Remove(game, context);
        new Peel(ledger).Advance();
        return ledger.ToSolution().Of(game);
    }

    protected override IEnumerable<Pause> Round()
    {
        for (var player = Player.Even; player <= Player.Odd; player++)
        {
            Rest.Restore(Settled);
            while (!Rest.IsEmpty)
            {
                // What is present is the candidate H, a trap for the opponent.
                var candidate = AttractInLayers(player);
                if (Rest.IsEmpty)
                {
                    foreach (var head in HeadsOf(candidate)) IsClosedAt(head, candidate);
                    Award(player, Rest.RemovedSince(candidate.Start));
                    yield break;
                }

                Rest.Restore(candidate.Start);
                Rest.Remove(_outside.Items);
                Rest.Attract(player.Opponent(), candidate.Start);
                yield return default;
            }
        }

        IsExhausted = true;
    }

    protected override void Attract(Region region, int mark, int priority) => Rest.Attract(region.Player, mark, ceiling: priority);

    // Removes A, and lists H without A.
    private Region AttractInLayers(Player player)
    {
        Heads.Clear();
        _outside.Clear();
        var layers = new Region(player, Rest.Mark, FirstHead: 0, Top: 0);
        for (var top = 0; FindTop(Undecided, ref top);)
        {
            if (Game.ParityOf(Undecided[top]) == player) ExtendRegion(layers, Undecided, ref top);
            else _outside.Add(Undecided[top++]);
        }

        return layers;
    }
}
