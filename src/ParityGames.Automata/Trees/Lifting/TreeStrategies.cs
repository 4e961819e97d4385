namespace ParityGames.Automata;

/// <summary>Reads the winner's strategy off a solved <see cref="EmptinessGame"/>.</summary>
internal static class TreeStrategies
{
    private const int NoNode = -1;

    /// <summary>The tree that grows from a state when each state always takes the rule that Even chose.</summary>
    public static RegularTree Witness(TreeAutomaton automaton, Solution solution, State root)
    {
        var rules = automaton.RuleTable;
        var nodeOf = Arrays.Filled(automaton.StateCount, NoNode);
        var states = new FlatList<State>();
        var symbols = new IntList();
        var children = new RowBuilder();
        NodeOf(root);
        for (var node = 0; node < states.Count; node++)
        {
            // Only a faulty reduction leaves a state without a rule, and the check then refuses the tree.
            var move = new Vertex(solution.Moves[EmptinessGame.VertexOf(states[node])]);
            var rule = EmptinessGame.RuleAt(automaton, move);
            symbols.Add(rule >= 0 ? rules.Symbols[rule] : -1);
            foreach (var child in rule >= 0 ? rules.ChildrenOf(rule) : [])
                children.Add(NodeOf(child), 0);
            children.EndRow();
        }

        return new RegularTree(automaton, states.Items.ToArray(), symbols.Items.ToArray(), children.Build().Edges);

        int NodeOf(State state)
        {
            if (nodeOf[state] != NoNode)
                return nodeOf[state];
            nodeOf[state] = states.Count;
            states.Add(state);
            return nodeOf[state];
        }
    }

    public static PathfinderStrategy Pathfinder(TreeAutomaton automaton, Solution solution)
    {
        var rejects = new bool[automaton.StateCount];
        for (var state = 0; state < rejects.Length; state++)
            rejects[state] = solution.Winners[state] == Player.Odd;
        var directions = new int[automaton.RuleCount];
        for (var rule = 0; rule < directions.Length; rule++)
        {
            var child = new State(solution.Moves[EmptinessGame.VertexOfRule(automaton, rule)]);
            directions[rule] = automaton.RuleTable.ChildrenOf(rule).IndexOf(child);
        }

        return new PathfinderStrategy(rejects, directions);
    }
}
