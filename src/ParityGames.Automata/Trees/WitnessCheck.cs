namespace ParityGames.Automata;

/// <summary>Checks that the states on a regular tree are an accepting run, without the game that they came from.</summary>
internal static class WitnessCheck
{
    /// <summary>Why the run is not accepting, or null if it is.</summary>
    public static string? FaultOf(RegularTree tree, TreeAutomaton automaton, CancellationToken cancellationToken)
    {
        var nodes = tree.Nodes;
        if (!automaton.InitialStates.Contains(nodes[0].State)) return $"its root is in state {tree.StateOf(0)}, which is not initial";

        for (var node = 0; node < nodes.Count; node++)
        {
            var rule = nodes[node] with { Children = Array.ConvertAll(nodes[node].Children, child => nodes[child].State) };
            if (automaton.Rules.AsSpan().BinarySearch(rule) < 0) return $"the automaton has no such rule as {tree.RuleAt(node)}";
        }

        // Every branch is accepting exactly when Even wins everywhere although Odd makes all the moves.
        var (branches, priorities) = (new GameBuilder(), automaton.MaxEvenPriorities());
        foreach (var node in nodes)
        {
            var vertex = branches.AddVertex(node.Children is [] ? 0 : priorities[node.State], Player.Odd);
            foreach (var child in node.Children is [] ? [vertex] : node.Children) branches.AddEdge(vertex, child);
        }

        var claim = new Solution(branches.Build(), _ => Player.Even, _ => null);
        return Verifier.Verify(claim, cancellationToken) is null ? null : "one of its branches fails the parity condition";
    }
}
