using System.Diagnostics;

namespace ParityGames;

/// <summary>One run of a solver with its check: the answer, right or not, and what it cost.</summary>
public sealed class SolveRun
{
    private SolveRun(SolverInfo solver, Solution solution)
    {
        Solver = solver;
        Solution = solution;
    }

    /// <summary>The solver that ran.</summary>
    public SolverInfo Solver { get; }

    /// <summary>Its answer, which is wrong if there is a <see cref="Fault"/>.</summary>
    public Solution Solution { get; private set; }

    /// <summary>Why the answer is wrong, if it was checked and is.</summary>
    public string? Fault { get; private set; }

    /// <summary>
    /// For <c>nested</c>, the least depth that decides every vertex, or <see cref="SolverOptions.Depth"/> if that
    /// leaves some. Null for the other solvers.
    /// </summary>
    public int? Depth { get; private init; }

    /// <summary>What each part of the solver decided, in the order in which they first ran.</summary>
    public IReadOnlyList<SolveStage> Stages { get; private init; } = [];

    /// <summary>The time that solving took.</summary>
    public TimeSpan SolveTime { get; private init; }

    /// <summary>The time that the check took.</summary>
    public TimeSpan VerifyTime { get; private set; }

    internal static SolveRun Execute(Game game, SolverOptions options, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var run = Unchecked(game, options, cancellationToken);
        if (options.Verify)
            run.Check(options, cancellationToken);
        options.OnSolved?.Invoke(run);
        return run;
    }

    /// <summary>The solution, unless it failed its check.</summary>
    internal Solution Accepted() =>
        Fault is null ? Solution : throw new VerificationException(Fault, isExpected: !Solver.IsSound);

    private static SolveRun Unchecked(Game game, SolverOptions options, CancellationToken cancellationToken)
    {
        Action<int>? reportDecided = options.Progress is { } progress
            ? decided => progress.Report(new() { Decided = decided, Total = game.VertexCount })
            : null;
        var context = new SolveContext(options.Threads, reportDecided, cancellationToken);
        var solver = options.Chosen;
        var start = Stopwatch.GetTimestamp();
        int? depth = null;
        Solution solution;
        if (options.CustomSolver is { } custom)
            solution = Adopt(custom.Solve(game, cancellationToken), game, solver);
        else if (solver.Name == Nested.Name)
            (solution, depth) = Nested.Solve(game, context, options.Depth);
        else
            solution = solver.Run(game, context);

        var solveTime = Stopwatch.GetElapsedTime(start);
        var stages = new SolveStage[context.Stages.Count];
        for (var i = 0; i < stages.Length; i++)
            stages[i] = new SolveStage(context.Stages[i]);
        return new SolveRun(solver, solution)
        {
            Depth = depth,
            Stages = stages,
            SolveTime = solveTime,
        };
    }

    // A copy, so that the check is against this game, whichever the answer names.
    private static Solution Adopt(Solution? answer, Game game, SolverInfo solver) =>
        answer?.Game.VertexCount == game.VertexCount
            ? new Solution(game, answer.WinnerOf, answer.MoveOf)
            : throw new VerificationException($"{solver.Name} returned no solution of this game", isExpected: true);

    private void Check(SolverOptions options, CancellationToken cancellationToken)
    {
        var total = Solution.Game.VertexCount;
        var decided = total - Solution.UndecidedCount;
        options.Progress?.Report(
            new()
            {
                Decided = decided,
                Total = total,
                IsVerifying = true,
            }
        );
        var start = Stopwatch.GetTimestamp();
        if (Solver.IsSound || ClaimsToBeProof())
            CheckAsProof(options, cancellationToken);
        else if (!ProvesItsPart(options.Threads, cancellationToken))
            CheckAgainstTruth(options.Threads, cancellationToken);
        Solution.IsVerified = Fault is null && decided > 0;
        VerifyTime = Stopwatch.GetElapsedTime(start);
    }

    // What a partial solver decides may be right without being closed, so its moves are no proof.
    private bool ClaimsToBeProof()
    {
        if (!Solution.IsComplete)
            return Solver.IsComplete;
        return Enumerable.Range(0, Solution.Game.VertexCount).Any(v => Solution.MoveOf(v) is not null);
    }

    private bool ProvesItsPart(int threads, CancellationToken cancellationToken) =>
        !Solution.IsComplete && Verifier.VerifyDecided(Solution, threads, cancellationToken) is null;

    private void CheckAsProof(SolverOptions options, CancellationToken cancellationToken)
    {
        var refutation = options.DecidesAll
            ? Verifier.VerifyOnThreads(Solution, options.Threads, cancellationToken)
            : Verifier.VerifyDecided(Solution, options.Threads, cancellationToken);
        if (refutation is not null)
            Fault = $"the answer of {Solver.Name} failed its check: {refutation.Message}";
    }

    // Winners without strategies are compared with a checked solution, and borrow its moves.
    private void CheckAgainstTruth(int threads, CancellationToken cancellationToken)
    {
        var game = Solution.Game;
        var claimed = Solution.Winners;
        var truth = Execute(game, new() { Threads = threads }, cancellationToken).Accepted();
        var wrong = Enumerable
            .Range(0, game.VertexCount)
            .Where(v => claimed[v] == truth.Winners[v].Opponent())
            .ToList();
        if (wrong.Count == 0)
        {
            Solution = new Solution(game, claimed, truth.Moves);
            return;
        }

        var winner = truth.Winners[wrong[0]];
        Fault =
            $"{Solver.Name} is wrong on {wrong.Count} of {game.VertexCount} vertices: it gives vertex "
            + $"{game.IdOf(wrong[0])} to {winner.Opponent().Name()}, but {winner.Name()} wins it";
    }
}

/// <summary>What one part of a solver decided and spent.</summary>
public sealed class SolveStage
{
    internal SolveStage(Stage stage)
    {
        Name = stage.Name;
        Decided = stage.Decided;
        Steps = stage.Steps;
    }

    /// <summary>The algorithm, or the step of preprocessing.</summary>
    public string Name { get; }

    /// <summary>The vertices that it decided.</summary>
    public int Decided { get; }

    /// <summary>The vertices and edges that it looked at. On one thread, every run counts the same.</summary>
    public long Steps { get; }
}
