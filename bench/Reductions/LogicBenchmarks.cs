using System.CommandLine;

namespace ParityGames.Bench;

internal static class LogicBenchmarks
{
    private static readonly Option<int> Runs = new("--runs") { Description = "Runs of each command", DefaultValueFactory = _ => 5 };

    private static readonly Option<int> States = new("--states")
    {
        Description = "The states of the larger input; the smaller has a tenth",
        DefaultValueFactory = _ => 1_000_000,
    };

    private static readonly Option<string> Family = new Option<string>("--family") { Description = "Only this family of models" }
        .AcceptOnlyFromAmong("processes", "random");

    // Both have alternation depth two.
    private static readonly (string Name, string Text)[] Formulas =
    [
        ("fair path", "nu X. mu Y. <grant>X || <!grant>Y"),
        ("fair response", "[true* . request] nu X. mu Y. [lose]X && [!lose && !grant]Y"),
    ];

    public static Command[] Create() =>
    [
        Workspace.Benchmark("check", "parity check, against parity solve on its exported game", Check, Runs, States, Family),
        Workspace.Benchmark("emptiness", "parity emptiness on random tree automata", Emptiness, Runs, States),
    ];

    private static void Check(Workspace workspace)
    {
        var (runs, states) = (workspace.Arguments.GetValue(Runs), workspace.Arguments.GetValue(States));
        var (large, small, game) = (workspace.PathOf("large.aut"), workspace.PathOf("small.aut"), workspace.PathOf("game.pg"));
        Report.Table(
            $"Model checking, {states:N0} states",
            "Model", "Formula", "Holds", "Vertices", "Edges", "check ms", "solve ms", "Ratio (target 2)", "Peak MB (target 1,000)",
            "Time over a tenth's", "Memory over a tenth's");
        foreach (var family in workspace.Arguments.GetValue(Family) is { } only ? [only] : (string[])["processes", "random"])
        {
            LogicInputs.WriteModel(large, family, states);
            LogicInputs.WriteModel(small, family, states / 10);
            foreach (var (name, formula) in Formulas)
            {
                string[] CheckOf(string model) => [workspace.Parity, "check", model, "--formula", formula, "--json"];
                Measurement.Take([.. CheckOf(large), "--game", game]).Expecting(0, 1);
                var times = Measurement.Medians(runs, CheckOf(large), [workspace.Parity, "solve", game, "--json"], CheckOf(small));
                var (check, solve, tenth) = (times[0].Expecting(0, 1), times[1].Expecting(0), times[2].Expecting(0, 1));
                var holds = check.Exit == 0;
                if (holds != solve.Json.GetProperty("initialWinner").ValueEquals("even"))
                {
                    throw new InvalidOperationException("check and solve disagree");
                }

                var peak = Measurement.PeakMegabytes(CheckOf(large));
                Report.Row(
                    family, name, holds ? "yes" : "no", Count(check, "vertices"), Count(check, "edges"),
                    Report.Milliseconds(check.Seconds), Report.Milliseconds(solve.Seconds), Report.Times(check.Seconds / solve.Seconds),
                    $"{peak:N0}", Report.Times(check.Seconds / tenth.Seconds),
                    Report.Times(peak / Measurement.PeakMegabytes(CheckOf(small))));
            }
        }
    }

    private static void Emptiness(Workspace workspace)
    {
        var (path, largest) = (workspace.PathOf("automaton.pta"), workspace.Arguments.GetValue(States));
        Report.Table("Emptiness of random tree automata", "States", "Rules", "Witness nodes", "ms", "Peak MB");
        foreach (var states in (int[])[largest / 10, largest])
        {
            LogicInputs.WriteTreeAutomaton(path, states);
            string[] command = [workspace.Parity, "emptiness", path, "--json"];
            var run = Measurement.Medians(workspace.Arguments.GetValue(Runs), command)[0].Expecting(0, 1);
            Report.Row(
                Count(run, "states"), Count(run, "rules"), Count(run, "witnessNodes"),
                Report.Milliseconds(run.Seconds), $"{Measurement.PeakMegabytes(command):N0}");
        }
    }

    private static string Count(Measurement run, string field) => $"{run.Json.GetProperty(field).GetInt64():N0}";
}
