using System.Runtime.InteropServices;
using System.Text;

namespace ParityGames.Automata;

/// <summary>
/// Reads the <c>.pta</c> format. A keyword may be in another letter case wherever no name could be meant.
/// </summary>
internal sealed class TreeAutomatonReader(ReadOnlyMemory<byte> text)
{
    public const int LongestText = 512 << 20;
    public const int LongestName = 4096;

    private static readonly string[] Keywords = ["Ops", "Automaton", "Parity", "States", "Initial", "Transitions"];
    private static readonly Lexicon Lexicon = new(symbols: ["->"], lineComments: ["#"], wordParts: "'");

    private readonly Tokenizer _tokens = new(text, Lexicon);
    private readonly Declarations _symbols = new();
    private readonly Declarations _states = new();

    // The rules back to back, each as its state, its symbol and its children.
    private readonly IntList _rules = new();

    // States whose numbers are yet to be filled in there. Looked up together, their cache misses overlap.
    private readonly List<Range> _pending = [];
    private readonly IntList _places = new();

    public static TreeAutomaton Read(Input input, CancellationToken cancellationToken) =>
        input.Parse(() =>
            new TreeAutomatonReader(input.ReadAll(InputKind.TreeAutomaton, LongestText, cancellationToken)).Automaton(
                cancellationToken
            )
        );

    public static bool IsName(string name) =>
        name is { Length: > 0 and <= LongestName }
        && Ascii.IsValid(name)
        && Lexicon.StartsWord((byte)name[0])
        && name.All(character => Lexicon.ContinuesWord((byte)character))
        && !Keywords.Contains(name);

    private TreeAutomaton Automaton(CancellationToken cancellationToken)
    {
        _tokens.ExpectKeyword("Ops");
        Declare(_symbols, "symbol", "an arity", "Automaton");
        _tokens.ExpectKeyword("Automaton");
        var name = _tokens.TextOf(Name("the automaton's name"));
        var hasParity = _tokens.TryKeyword("Parity");
        var isMin = hasParity && IsSecondOf("max", "min");
        var isOdd = hasParity && IsSecondOf("even", "odd");
        _tokens.ExpectKeyword("States");
        Declare(_states, "state", "a priority", "Initial");
        var starts = InitialStates();
        _tokens.ExpectKeyword("Transitions");
        Rules(cancellationToken);
        var rules = RuleTable.Of(_rules, _states.Count, _symbols.Numbers.Items);
        return new TreeAutomaton(name, _symbols, _states, starts, rules) { IsMinParity = isMin, AcceptsOdd = isOdd };
    }

    // name:number, up to the keyword that opens the next section.
    private void Declare(Declarations known, string kind, string number, string next)
    {
        var expected = $"a {kind} or '{next}'";
        while (!_tokens.At(next) && !(_tokens.AtKeyword(next) && !_tokens.Is(_tokens.After(_tokens.Next), ":")))
        {
            var name = Name(expected);
            if (!_tokens.Try(":"))
                throw _tokens.Unexpected($"':' and {number}");
            if (!known.TryAdd(_tokens.BytesOf(name), _tokens.Number(number)))
            {
                throw new InputFault(name.Start, $"{kind} {Shown(name)} is declared twice");
            }
        }
    }

    private State[] InitialStates()
    {
        _tokens.ExpectKeyword("Initial");
        _tokens.ExpectKeyword("States");
        List<State> starts = [];
        while (!_tokens.AtKeyword("Transitions") || _states.Names.Find(_tokens.BytesOf(_tokens.Next)) >= 0)
            starts.Add(new State(Find(_states, "state", Word("a state or 'Transitions'"))));
        return starts.Count > 0 ? [.. starts.Distinct()] : throw _tokens.Fault("the automaton has no initial state");
    }

    private void Rules(CancellationToken cancellationToken)
    {
        try
        {
            while (!_tokens.AtEnd)
            {
                Rule();
                if (_pending.Count < Tuning.Omega.LookupBatch)
                    continue;
                cancellationToken.ThrowIfCancellationRequested();
                FindPending();
            }
        }
        finally
        {
            // Even after a fault: an undeclared state before it is the first error in the text.
            FindPending();
        }
    }

    private void Rule()
    {
        ReadState();
        _tokens.Expect("->");
        var name = Word("a symbol");
        var symbol = Find(_symbols, "symbol", name);
        _rules.Add(symbol);
        var start = _rules.Count;
        if (_tokens.Try("(") && !_tokens.Try(")"))
        {
            do ReadState();
            while (_tokens.Try(","));
            if (!_tokens.Try(")"))
                throw _tokens.Unexpected("',' or ')'");
        }

        var arity = _symbols.Numbers[symbol];
        var children = _rules.Count - start;
        if (children == arity)
            return;
        throw new InputFault(
            name.Start,
            $"symbol {Shown(name)} has arity {arity}, but this rule gives it {children} children"
        );
    }

    private void ReadState()
    {
        var name = Word("a state");
        _pending.Add(name.Start..name.End);
        _places.Add(_rules.Count);
        _rules.Add(0);
    }

    private void FindPending()
    {
        var states = new int[_pending.Count];
        _states.Names.FindAll(_tokens.Text.Span, CollectionsMarshal.AsSpan(_pending), states);
        for (var i = 0; i < states.Length; i++)
        {
            if (states[i] < 0)
                throw Undeclared("state", new Token(TokenKind.Word, _pending[i].Start.Value, _pending[i].End.Value));
            _rules[_places[i]] = states[i];
        }

        _pending.Clear();
        _places.Clear();
    }

    private int Find(Declarations known, string kind, Token name)
    {
        var index = known.Names.Find(_tokens.BytesOf(name));
        return index >= 0 ? index : throw Undeclared(kind, name);
    }

    private InputFault Undeclared(string kind, Token name) => new(name.Start, $"{kind} {Shown(name)} is not declared");

    private Token Name(string what)
    {
        foreach (var keyword in Keywords)
        {
            if (_tokens.At(keyword))
                throw _tokens.Unexpected(what);
        }

        return _tokens.Next.End - _tokens.Next.Start > LongestName
            ? throw _tokens.Fault($"this name is longer than the limit of {LongestName} characters")
            : Word(what);
    }

    private Token Word(string what) => _tokens.AtWord ? _tokens.Take() : throw _tokens.Unexpected(what);

    private bool IsSecondOf(string first, string second)
    {
        if (_tokens.TryKeyword(first))
            return false;
        return _tokens.TryKeyword(second) ? true : throw _tokens.Unexpected($"'{first}' or '{second}'");
    }

    private string Shown(Token name) => Quotation.Shorten(_tokens.TextOf(name));
}
