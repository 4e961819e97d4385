namespace ParityGames;

/// <summary>Watches a real solver, and turns what it does into steps.</summary>
internal abstract class Narrator(string solver, NarratedGame subject) : ISolverObserver
{
    private readonly int _mostSteps = Math.Clamp(
        Tuning.Narrating.Room / subject.Game.VertexCount,
        Tuning.Narrating.FewestSteps,
        Tuning.Narrating.MostSteps
    );

    private readonly List<SolverStep> _steps = [];
    private long _stepsLeftOut;

    protected NarratedGame Subject { get; } = subject;

    /// <summary>The subgame that the next steps work in.</summary>
    protected VertexSet Arena { get; set; }

    /// <summary>Whom the solver has given a vertex to so far.</summary>
    protected Func<Vertex, Player> ClaimOf { get; set; } = _ => Solution.Nobody;

    /// <summary>
    /// Whether the solver runs on after the last step that is kept, because how it ends is of interest.
    /// </summary>
    protected virtual bool SeesItThrough => false;

    public Narration Narrate(CancellationToken cancellationToken)
    {
        Arena = Where(_ => true);
        Tell($"{solver} starts on a game G of {Prose.Vertices(Subject.Game.VertexCount)}, with nothing decided.");
        try
        {
            var answer = Run(new SolveContext(1, null, cancellationToken) { Observer = this });
            Arena = Where(_ => true);
            ClaimOf = v => answer.Winners[v];
            Insist(Draw(EndingOf(answer)));
        }
        catch (EnoughException)
        {
            Insist(Draw($"{solver} goes on, but only its first {_mostSteps} steps are shown."));
        }

        return new Narration(solver, _steps);
    }

    public void RemovedLoops(Ledger ledger)
    {
        ClaimOf = ledger.WinnerOf;
        var deleted = ledger.Game == Subject.Game ? "" : ", and a loop that its owner would never take is deleted";
        if (ledger.DecidedCount > 0 || deleted != "")
        {
            Tell(
                $"Self-loops go first: with their attractors they decide {Prose.Vertices(ledger.DecidedCount)}{deleted}."
            );
        }

        Arena = Where(v => !ledger.IsDecided(v));
    }

    protected virtual Solution Run(SolveContext context) => SolverTable.Find(solver)!.Run(Subject.Game, context);

    protected virtual string EndingOf(Solution answer) => $"{solver} ends, and {Prose.Shares(answer)}.";

    protected VertexSet Where(Func<Vertex, bool> test)
    {
        var members = VertexSet.Empty(Subject.Game.VertexCount);
        foreach (var vertex in Subject.Game.Vertices)
        {
            if (test(vertex))
                members.Add(vertex);
        }

        return members;
    }

    protected NamedSet Set(string name, ReadOnlySpan<Vertex> vertices)
    {
        var members = VertexSet.Empty(Subject.Game.VertexCount);
        foreach (var vertex in vertices)
            members.Add(vertex);
        return new NamedSet(name, members, Subject.Game.VertexCount);
    }

    /// <summary>A copy, which the solver cannot change later.</summary>
    protected NamedSet Set(string name, VertexSet vertices) => new(name, vertices | vertices, Subject.Game.VertexCount);

    protected SolverStep Draw(string sentence, NamedSet[]? sets = null, int[]? refutingCycle = null) =>
        new(
            sentence,
            Set("G", Arena),
            Set("Even", Where(v => ClaimOf(v) == Player.Even)),
            Set("Odd", Where(v => ClaimOf(v) == Player.Odd)),
            sets ?? [],
            refutingCycle ?? []
        );

    /// <summary>Adds a step, if there is room.</summary>
    protected void Tell(string sentence, params NamedSet[] sets)
    {
        if (_steps.Count < _mostSteps)
            _steps.Add(Draw(sentence, sets));
        else if (SeesItThrough)
            _stepsLeftOut++;
        else
            throw new EnoughException();
    }

    /// <summary>Adds a step, even past the limit.</summary>
    protected void Insist(SolverStep step)
    {
        if (_stepsLeftOut > 0)
            _steps.Add(Draw($"This account leaves out {Prose.Count(_stepsLeftOut, "step", "steps")} here."));
        _stepsLeftOut = 0;
        _steps.Add(step);
    }

    private sealed class EnoughException : Exception;
}
