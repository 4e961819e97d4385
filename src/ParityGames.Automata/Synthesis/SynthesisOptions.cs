namespace ParityGames.Automata;

/// <summary>What a synthesiser makes, and how.</summary>
public sealed record SynthesisOptions
{
    /// <summary>The highest <see cref="Effort"/>.</summary>
    public const int MaxEffort = 100_000;

    /// <summary>
    /// How the parity game is solved. Its <see cref="SolverOptions.Verify"/> also decides whether strategies and
    /// circuits are checked against the specification.
    /// </summary>
    public SolverOptions Solving
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Solving));
    } = new();

    /// <summary>Whether a realizable specification gets a controller. The default is true.</summary>
    public bool BuildController { get; init; } = true;

    /// <summary>Whether an unrealizable specification gets a counter-strategy. The default is false.</summary>
    public bool BuildCounterStrategy { get; init; }

    /// <summary>
    /// The work spent on making a circuit small, from 0 to <see cref="MaxEffort"/>. Time grows in proportion.
    /// The default is 10.
    /// </summary>
    public int Effort
    {
        get;
        init =>
            field = value is >= 0 and <= MaxEffort
                ? value
                : throw new ArgumentOutOfRangeException(nameof(Effort), value, $"It must be from 0 to {MaxEffort}.");
    } = 10;

    /// <summary>
    /// Receives the best answer so far while a circuit is being made: the verdict, then ever smaller circuits, each
    /// checked like a final answer. Keep the last to have something to show when the work is cancelled.
    /// </summary>
    public Action<SynthesisResult>? Progress { get; init; }
}
