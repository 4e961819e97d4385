namespace ParityGames.Automata;

/// <summary>Decides whether a tree automaton accepts any tree, by a game in which Even picks rules and Odd picks children.</summary>
public static class TreeEmptiness
{
    /// <summary>
    /// A regular tree that the automaton accepts, or null if it accepts no tree.
    /// By default the game's solution is checked, and so is the tree, against the automaton.
    /// </summary>
    /// <exception cref="IncompleteSolutionException">The options name a solver that gave no complete winning strategy.</exception>
    /// <exception cref="VerificationException">The solution or the tree failed its check.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RegularTree? FindWitness(
        TreeAutomaton automaton, SolverOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(automaton);
        var solution = Solver.SolveCompletely(GameOf(automaton), options, cancellationToken);
        var root = Array.FindIndex(automaton.InitialStates, state => solution.Winners[state] == Player.Even);
        if (root < 0) return null;
        if (options is { GivesStrategies: false })
        {
            throw new IncompleteSolutionException($"unchecked, {options.Solver} gives no strategy to take a tree from");
        }

        var tree = new RegularTree(
            automaton, automaton.InitialStates[root], state => automaton.Rules[solution.Moves[state] - automaton.StateCount]);
        return solution.IsVerified && WitnessCheck.FaultOf(tree, automaton, cancellationToken) is { } fault
            ? throw new VerificationException($"the witness failed its check: {fault}")
            : tree;
    }

    // The states come first, then the rules. A state without a rule loops on an odd priority, and a leaf's rule on an even one.
    private static Game GameOf(TreeAutomaton automaton)
    {
        var (states, count) = (automaton.StateCount, automaton.StateCount + automaton.RuleCount);
        int[] priorities = [.. automaton.MaxEvenPriorities(), .. new int[automaton.RuleCount]];
        var owners = Arrays.Filled(count, Player.Odd);
        IntList sources = new(), targets = new();
        for (var vertex = states; vertex < count; vertex++)
        {
            var rule = automaton.Rules[vertex - states];
            owners[rule.State] = Player.Even;
            AddEdge(rule.State, vertex);
            if (rule.Children.Length == 0) AddEdge(vertex, vertex);
            foreach (var child in rule.Children) AddEdge(vertex, child);
        }

        for (var state = 0; state < states; state++)
        {
            if (owners[state] == Player.Even) continue;
            priorities[state] = 1;
            AddEdge(state, state);
        }

        return new Game(Adjacency.FromEdges(count, sources.Items, targets.Items).Normalize(), priorities, owners);

        void AddEdge(int source, int target)
        {
            sources.Add(source);
            targets.Add(target);
        }
    }
}
