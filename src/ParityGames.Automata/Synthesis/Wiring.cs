namespace ParityGames.Automata;

/// <summary>The proposition behind each input and output of a circuit, or why there is no such match.</summary>
internal sealed class Wiring
{
    private Wiring(Role role, Circuit circuit)
    {
        Inputs = Match(role, role.Reads, circuit.Inputs, "input");
        Outputs = Match(role, role.Writes, circuit.Outputs, "output");
        if (role.NamesOf([.. role.Writes.Except(Outputs)]) is [var missing, ..])
        {
            Fault ??= $"it has no output '{AigerFile.Symbol(missing)}'";
        }

        if (role.Player == Player.Odd && circuit.FirstOutputThatReadsAnInput() is >= 0 and var output)
        {
            Fault ??= $"its output {output} depends on an input of the same step, but the environment moves first";
        }
    }

    public int[] Inputs { get; }

    public int[] Outputs { get; }

    public string? Fault { get; private set; }

    public static Wiring Of(Role role, Circuit circuit) => new(role, circuit);

    // A circuit with names may leave out inputs that it ignores.
    private int[] Match(Role role, int[] propositions, IReadOnlyList<string?> names, string kind)
    {
        if (names.Count > propositions.Length || (names.Count < propositions.Length && names.Any(string.IsNullOrEmpty)))
        {
            Fault ??= $"it has {names.Count} {kind}s, and the specification needs {propositions.Length}";
            return [];
        }

        var (expected, matched) = (Array.ConvertAll(role.NamesOf(propositions), AigerFile.Symbol), new List<int>());
        foreach (var (position, name) in names.Select(name => AigerFile.Symbol(name ?? "")).Index())
        {
            var place = name == "" || name == expected[position] ? position : Array.IndexOf(expected, name);
            if (place < 0) Fault ??= $"its {kind} '{name}' is not among the {kind}s that the specification gives it";
            else if (matched.Contains(propositions[place])) Fault ??= $"two of its {kind}s stand for '{expected[place]}'";
            else matched.Add(propositions[place]);
        }

        return [.. matched];
    }
}
