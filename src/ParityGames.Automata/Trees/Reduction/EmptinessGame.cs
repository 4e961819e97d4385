namespace ParityGames.Automata;

/// <summary>
/// The game in which Even, the automaton, picks a rule at a state, and Odd, the pathfinder, a child at a rule.
/// </summary>
internal static class EmptinessGame
{
    /// <summary>
    /// The states come first, then the rules. A state without a rule loops and loses; a leaf's rule loops and wins.
    /// </summary>
    public static Game Of(TreeAutomaton automaton)
    {
        var rules = automaton.RuleTable;
        var states = automaton.StateCount;
        var count = states + rules.Count;
        var priorities = new int[count];
        MaxEvenPriorities(automaton).AsSpan(0, states).CopyTo(priorities);
        var owners = Arrays.Filled(count, Player.Odd);
        var offsets = new int[count + 1];
        var targets = new IntList();
        for (var state = 0; state < states; state++)
        {
            owners[state] = Player.Even;
            for (var rule = rules.First[state]; rule < rules.First[state + 1]; rule++)
                targets.Add(VertexOfRule(automaton, rule));
            if (targets.Count == offsets[state])
            {
                priorities[state] = 1;
                targets.Add(state);
            }

            offsets[state + 1] = targets.Count;
        }

        for (var rule = 0; rule < rules.Count; rule++)
        {
            if (rules.Children[rule].IsEmpty)
                targets.Add(VertexOfRule(automaton, rule));
            targets.AddRange(rules.Children[rule]);
            offsets[states + rule + 1] = targets.Count;
        }

        return new Game(new Adjacency(count, offsets, targets.Items.ToArray()).Normalize(), priorities, owners);
    }

    public static Vertex VertexOf(State state) => new(state);

    public static Vertex VertexOfRule(TreeAutomaton automaton, int rule) => new(automaton.StateCount + rule);

    /// <summary>The rule that a vertex stands for, or a negative number if it stands for a state.</summary>
    public static int RuleAt(TreeAutomaton automaton, Vertex vertex) => vertex - automaton.StateCount;

    private static int[] MaxEvenPriorities(TreeAutomaton automaton)
    {
        var priorities = PriorityOrder.Compress(automaton.StateTable.Numbers.Items);
        var shift = automaton.AcceptsOdd ? 1 : 0;
        var mirror = (Spans.Max(priorities) + 1) & ~1;
        return Array.ConvertAll(priorities, priority => (automaton.IsMinParity ? mirror - priority : priority) + shift);
    }
}
