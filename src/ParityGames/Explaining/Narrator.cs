namespace ParityGames;

/// <summary>Watches a real solver, and turns what it does into steps.</summary>
internal abstract class Narrator(string solver, SolvedGame subject, Excerpt excerpt) : ISolverObserver
{
    public const int MostSteps = 1000;

    private readonly List<SolverStep> _steps = [];
    private long _stepsLeftOut;

    protected SolvedGame Subject { get; } = subject;

    protected Excerpt Excerpt { get; } = excerpt;

    /// <summary>The places of the subgame that the next steps work in.</summary>
    protected VertexSet Arena { get; set; } = excerpt.Where(_ => true);

    /// <summary>Whom the solver has given a vertex to so far.</summary>
    protected Func<int, Player> ClaimOf { get; set; } = _ => Solution.Nobody;

    /// <summary>Whether the solver runs on after <see cref="MostSteps"/>, because how it ends is of interest.</summary>
    protected virtual bool SeesItThrough => false;

    public Narration Narrate(CancellationToken cancellationToken)
    {
        Tell($"{solver} starts on a game G of {Prose.Vertices(Subject.Game.VertexCount)}, with nothing decided.");
        try
        {
            var answer = SolverTable.Find(solver)!.Run(Subject.Game, new SolveContext(1, null, cancellationToken) { Observer = this });
            (Arena, ClaimOf) = (Excerpt.Where(_ => true), v => answer.Winners[v]);
            Insist(Draw(EndingOf(answer)));
        }
        catch (EnoughException)
        {
            Insist(Draw($"{solver} goes on, but only its first {MostSteps} steps are shown."));
        }

        return new Narration(solver, _steps);
    }

    public void RemovedLoops(Ledger ledger)
    {
        ClaimOf = ledger.WinnerOf;
        var deleted = ledger.Game == Subject.Game ? "" : ", and a loop that its owner would never take is deleted";
        if (ledger.DecidedCount > 0 || deleted != "")
        {
            Tell($"Self-loops go first: with their attractors they decide {Prose.Vertices(ledger.DecidedCount)}{deleted}.");
        }

        Arena = Excerpt.Where(v => !ledger.IsDecided(v));
    }

    protected virtual string EndingOf(Solution answer) => $"{solver} ends, and {Prose.Shares(answer)}.";

    protected NamedSet Set(string name, ReadOnlySpan<int> vertices) => new(name, vertices.Length, Excerpt.Among(vertices));

    protected NamedSet Set(string name, VertexSet vertices) => new(name, vertices.Count, Excerpt.Where(vertices.Contains));

    protected SolverStep Draw(string sentence, params NamedSet[] sets) =>
        new(sentence, Arena, Excerpt.Where(v => ClaimOf(v) == Player.Even), Excerpt.Where(v => ClaimOf(v) == Player.Odd), sets);

    /// <summary>Adds a step, if there is room.</summary>
    protected void Tell(string sentence, params NamedSet[] sets)
    {
        if (_steps.Count < MostSteps) _steps.Add(Draw(sentence, sets));
        else if (SeesItThrough) _stepsLeftOut++;
        else throw new EnoughException();
    }

    /// <summary>Adds a step, even past the limit.</summary>
    protected void Insist(SolverStep step)
    {
        if (_stepsLeftOut > 0) _steps.Add(Draw($"The page leaves out {Prose.Count(_stepsLeftOut, "step", "steps")} here."));
        _stepsLeftOut = 0;
        _steps.Add(step);
    }

    private sealed class EnoughException : Exception;
}
