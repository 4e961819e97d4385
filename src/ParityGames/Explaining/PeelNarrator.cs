using static ParityGames.Prose;

namespace ParityGames;

/// <summary>Tells a run of <see cref="Peel"/>: the candidate H, and the layered attractor A inside it.</summary>
internal sealed class PeelNarrator(NarratedGame subject) : Narrator(Peel.Name, subject), IPeelObserver
{
    private Ledger _ledger = null!;
    private NamedSet _candidate = null!;
    private Player _player;
    private Mark _decided;

    void IPeelObserver.RemovedLoops(Ledger ledger)
    {
        RemovedLoops(ledger);
        _ledger = ledger;
    }

    public void Tries(Player player, Subgame rest)
    {
        _player = player;
        _decided = _ledger.Mark;
        _candidate = Set("H", Where(rest.Contains));
        Tell(
            rest.Mark == _decided
                ? $"{player.Name()}'s candidate H starts as all that is undecided."
                : $"The smaller candidate H is still a trap for {player.Opponent().Name()}, and A starts again from nothing.",
            _candidate
        );
    }

    public void AddedLayer(Subgame rest, Mark start, Mark layer)
    {
        var c = Subject.PriorityOf(rest.RemovedSince(layer)[0]);
        Tell(
            $"A takes in the vertices of priority {c} and {_player.Name()}'s attractor within H, "
                + $"which may pass no priority {Subject.Stronger} than {c}.",
            _candidate,
            Set("A", rest.RemovedSince(start))
        );
    }

    public void Shrank(Subgame rest, Mark start, ReadOnlySpan<Vertex> outside) =>
        Tell(
            $"A misses {Vertices(outside.Length)} of H, so H loses {_player.Opponent().Name()}'s attractor of H ∖ A"
                + (rest.IsEmpty ? $", which leaves {_player.Name()} nothing." : "."),
            _candidate,
            Set("dropped", rest.RemovedSince(start)),
            Set("H ∖ A", outside)
        );

    public void Awarded(ReadOnlySpan<Vertex> candidate)
    {
        var p = _player.Name();
        var won = Set("Attr(H)", _ledger.DecidedSince(_decided));
        Tell(
            $"A = H, so H is a dominion of {p}, who wins it with its attractor, {Vertices(won.Count)} in all.",
            won,
            Set("H", candidate)
        );
        Arena -= won.Members;
    }

    protected override string EndingOf(Solution answer) =>
        answer.IsComplete
            ? base.EndingOf(answer)
            : $"peel ends, as both candidates shrink to nothing: it {Shares(answer)}, and leaves {Number(answer.UndecidedCount)} undecided.";
}
