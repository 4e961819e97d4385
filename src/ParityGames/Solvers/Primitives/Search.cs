namespace ParityGames;

/// <summary>A point at which a search can be set aside, to go on later or never.</summary>
internal readonly struct Pause;

/// <summary>
/// An algorithm that looks for dominions in what a <see cref="ParityGames.Ledger"/> has left undecided.
/// It works in rounds, and pauses often, so that a portfolio can interleave it with others.
/// </summary>
internal abstract class Search
{
    private int[] _order;
    private IEnumerator<Pause>? _round;
    private long _stepsBooked;

    protected Search(Ledger ledger, string name)
    {
        Ledger = ledger;
        Game = ledger.Game;
        Stage = ledger.Context.StageNamed(name);
        Rest = new Subgame(Game);
        _order = Game.ByPriority;
    }

    public long Steps => Rest.Steps;

    /// <summary>The value of <see cref="Steps"/> when the search last decided a vertex.</summary>
    public long StepsAtLastSuccess { get; private set; }

    /// <summary>Set by a partial algorithm that has found all it can.</summary>
    public bool IsExhausted { get; protected set; }

    /// <summary>Whether the current round works on vertices that have been decided since it began.</summary>
    public bool IsStale => _round is not null && Ledger.Mark > Settled;

    protected Ledger Ledger { get; }

    protected Game Game { get; }

    protected Stage Stage { get; }

    /// <summary>The search's own view of the game. When a round starts, it holds the undecided vertices.</summary>
    protected Subgame Rest { get; }

    /// <summary>
    /// The mark of <see cref="Rest"/> when the round started. The decided vertices lie before it, so it is also a mark
    /// of the ledger.
    /// </summary>
    protected Mark Settled { get; private set; }

    /// <summary>The vertices that were undecided when the round started, highest priority first.</summary>
    protected ReadOnlySpan<Vertex> Undecided => _order.AsSpan(Settled.Index).AsVertices();

    /// <summary>Goes on for about the given number of steps, or until there is nothing more to find.</summary>
    public void Advance(long steps = long.MaxValue)
    {
        var start = Steps;
        var checkpoint = Steps;
        while (Ledger.UndecidedCount > 0 && !IsExhausted && Steps - start < steps)
        {
            if (_round is null)
            {
                CatchUp();
                if (Rest.IsEmpty)
                    break;
                _round = Round().GetEnumerator();
            }

            if (!_round.MoveNext())
                _round = null;
            if (++Rest.Steps < checkpoint)
                continue;
            checkpoint = Steps + Tuning.Solving.StepsBetweenCheckpoints;
            Ledger.Context.Checkpoint();
        }

        Stage.Spend(Steps - _stepsBooked);
        _stepsBooked = Steps;
    }

    /// <summary>Drops the current round, so that the next one starts on the smaller game.</summary>
    public void AbandonRound() => _round = null;

    /// <summary>
    /// One attempt on the undecided game, which is not empty. It awards a dominion or learns something.
    /// </summary>
    protected abstract IEnumerable<Pause> Round();

    /// <summary>Removes from <see cref="Rest"/> all that the ledger has decided since a mark.</summary>
    protected virtual void RemoveDecided(Mark known) => Rest.Remove(Ledger.DecidedSince(known));

    protected void Award(Player winner, ReadOnlySpan<Vertex> dominion)
    {
        if (Ledger.Award(winner, dominion, Rest.Moves, Stage) > 0)
            StepsAtLastSuccess = Steps;
    }

    private void CatchUp()
    {
        if (Rest.Mark != Settled || Steps > 0)
            Rest.Restore(Settled, Undecided);
        RemoveDecided(Settled);
        if (Rest.Mark == Settled)
            return;

        // The game's own order is shared, so the first vertices to go make a copy.
        var before = Undecided;
        if (Settled == Mark.Start)
            _order = Arrays.Uninitialized<int>(before.Length);
        Rest.CopyPresent(before, _order.AsSpan().AsVertices());
        Settled = Rest.Mark;
    }
}
