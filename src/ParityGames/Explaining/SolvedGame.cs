namespace ParityGames;

/// <summary>A game with its complete solution, described in the priorities and the parity rule of its file.</summary>
/// <param name="Solution">The solution of the max-parity game that the solvers see.</param>
/// <param name="Priorities">The priorities as they were written.</param>
/// <param name="IsMinParity">Whether the lowest of those decides.</param>
internal sealed record SolvedGame(Solution Solution, int[] Priorities, bool IsMinParity)
{
    public Game Game => Solution.Game;

    /// <summary>The priority that decides a cycle is its ...</summary>
    public string Strongest => IsMinParity ? "lowest" : "highest";

    public string Weakest => IsMinParity ? "highest" : "lowest";

    public string Stronger => IsMinParity ? "lower" : "higher";

    /// <summary>Solves a game as it was written. A solver that cannot give the whole truth gives way to the default one.</summary>
    public static SolvedGame Solve(Game written, bool isMinParity, SolverOptions options, CancellationToken cancellationToken)
    {
        if (SolverTable.Find(options.Solver) is not { IsComplete: true }) options = options with { Solver = Auto.Name };
        var solution = Solver.Solve(isMinParity ? written.Mirrored() : written, options, cancellationToken);
        return new SolvedGame(solution, written.Priorities, isMinParity);
    }
}
