using System.CommandLine;
using static ParityGames.Bench.Report;

namespace ParityGames.Bench;

/// <summary>How time and memory grow with the game, up to the largest that the machine holds.</summary>
internal static class Scale
{
    private const int Million = 1_000_000;

    private static readonly Option<int> Edges = new("--edges")
    {
        Description = "Millions of edges; each million takes 10 MB in the temporary folder",
        DefaultValueFactory = _ => 1000,
    };

    public static Command[] Create() =>
        [
            Workspace.Benchmark("scale", "Time and memory from one to ten million vertices", RunScale),
            Workspace.Benchmark("largest", "One random game of a billion edges, solved and checked", RunLargest, Edges),
        ];

    private static void RunScale(Workspace workspace)
    {
        Table("Scale", "Family", "Vertices", "Edges", "Scan ms", "ms", "MB", "Time", "Memory");
        var path = workspace.PathOf("scale.pg");
        (string Name, Action<int> Write)[] families =
        [
            ("random, degree 2–5", size => StreamedGames.WriteRandom(path, size, 2, 5)),
            ("random, degree 6–9", size => StreamedGames.WriteRandom(path, size, 6, 9)),
            ("clustered", size =>
                Measurement.Take([workspace.Parity, "generate", "clustered", $"{size}", "-o", path]).Expecting(0)
            ),
            ("components of four", size => StreamedGames.WriteComponents(path, size / 4)),
        ];
        foreach (var (name, write) in families)
        {
            write(Million);
            var small = Measure(workspace, path, runs: 5);
            Row([name, .. small.Cells, "", ""]);
            write(10 * Million);
            var large = Measure(workspace, path, runs: 3);
            Row([
                name,
                .. large.Cells,
                Times(large.Run.Seconds / small.Run.Seconds),
                Times(large.Megabytes / small.Megabytes),
            ]);
        }
    }

    private static void RunLargest(Workspace workspace)
    {
        const double MeanDegree = 7.5;
        var path = workspace.PathOf("largest.pg");
        StreamedGames.WriteRandom(path, (int)(workspace.Arguments.GetValue(Edges) * (Million / MeanDegree)), 6, 9);
        var cost = Measure(workspace, path, runs: 1);
        var seconds = cost.Run.Json.GetProperty("seconds");
        Table("The largest game", "Vertices", "Edges", "Scan ms", "ms", "MB", "Read ms", "Solve ms", "Check ms");
        Row([
            .. cost.Cells,
            .. ((string[])["read", "solve", "verify"]).Select(part =>
                Milliseconds(seconds.GetProperty(part).GetDouble())
            ),
        ]);
    }

    private static Cost Measure(Workspace workspace, string game, int runs)
    {
        var scan = Measurement.Take(["wc", "-l", game]).Seconds;
        var samples = Enumerable
            .Range(0, runs)
            .Select(_ => Measurement.WithPeakMegabytes([workspace.Parity, "solve", game, "--json"]));
        var (run, megabytes) = samples.OrderBy(sample => sample.Run.Seconds).ElementAt(runs / 2);
        return run.Expecting(0).Json.GetProperty("verified").GetBoolean()
            ? new Cost(run, scan, megabytes)
            : throw new InvalidOperationException("the answer was not verified");
    }

    private sealed record Cost(Measurement Run, double ScanSeconds, double Megabytes)
    {
        public string[] Cells =>
            [
                $"{Run.Json.GetProperty("vertices").GetInt32():N0}",
                $"{Run.Json.GetProperty("edges").GetInt32():N0}",
                Milliseconds(ScanSeconds),
                Milliseconds(Run.Seconds),
                $"{Megabytes:N0}",
            ];
    }
}
