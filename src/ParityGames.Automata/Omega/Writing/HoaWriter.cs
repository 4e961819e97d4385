namespace ParityGames.Automata;

/// <summary>Writes HOA, with labels and colours on the edges.</summary>
internal static class HoaWriter
{
    public static void Write(Automaton automaton, Stream stream, CancellationToken cancellationToken) =>
        Write(automaton, automaton.Controllable, stream, cancellationToken);

    public static void Write(
        Automaton automaton,
        int[]? controllable,
        Stream stream,
        CancellationToken cancellationToken
    )
    {
        var output = new TextOutput(stream, cancellationToken);
        var graph = automaton.Graph;
        WriteHeader(automaton, controllable, output, Properties(automaton, cancellationToken));
        for (var state = 0; state < graph.StateCount; state++)
        {
            output.Write("State: "u8).Write(state);
            if (automaton.StateNames.TryGetValue(state, out var name))
                output.Write(' ').Write(Quoted(name));
            for (var edge = graph.Edges.Offsets[state]; edge < graph.Edges.Offsets[state + 1]; edge++)
            {
                output
                    .Write("\n["u8)
                    .Write(automaton.Labels.TextOf(automaton.EdgeLabels[edge]))
                    .Write("] "u8)
                    .Write(graph.Edges.Targets[edge]);
                var colours = graph.ColoursOf(edge);
                for (var i = 0; i < colours.Length; i++)
                    output.Write(i == 0 ? " {"u8 : " "u8).Write(colours[i]);
                if (!colours.IsEmpty)
                    output.Write('}');
            }

            output.Write('\n');
        }

        output.Write("--END--\n"u8).Flush();
    }

    private static void WriteHeader(Automaton automaton, int[]? controllable, TextOutput output, string properties)
    {
        output.Write("HOA: v1\n"u8);
        if (automaton.Name is { } name)
            output.Write($"name: {Quoted(name)}\n");
        output.Write($"States: {automaton.StateCount}\n");
        foreach (var start in automaton.Starts)
            output.Write($"Start: {start}\n");
        output.Write($"AP: {automaton.Propositions.Count}{Listed(automaton.Propositions.Select(Quoted))}\n");
        if (controllable is not null)
            output.Write($"controllable-AP:{Listed(controllable)}\n");
        if (automaton.Players is { } players)
            output.Write($"spot-state-player:{Listed(players)}\n");
        foreach (var (alias, text) in automaton.Labels.Aliases)
            output.Write($"Alias: @{alias} {text}\n");
        if (ParityNames.IsMaxEven(automaton.Condition, automaton.ColourCount))
        {
            output.Write($"acc-name: parity max even {automaton.ColourCount}\n");
        }

        output.Write($"Acceptance: {automaton.ColourCount} {automaton.Condition}\n");
        output.Write($"properties: trans-labels explicit-labels trans-acc{properties}\n--BODY--\n");
    }

    // Other tools take these on trust, and some demand them.
    private static string Properties(Automaton automaton, CancellationToken cancellationToken)
    {
        var coloured = Enumerable
            .Range(0, automaton.EdgeCount)
            .All(edge => automaton.Graph.ColoursOf(edge).Length == 1);
        return (coloured ? " colored" : "")
            + (automaton.IsComplete(cancellationToken) ? " complete" : "")
            + (automaton.IsDeterministic(cancellationToken) ? " deterministic" : "");
    }

    private static string Listed<T>(IEnumerable<T> items) => string.Concat(items.Select(item => $" {item}"));

    private static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}
