namespace ParityGames;

/// <summary>
/// Checks a solution as a proof, in O(m log d) time for m edges and d priorities: each region is a trap for its loser,
/// each strategy stays inside its region, and every cycle that a strategy allows is won by its player.
/// It shares no code with the solvers.
/// </summary>
public static class Verifier
{
    private const int LongestCycleShown = 40;

    /// <summary>Returns null if the solution is complete and right, and otherwise the reason why not.</summary>
    public static Refutation? Verify(Solution solution, CancellationToken cancellationToken = default) =>
        VerifyOnThreads(solution, Environment.ProcessorCount, cancellationToken);

    /// <summary>Checks a partial solution: null if its decided vertices are won as claimed.</summary>
    public static Refutation? VerifyDecided(Solution solution, CancellationToken cancellationToken = default) =>
        VerifyDecided(solution, Environment.ProcessorCount, cancellationToken);

    /// <summary>Checks a whole solution on at most so many threads. The result does not depend on them.</summary>
    public static Refutation? VerifyOnThreads(
        Solution solution,
        int threads,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(solution);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(threads);
        if (solution.IsComplete)
            return VerifyDecided(solution, threads, cancellationToken);
        var missing = Array.IndexOf(solution.Winners, Solution.Nobody);
        return new Refutation(missing, $"vertex {solution.Game.IdOf(missing)} has no winner");
    }

    internal static Refutation? VerifyDecided(Solution solution, int threads, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(solution);
        if (ClosedRegions.Check(solution, threads) is { } refutation)
            return refutation;
        if (LosingCycle(solution, threads, cancellationToken) is not { } cycle)
            return null;

        // Which of several cycles is found depends on how far threads came in their sweeps.
        return Losing(solution, threads == 1 ? cycle : LosingCycle(solution, 1, cancellationToken) ?? cycle);
    }

    private static int[]? LosingCycle(Solution solution, int threads, CancellationToken cancellationToken)
    {
        var suspects = CycleSweeps.Suspects(solution, threads, cancellationToken);
        if (solution.Game.VertexCount >= Tuning.GameChecking.SmallestTrimmed)
            suspects ??= ForwardTrimming.Suspects(solution, cancellationToken);
        if (suspects is not null && CycleSweeps.CountOf(suspects) == 0)
            return null;
        return new LosingCycles(solution, cancellationToken).Find(suspects);
    }

    private static Refutation Losing(Solution solution, int[] cycle)
    {
        var game = solution.Game;
        var winner = solution.Winners[cycle[0]];
        var shown = string.Join(" -> ", cycle.Take(LongestCycleShown).Select(game.IdOf));
        if (cycle.Length > LongestCycleShown)
            shown += $" -> ({cycle.Length - LongestCycleShown} more)";
        var first = game.IdOf(cycle[0]);
        return new Refutation(
            cycle[0],
            $"{winner.Name()}'s strategy allows the cycle {shown} -> {first}, which {winner.Opponent().Name()} wins "
                + $"by the priority of vertex {first}",
            cycle
        );
    }
}
