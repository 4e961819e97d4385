namespace ParityGames.Automata;

/// <summary>
/// Checks either answer against the automaton's own rules and priorities, without the game that it came from.
/// </summary>
internal static class TreeChecker
{
    /// <summary>Why the states on a tree are not an accepting run, or null if they are.</summary>
    public static string? FaultOf(RegularTree tree, TreeAutomaton automaton, CancellationToken cancellationToken)
    {
        if (!automaton.Starts.Contains(tree.States[0]))
            return $"its root is in state {tree.StateOf(0)}, which is not initial";
        var children = new FlatList<State>();
        for (var node = 0; node < tree.NodeCount; node++)
        {
            children.Clear();
            foreach (var child in tree.Children[node])
                children.Add(tree.States[child]);
            if (!HasRule(automaton.RuleTable, tree.States[node], tree.Symbols[node], children.Items))
            {
                return $"the automaton has no such rule as it takes in state {tree.StateOf(node)}";
            }
        }

        return AllPathsAgree(tree.Children, tree.States, automaton, accept: true, cancellationToken)
            ? null
            : "one of its branches fails the parity condition";
    }

    /// <summary>Why a strategy does not find a failing branch in every run, or null if it does.</summary>
    public static string? FaultOf(
        PathfinderStrategy strategy,
        TreeAutomaton automaton,
        CancellationToken cancellationToken
    )
    {
        if (!Array.TrueForAll(automaton.Starts, state => strategy.Rejects[state]))
            return "it leaves out an initial state";
        var rules = automaton.RuleTable;
        var paths = new RowBuilder();
        for (var state = 0; state < automaton.StateCount; state++)
        {
            for (var rule = rules.First[state]; strategy.Rejects[state] && rule < rules.First[state + 1]; rule++)
            {
                var direction = strategy.Directions[rule];
                if (
                    (uint)direction >= rules.Children[rule].Length
                    || !strategy.Rejects[rules.Children[rule][direction]]
                )
                {
                    return $"it has no answer to a rule of state {automaton.StateTable.NameOf(state)}";
                }

                paths.Add(rules.Children[rule][direction], 0);
            }

            paths.EndRow();
        }

        var states = Array.ConvertAll(Arrays.Identity(automaton.StateCount), index => new State(index));
        return AllPathsAgree(paths.Build().Edges, states, automaton, accept: false, cancellationToken)
            ? null
            : "it follows a branch that meets the parity condition";
    }

    private static bool HasRule(RuleTable rules, State state, int symbol, ReadOnlySpan<State> children)
    {
        for (var rule = rules.First[state]; rule < rules.First[state + 1]; rule++)
        {
            if (rules.Symbols[rule] == symbol && rules.ChildrenOf(rule).SequenceEqual(children))
                return true;
        }

        return false;
    }

    // Every infinite path has the wanted verdict exactly when Even wins everywhere although Odd makes all the moves.
    private static bool AllPathsAgree(
        Adjacency graph,
        State[] states,
        TreeAutomaton automaton,
        bool accept,
        CancellationToken cancellationToken
    )
    {
        var written = Array.ConvertAll(states, state => automaton.StateTable.Numbers[state]);
        var distinct = written.Distinct().Order().ToArray();
        var ranks = new int[states.Length];
        var rows = new RowBuilder();
        for (var node = 0; node < states.Length; node++)
        {
            foreach (var next in graph[node].IsEmpty ? [node] : graph[node])
                rows.Add(next, 0);
            rows.EndRow();
            if (graph[node].IsEmpty)
                continue;

            var place = distinct.AsSpan().BinarySearch(written[node]);
            var accepts = int.IsOddInteger(written[node]) == automaton.AcceptsOdd;
            ranks[node] = (2 * (automaton.IsMinParity ? distinct.Length - place : place)) + (accepts == accept ? 0 : 1);
        }

        var game = new Game(rows.Build().Edges.Normalize(), ranks, Arrays.Filled(states.Length, Player.Odd));
        return Verifier.VerifyOnThreads(new Solution(game, _ => Player.Even, _ => null), threads: 1, cancellationToken)
            is null;
    }
}
