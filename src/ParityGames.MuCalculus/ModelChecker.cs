using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>Checks formulas of the modal μ-calculus against transition systems, by solving a parity game.</summary>
public static class ModelChecker
{
    /// <summary>
    /// Finds the states that satisfy a formula. By default the verdicts are checked before this returns.
    /// </summary>
    /// <exception cref="InputException">
    /// The formula is ill-sorted, or the verdict needs a value that is undefined or beyond a limit.
    /// </exception>
    /// <exception cref="IncompleteSolutionException">
    /// The options name a partial solver, and it left vertices undecided.
    /// </exception>
    /// <exception cref="VerificationException">The verdict failed its check.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    [OverloadResolutionPriority(1)]
    public static CheckResult Check(
        TransitionSystem model,
        Formula formula,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Check(model, formula, new CheckOptions { Solver = options ?? new() }, cancellationToken);

    /// <inheritdoc cref="Check(TransitionSystem, Formula, SolverOptions, CancellationToken)"/>
    public static CheckResult Check(
        TransitionSystem model,
        Formula formula,
        CheckOptions options,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(formula);
        ArgumentNullException.ThrowIfNull(options);
        return DeepStack.Run(() => Fuel.Located(() => Run(model, formula, options, cancellationToken)));
    }

    private static CheckResult Run(
        TransitionSystem model,
        Formula formula,
        CheckOptions options,
        CancellationToken cancellationToken
    )
    {
        var question = new QuestionReader(model, formula, options.Data).Read(cancellationToken);
        var maker = new GameMaker(question, options.Budget, cancellationToken);
        var verdicts = Decide(maker, options, cancellationToken);
        if (options.Solver.Verify)
        {
            options.Progress?.Report(CheckStage.Verifying);
            foreach (var certificate in verdicts.Certificates())
            {
                new EvidenceChecker(
                    question,
                    certificate,
                    Tuning.ModelChecking.CheckerAllowance * maker.Steps,
                    cancellationToken
                ).Check(options.Solver.Threads);
            }
        }

        var slips = new Slips(question, maker, verdicts).Find(options.Solver.GivesStrategies, cancellationToken);
        var warnings = formula.Locate([.. question.Warnings, .. slips]);
        return new CheckResult(
            question,
            formula,
            options,
            verdicts,
            new Evidence(verdicts, formula, maker.Fuel),
            warnings
        );
    }

    // A game in which a case of a quantifier proves too coarse is built again.
    private static Verdicts Decide(GameMaker maker, CheckOptions options, CancellationToken cancellationToken)
    {
        for (var round = 1; ; round++)
        {
            options.Progress?.Report(CheckStage.Building);
            var game = maker.Build();
            var hasDoubts = game.HasDoubts;
            var hasNews = maker.Lessons.HasNews;
            var canImprove =
                maker.Lessons.Advance() && hasDoubts && !game.WasCutShort && round < Tuning.ModelChecking.Rounds;
            if (canImprove && hasNews)
                continue;

            if (!canImprove)
                options.OnGame?.Invoke(VertexNaming.Named(game, cancellationToken));
            options.Progress?.Report(CheckStage.Solving);
            var solution = Solver.SolveForLaterCheck(game.Game, options.Solver, cancellationToken);
            var other = hasDoubts
                ? Solver.SolveForLaterCheck(game.WithDoubtsForEven(), options.Solver, cancellationToken)
                : solution;
            var verdicts = new Verdicts(game, solution, other);
            if (!verdicts.IsDecided && canImprove)
                continue;

            if (canImprove)
                options.OnGame?.Invoke(VertexNaming.Named(game, cancellationToken));
            return verdicts.IsDecided ? verdicts : throw verdicts.Obstacle();
        }
    }
}
