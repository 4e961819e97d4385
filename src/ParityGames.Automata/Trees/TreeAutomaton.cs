namespace ParityGames.Automata;

/// <summary>
/// An immutable nondeterministic parity automaton on ranked trees, finite or infinite. It runs from the root down,
/// and accepts when every infinite branch meets the parity condition.
/// </summary>
public sealed class TreeAutomaton
{
    internal TreeAutomaton()
    {
    }

    /// <summary>The name that its file gives it.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The number of states.</summary>
    public int StateCount => States.Length;

    /// <summary>The number of distinct rules.</summary>
    public int RuleCount => Rules.Length;

    internal (string Name, int Arity)[] Symbols { get; init; } = [];

    internal (string Name, int Priority)[] States { get; init; } = [];

    internal int[] InitialStates { get; init; } = [];

    /// <summary>Strictly ascending.</summary>
    internal TreeRule[] Rules { get; init; } = [];

    /// <summary>Whether the lowest recurring priority decides a branch, and not the highest.</summary>
    internal bool IsMinParity { get; init; }

    /// <summary>The player whose parity accepts.</summary>
    internal Player Accepting { get; init; }

    /// <summary>Reads an automaton from a <c>.pta</c> file, which may be compressed.</summary>
    /// <exception cref="InputException">The file is not a valid tree automaton.</exception>
    public static TreeAutomaton Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return TreeAutomatonReader.Read(input, cancellationToken);
    }

    /// <summary>Reads an automaton from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid tree automaton.</exception>
    public static TreeAutomaton Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return TreeAutomatonReader.Read(input, cancellationToken);
    }

    /// <summary>Reads an automaton from its text.</summary>
    /// <exception cref="InputException">The text is not a valid tree automaton.</exception>
    public static TreeAutomaton Parse(string text)
    {
        using var input = Input.FromText(text);
        return TreeAutomatonReader.Read(input, default);
    }

    /// <summary>For each state, a priority that means the same under the max-even condition of a <see cref="Game"/>.</summary>
    internal int[] MaxEvenPriorities()
    {
        var distinct = States.Select(state => state.Priority).Distinct();
        var (converted, next) = (new Dictionary<int, int>(), 0);
        foreach (var priority in IsMinParity ? distinct.OrderDescending() : distinct.Order())
        {
            var winner = Players.FavouredBy(priority) == Accepting ? Player.Even : Player.Odd;
            converted[priority] = Players.FavouredBy(next) == winner ? next : ++next;
        }

        return Array.ConvertAll(States, state => converted[state.Priority]);
    }
}

/// <summary>In <paramref name="State"/>, read <paramref name="Symbol"/> and go on in one state for each child.</summary>
internal readonly record struct TreeRule(int State, int Symbol, int[] Children) : IComparable<TreeRule>
{
    public int CompareTo(TreeRule other) =>
        State != other.State ? State.CompareTo(other.State)
        : Symbol != other.Symbol ? Symbol.CompareTo(other.Symbol)
        : Children.AsSpan().SequenceCompareTo(other.Children);
}
