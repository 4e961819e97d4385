namespace ParityGames.Automata;

/// <summary>
/// An automaton whose propositions are split into inputs and outputs, as in extended HOA. In each step the environment
/// sets the inputs, then the controller sets the outputs. The controller wins when the automaton accepts the word.
/// </summary>
public sealed class Specification
{
    /// <summary>Makes a specification of any automaton.</summary>
    /// <param name="automaton">The words that are allowed.</param>
    /// <param name="outputs">The propositions that the controller sets. The others are inputs.</param>
    /// <exception cref="ArgumentException">The automaton is a game, or lacks one of the outputs.</exception>
    public Specification(Automaton automaton, IEnumerable<string> outputs)
        : this(automaton, PropositionsNamed(automaton, outputs), [], default) { }

    internal Specification(
        Automaton automaton,
        int[] outputs,
        IReadOnlyList<string> warnings,
        CancellationToken cancellationToken
    )
    {
        Automaton = automaton;
        OutputPropositions = outputs;
        InputPropositions = [.. Enumerable.Range(0, automaton.Propositions.Count).Except(outputs)];
        Inputs = Array.ConvertAll(InputPropositions, input => automaton.Propositions[input]).AsReadOnly();
        Outputs = Array.ConvertAll(outputs, output => automaton.Propositions[output]).AsReadOnly();
        Warnings = warnings;
        IsDeterministic = Determinism.Holds(automaton, cancellationToken);
    }

    /// <summary>
    /// The words that are allowed. For a split game, each edge here joins two of the file. It does not know the
    /// <see cref="Outputs"/>, so write the specification itself.
    /// </summary>
    public Automaton Automaton { get; }

    /// <summary>The propositions that the environment sets, in the automaton's order.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>The propositions that the controller sets, in the automaton's order.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>What was doubtful in the file, each as <c>FILE:LINE:COLUMN: warning: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal int[] InputPropositions { get; }

    internal int[] OutputPropositions { get; }

    /// <summary>Whether each word has at most one run, up to edges that agree on target and colours.</summary>
    internal bool IsDeterministic { get; }

    /// <summary>Reads extended HOA from a file, plain or compressed.</summary>
    /// <exception cref="InputException">The file is not a valid specification.</exception>
    public static Specification Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads extended HOA from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid specification.</exception>
    public static Specification Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads extended HOA from a named input.</summary>
    /// <exception cref="InputException">The input is not a valid specification.</exception>
    public static Specification Read(Input input, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        return SpecificationReader.Read(input, cancellationToken);
    }

    /// <summary>Reads a specification from its text.</summary>
    /// <exception cref="InputException">The text is not a valid specification.</exception>
    public static Specification Parse(string text)
    {
        using var input = Input.FromText(text);
        return Read(input);
    }

    /// <summary>
    /// Writes extended HOA, whole or not at all. A path ending in .gz, .bz2, .xz or .zst is compressed.
    /// </summary>
    public void Write(string path, CancellationToken cancellationToken = default) =>
        OutputFile.Write(path, stream => Write(stream, cancellationToken));

    /// <summary>Writes extended HOA, and leaves the stream open.</summary>
    public void Write(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        HoaWriter.Write(Automaton, OutputPropositions, stream, cancellationToken);
    }

    /// <summary>This specification, or one with the same language that a game can be played on.</summary>
    internal Specification Determinised(bool verify, CancellationToken cancellationToken)
    {
        if (IsDeterministic)
            return this;
        var translation = AutomatonTranslator.Translate(Automaton, new() { Verify = verify }, cancellationToken);
        return new Specification(translation.Automaton, OutputPropositions, Warnings, cancellationToken);
    }

    private static int[] PropositionsNamed(Automaton automaton, IEnumerable<string> outputs)
    {
        ArgumentNullException.ThrowIfNull(automaton);
        ArgumentNullException.ThrowIfNull(outputs);
        if (automaton.IsGame)
            throw new ArgumentException("This is a game.", nameof(automaton));
        var names = outputs.ToHashSet();
        if (names.Except(automaton.Propositions).FirstOrDefault() is { } unknown)
        {
            throw new ArgumentException($"The automaton has no proposition '{unknown}'.", nameof(outputs));
        }

        return
        [
            .. automaton.Propositions.Index().Where(entry => names.Contains(entry.Item)).Select(entry => entry.Index),
        ];
    }
}
