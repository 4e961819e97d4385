using System.Numerics;

namespace ParityGames;

/// <summary>
/// The default solver. Each stage costs little beside the one after it: a look at the parities, short runs of
/// Zielonka's algorithm, which end most real games, and then a portfolio on each strongly connected component.
/// </summary>
internal static class Auto
{
    public const string Name = "auto";

    public static Solution Solve(Game game, SolveContext context)
    {
        if (SingleParity.Solve(game, context) is { } uniform)
            return uniform;

        var hasFewPriorities = HasFewPriorities(game);
        var isScattered = IsScattered(game);
        var sweeps = SweepsFor(game, context, hasFewPriorities, isScattered);
        if (sweeps?.Solve() is { } swept)
            return swept;

        var ledger = new Ledger(game, context);
        sweeps?.AwardDecided(ledger);

        // A large game of neither kind most likely falls apart, and a probe would miss the cache at every vertex.
        if (hasFewPriorities || isScattered)
            Probe(ledger, Tuning.Solving.ProbePasses);
        else if (game.VertexCount < Tuning.Solving.SmallestUncached)
            Probe(ledger, Tuning.Solving.DeepProbePasses);
        ComponentWise.Solve(ledger, Portfolio.Halve);
        return ledger.ToSolution();
    }

    private static SweepingZielonka? SweepsFor(Game game, SolveContext context, bool hasFewPriorities, bool isScattered)
    {
        var isLarge = game.VertexCount >= Tuning.Solving.SmallestUncached;
        var passes = isLarge ? Tuning.Solving.UncachedSweepPasses : Tuning.Solving.SweepPasses;
        return hasFewPriorities || (isScattered && isLarge)
            ? new SweepingZielonka(game, context, passes * game.Size, isScattered)
            : null;
    }

    // It counts them modulo 64, which is close enough to choose by.
    private static bool HasFewPriorities(Game game)
    {
        if (game.HighestPriority() < Tuning.Solving.FewPriorities)
            return true;
        var seen = 0UL;
        foreach (var priority in game.Priorities.AsSpan(0, game.VertexCount))
        {
            seen |= 1UL << priority;
            if (BitOperations.PopCount(seen) > Tuning.Solving.FewPriorities)
                return false;
        }

        return true;
    }

    // Whether vertices have several edges that mostly lead far away. Attractors then grow fast, and are shallow.
    private static bool IsScattered(Game game)
    {
        if (game.EdgeCount < (long)Tuning.Solving.ScatteredDegree * game.VertexCount)
            return false;
        var random = new SeededRandom(0);
        var far = 0;
        for (var i = 0; i < Tuning.Solving.SampleSize; i++)
        {
            var vertex = random.Below(game.VertexCount);
            var successors = game.Outgoing[vertex];
            if (Math.Abs(successors[random.Below(successors.Length)] - vertex) > game.VertexCount / 16)
                far++;
        }

        return far > Tuning.Solving.SampleSize * 3 / 4;
    }

    // Goes on for as long as each few passes over what is undecided decide half of it.
    private static void Probe(Ledger ledger, int passes)
    {
        var zielonka = new Zielonka(ledger);
        var stepsPerVertex = (double)ledger.Game.Size / ledger.Game.VertexCount;
        var before = int.MaxValue;
        while (ledger.UndecidedCount > 0 && ledger.UndecidedCount <= before / 2)
        {
            before = ledger.UndecidedCount;
            zielonka.Advance((long)(passes * stepsPerVertex * before));
        }
    }
}
