namespace ParityGames.Automata;

/// <summary>An edge of an <see cref="Automaton"/>.</summary>
/// <param name="Source">The state that it leaves.</param>
/// <param name="Label">
/// Its letters in HOA's syntax, with propositions by number, such as <c>0 &amp; !1</c> or <c>t</c>.
/// </param>
/// <param name="Target">The state that it enters.</param>
/// <param name="Colours">Its colours; there may be none.</param>
public sealed record AutomatonEdge(int Source, string Label, int Target, params IReadOnlyList<int> Colours)
{
    /// <summary>Whether all is equal, the colours one by one.</summary>
    public bool Equals(AutomatonEdge? other) =>
        other is not null
        && Source == other.Source
        && Label == other.Label
        && Target == other.Target
        && Colours.SequenceEqual(other.Colours);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Source, Label, Target);

    /// <summary>Its ends and its colours.</summary>
    public override string ToString() => $"{Source} -[{Label}]-> {Target} {{{string.Join(' ', Colours)}}}";
}

/// <summary>An immutable automaton on infinite words, deterministic or not, with any acceptance condition.</summary>
public sealed class Automaton
{
    /// <summary>Makes an automaton in code.</summary>
    /// <param name="propositions">The names of the atomic propositions.</param>
    /// <param name="stateCount">The number of states, which count from 0.</param>
    /// <param name="initialStates">The states in which a run may start.</param>
    /// <param name="edges">The edges. Those of a state keep the order given.</param>
    /// <param name="condition">Which runs it accepts.</param>
    /// <exception cref="ArgumentException">A name is repeated, or a state, colour or label is not valid.</exception>
    public Automaton(
        IReadOnlyList<string> propositions,
        int stateCount,
        IEnumerable<int> initialStates,
        IEnumerable<AutomatonEdge> edges,
        AcceptanceCondition condition
    )
    {
        ArgumentNullException.ThrowIfNull(propositions);
        ArgumentOutOfRangeException.ThrowIfNegative(stateCount);
        ArgumentNullException.ThrowIfNull(initialStates);
        ArgumentNullException.ThrowIfNull(edges);
        ArgumentNullException.ThrowIfNull(condition);
        if (propositions.Count > AutomataLimits.Variables || propositions.Distinct().Count() < propositions.Count)
        {
            throw new ArgumentException(
                $"Give at most {AutomataLimits.Variables} distinct names.",
                nameof(propositions)
            );
        }

        Starts = [.. initialStates.Distinct().Order()];
        if (Starts.Any(start => (uint)start >= stateCount))
            throw new ArgumentException("A state is unknown.", nameof(initialStates));

        Propositions = propositions.ToArray().AsReadOnly();
        Labels = new Labels([]);
        var ordered = edges.OrderBy(edge => edge?.Source).ToList();
        if (ordered.Exists(edge => edge is not { Label: not null, Colours: not null }))
            throw new ArgumentException("An edge, or its label or colours, is null.", nameof(edges));
        Graph = MarkedGraph.Of(stateCount, ordered.Select(edge => (edge.Source, edge.Target, edge.Colours)), condition);
        EdgeLabels = LabelParser.ParseAll(ordered.Select(edge => edge.Label), Labels, propositions.Count);
        ColourCount = Graph.Colouring.ColourBound();
    }

    internal Automaton(MarkedGraph graph, Labels labels, int[] edgeLabels, string[] propositions)
    {
        Graph = graph;
        Labels = labels;
        EdgeLabels = edgeLabels;
        Propositions = propositions.AsReadOnly();
    }

    /// <summary>The name that its file gives it, if any.</summary>
    public string? Name { get; internal init; }

    /// <summary>The number of states.</summary>
    public int StateCount => Graph.StateCount;

    /// <summary>The number of edges.</summary>
    public int EdgeCount => Graph.Edges.EdgeCount;

    /// <summary>The number of colours (acceptance sets) that it declares.</summary>
    public int ColourCount { get; internal init; }

    /// <summary>The names of the atomic propositions.</summary>
    public IReadOnlyList<string> Propositions { get; }

    /// <summary>
    /// The numbers of the propositions that <c>controllable-AP:</c> lists, or null without that line.
    /// </summary>
    public IReadOnlyList<int>? ControllablePropositions => Controllable?.AsReadOnly();

    /// <summary>What each <c>@name</c> in a label stands for, in the order of the definitions.</summary>
    public IReadOnlyList<(string Name, string Label)> Aliases => Labels.Aliases.AsReadOnly();

    /// <summary>The states in which a run may start, ascending.</summary>
    public IReadOnlyList<int> InitialStates => Starts.AsReadOnly();

    /// <summary>Which runs it accepts.</summary>
    public AcceptanceCondition Condition => Graph.Colouring.Condition;

    /// <summary>Whether each state has an owner, as Spot's <c>spot-state-player:</c> gives it.</summary>
    public bool IsGame => Players is not null;

    /// <summary>What was doubtful in the file, each as <c>FILE:LINE:COLUMN: warning: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    internal MarkedGraph Graph { get; }

    internal Labels Labels { get; }

    internal int[] EdgeLabels { get; }

    internal int[] Starts { get; init; } = [];

    internal int[]? Controllable { get; init; }

    /// <summary>Spot's owner of each state, if it is a game.</summary>
    internal int[]? Players { get; init; }

    internal Dictionary<int, string> StateNames { get; init; } = [];

    /// <summary>The name that its file gives a state, if any.</summary>
    public string? NameOf(int state) => StateNames.GetValueOrDefault(Graph.Checked(state));

    /// <summary>The edges that leave a state, in order.</summary>
    public IReadOnlyList<AutomatonEdge> EdgesOf(int state)
    {
        var edges = new List<AutomatonEdge>();
        for (var edge = Graph.Edges.Offsets[Graph.Checked(state)]; edge < Graph.Edges.Offsets[state + 1]; edge++)
        {
            var label = Input.Decode(Labels.TextOf(EdgeLabels[edge]));
            edges.Add(new AutomatonEdge(state, label, Graph.Edges.Targets[edge], Graph.ColoursOf(edge).ToArray()));
        }

        return edges;
    }

    /// <summary>Whether no word has two runs.</summary>
    public bool IsDeterministic(CancellationToken cancellationToken = default) =>
        Starts.Length <= 1 && AllStates(coverage => !coverage.Overlap, cancellationToken);

    /// <summary>Whether it has an initial state, and each state has an edge for every letter.</summary>
    public bool IsComplete(CancellationToken cancellationToken = default) =>
        Starts.Length > 0 && AllStates(coverage => coverage.Letters == Bdd.True, cancellationToken);

    /// <summary>
    /// An automaton for the same language with a max-even parity condition and one colour on each edge, checked against
    /// this one. It is deterministic if this one is; <see cref="AutomatonTranslator"/> also determinises.
    /// </summary>
    /// <exception cref="LimitException">The result would be too large.</exception>
    /// <exception cref="VerificationException">The result failed its check.</exception>
    public Automaton ToParity(CancellationToken cancellationToken = default) =>
        AutomatonTranslator.Unfold(this, verify: true, cancellationToken);

    /// <summary>The decision diagram of an edge's label.</summary>
    internal int LettersOf(int edge) => Labels[EdgeLabels[edge]];

    /// <summary>The letters for which a state has an edge, and whether some letter has two.</summary>
    internal (int Letters, bool Overlap) Coverage(int state)
    {
        var edges = Graph.EdgesOf(state);
        var overlap = false;
        return (Union(edges.Start.Value, edges.End.Value), overlap);

        int Union(int first, int end)
        {
            if (end - first <= 1)
                return first == end ? Bdd.False : LettersOf(first);
            var middle = first + ((end - first) / 2);
            var left = Union(first, middle);
            var right = Union(middle, end);
            overlap = overlap || Labels.Diagrams.Intersects(left, right);
            return Labels.Diagrams.Or(left, right);
        }
    }

    // Many states have the same labels, and only the first of them is looked at.
    private bool AllStates(Predicate<(int Letters, bool Overlap)> test, CancellationToken cancellationToken)
    {
        using var borrowed = Labels.Borrow(cancellationToken);
        var rows = new Interner<int>();
        for (var state = 0; state < StateCount; state++)
        {
            if (rows.Add(EdgeLabels.AsSpan(Graph.EdgesOf(state))) && !test(Coverage(state)))
                return false;
        }

        return true;
    }
}
