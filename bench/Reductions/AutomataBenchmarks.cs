using System.CommandLine;
using System.Globalization;
using System.Text;

namespace ParityGames.Bench;

internal static class AutomataBenchmarks
{
    private static readonly Option<string> Knor = new("--knor") { Description = "Knor's binary; without it, only parity is timed" };
    private static readonly Option<int> Runs = new("--runs") { Description = "Runs of each command", DefaultValueFactory = _ => 1 };
    private static readonly Option<int?> Effort = new("--effort") { Description = "Passed on to parity synth" };

    private static readonly Option<string> Part = new("--part")
    {
        Description = "Only every N-th specification, from the I-th on, counting from 0",
        HelpName = "I/N",
        DefaultValueFactory = _ => "0/1",
    };

    public static Command[] Create() =>
    [
        Workspace.Benchmark("realizability", "parity synth --realizability, against Knor", Realizability, Knor, Runs, Part),
        Workspace.Benchmark("circuits", "The size of the controllers, against Knor's recorded sizes", Circuits, Effort, Part),
        Workspace.Benchmark("muller", "parity muller and parity translate on random games", Muller, Runs),
    ];

    private static IEnumerable<Dictionary<string, string>> Specifications(Workspace workspace)
    {
        var part = Array.ConvertAll(workspace.Arguments.GetValue(Part)!.Split('/'), int.Parse);
        return workspace.Expected("automata").Where((_, i) => i % part[1] == part[0]);
    }

    private static void Realizability(Workspace workspace)
    {
        var (knor, runs) = (workspace.Arguments.GetValue(Knor), workspace.Arguments.GetValue(Runs));
        var times = new List<double[]>();
        foreach (var row in Specifications(workspace))
        {
            var (path, realizable) = (workspace.Unpacked($"automata/{row["file"]}"), row["realizable"] == "true");
            string[] ours = [workspace.Parity, "synth", path, "--realizability"];
            var measured = knor is null ? Measurement.Medians(runs, ours) : Measurement.Medians(runs, ours, [knor, path, "--real"]);
            int[] exits = realizable ? [0, 10] : [1, 20];
            times.Add([.. measured.Select((run, tool) => run.Expecting(exits[tool]).Seconds)]);
        }

        Report.Table($"Realizability of {times.Count} specifications", "Tool", "Total ms", "Quickest ms", "Slowest ms");
        foreach (var (tool, name) in (knor is null ? ["parity"] : (string[])["parity", "Knor"]).Index())
        {
            var own = times.ConvertAll(time => time[tool]);
            Report.Row(name, Report.Milliseconds(own.Sum()), Report.Milliseconds(own.Min()), Report.Milliseconds(own.Max()));
        }

        if (knor is null) return;
        Console.WriteLine(
            $"\nKnor's total over parity's (target 3): {Report.Times(times.Sum(time => time[1]) / times.Sum(time => time[0]))}");
        Console.WriteLine($"parity is quicker on {times.Count(time => time[0] < time[1])} of {times.Count}");
    }

    private static void Circuits(Workspace workspace)
    {
        string[] effort = workspace.Arguments.GetValue(Effort) is { } given ? ["--effort", $"{given}"] : [];
        var results = new List<(Dictionary<string, string> Row, int Size, double Seconds)>();
        foreach (var row in Specifications(workspace).Where(row => row["realizable"] == "true"))
        {
            var run = Measurement.Take([workspace.Parity, "synth", workspace.Unpacked($"automata/{row["file"]}"), "--json", .. effort])
                .Expecting(0);
            results.Add((row, run.Json.GetProperty("latches").GetInt32() + run.Json.GetProperty("andGates").GetInt32(), run.Seconds));
        }

        var title = $"Latches plus AND gates of {results.Count} checked controllers";
        Report.Table(title, "Against", "Its total", "Our total", "Smaller", "Equal", "Larger");
        foreach (var column in (string[])["knor_size", "knor_abc_size"])
        {
            var pairs = results.ConvertAll(
                result => (Ours: result.Size, Theirs: int.Parse(result.Row[column], CultureInfo.InvariantCulture)));
            var counts = ((int[])[-1, 0, 1]).Select(sign => $"{pairs.Count(pair => Math.Sign(pair.Ours - pair.Theirs) == sign)}");
            Report.Row([column, $"{pairs.Sum(pair => pair.Theirs):N0}", $"{pairs.Sum(pair => pair.Ours):N0}", .. counts]);
        }

        Console.WriteLine(
            $"\n{results.Sum(result => result.Seconds):F1} s in all, at most {results.Max(result => result.Seconds):F1} s for one");
    }

    private static void Muller(Workspace workspace)
    {
        var (path, runs) = (workspace.PathOf("game.hoa"), workspace.Arguments.GetValue(Runs));
        Report.Table("Random games with six colours and three edges a state", "Condition", "States", "muller ms", "Memory", "translate ms");
        (string Name, string Formula)[] conditions =
        [
            ("generalised Büchi", "Inf(0) & Inf(1) & Inf(2) & Inf(3) & Inf(4) & Inf(5)"),
            ("Rabin", "Fin(0) & Inf(1) | Fin(2) & Inf(3) | Fin(4) & Inf(5)"),
            ("Streett", "(Fin(0) | Inf(1)) & (Fin(2) | Inf(3)) & (Fin(4) | Inf(5))"),
        ];
        foreach (var (name, formula) in conditions)
        {
            foreach (var states in (int[])[10_000, 100_000])
            {
                File.WriteAllText(path, RandomGame(states, formula));
                string[] translate = [workspace.Parity, "translate", path, "-o", workspace.PathOf("parity.hoa")];
                var measured = Array.ConvertAll(
                    Measurement.Medians(runs, [workspace.Parity, "muller", path, "--json"], translate), run => run.Expecting(0));
                var times = Array.ConvertAll(measured, run => Report.Milliseconds(run.Seconds));
                Report.Row(name, $"{states:N0}", times[0], $"{measured[0].Json.GetProperty("memory")}", times[1]);
            }
        }
    }

    private static string RandomGame(int states, string formula)
    {
        var (random, text) = (new Random(1), new StringBuilder($"HOA: v1\nStart: 0\nAcceptance: 6 {formula}\nspot-state-player:"));
        for (var state = 0; state < states; state++) text.Append($" {random.Next(2)}");
        text.Append("\n--BODY--\n");
        for (var state = 0; state < states; state++)
        {
            text.Append($"State: {state}\n");
            for (var edge = 0; edge < 3; edge++) text.Append($"[t] {random.Next(states)} {{{random.Next(6)}}}\n");
        }

        return text.Append("--END--\n").ToString();
    }
}
