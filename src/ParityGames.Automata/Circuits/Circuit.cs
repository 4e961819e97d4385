namespace ParityGames.Automata;

/// <summary>An immutable sequential circuit of AND gates, inverters and latches, as in AIGER. Latches start at false.</summary>
public sealed class Circuit
{
    // As in binary AIGER: variable 0 is false, then come inputs, latches and gates, each gate after its operands.
    // Literal 2v is variable v, and 2v + 1 its negation.
    internal Circuit(string?[] inputs, string?[] outputs, int[] roots, (int Left, int Right)[] gates) =>
        (Inputs, Outputs, Roots, Gates) = (inputs.AsReadOnly(), outputs.AsReadOnly(), roots, gates);

    /// <summary>The name of each input, or null where it has none.</summary>
    public IReadOnlyList<string?> Inputs { get; }

    /// <summary>The name of each output, or null where it has none.</summary>
    public IReadOnlyList<string?> Outputs { get; }

    /// <summary>The number of latches.</summary>
    public int LatchCount => Roots.Length - Outputs.Count;

    /// <summary>The number of AND gates.</summary>
    public int AndGateCount => Gates.Length;

    /// <summary>The literal of each output, then of each latch's next value.</summary>
    internal int[] Roots { get; }

    internal (int Left, int Right)[] Gates { get; }

    internal int FirstLatch => 1 + Inputs.Count;

    internal int FirstGate => FirstLatch + LatchCount;

    internal int VariableCount => FirstGate + Gates.Length;

    internal int Size => LatchCount + AndGateCount;

    /// <summary>Runs one step: returns the outputs for these inputs, and moves the latches on.</summary>
    /// <param name="inputs">The value of each input.</param>
    /// <param name="latches">The value of each latch; all false before the first step.</param>
    public bool[] Step(ReadOnlySpan<bool> inputs, Span<bool> latches)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(inputs.Length, Inputs.Count, nameof(inputs));
        ArgumentOutOfRangeException.ThrowIfNotEqual(latches.Length, LatchCount, nameof(latches));
        bool[] values = [false, .. inputs, .. latches, .. new bool[Gates.Length]];
        for (var gate = 0; gate < Gates.Length; gate++) values[FirstGate + gate] = ValueOf(Gates[gate].Left) && ValueOf(Gates[gate].Right);
        var roots = Array.ConvertAll(Roots, ValueOf);
        roots.AsSpan(Outputs.Count).CopyTo(latches);
        return roots[..Outputs.Count];

        bool ValueOf(int literal) => values[literal >> 1] ^ ((literal & 1) == 1);
    }

    /// <summary>The same behaviour without the gates and latches that no output needs, and with equal gates shared.</summary>
    internal Circuit Swept()
    {
        var (needed, open) = (new bool[VariableCount], new IntList());
        for (open.AddRange(Roots.AsSpan(0, Outputs.Count)); open.Count > 0;)
        {
            var variable = open.Pop() >> 1;
            if (needed[variable]) continue;
            needed[variable] = true;
            if (variable >= FirstGate) open.AddRange([Gates[variable - FirstGate].Left, Gates[variable - FirstGate].Right]);
            else if (variable >= FirstLatch) open.Add(Roots[Outputs.Count + variable - FirstLatch]);
        }

        var builder = new CircuitBuilder(Inputs.Count, needed.AsSpan(FirstLatch..FirstGate).Count(true));
        var (renamed, sources) = (new int[VariableCount], 0);
        for (var variable = 0; variable < VariableCount; variable++)
        {
            if (variable >= FirstLatch && !needed[variable]) continue;
            renamed[variable] = variable < FirstGate
                ? 2 * sources++
                : builder.And(Rename(Gates[variable - FirstGate].Left), Rename(Gates[variable - FirstGate].Right));
        }

        var roots = Roots.Where((_, i) => i < Outputs.Count || needed[FirstLatch + i - Outputs.Count]).Select(Rename);
        return builder.Build([.. Inputs], [.. Outputs], [.. roots]);

        int Rename(int literal) => renamed[literal >> 1] ^ (literal & 1);
    }

    /// <summary>The circuit in which all that read a variable read an earlier literal instead.</summary>
    internal Circuit With(int variable, int literal)
    {
        var gates = Array.ConvertAll(Gates, gate => (Redirect(gate.Left), Redirect(gate.Right)));
        return new([.. Inputs], [.. Outputs], Array.ConvertAll(Roots, Redirect), gates);

        int Redirect(int operand) => operand >> 1 == variable ? literal ^ (operand & 1) : operand;
    }

    /// <summary>The first output that an input reaches within one step, or -1.</summary>
    internal int FirstOutputThatReadsAnInput()
    {
        var reads = new bool[VariableCount];
        reads.AsSpan(1..FirstLatch).Fill(true);
        for (var gate = 0; gate < Gates.Length; gate++)
        {
            reads[FirstGate + gate] = reads[Gates[gate].Left >> 1] || reads[Gates[gate].Right >> 1];
        }

        return Array.FindIndex(Roots, 0, Outputs.Count, root => reads[root >> 1]);
    }
}
