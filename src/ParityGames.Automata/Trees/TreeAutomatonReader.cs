using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace ParityGames.Automata;

/// <summary>Reads the <c>.pta</c> format. A keyword may be in another letter case wherever no name could be meant.</summary>
internal ref struct TreeAutomatonReader(ReadOnlySpan<byte> text)
{
    public const int LongestText = 512 << 20;
    public const int LongestName = 4096;

    private static readonly string[] Keywords = ["Ops", "Automaton", "Parity", "States", "Initial", "Transitions"];

    private static readonly SearchValues<byte> NameParts =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_'"u8);

    private readonly ReadOnlySpan<byte> _text = text;
    private readonly NameTable _symbols = new();
    private readonly NameTable _states = new();
    private readonly char[] _word = new char[LongestName];
    private readonly IntList _children = new();
    private Scanner _scanner = new(text);

    public static TreeAutomaton Read(Input input, CancellationToken cancellationToken) => input.Parse(() =>
        new TreeAutomatonReader(input.ReadAll(FileKind.TreeAutomaton, LongestText, cancellationToken).Span).Automaton(cancellationToken));

    private TreeAutomaton Automaton(CancellationToken cancellationToken)
    {
        Keyword("Ops");
        var symbols = Declarations(_symbols, "symbol", "an arity", "Automaton");
        Keyword("Automaton");
        var name = Name("the automaton's name").ToString();
        var (isMin, isOdd) = TryKeyword("Parity") ? (Either("max", "min"), Either("even", "odd")) : (false, false);
        Keyword("States");
        var states = Declarations(_states, "state", "a priority", "Initial");
        Keyword("Initial");
        Keyword("States");
        List<int> initial = [];
        while (Word() is not "Transitions" && (_states.Find(Word()) is not null || !IsKeyword(Word(), "Transitions")))
        {
            initial.Add(Word().IsEmpty ? throw _scanner.Unexpected("a state or 'Transitions'") : Declared(_states, "state"));
        }

        if (initial.Count == 0) throw new InputFault(Offset(), "the automaton has no initial state");
        Keyword("Transitions");
        List<TreeRule> rules = [];
        for (; Offset() < _text.Length; cancellationToken.ThrowIfCancellationRequested()) rules.Add(Rule(symbols));
        return new TreeAutomaton
        {
            Name = name,
            Symbols = symbols,
            States = states,
            InitialStates = [.. initial.Distinct()],
            Rules = SortedDistinct(CollectionsMarshal.AsSpan(rules)),
            IsMinParity = isMin,
            Accepting = isOdd ? Player.Odd : Player.Even,
        };
    }

    private static TreeRule[] SortedDistinct(Span<TreeRule> rules)
    {
        rules.Sort();
        var count = 0;
        foreach (var rule in rules)
        {
            if (count == 0 || rule.CompareTo(rules[count - 1]) != 0) rules[count++] = rule;
        }

        return rules[..count].ToArray();
    }

    // name:number, up to the keyword that opens the next section.
    private (string Name, int Number)[] Declarations(NameTable known, string kind, string number, string next)
    {
        List<(string, int)> declared = [];
        while (true)
        {
            var start = Offset();
            if (Word().SequenceEqual(next)) return [.. declared];
            var name = Name($"a {kind} or '{next}'").ToString();
            if (!Try(':'))
            {
                if (!IsKeyword(name, next)) throw _scanner.Unexpected($"':' and {number}");
                _scanner.Position = start;
                return [.. declared];
            }

            if (!known.TryAdd(name)) throw new InputFault(start, $"{kind} {name} is declared twice");
            Offset();
            declared.Add((name, _scanner.Number(number)));
        }
    }

    private TreeRule Rule((string Name, int Arity)[] symbols)
    {
        var state = Declared(_states, "state");
        if (!_text[Offset()..].StartsWith("->"u8)) throw _scanner.Unexpected("'->'");
        _scanner.Position += 2;
        var start = Offset();
        var symbol = Declared(_symbols, "symbol");
        _children.Clear();
        if (Try('(') && !Try(')'))
        {
            do _children.Add(Declared(_states, "state"));
            while (Try(','));
            if (!Try(')')) throw _scanner.Unexpected("',' or ')'");
        }

        var (name, arity) = symbols[symbol];
        return _children.Count == arity
            ? new TreeRule(state, symbol, _children.Items.ToArray())
            : throw new InputFault(start, $"symbol {name} has arity {arity}, but this rule gives it {_children.Count} children");
    }

    private int Declared(NameTable known, string kind)
    {
        var word = Word();
        var index = known.Find(word) ?? throw new InputFault(Offset(), $"{kind} {Name($"a {kind}")} is not declared");
        _scanner.Position += word.Length;
        return index;
    }

    private ReadOnlySpan<char> Name(string what)
    {
        var word = Word();
        if (word.IsEmpty) throw _scanner.Unexpected(what);
        foreach (var keyword in Keywords)
        {
            if (word.SequenceEqual(keyword)) throw _scanner.Unexpected(what);
        }

        _scanner.Position += word.Length;
        return word;
    }

    // Whether it is the second of two keywords.
    private bool Either(string first, string second) =>
        !TryKeyword(first) && (TryKeyword(second) ? true : throw _scanner.Unexpected($"'{first}' or '{second}'"));

    private void Keyword(string keyword)
    {
        if (!TryKeyword(keyword)) throw _scanner.Unexpected($"'{keyword}'");
    }

    private bool TryKeyword(string keyword)
    {
        if (!IsKeyword(Word(), keyword)) return false;
        _scanner.Position += keyword.Length;
        return true;
    }

    private static bool IsKeyword(ReadOnlySpan<char> word, string keyword) => word.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    // The next token if it is a name or keyword, else nothing. It is not taken, and the next call overwrites it.
    private ReadOnlySpan<char> Word()
    {
        var rest = _text[Offset()..];
        if (rest.IsEmpty || !(char.IsAsciiLetter((char)rest[0]) || rest[0] == '_')) return [];
        if (rest.IndexOfAnyExcept(NameParts) is >= 0 and var length) rest = rest[..length];
        if (rest.Length > LongestName) throw new InputFault(Offset(), $"this name is longer than the limit of {LongestName} characters");
        return _word.AsSpan(0, Encoding.ASCII.GetChars(rest, _word));
    }

    private bool Try(char punctuation) => Offset() < _text.Length && _scanner.Try(punctuation);

    // Skips blanks and comments, and returns where the next token starts.
    private int Offset()
    {
        while (_scanner.Peek() == '#')
        {
            var length = _text[_scanner.Position..].IndexOfAny((byte)'\n', (byte)'\r');
            _scanner.Position = length < 0 ? _text.Length : _scanner.Position + length;
        }

        return _scanner.Position;
    }
}
