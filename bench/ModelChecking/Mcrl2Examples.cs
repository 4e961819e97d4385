using System.CommandLine;

namespace ParityGames.Bench;

/// <summary>
/// mCRL2's own examples: parity check beside lts2pbes with pbessolve, on the same uncompressed files.
/// </summary>
internal static class Mcrl2Examples
{
    private const int SlowestShown = 5;

    private static readonly Option<string> Peer = new("--mcrl2")
    {
        Description = "The folder that holds lts2pbes and pbessolve",
    };

    private static readonly Option<int> Every = new("--every")
    {
        Description = "Take every Nth pair",
        DefaultValueFactory = _ => 1,
    };

    public static Command Create() =>
        Workspace.Benchmark("check-data", "parity check beside mCRL2, on mCRL2's examples", Run, Peer, Every);

    private static void Run(Workspace workspace)
    {
        var tools = workspace.Arguments.GetValue(Peer);
        if (tools is null)
            Console.WriteLine("Skipped mCRL2: give --mcrl2.");
        var every = workspace.Arguments.GetValue(Every);
        var results = workspace
            .Expected("data")
            .Where((_, index) => index % every == 0)
            .Select(row => Measure(workspace, tools, row))
            .ToList();
        if (results.Count == 0)
            return;

        Report.Table(
            "Model checking with data",
            "Pairs",
            "parity ms",
            "Over unchecked (target 2)",
            "Peak MB (target 1,000)",
            "mCRL2 ms",
            "Ratio (target 30)"
        );
        Print($"all {results.Count}", results);
        foreach (var result in results.OrderByDescending(result => result.Seconds).Take(SlowestShown))
            Print(result.Name, [result]);
        if (tools is null)
            return;
        var worst = results.MinBy(result => result.PeerSeconds / result.Seconds)!;
        Print($"least lead: {worst.Name}", [worst]);
    }

    private static Result Measure(Workspace workspace, string? tools, Dictionary<string, string> row)
    {
        var model = workspace.Unpacked($"data/{row["model"]}");
        var data = workspace.Unpacked($"data/{row["data"]}");
        var formula = workspace.Unpacked($"data/{row["formula"]}");
        var exit = row["holds"] == "true" ? 0 : 1;
        string[] check = [workspace.Parity, "check", model, formula, "--data", data, "--json"];
        var times = Array.ConvertAll(Measurement.Medians(3, check, [.. check, "--no-verify"]), run =>
            run.Expecting(exit).Seconds
        );
        var result = new Result(row["formula"], times[0], times[1], Measurement.PeakMegabytes(check));
        if (tools is null)
            return result;

        var equations = workspace.PathOf("equations.pbes");
        var translation = Measurement.Take([
            Path.Combine(tools, "lts2pbes"),
            $"--mcrl2={data}",
            $"--formula={formula}",
            model,
            equations,
        ]);
        var solving = Measurement.Take([Path.Combine(tools, "pbessolve"), equations]);
        if (translation.Exit != 0 || solving.Output.Trim() != row["holds"])
            throw new InvalidOperationException($"mCRL2 failed on {formula}");
        return result with { PeerSeconds = translation.Seconds + solving.Seconds };
    }

    private static void Print(string name, List<Result> results)
    {
        var seconds = results.Sum(result => result.Seconds);
        var peer = results.Sum(result => result.PeerSeconds);
        Report.Row(
            name,
            Report.Milliseconds(seconds),
            Report.Times(seconds / results.Sum(result => result.UncheckedSeconds)),
            $"{results.Max(result => result.Megabytes):N0}",
            peer == 0 ? "" : Report.Milliseconds(peer),
            peer == 0 ? "" : Report.Times(peer / seconds)
        );
    }

    private sealed record Result(
        string Name,
        double Seconds,
        double UncheckedSeconds,
        double Megabytes,
        double PeerSeconds = 0
    );
}
