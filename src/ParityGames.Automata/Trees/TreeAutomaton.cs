using System.Text;

namespace ParityGames.Automata;

/// <summary>In a state, read a symbol, and go on in one state for each child.</summary>
/// <param name="State">The name of the state.</param>
/// <param name="Symbol">The name of the symbol.</param>
/// <param name="Children">The states of the children, left to right.</param>
public sealed record TreeRule(string State, string Symbol, params IReadOnlyList<string> Children)
{
    /// <summary>Whether all is equal, the children one by one.</summary>
    public bool Equals(TreeRule? other) =>
        other is not null && State == other.State && Symbol == other.Symbol && Children.SequenceEqual(other.Children);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(State, Symbol);

    /// <summary>The rule as a file spells it.</summary>
    public override string ToString() =>
        Children.Count == 0 ? $"{State} -> {Symbol}" : $"{State} -> {Symbol}({string.Join(", ", Children)})";
}

/// <summary>
/// An immutable nondeterministic parity automaton on ranked trees, finite or infinite. It runs from the root down,
/// and accepts when every infinite branch meets the parity condition.
/// </summary>
public sealed class TreeAutomaton
{
    /// <summary>Makes an automaton in code. Names are those that a <c>.pta</c> file allows.</summary>
    /// <exception cref="ArgumentException">
    /// A name is not valid, repeated or unknown, or a rule has the wrong arity.
    /// </exception>
    public TreeAutomaton(
        string name,
        IEnumerable<(string Name, int Arity)> symbols,
        IEnumerable<(string Name, int Priority)> states,
        IEnumerable<string> initialStates,
        IEnumerable<TreeRule> rules
    )
    {
        ArgumentNullException.ThrowIfNull(symbols);
        ArgumentNullException.ThrowIfNull(states);
        ArgumentNullException.ThrowIfNull(initialStates);
        ArgumentNullException.ThrowIfNull(rules);
        Name = TreeAutomatonReader.IsName(name)
            ? name
            : throw new ArgumentException($"'{name}' is not a valid name.", nameof(name));
        SymbolTable = Declare(symbols, nameof(symbols));
        StateTable = Declare(states, nameof(states));
        Starts =
        [
            .. initialStates.Select(state => new State(Find(StateTable, state, nameof(initialStates)))).Distinct(),
        ];
        if (Starts is [])
            throw new ArgumentException("Give at least one initial state.", nameof(initialStates));

        var numbers = new IntList();
        foreach (var rule in rules)
        {
            ArgumentNullException.ThrowIfNull(rule?.Children, nameof(rules));
            var symbol = Find(SymbolTable, rule.Symbol, nameof(rules));
            if (rule.Children.Count != SymbolTable.Numbers[symbol])
                throw new ArgumentException($"{rule} has the wrong arity.", nameof(rules));
            numbers.AddRange([Find(StateTable, rule.State, nameof(rules)), symbol]);
            foreach (var child in rule.Children)
                numbers.Add(Find(StateTable, child, nameof(rules)));
        }

        RuleTable = RuleTable.Of(numbers, StateCount, SymbolTable.Numbers.Items);
    }

    internal TreeAutomaton(string name, Declarations symbols, Declarations states, State[] starts, RuleTable rules)
    {
        Name = name;
        SymbolTable = symbols;
        StateTable = states;
        Starts = starts;
        RuleTable = rules;
    }

    /// <summary>Its name.</summary>
    public string Name { get; }

    /// <summary>The number of states.</summary>
    public int StateCount => StateTable.Count;

    /// <summary>The number of distinct rules.</summary>
    public int RuleCount => RuleTable.Count;

    /// <summary>Whether the lowest recurring priority decides a branch. By default the highest does.</summary>
    public bool IsMinParity { get; init; }

    /// <summary>Whether a branch is accepting when the deciding priority is odd. By default it must be even.</summary>
    public bool AcceptsOdd { get; init; }

    /// <summary>The symbols, in the order of their declaration.</summary>
    public IEnumerable<(string Name, int Arity)> Symbols => SymbolTable.All();

    /// <summary>The states, in the order of their declaration.</summary>
    public IEnumerable<(string Name, int Priority)> States => StateTable.All();

    /// <summary>The states that a run may put on the root.</summary>
    public IEnumerable<string> InitialStates => Starts.Select(state => StateTable.NameOf(state));

    /// <summary>The distinct rules, by state.</summary>
    public IEnumerable<TreeRule> Rules =>
        from state in Enumerable.Range(0, StateCount)
        from rule in Enumerable.Range(RuleTable.First[state], RuleTable.First[state + 1] - RuleTable.First[state])
        let children = Array.ConvertAll(RuleTable.Children[rule].ToArray(), StateTable.NameOf)
        select new TreeRule(StateTable.NameOf(state), SymbolTable.NameOf(RuleTable.Symbols[rule]), children);

    /// <summary>The symbols with their arities.</summary>
    internal Declarations SymbolTable { get; }

    /// <summary>The states with their priorities.</summary>
    internal Declarations StateTable { get; }

    internal State[] Starts { get; }

    internal RuleTable RuleTable { get; }

    /// <summary>Reads an automaton from a <c>.pta</c> file, which may be compressed.</summary>
    /// <exception cref="InputException">The file is not a valid tree automaton.</exception>
    public static TreeAutomaton Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads an automaton from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid tree automaton.</exception>
    public static TreeAutomaton Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads an automaton from an input.</summary>
    /// <exception cref="InputException">The input does not hold a valid tree automaton.</exception>
    public static TreeAutomaton Read(Input input, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        return TreeAutomatonReader.Read(input, cancellationToken);
    }

    /// <summary>Reads an automaton from its text.</summary>
    /// <exception cref="InputException">The text is not a valid tree automaton.</exception>
    public static TreeAutomaton Parse(string text)
    {
        using var input = Input.FromText(text);
        return Read(input);
    }

    /// <summary>
    /// Writes a <c>.pta</c> file, whole or not at all. A path ending in .gz, .bz2, .xz or .zst is compressed.
    /// </summary>
    public void Write(string path, CancellationToken cancellationToken = default) =>
        OutputFile.Write(path, stream => Write(stream, cancellationToken));

    /// <summary>Writes the <c>.pta</c> text, and leaves the stream open.</summary>
    public void Write(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        TreeWriter.Write(this, States, InitialStates, Rules, stream, cancellationToken);
    }

    private static Declarations Declare(IEnumerable<(string Name, int Number)> items, string parameter)
    {
        var declarations = new Declarations();
        foreach (var (name, number) in items)
        {
            if (
                TreeAutomatonReader.IsName(name)
                && number >= 0
                && declarations.TryAdd(Encoding.UTF8.GetBytes(name), number)
            )
            {
                continue;
            }

            throw new ArgumentException($"'{name}:{number}' is not valid, or is declared twice.", parameter);
        }

        return declarations;
    }

    private static int Find(Declarations declarations, string name, string parameter)
    {
        var index = declarations.Names.Find(Encoding.UTF8.GetBytes(name));
        return index >= 0 ? index : throw new ArgumentException($"'{name}' is not declared.", parameter);
    }
}
