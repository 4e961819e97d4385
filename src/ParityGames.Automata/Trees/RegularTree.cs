namespace ParityGames.Automata;

/// <summary>
/// A possibly infinite tree, given as the finite graph that unfolds into it from node 0.
/// Each node also carries the automaton's state in an accepting run. Immutable.
/// </summary>
public sealed class RegularTree
{
    internal RegularTree(TreeAutomaton automaton, State[] states, int[] symbols, Adjacency children)
    {
        Automaton = automaton;
        States = states;
        Symbols = symbols;
        Children = children;
    }

    /// <summary>The number of nodes of the graph, at most one for each state of the automaton.</summary>
    public int NodeCount => States.Length;

    internal TreeAutomaton Automaton { get; }

    internal State[] States { get; }

    internal int[] Symbols { get; }

    internal Adjacency Children { get; }

    /// <summary>The symbol at a node.</summary>
    public string SymbolOf(int node) => Automaton.SymbolTable.NameOf(Symbols[Checked(node)]);

    /// <summary>The state that the accepting run has at a node.</summary>
    public string StateOf(int node) => Automaton.StateTable.NameOf(States[Checked(node)]);

    /// <summary>The priority of that state.</summary>
    public int PriorityOf(int node) => Automaton.StateTable.Numbers[States[Checked(node)]];

    /// <summary>The children of a node, left to right.</summary>
    public ReadOnlySpan<int> ChildrenOf(int node) => Children[Checked(node)];

    /// <summary>The rule that the run takes at a node.</summary>
    public TreeRule RuleOf(int node) =>
        new(StateOf(node), SymbolOf(node), Array.ConvertAll(ChildrenOf(node).ToArray(), StateOf));

    /// <summary>
    /// Writes the tree as an automaton that accepts only it, with one rule for each state. The stream stays open.
    /// </summary>
    public void Write(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var nodes = Enumerable.Range(0, NodeCount);
        var states = nodes.Select(node => (StateOf(node), PriorityOf(node)));
        TreeWriter.Write(Automaton, states, [StateOf(0)], nodes.Select(RuleOf), stream, cancellationToken);
    }

    /// <summary>Writes the graph for Graphviz, with edges numbered by child. The stream stays open.</summary>
    public void WriteDot(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        TreeWriter.WriteDot(this, stream, cancellationToken);
    }

    private int Checked(int node)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)node, (uint)NodeCount, nameof(node));
        return node;
    }
}

/// <summary>
/// Shows that an automaton is empty: whichever rule a run takes, the pathfinder names a child that fails.
/// </summary>
/// <param name="Rejects">The states that are claimed to accept no tree.</param>
/// <param name="Directions">For each rule of those states, the place of the child to follow, or -1.</param>
internal sealed record PathfinderStrategy(bool[] Rejects, int[] Directions);
