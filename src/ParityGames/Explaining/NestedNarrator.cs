using static ParityGames.Prose;

namespace ParityGames;

/// <summary>
/// Tells a run of <see cref="Nested"/>: each call cuts its candidate H into the layers A and the lost part L.
/// </summary>
internal sealed class NestedNarrator(NarratedGame subject, int? depthLimit)
    : Narrator(Nested.Name, subject),
        INestedObserver
{
    private readonly Stack<(VertexSet Arena, int Depth)> _calls = new();
    private Ledger _ledger = null!;
    private Player _player;
    private Mark _decided;
    private int _depthReached;

    private string P => _player.Name();

    private string Q => _player.Opponent().Name();

    void INestedObserver.RemovedLoops(Ledger ledger)
    {
        RemovedLoops(ledger);
        _ledger = ledger;
    }

    public void Enters(Subgame rest, Player player, int depth)
    {
        _player = player;
        _decided = _ledger.Mark;
        Arena = Where(rest.Contains);
        var start = _calls.Count == 0 ? "all that is undecided" : "the rest R, one level shallower";
        _calls.Push((Arena, depth));
        Tell($"At depth {depth}, {P}'s candidate H starts as {start}.", Set("H", Arena));
    }

    public void Attracted(Subgame rest, Region region)
    {
        var part = rest.RemovedSince(region.Start);
        var c = Subject.PriorityOf(part[0]);
        var name = region.Player == _player ? "A" : "L";
        Tell(
            $"The {Subject.Strongest} priority left in H, {c}, is {Parity(region.Player)}, "
                + $"so {region.Player.Name()}'s attractor of it joins {name}.",
            Set($"new in {name}", part),
            Set("R", Where(rest.Contains))
        );
    }

    public void Shrank(Subgame rest, Mark start, ReadOnlySpan<Vertex> lost) =>
        Tell(
            $"{Q} can force the play from A into L, so H loses {Q}'s attractor of L"
                + (rest.IsEmpty ? ", which is all of it." : ", and is cut into layers again."),
            Set("dropped", rest.RemovedSince(start)),
            Set("L", lost)
        );

    public void Returns(Subgame rest, Mark start)
    {
        var depth = _calls.Pop().Depth;
        var dominion = Set("D", rest.RemovedSince(start));
        if (dominion.Count == 0)
            Tell($"A is empty, so depth {depth} finds nothing here for {P}.");
        else
            Tell($"{Q} cannot force the play out of A, so depth {depth} has found a dominion D of {P}.", dominion);
        if (_calls.TryPeek(out var caller))
            Arena = caller.Arena;
    }

    public void Joined(Subgame rest, Mark start) =>
        Tell(
            $"Back at depth {_calls.Peek().Depth}, {P}'s attractor of D joins A.",
            Set("new in A", rest.RemovedSince(start)),
            Set("R", Where(rest.Contains))
        );

    public void GaveUp(Subgame rest, Mark start) =>
        Tell(
            $"That call did not run out of depth, so {P} wins nothing in R, and all of it joins L.",
            Set("new in L", rest.RemovedSince(start))
        );

    public void Awarded()
    {
        var won = Set("Attr(D)", _ledger.DecidedSince(_decided));
        Tell($"{P} wins D with its attractor, {Vertices(won.Count)} in all.", won);
        Arena -= won.Members;
    }

    protected override Solution Run(SolveContext context)
    {
        (var answer, _depthReached) = Nested.Solve(Subject.Game, context, depthLimit);
        return answer;
    }

    protected override string EndingOf(Solution answer) =>
        answer.IsComplete
            ? $"nested ends at depth {_depthReached}, and {Shares(answer)}."
            : $"nested stops at depth {_depthReached}: it {Shares(answer)}, and leaves {Number(answer.UndecidedCount)} undecided.";
}
