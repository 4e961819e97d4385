namespace ParityGames.Automata;

/// <summary>
/// A possibly infinite tree, given as the finite graph that unfolds into it from node 0.
/// Each node also carries the automaton's state in an accepting run. Immutable.
/// </summary>
public sealed class RegularTree
{
    private readonly TreeAutomaton _automaton;

    // The rule at each node, with nodes for children.
    private readonly List<TreeRule> _nodes = [];

    /// <summary>The tree that grows from a state when each state always takes the same rule.</summary>
    internal RegularTree(TreeAutomaton automaton, int root, Func<int, TreeRule> ruleOf)
    {
        _automaton = automaton;
        var nodeOf = Arrays.Filled(automaton.StateCount, -1);
        NodeOf(root);
        for (var node = 0; node < _nodes.Count; node++)
        {
            var children = Array.ConvertAll(_nodes[node].Children, NodeOf);
            _nodes[node] = _nodes[node] with { Children = children };
        }

        int NodeOf(int state)
        {
            if (nodeOf[state] >= 0) return nodeOf[state];
            _nodes.Add(ruleOf(state));
            return nodeOf[state] = _nodes.Count - 1;
        }
    }

    /// <summary>The number of nodes of the graph, at most one for each state of the automaton.</summary>
    public int NodeCount => _nodes.Count;

    internal IReadOnlyList<TreeRule> Nodes => _nodes;

    /// <summary>The symbol at a node.</summary>
    public string SymbolOf(int node) => _automaton.Symbols[_nodes[node].Symbol].Name;

    /// <summary>The state that the accepting run has at a node.</summary>
    public string StateOf(int node) => _automaton.States[_nodes[node].State].Name;

    /// <summary>The children of a node, left to right.</summary>
    public ReadOnlySpan<int> ChildrenOf(int node) => _nodes[node].Children;

    /// <summary>Writes the tree as an automaton that accepts only it, with one rule for each state. The stream stays open.</summary>
    public void Write(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var output = new TextOutput(stream, cancellationToken).Write("Ops"u8);
        foreach (var (symbol, arity) in _automaton.Symbols) output.Write($" {symbol}:{arity}");
        output.Write($"\nAutomaton {_automaton.Name}\n");
        output.Write($"Parity {(_automaton.IsMinParity ? "min" : "max")} {(_automaton.Accepting == Player.Even ? "even" : "odd")}\nStates");
        for (var node = 0; node < NodeCount; node++) output.Write($" {StateOf(node)}:{PriorityOf(node)}");
        output.Write($"\nInitial States {StateOf(0)}\nTransitions\n");
        for (var node = 0; node < NodeCount; node++) output.Write(RuleAt(node)).Write('\n');
        output.Flush();
    }

    /// <summary>Writes the graph for Graphviz, with edges numbered by child. The stream stays open.</summary>
    public void WriteDot(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);

        // A name holds only letters, digits, _ and ', so none needs escaping inside quotes.
        var output = new TextOutput(stream, cancellationToken).Write($"digraph \"{_automaton.Name}\" {{\n");
        output.Write("  node [shape=box, style=rounded];\n  root [shape=point];\n  root -> 0;\n"u8);
        for (var node = 0; node < NodeCount; node++)
        {
            output.Write($"  {node} [label=\"{SymbolOf(node)}\\n{StateOf(node)}:{PriorityOf(node)}\"];\n");
            foreach (var (place, child) in _nodes[node].Children.Index()) output.Write($"  {node} -> {child} [label=\"{place + 1}\"];\n");
        }

        output.Write("}\n"u8).Flush();
    }

    /// <summary>The rule at a node, as a file spells it.</summary>
    internal string RuleAt(int node) => _nodes[node].Children is []
        ? $"{StateOf(node)} -> {SymbolOf(node)}"
        : $"{StateOf(node)} -> {SymbolOf(node)}({string.Join(", ", _nodes[node].Children.Select(StateOf))})";

    private int PriorityOf(int node) => _automaton.States[_nodes[node].State].Priority;
}
