namespace ParityGames.Automata;

/// <summary>Circuits in the AIGER format, ASCII or binary.</summary>
public static class AigerFile
{
    /// <summary>Reads a circuit from a file. A first line with the verdict of a synthesis tool is skipped.</summary>
    /// <exception cref="InputException">The file is not a valid circuit.</exception>
    public static Circuit Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a circuit from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid circuit.</exception>
    public static Circuit Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a circuit from a named input.</summary>
    /// <exception cref="InputException">The input is not a valid circuit.</exception>
    public static Circuit Read(Input input, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        return AigerReader.Read(input, cancellationToken);
    }

    /// <summary>Writes a file, whole or not at all: binary if the path ends in .aig, and otherwise ASCII.</summary>
    public static void Write(Circuit circuit, string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(circuit);
        OutputFile.Write(path, stream => Write(circuit, stream, IsBinary(path), cancellationToken));
    }

    /// <summary>Writes to a stream, and leaves the stream open.</summary>
    public static void Write(
        Circuit circuit,
        Stream stream,
        bool binary = false,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(circuit);
        ArgumentNullException.ThrowIfNull(stream);
        new AigerWriter(circuit, new TextOutput(stream, cancellationToken), binary).Write();
    }

    /// <summary>
    /// Whether a path asks for the binary form: it ends in .aig, before any extension for compression.
    /// </summary>
    public static bool IsBinary(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Compression.ContentExtension(path) == ".aig";
    }

    /// <summary>A name as a symbol line can hold it: the format has no escapes.</summary>
    internal static string Symbol(string? name) =>
        string.Concat((name ?? "").Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim(' ');
}
