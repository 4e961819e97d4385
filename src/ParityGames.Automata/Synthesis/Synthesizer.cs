namespace ParityGames.Automata;

/// <summary>Reactive synthesis: decides whether a specification can be met, and builds a small circuit that meets it.</summary>
public static class Synthesizer
{
    /// <summary>Solves a specification. By default the circuit is checked against it before it is returned.</summary>
    /// <exception cref="LimitException">The game or the check would be too large.</exception>
    /// <exception cref="VerificationException">The answer failed its check.</exception>
    /// <exception cref="IncompleteSolutionException">The chosen solver left vertices undecided, or gave no strategies.</exception>
    public static SynthesisResult Solve(
        Specification specification, SynthesisOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(specification);
        return Solve(new SynthesisGame(specification, cancellationToken), options ?? new(), cancellationToken);
    }

    /// <summary>The parity game behind a specification. It is realizable exactly when Even wins the initial vertex.</summary>
    /// <exception cref="LimitException">The game would be too large.</exception>
    public static Game GameOf(Specification specification, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(specification);
        return new SynthesisGame(specification, cancellationToken).Game;
    }

    internal static SynthesisResult Solve(SynthesisGame game, SynthesisOptions options, CancellationToken cancellationToken)
    {
        var (specification, verify) = (game.Specification, options.Solving.Verify);
        var solution = Solver.SolveCompletely(game.Game, options.Solving, cancellationToken);
        var realizable = solution.Winners[game.Game.InitialVertex] == Player.Even;
        if (!(realizable ? options.BuildController : options.BuildCounterStrategy)) return new(realizable, null, verify);

        using var borrowed = specification.Automaton.Labels.Borrow(cancellationToken);
        var role = realizable ? specification.Controller : specification.Environment;
        var machine = realizable ? new PermissiveStrategy(game, solution).ToMachine() : CounterStrategy.Of(game, solution);
        var circuit = CircuitSearch.Smallest(machine, options.Effort);
        if (realizable) circuit = Pruner.Prune(specification, circuit, options.Effort, cancellationToken);
        if (verify && ControllerVerifier.Verify(specification, role, circuit, cancellationToken) is { } counterexample)
        {
            throw new VerificationException($"the circuit failed its check: {counterexample.Message}");
        }

        return new(realizable, circuit, verify);
    }
}
