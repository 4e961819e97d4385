using System.CommandLine;

namespace ParityGames.Bench;

/// <summary>
/// Model checking on generated models: what the check of the verdict costs, and what ten times the model does.
/// </summary>
internal static class ModelCheckingBenchmarks
{
    private static readonly string[] Families = ["processes", "random"];

    private static readonly Option<int> States = new("--states")
    {
        Description = "The states of the larger input; the smaller has a tenth",
        DefaultValueFactory = _ => 1_000_000,
    };

    private static readonly Option<string> Family = new Option<string>("--family")
    {
        Description = "Only this family of models",
    }.AcceptOnlyFromAmong(Families);

    private static readonly (string Name, string Text)[] Formulas =
    [
        ("fair path", "nu X. mu Y. <grant>X || <!grant>Y"),
        ("fair response", "[true* . request] nu X. mu Y. [lose]X && [!lose && !grant]Y"),
        (
            "counter",
            "nu X(n: Nat = 0). [request]X(min(n + 1, 2)) && [grant]X(0) && [!request && !grant]X(n) && (val(n < 2) || <true>true)"
        ),
    ];

    public static Command[] Create() =>
        [
            Workspace.Benchmark(
                "check",
                "parity check on generated models, with and without its check",
                Check,
                Measurement.RunsOption,
                States,
                Family
            ),
            Mcrl2Examples.Create(),
        ];

    private static void Check(Workspace workspace)
    {
        var runs = workspace.Arguments.GetValue(Measurement.RunsOption);
        var states = workspace.Arguments.GetValue(States);
        var large = workspace.PathOf("large.aut");
        var small = workspace.PathOf("small.aut");
        Report.Table(
            $"Model checking, {states:N0} states",
            "Model",
            "Formula",
            "Vertices",
            "Edges",
            "ms",
            "Over unchecked (target 2)",
            "Peak MB",
            "Time over a tenth's (target 12)",
            "Memory over a tenth's"
        );
        foreach (var family in workspace.Arguments.GetValue(Family) is { } only ? [only] : Families)
        {
            GeneratedModels.Write(large, family, states);
            GeneratedModels.Write(small, family, states / 10);
            foreach (var (name, formula) in Formulas)
            {
                string[] CheckOf(string model) => [workspace.Parity, "check", model, "--formula", formula, "--json"];
                var times = Measurement.Medians(
                    runs,
                    CheckOf(large),
                    [.. CheckOf(large), "--no-verify"],
                    CheckOf(small)
                );
                var check = times[0].Expecting(0, 1);
                var plain = times[1].Expecting(check.Exit);
                var tenth = times[2].Expecting(0, 1);
                var peak = Measurement.PeakMegabytes(CheckOf(large));
                Report.Row(
                    family,
                    name,
                    Count(check, "vertices"),
                    Count(check, "edges"),
                    Report.Milliseconds(check.Seconds),
                    Report.Times(check.Seconds / plain.Seconds),
                    $"{peak:N0}",
                    Report.Times(check.Seconds / tenth.Seconds),
                    Report.Times(peak / Measurement.PeakMegabytes(CheckOf(small)))
                );
            }
        }
    }

    private static string Count(Measurement run, string field) => $"{run.Json.GetProperty(field).GetInt64():N0}";
}
