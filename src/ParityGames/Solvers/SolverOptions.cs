namespace ParityGames;

/// <summary>How a game is solved.</summary>
public sealed record SolverOptions
{
    /// <summary>A name or alias from <see cref="ParityGames.Solver.Catalogue"/>. The default is <c>auto</c>.</summary>
    public string Solver
    {
        get;
        init =>
            field = SolverTable.Find(value)?.Name
                ?? throw new ArgumentException($"There is no solver named '{value}'.", nameof(Solver));
    } = Auto.Name;

    /// <summary>
    /// A solver of your own, to run instead of <see cref="Solver"/>. Its answer is checked like any other, and inside a
    /// reduction even without <see cref="Verify"/>.
    /// </summary>
    public IGameSolver? CustomSolver { get; init; }

    /// <summary>
    /// The depth at which <c>nested</c> stops, which may leave vertices undecided. By default it deepens until all are
    /// decided. Other solvers ignore it.
    /// </summary>
    public int? Depth
    {
        get;
        init => field = value is { } depth ? Counts.AtLeastOne(depth) : null;
    }

    /// <summary>Whether the answer is checked before it is returned. The default is true.</summary>
    public bool Verify { get; init; } = true;

    /// <summary>
    /// The most threads to use. The default is the number of processors.
    /// Winners never depend on it; with one thread the strategies repeat exactly, too.
    /// </summary>
    public int Threads
    {
        get;
        init => field = Counts.AtLeastOne(value);
    } = Environment.ProcessorCount;

    /// <summary>Receives reports now and then, on the solver's threads.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Receives each run as it ends, also inside a reduction, which may solve several games at once.</summary>
    public Action<SolveRun>? OnSolved { get; init; }

    /// <summary>The solver that runs.</summary>
    internal SolverInfo Chosen =>
        CustomSolver is null ? SolverTable.Find(Solver)! : SolverInfo.Describing(CustomSolver);

    /// <summary>The depth at which the solver that runs stops, if it has one.</summary>
    internal int? DepthLimit => CustomSolver is null && Solver == Nested.Name ? Depth : null;

    /// <summary>Whether the solver that runs is bound to decide every vertex.</summary>
    internal bool DecidesAll => Chosen.IsComplete && DepthLimit is null;

    /// <summary>
    /// Whether a solution comes with strategies. An unsound solver has only those that its check lends it.
    /// </summary>
    internal bool GivesStrategies => Verify || CustomSolver is not null || Chosen.IsSound;
}

/// <summary>How far a solver has come.</summary>
public readonly struct SolveProgress
{
    /// <summary>The vertices decided so far.</summary>
    public int Decided { get; internal init; }

    /// <summary>The vertices of the game.</summary>
    public int Total { get; internal init; }

    /// <summary>Whether solving has ended, and the answer is being checked.</summary>
    public bool IsVerifying { get; internal init; }
}
