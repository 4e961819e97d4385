namespace ParityGames.MuCalculus;

/// <summary>A closed, monotone formula of the modal μ-calculus, in mCRL2's syntax. Immutable.</summary>
public sealed class Formula
{
    internal const int LongestText = 16 << 20;

    private Formula(SourceText source)
    {
        Source = source;
        Root = Nesting.Run(() =>
        {
            var root = new SpecificationParser(new Lexer(source), Scope).Parse();
            Monotonicity.Check(root, Scope, source);
            return root;
        });
    }

    internal SourceText Source { get; }

    internal Scope Scope { get; } = new();

    internal Syntax Root { get; }

    /// <summary>Reads a formula from a file, which may be compressed.</summary>
    /// <exception cref="InputException">The formula is malformed, not closed, not monotone, or uses what is not supported.</exception>
    public static Formula Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a formula from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The formula is malformed, not closed, not monotone, or uses what is not supported.</exception>
    public static Formula Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a formula from its text.</summary>
    /// <exception cref="InputException">The formula is malformed, not closed, not monotone, or uses what is not supported.</exception>
    public static Formula Parse(string text)
    {
        using var input = Input.FromText(text, "<formula>");
        return Read(input, default);
    }

    /// <summary>The text that the formula was read from.</summary>
    public override string ToString() => Source.Text;

    internal static Formula Read(Input input, CancellationToken cancellationToken)
    {
        var text = input.Parse(() => input.ReadAll(FileKind.Formula, LongestText, cancellationToken));
        return new Formula(new SourceText(input.Name, Input.Decode(text.Span)));
    }
}
