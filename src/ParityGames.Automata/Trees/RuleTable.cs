namespace ParityGames.Automata;

/// <summary>The distinct rules of a tree automaton, ordered by state, then symbol, then children.</summary>
/// <param name="First">The first rule of each state, and at the end their count.</param>
/// <param name="Symbols">The symbol of each rule.</param>
/// <param name="Children">The children of each rule.</param>
internal sealed record RuleTable(int[] First, int[] Symbols, Adjacency Children)
{
    public int Count => Children.VertexCount;

    public ReadOnlySpan<State> ChildrenOf(int rule) => Children[rule].AsStates();

    /// <summary>Orders rules that stand back to back, each as its state, its symbol and its children.</summary>
    public static RuleTable Of(IntList numbers, int stateCount, ReadOnlySpan<int> arities)
    {
        var states = new IntList();
        var places = new IntList();
        for (var place = 0; place < numbers.Count; place += 2 + arities[numbers[place + 1]])
        {
            states.Add(numbers[place]);
            places.Add(place + 1);
        }

        var byState = Adjacency.FromEdges(stateCount, states.Items, places.Items);
        var arityOf = arities.ToArray();
        Comparison<int> order = (a, b) => RuleAt(a).SequenceCompareTo(RuleAt(b));
        var first = new int[stateCount + 1];
        var symbols = Arrays.Uninitialized<int>(states.Count);
        var offsets = new int[states.Count + 1];
        var children = Arrays.Uninitialized<int>(numbers.Count - (2 * states.Count));
        var count = 0;
        for (var state = 0; state < stateCount; state++)
        {
            var row = byState.Targets.AsSpan(byState.Offsets[state]..byState.Offsets[state + 1]);
            row.Sort(order);
            for (var i = 0; i < row.Length; i++)
            {
                var rule = RuleAt(row[i]);
                if (i > 0 && rule.SequenceEqual(RuleAt(row[i - 1])))
                    continue;
                symbols[count] = rule[0];
                rule[1..].CopyTo(children.AsSpan(offsets[count]));
                offsets[count + 1] = offsets[count] + rule.Length - 1;
                count++;
            }

            first[state + 1] = count;
        }

        return new RuleTable(first, symbols, new Adjacency(count, offsets, children));

        ReadOnlySpan<int> RuleAt(int place) => numbers.Items.Slice(place, 1 + arityOf[numbers[place]]);
    }
}
