namespace ParityGames;

/// <summary>
/// The default solver. Each stage costs little beside the one after it: a look at the parities, a short run of
/// Zielonka's algorithm, which ends most real games, and then a portfolio on each strongly connected component.
/// </summary>
internal static class Auto
{
    public const string Name = "auto";

    private const int ProbePasses = 16;

    public static Solution Solve(Game game, SolveContext context)
    {
        if (SingleParity.Solve(game, context) is { } solution) return solution;
        var ledger = new Ledger(game, context);
        new Zielonka(ledger).Advance(ProbePasses * ((long)game.VertexCount + game.EdgeCount));
        ComponentWise.Solve(ledger, Portfolio.Halve);
        return ledger.ToSolution();
    }
}
