namespace ParityGames;

/// <summary>
/// Parys's quasi-polynomial form of Zielonka's algorithm (2019; with Lehtinen, Schewe and Wojtczak, 2022). A call need
/// only be right about dominions up to a size, its precision. All but one of its recursive calls halve the precision
/// for the opponent, since at most one of the dominions that it removes can be larger than half.
/// </summary>
internal sealed class QuasiPolynomial(Ledger ledger) : RecursiveSearch(ledger, Name)
{
    public const string Name = "quasi";

    private readonly Stack<Call> _calls = new();

    // Whether the precision never ran out in the call that last returned, so that its strategies are Zielonka's.
    private bool _exact;

    private enum Phase
    {
        HalvedBefore,
        Full,
        HalvedAfter,
    }

    /// <summary>
    /// Whether a player wins all of a game: one step of <see cref="StrategyRecovery"/>, to be read once it ends.
    /// </summary>
    public bool WinsAll(Player player) => Array.TrueForAll(Winners, winner => winner == player);

    /// <summary>Finds the winners of all undecided vertices.</summary>
    public IEnumerable<Pause> FindWinners()
    {
        _calls.Clear();
        Heads.Clear();
        Call? next = new(
            new Region(Game.ParityOf(Undecided[0]), Settled),
            Undecided.Length,
            Undecided.Length,
            Phase.HalvedBefore,
            Exact: true
        );
        while (next is not null || _calls.Count > 0)
        {
            next = next is { } call ? Descend(call) : Resume(_calls.Pop());
            yield return default;
        }
    }

    protected override IEnumerable<Pause> Round()
    {
        foreach (var pause in FindWinners())
            yield return pause;
        for (var player = Player.Even; player <= Player.Odd && !_exact; player++)
        {
            foreach (var pause in new StrategyRecovery(Rest, Settled, Winners, player, Ledger.Context).Run())
                yield return pause;
        }

        Ledger.AwardAll(Winners, Rest.Moves, Stage);
    }

    // Removes the player's region. Returns the opponent's call on the rest, or null if that is answered at once.
    private Call? Descend(Call call)
    {
        var player = call.Region.Player;
        var top = call.Region.Top;
        var region = RemoveRegion(player, Undecided, ref top);
        Claim(player, region.Start);
        _calls.Push(call with { Region = region });

        _exact = Rest.IsEmpty;
        if (_exact)
            return null;
        var precision = call.Phase == Phase.Full ? call.OpponentPrecision : call.OpponentPrecision / 2;
        if (precision > 0)
        {
            return new Call(
                region with
                {
                    Player = player.Opponent(),
                    Top = top,
                },
                precision,
                call.Precision,
                Phase.HalvedBefore,
                Exact: true
            );
        }

        var mark = Rest.Mark;
        Rest.Remove(Undecided[top..]);
        Rest.Steps += Undecided.Length - top;
        Claim(player, mark);
        return null;
    }

    // Takes the answer for the subgame below the region. Returns the call's next iteration, or null if it is done.
    private Call? Resume(Call call)
    {
        var region = call.Region;
        var holds = Holds(region);
        Heads.Count = region.FirstHead;
        if (_exact && holds)
        {
            _exact = call.Exact;
            return null;
        }

        var lost = LostBelow(region);
        if (!lost.IsEmpty)
        {
            Concede(region, lost);
            return call with
            {
                Phase = call.Phase == Phase.Full ? Phase.HalvedAfter : call.Phase,
                Exact = call.Exact && _exact,
            };
        }

        // No dominion of the opponent is left that the halved precision covers, which may be all that there can be.
        if (call.Phase != Phase.HalvedBefore || Rest.Mark - region.Start <= call.OpponentPrecision / 2)
            return null;
        Rest.Restore(region.Start);
        return call with { Phase = Phase.Full };
    }

    private readonly record struct Call(Region Region, int Precision, int OpponentPrecision, Phase Phase, bool Exact);
}
