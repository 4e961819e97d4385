namespace ParityGames.MuCalculus;

/// <summary>A closed, monotone formula of the modal μ-calculus, in mCRL2's syntax. Immutable.</summary>
public sealed class Formula
{
    private readonly SourceText _source;
    private readonly bool _declares;
    private readonly List<Warning> _warnings = [];

    /// <summary>Makes a formula of parts that were built in code.</summary>
    /// <exception cref="InputException">
    /// The formula is malformed, not closed, not monotone, or uses what is not supported.
    /// </exception>
    public Formula(FormulaPart root)
        : this(SourceText.Of("<formula>", TextOf(root))) { }

    private Formula(SourceText source)
    {
        _source = source;
        var state = new ParseState(source) { LastUse = [], Warnings = _warnings };
        var sections = new SectionParser(state);
        Sections = sections.Sections;
        _declares = sections.AtSection;
        Syntax = DeepStack.Run(() =>
        {
            var root = state.Run(() => new StateParser(state).File(sections));
            new Monotonicity().Check(root);
            return root;
        });
    }

    /// <summary>The whole state formula, as a tree.</summary>
    public FormulaPart Root => field ??= PartOf(Syntax);

    internal Syntax Syntax { get; }

    /// <summary>What the formula's own file declares.</summary>
    internal Sections Sections { get; }

    /// <summary>Reads a formula from a file, which may be compressed.</summary>
    /// <exception cref="InputException">
    /// The formula is malformed, not closed, not monotone, or uses what is not supported.
    /// </exception>
    public static Formula Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a formula from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">
    /// The formula is malformed, not closed, not monotone, or uses what is not supported.
    /// </exception>
    public static Formula Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a formula from its text.</summary>
    /// <exception cref="InputException">
    /// The formula is malformed, not closed, not monotone, or uses what is not supported.
    /// </exception>
    public static Formula Parse(string text)
    {
        using var input = Input.FromText(text, "<formula>");
        return Read(input, default);
    }

    /// <summary>Reads a formula from a named input.</summary>
    /// <exception cref="InputException">
    /// The formula is malformed, not closed, not monotone, or uses what is not supported.
    /// </exception>
    public static Formula Read(Input input, CancellationToken cancellationToken = default) =>
        new(SourceText.Read(input, InputKind.Formula, cancellationToken));

    /// <summary>The text that the formula was read from.</summary>
    public override string ToString() => _source.Text;

    /// <summary>The warnings of the parser and some more, each with its file, line and column.</summary>
    internal IReadOnlyList<string> Locate(IEnumerable<Warning> more)
    {
        var all = new WarningList();
        foreach (var (offset, cause) in _warnings.Concat(more))
            all.Add(offset, cause);
        return all.Locate(_source.Name, _source.Bytes);
    }

    /// <summary>The innermost part that a piece of the text lies in.</summary>
    internal FormulaPart PartAt(Site site)
    {
        var syntax = Syntax;
        var part = Root;
        while (part.Operands.Count > 0)
        {
            var index = syntax.Operands.AsSpan().BinarySearch(new Holding(site));
            if (index < 0)
                break;
            syntax = syntax.Operands[index];
            part = part.Operands[index];
        }

        return part;
    }

    // Without its declarations a part could mean something else, so it takes the place of their formula.
    private static string TextOf(FormulaPart root)
    {
        ArgumentNullException.ThrowIfNull(root);
        if (root.Declarer is not { } declarer)
            return root.Text;
        var text = declarer._source.Text;
        return $"{text[..declarer.Root.Start]} {root.Text}{text[(declarer.Root.Start + declarer.Root.Length)..]}";
    }

    private static FormulaKind KindOf(Operator op) =>
        op switch
        {
            Operator.True => FormulaKind.True,
            Operator.False => FormulaKind.False,
            Operator.Not => FormulaKind.Not,
            Operator.And => FormulaKind.And,
            Operator.Or => FormulaKind.Or,
            Operator.Forall => FormulaKind.Forall,
            Operator.Exists => FormulaKind.Exists,
            Operator.Val => FormulaKind.Val,
            Operator.Mu => FormulaKind.Mu,
            Operator.Nu => FormulaKind.Nu,
            Operator.Variable => FormulaKind.Variable,
            Operator.Box => FormulaKind.Box,
            Operator.Diamond => FormulaKind.Diamond,
            Operator.Sequence => FormulaKind.Sequence,
            Operator.Choice => FormulaKind.Choice,
            Operator.Star => FormulaKind.Star,
            Operator.Plus => FormulaKind.Plus,
            _ => FormulaKind.Action,
        };

    private FormulaPart PartOf(Syntax syntax)
    {
        var kind = KindOf(syntax.Operator);
        var operands = kind is FormulaKind.Val or FormulaKind.Variable or FormulaKind.Action ? [] : syntax.Operands;
        var place = _source.IndexOf(syntax.Site.Start).._source.IndexOf(syntax.Site.End);
        var isPremise = kind == FormulaKind.Not && operands[0].Site == syntax.Site;
        return new FormulaPart(
            kind,
            place,
            () => isPremise ? ["!(", _source.Text[place], ")"] : [_source.Text[place]],
            () => Array.ConvertAll(operands, PartOf).AsReadOnly()
        )
        {
            Declarer = _declares ? this : null,
        };
    }

    // Compares equal to the operand whose text holds a site.
    private readonly struct Holding(Site site) : IComparable<Syntax>
    {
        public int CompareTo(Syntax? other) =>
            site.Start < other!.Site.Start ? -1
            : site.End > other.Site.End ? 1
            : 0;
    }
}
