namespace ParityGames;

/// <summary>
/// Tells a run of <see cref="Zielonka"/> under the textbook's names: U, its attractor A, the opponent's W and B.
/// </summary>
internal sealed class ZielonkaNarrator(NarratedGame subject) : Narrator(Zielonka.Name, subject), IZielonkaObserver
{
    private readonly Stack<Call> _calls = new();
    private Ledger _ledger = null!;
    private Call _returned = null!;
    private NamedSet _lost = null!;

    public void Descends(Ledger ledger, Subgame rest, Region region, ReadOnlySpan<Vertex> heads)
    {
        _ledger = ledger;
        ClaimOf = ledger.WinnerOf;
        Arena = Where(v => !rest.WasRemovedBefore(region.Start, v));
        var p = region.Player.Name();
        var attractor = Set("A", rest.RemovedSince(region.Start));
        _calls.Push(new Call(region, Arena, attractor));

        // The solver goes on attracting while the next priority favours the same player.
        var first = Subject.PriorityOf(heads[0]);
        var last = Subject.PriorityOf(heads[^1]);
        var tops =
            first == last
                ? $"the {Subject.Strongest} priority, {first}, favours"
                : $"the {Subject.Strongest} priorities, from {first} to {last} as they come up, favour";
        Tell(
            $"At depth {_calls.Count} {tops} {p}: U holds those vertices, A is {p}'s attractor of U, and "
                + (rest.IsEmpty ? "nothing is left." : "the rest is solved first."),
            attractor,
            Set("U", heads)
        );
    }

    public void Returns(Subgame rest, Player[] winners, bool holds)
    {
        var depth = _calls.Count;
        _returned = _calls.Pop();
        var (region, arena, attractor) = _returned;
        var p = region.Player.Name();
        var q = region.Player.Opponent().Name();
        var below = region.Start + attractor.Count;
        Arena = arena;
        ClaimOf = v => rest.WasRemovedBefore(holds ? region.Start : below, v) ? _ledger.WinnerOf(v) : winners[v];
        _lost = Set("W", [.. rest.RemovedSince(below).ToArray().Where(v => winners[v] != region.Player)]);
        var outcome = holds
            ? $"but can force no play from A into it, so {p} wins the rest"
            : "and can force a play from A into it";
        if (_lost.Count == 0)
            Tell($"{q} wins nothing outside A, so {p} wins the whole subgame at depth {depth}.", attractor);
        else
            Tell($"Back at depth {depth}, {q} has won W, {outcome}.", attractor, _lost);
    }

    public void Conceded(Subgame rest)
    {
        var opponent = _returned.Region.Player.Opponent();
        var start = _returned.Region.Start;
        var conceded = Set("B", _calls.Count == 0 ? _ledger.DecidedSince(start) : rest.RemovedSince(start));
        ClaimOf = v => conceded.Members.Contains(v) ? opponent : _ledger.WinnerOf(v);
        Tell(
            $"{opponent.Name()} wins B, its attractor of W, {(_calls.Count == 0 ? "for good" : "in this subgame")}, "
                + "and whatever lies outside B is solved afresh.",
            conceded,
            _lost
        );
    }

    private sealed record Call(Region Region, VertexSet Arena, NamedSet Attractor);
}
