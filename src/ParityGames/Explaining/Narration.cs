namespace ParityGames;

/// <summary>A solver's run on a game, told in steps. They are recorded from the code that solves. Immutable.</summary>
public sealed class Narration
{
    internal Narration(string solver, List<SolverStep> steps)
    {
        Solver = solver;
        Steps = steps.AsReadOnly();
    }

    /// <summary>The names of the solvers that can be followed.</summary>
    public static IReadOnlyList<string> Solvers { get; } = [Paper.Name, Peel.Name, Nested.Name, Zielonka.Name];

    /// <summary>The solver's name.</summary>
    public string Solver { get; }

    /// <summary>
    /// The steps, of which the last says how the run ended. A run is cut short after 1,000 steps, or fewer on a game of
    /// over 10,000 vertices. That of <c>paper</c> then skips to its first wrong award, and to its end.
    /// </summary>
    public IReadOnlyList<SolverStep> Steps { get; }

    /// <summary>Runs a solver, and records what it does.</summary>
    /// <param name="game">The game.</param>
    /// <param name="solver">One of <see cref="Solvers"/>.</param>
    /// <param name="minParity">Whether the game's lowest recurring priority decides, as in the paper.</param>
    /// <param name="depth">For <c>nested</c>, as <see cref="SolverOptions.Depth"/>.</param>
    /// <param name="cancellationToken">Stops the run.</param>
    /// <exception cref="ArgumentException">The solver cannot be followed.</exception>
    public static Narration Of(
        Game game,
        string solver,
        bool minParity = false,
        int? depth = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(game);
        var subject = new NarratedGame(minParity ? game.Mirrored() : game, game, minParity);
        Narrator narrator = solver switch
        {
            Paper.Name => PaperNarratorOf(subject, cancellationToken),
            Peel.Name => new PeelNarrator(subject),
            Nested.Name => new NestedNarrator(subject, depth),
            Zielonka.Name => new ZielonkaNarrator(subject),
            _ => throw new ArgumentException(
                $"Only these solvers can be followed: {string.Join(", ", Solvers)}.",
                nameof(solver)
            ),
        };
        return narrator.Narrate(cancellationToken);
    }

    private static PaperNarrator PaperNarratorOf(NarratedGame subject, CancellationToken cancellationToken)
    {
        var truth = ParityGames.Solver.Solve(subject.Game, new SolverOptions { Threads = 1 }, cancellationToken);
        return new PaperNarrator(subject, truth, Mistake.Find(truth, cancellationToken));
    }
}
