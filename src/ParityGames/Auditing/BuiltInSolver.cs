namespace ParityGames;

/// <summary>An entry of the solver table, with its answer unchecked.</summary>
internal sealed class BuiltInSolver(SolverOptions options) : IGameSolver
{
    private readonly SolverInfo _info = SolverTable.Find(options.Solver)!;

    // The paper claims to decide every game, so its stalls are faults.
    public bool IsPartial => _info is { IsComplete: false, IsSound: true };

    public Solution Solve(Game game, CancellationToken cancellationToken) =>
        _info.Run(game, new SolveContext(options.Threads, null, cancellationToken));
}
