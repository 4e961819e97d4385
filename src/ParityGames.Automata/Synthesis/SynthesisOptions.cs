namespace ParityGames.Automata;

/// <summary>What <see cref="Synthesizer"/> makes, and how.</summary>
public sealed record SynthesisOptions
{
    internal const int DefaultEffort = 10;
    internal const int HighestEffort = 100_000;

    /// <summary>How the parity game is solved. Its <see cref="SolverOptions.Verify"/> also decides whether circuits are checked.</summary>
    public SolverOptions Solving { get; init => field = value ?? throw new ArgumentNullException(nameof(Solving)); } = new();

    /// <summary>Whether a realizable specification gets a controller. The default is true.</summary>
    public bool BuildController { get; init; } = true;

    /// <summary>Whether an unrealizable specification gets a counter-strategy. The default is false.</summary>
    public bool BuildCounterStrategy { get; init; }

    /// <summary>The work spent on making a circuit small, from 0 to 100,000. Time grows in proportion. The default is 10.</summary>
    public int Effort
    {
        get;
        init => field = value is >= 0 and <= HighestEffort ? value : throw new ArgumentOutOfRangeException(nameof(Effort));
    } = DefaultEffort;
}

/// <summary>The answer of <see cref="Synthesizer"/>.</summary>
public sealed class SynthesisResult
{
    internal SynthesisResult(bool isRealizable, Circuit? circuit, bool isVerified) =>
        (IsRealizable, Circuit, IsVerified) = (isRealizable, circuit, isVerified);

    /// <summary>Whether some controller meets the specification, whatever the environment does.</summary>
    public bool IsRealizable { get; }

    /// <summary>Such a controller, if there is one and it was asked for.</summary>
    public Circuit? Controller => IsRealizable ? Circuit : null;

    /// <summary>
    /// An environment that beats every controller, if there is one and it was asked for. It reads the specification's
    /// outputs, and sets its inputs from the latches alone.
    /// </summary>
    public Circuit? CounterStrategy => IsRealizable ? null : Circuit;

    /// <summary>Whether the game's solution, and the circuit if there is one, were checked.</summary>
    public bool IsVerified { get; }

    internal Circuit? Circuit { get; }
}
