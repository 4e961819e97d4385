namespace ParityGames;

/// <summary>
/// The steps of <see cref="Zielonka"/>. Each is given the search's own view of the game, to read at once.
/// </summary>
internal interface IZielonkaObserver : ISolverObserver
{
    /// <summary>A call has removed its region, the attractor of the heads.</summary>
    void Descends(Ledger ledger, Subgame rest, Region region, ReadOnlySpan<Vertex> heads);

    /// <summary>
    /// The subgame below the newest region is solved, and the region's player either holds the region or does not.
    /// </summary>
    void Returns(Subgame rest, Player[] winners, bool holds);

    /// <summary>
    /// The opponent's attractor of its winnings is gone: to the ledger at the outermost call, else to the trail.
    /// </summary>
    void Conceded(Subgame rest);
}

/// <summary>
/// Zielonka's recursive algorithm (1998), with its calls on a stack of their own.
/// <code>
/// solve(G): while G is not empty:
///     A = P's attractor of the highest priority, which favours P
///     W = what Q wins in solve(G ∖ A)
///     if Q attracts nothing of A to W: Q wins W, P wins the rest, and return
///     Q wins its attractor B of W, and G = G ∖ B
/// </code>
/// </summary>
internal sealed class Zielonka(Ledger ledger) : RecursiveSearch(ledger, Name)
{
    public const string Name = "zielonka";

    private readonly Stack<Region> _calls = new();
    private readonly IZielonkaObserver? _observer = ledger.Context.Observer as IZielonkaObserver;

    protected override IEnumerable<Pause> Round()
    {
        _calls.Clear();
        Heads.Clear();
        var top = 0;
        do
        {
            // A = P's attractor of the highest priority; call solve(G ∖ A).
            while (!Rest.IsEmpty && FindTop(Undecided, ref top))
            {
                _calls.Push(RemoveTopAttractor(ref top));
                yield return default;
            }

            // That call has returned. If Q attracts part of A to W, go on with G ∖ B.
            var a = _calls.Pop();
            if (!PlayerKeeps(a))
            {
                RemoveOpponentsAttractor(a);
                if (_calls.Count == 0)
                    yield break;
                top = a.Top;
            }

            Heads.Count = a.FirstHead;
            yield return default;
        } while (_calls.Count > 0);

        Ledger.AwardAll(Winners, Rest.Moves, Stage);
    }

    private Region RemoveTopAttractor(ref int top)
    {
        var a = RemoveRegion(Undecided, ref top);
        Claim(a.Player, a.Start);
        _observer?.Descends(Ledger, Rest, a, HeadsOf(a));
        return a;
    }

    private bool PlayerKeeps(Region a)
    {
        var holds = Holds(a);
        _observer?.Returns(Rest, Winners, holds);
        return holds;
    }

    // At the outermost call B is won for good, and the next round solves the rest.
    private void RemoveOpponentsAttractor(Region a)
    {
        var w = LostBelow(a);
        if (_calls.Count == 0)
            Award(a.Player.Opponent(), w);
        else
            Concede(a, w);
        _observer?.Conceded(Rest);
    }
}
