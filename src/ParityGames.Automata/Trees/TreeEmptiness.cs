namespace ParityGames.Automata;

/// <summary>
/// Decides whether a tree automaton accepts any tree, by a game in which Even picks rules and Odd picks children.
/// </summary>
public static class TreeEmptiness
{
    /// <summary>
    /// A regular tree that the automaton accepts, or null if it accepts no tree.
    /// By default the tree, or the strategy that shows that there is none, is checked against the automaton.
    /// </summary>
    /// <exception cref="IncompleteSolutionException">
    /// The options name a solver that gave no complete winning strategy.
    /// </exception>
    /// <exception cref="VerificationException">The answer failed its check.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RegularTree? FindWitness(
        TreeAutomaton automaton,
        SolverOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(automaton);
        options ??= new SolverOptions();
        var solution = Solver.SolveForLaterCheck(EmptinessGame.Of(automaton), options, cancellationToken);
        var root = Array.FindIndex(automaton.Starts, state =>
            solution.Winners[EmptinessGame.VertexOf(state)] == Player.Even
        );
        if (root >= 0 && !options.GivesStrategies)
            throw new IncompleteSolutionException("without its check, this solver gives no tree");
        var tree = root < 0 ? null : TreeStrategies.Witness(automaton, solution, automaton.Starts[root]);
        if (!options.Verify)
            return tree;

        var fault = tree is null
            ? TreeChecker.FaultOf(TreeStrategies.Pathfinder(automaton, solution), automaton, cancellationToken)
            : TreeChecker.FaultOf(tree, automaton, cancellationToken);
        return fault is null ? tree : throw new VerificationException($"the answer failed its check: {fault}");
    }
}
