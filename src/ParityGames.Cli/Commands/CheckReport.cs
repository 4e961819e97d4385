using System.Text.Json;
using ParityGames.MuCalculus;

namespace ParityGames.Cli;

/// <summary>The answer of <c>check</c>, as text and as JSON.</summary>
internal static class CheckReport
{
    // A longer trace is shown by its two ends.
    private const int LongestShown = 200;

    public static void PrintSummary(CheckResult result, ModelTrace? trace)
    {
        var model = result.Model;
        var text = Terminal.Out;
        text.WriteLine(
            $"Verdict:    {(result.Holds ? "holds" : "does not hold")} in the initial state, {model.InitialState}"
        );
        if (result.CoversAllStates)
            text.WriteLine($"Satisfying: {result.SatisfyingStateCount} of {model.StateCount} states");
        text.WriteLine(
            $"Game:       {result.VertexCount} vertices, {result.EdgeCount} edges, {(result.IsVerified ? "verified" : "not verified")}"
        );
        if (!result.HasEvidence)
            return;
        text.WriteLine(
            "Evidence:   "
                + trace switch
                {
                    null => "not a single path; --evidence writes it to a file",
                    { Steps: [] } => "the initial state alone",
                    { Loop: [] } => $"a trace of {Steps(trace.Steps.Count)}",
                    _ => $"a lasso of {Steps(trace.Steps.Count)}",
                }
        );
        if (trace is null)
        {
            // The first step of a refutation shows for which values the formula fails.
            if (!result.Holds && result.FindSteps().FirstOrDefault() is { Values: [_, ..] } first)
                PrintSteps([first], "  first: ");
            return;
        }

        PrintSteps([.. trace.Steps.Take(trace.Stem.Count)], "  ");
        if (trace.Loop.Count > 0)
            text.WriteLine("  for ever:");
        PrintSteps([.. trace.Steps.Skip(trace.Stem.Count)], "    ");
        if (trace.End is { } end && (end.Values.Count > 0 || end.Part.Kind == FormulaKind.Val))
            PrintEnd(end);
    }

    public static void WriteFields(Utf8JsonWriter json, CheckResult result, ModelTrace? trace, TimeSpan elapsed)
    {
        json.WriteBoolean("holds", result.Holds);
        json.WriteNumber("states", result.Model.StateCount);
        json.WriteNumber("satisfyingStates", result.CoversAllStates ? (long?)result.SatisfyingStateCount : null);
        json.WriteBoolean("verified", result.IsVerified);
        json.WriteNumber("seconds", elapsed.TotalSeconds);
        json.WriteNumber("transitions", result.Model.TransitionCount);
        json.WriteNumber("vertices", result.VertexCount);
        json.WriteNumber("edges", result.EdgeCount);
        json.WritePropertyName("trace");
        if (trace is null)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartObject();
        json.WriteObjects("stem", trace.Steps.Take(trace.Stem.Count), step => WriteStep(json, step));
        json.WriteObjects("loop", trace.Steps.Skip(trace.Stem.Count), step => WriteStep(json, step));
        if (trace.End is { } end)
        {
            json.WriteStartObject("end");
            json.WriteNumber("state", end.State);
            json.WriteString("formula", end.Part.Text);
            json.WriteBoolean("holds", end.Holds);
            WriteValues(json, end.Values);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static string Steps(int count) => count == 1 ? "1 step" : $"{count} steps";

    private static string With(IReadOnlyList<DataBinding> values) =>
        values.Count == 0 ? "" : $"  with {string.Join(", ", values)}";

    private static void PrintSteps(List<EvidenceStep> steps, string indent)
    {
        for (var i = 0; i < steps.Count; i++)
        {
            if (i == LongestShown / 2 && steps.Count > LongestShown)
            {
                Terminal.Out.WriteLine($"{indent}({steps.Count - LongestShown} more; --json lists them all)");
                i += steps.Count - LongestShown;
            }

            var (source, label, target) = steps[i].Transition;
            Terminal.Out.WriteLine(
                Terminal.Printable($"{indent}{source} --{label}--> {target}{With(steps[i].Values)}")
            );
        }
    }

    private static void PrintEnd(EvidenceEnd end)
    {
        var part = string.Join(' ', end.Part.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        if (part.Length > LongestShown)
            part = $"{part[..LongestShown]}...";
        var fact =
            end.Part.Kind == FormulaKind.Action
                ? $"{part} is not possible"
                : $"{part} is {(end.Holds ? "true" : "false")}";
        Terminal.Out.WriteLine(Terminal.Printable($"  in {end.State}: {fact}{With(end.Values)}"));
    }

    private static void WriteStep(Utf8JsonWriter json, EvidenceStep step)
    {
        json.WriteNumber("source"u8, step.Transition.Source);
        json.WriteString("label"u8, step.Transition.Label);
        json.WriteNumber("target"u8, step.Transition.Target);
        if (step.Values.Count > 0)
            WriteValues(json, step.Values);
    }

    // An inner variable hides an outer one of the same name.
    private static void WriteValues(Utf8JsonWriter json, IReadOnlyList<DataBinding> values)
    {
        json.WriteStartObject("values");
        foreach (var (name, value) in values.Reverse().DistinctBy(binding => binding.Name).Reverse())
            json.WriteString(name, value);
        json.WriteEndObject();
    }
}
