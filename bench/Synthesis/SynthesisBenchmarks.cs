using System.CommandLine;
using System.Globalization;

namespace ParityGames.Bench;

/// <summary>
/// Synthesis from the automata of the corpus: its time, what checking adds, and the sizes of the circuits.
/// </summary>
internal static class SynthesisBenchmarks
{
    private static readonly Option<string> Knor = new("--knor")
    {
        Description = "Knor's binary; without it, only parity is timed",
    };
    private static readonly Option<int?> Effort = new("--effort") { Description = "Passed on to parity synth" };

    public static Command[] Create() =>
        [
            Workspace.Benchmark(
                "realizability",
                "parity synth with and without its checks, and Knor",
                Realizability,
                Knor,
                Measurement.RunsOption
            ),
            Workspace.Benchmark(
                "circuits",
                "The size of the controllers, against Knor's recorded sizes",
                Circuits,
                Effort
            ),
        ];

    private static void Realizability(Workspace workspace)
    {
        var knor = workspace.Arguments.GetValue(Knor);
        var runs = workspace.Arguments.GetValue(Measurement.RunsOption);
        var verdicts = new List<double[]>();
        var drafts = new List<double[]>();
        var peer = new List<double>();
        foreach (var row in workspace.Expected("automata"))
        {
            var path = workspace.Unpacked($"automata/{row["file"]}");
            var realizable = row["realizable"] == "true";
            verdicts.Add(WithAndWithoutCheck("--realizability"));
            drafts.Add(WithAndWithoutCheck("--effort", "0", "--counter-strategy"));
            if (knor is not null)
                peer.Add(Measurement.Take([knor, path, "--real"]).Expecting(realizable ? 10 : 20).Seconds);

            double[] WithAndWithoutCheck(params string[] flags)
            {
                string[] command = [workspace.Parity, "synth", path, "--json", .. flags];
                var measured = Measurement.Medians(runs, command, [.. command, "--no-verify"]);
                return Array.ConvertAll(measured, run => run.Expecting(realizable ? 0 : 1).Seconds);
            }
        }

        Report.Table(
            $"{verdicts.Count} specifications",
            "Answer",
            "Checked, ms",
            "Unchecked, ms",
            "Ratio",
            "Worst ratio",
            "Slowest, ms"
        );
        CheckingRow("Verdict", verdicts);
        CheckingRow("First circuit", drafts);
        if (knor is null)
        {
            Console.WriteLine("\nSkipped Knor: give --knor.");
            return;
        }

        // The quickest run of a tool is about its start-up.
        var ours = verdicts.ConvertAll(times => times[0]);
        Console.WriteLine($"\nKnor's total over parity's: {Report.Times(peer.Sum() / ours.Sum())}");
        Console.WriteLine($"The same without start-up: {Report.Times(LessStartUp(peer) / LessStartUp(ours))}");

        static double LessStartUp(List<double> times) => times.Sum() - (times.Count * times.Min());
    }

    private static void CheckingRow(string answer, List<double[]> times)
    {
        var with = times.Sum(pair => pair[0]);
        var without = times.Sum(pair => pair[1]);
        Report.Row(
            answer,
            Report.Milliseconds(with),
            Report.Milliseconds(without),
            Report.Times(with / without),
            Report.Times(times.Max(pair => pair[0] / pair[1])),
            Report.Milliseconds(times.Max(pair => pair[0]))
        );
    }

    private static void Circuits(Workspace workspace)
    {
        string[] effort = workspace.Arguments.GetValue(Effort) is { } given ? ["--effort", $"{given}"] : [];
        var results = new List<(Dictionary<string, string> Row, int Size, double Seconds)>();
        foreach (var row in workspace.Expected("automata").Where(row => row["realizable"] == "true"))
        {
            var path = workspace.Unpacked($"automata/{row["file"]}");
            var run = Measurement.Take([workspace.Parity, "synth", path, "--json", .. effort]).Expecting(0);
            var size = run.Json.GetProperty("latches").GetInt32() + run.Json.GetProperty("andGates").GetInt32();
            results.Add((row, size, run.Seconds));
        }

        var title = $"Latches plus AND gates of {results.Count} checked controllers";
        Report.Table(title, "Against", "Its total", "Our total", "Smaller", "Equal", "Larger");
        foreach (var column in (string[])["knor_size", "knor_abc_size"])
        {
            var theirs = results.ConvertAll(result => int.Parse(result.Row[column], CultureInfo.InvariantCulture));
            var signs = results.Zip(theirs, (result, size) => Math.Sign(result.Size - size)).ToList();
            var counts = Enumerable.Range(-1, 3).Select(sign => $"{signs.Count(other => other == sign)}");
            Report.Row([column, $"{theirs.Sum():N0}", $"{results.Sum(result => result.Size):N0}", .. counts]);
        }

        var seconds = results.Select(result => result.Seconds).Order().ToList();
        Console.WriteLine(
            $"\n{seconds.Sum():F1} s in all, {Report.Milliseconds(seconds[seconds.Count / 2])} ms at the median, and at most {seconds[^1]:F1} s"
        );
    }
}
