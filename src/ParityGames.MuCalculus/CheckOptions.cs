namespace ParityGames.MuCalculus;

/// <summary>What a check is doing.</summary>
public enum CheckStage
{
    /// <summary>Building the parity game, and evaluating data.</summary>
    Building,

    /// <summary>Solving the game.</summary>
    Solving,

    /// <summary>Checking the verdict against the model and the formula.</summary>
    Verifying,
}

/// <summary>How a formula is checked.</summary>
public sealed record CheckOptions
{
    /// <summary>
    /// The model's data. With it every name must be declared; without it, labels show what undeclared names mean.
    /// </summary>
    public DataSpecification? Data { get; init; }

    /// <summary>How the game is solved, and whether the verdict is checked.</summary>
    public SolverOptions Solver
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Solver));
    } = new();

    /// <summary>Multiplies the limits on steps of evaluation and on the growth of the game. The default is 1.</summary>
    public int Budget
    {
        get;
        init => field = Counts.AtLeastOne(value);
    } = 1;

    /// <summary>Told as each stage begins.</summary>
    public IProgress<CheckStage>? Progress { get; init; }

    /// <summary>
    /// Given the game with named vertices, once: before it is solved, unless only solving shows that it is the last.
    /// </summary>
    public Action<Game>? OnGame { get; init; }
}
