namespace ParityGames.Automata;

/// <summary>Circuits in the AIGER format, ASCII or binary.</summary>
public static class AigerFile
{
    /// <summary>Reads a circuit from a file. A first line <c>REALIZABLE</c> is skipped.</summary>
    /// <exception cref="InputException">The file is not a valid circuit.</exception>
    public static Circuit Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return AigerReader.Read(input, cancellationToken);
    }

    /// <summary>Reads a circuit from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid circuit.</exception>
    public static Circuit Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return AigerReader.Read(input, cancellationToken);
    }

    /// <summary>Writes a file, whole or not at all: binary if the path ends in .aig, and otherwise ASCII.</summary>
    public static void Write(Circuit circuit, string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(circuit);
        OutputFile.Write(path, stream => Write(circuit, stream, IsBinary(path), cancellationToken));
    }

    /// <summary>Writes to a stream, and leaves the stream open.</summary>
    public static void Write(Circuit circuit, Stream stream, bool binary = false, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(circuit);
        ArgumentNullException.ThrowIfNull(stream);
        var (output, inputs, outputs) = (new TextOutput(stream, cancellationToken), circuit.Inputs.Count, circuit.Outputs.Count);
        output.Write(
            $"{(binary ? "aig" : "aag")} {circuit.VariableCount - 1} {inputs} {circuit.LatchCount} {outputs} {circuit.AndGateCount}\n");
        for (var i = 0; i < inputs && !binary; i++) output.Write(CircuitBuilder.Input(i)).Write('\n');
        for (var i = 0; i < circuit.LatchCount; i++)
        {
            if (!binary) output.Write(2 * (circuit.FirstLatch + i)).Write(' ');
            output.Write(circuit.Roots[outputs + i]).Write('\n');
        }

        foreach (var root in circuit.Roots.AsSpan(0, outputs)) output.Write(root).Write('\n');
        for (var i = 0; i < circuit.Gates.Length; i++)
        {
            var (gate, (left, right)) = (2 * (circuit.FirstGate + i), circuit.Gates[i]);
            var (larger, smaller) = (Math.Max(left, right), Math.Min(left, right));
            if (binary) WriteDelta(WriteDelta(output, gate - larger), larger - smaller);
            else output.Write(gate).Write(' ').Write(larger).Write(' ').Write(smaller).Write('\n');
        }

        WriteSymbols(output, 'i', circuit.Inputs);
        WriteSymbols(output, 'o', circuit.Outputs);
        output.Flush();
    }

    /// <summary>Whether a path ends in .aig, before any extension for compression.</summary>
    internal static bool IsBinary(string path) => Compression.ContentExtension(path) == ".aig";

    /// <summary>A name as a symbol line can hold it: the format has no escapes.</summary>
    internal static string Symbol(string name) => string.Concat(name.Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim(' ');

    private static TextOutput WriteDelta(TextOutput output, int delta)
    {
        for (; delta >= 0x80; delta >>= 7) output.Write([(byte)(delta | 0x80)]);
        return output.Write([(byte)delta]);
    }

    private static void WriteSymbols(TextOutput output, char kind, IReadOnlyList<string?> names)
    {
        for (var i = 0; i < names.Count; i++)
        {
            if (Symbol(names[i] ?? "") is not "" and var symbol) output.Write(kind).Write(i).Write(' ').Write(symbol).Write('\n');
        }
    }
}
