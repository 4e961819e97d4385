using System.CommandLine;
using static ParityGames.Bench.Report;

namespace ParityGames.Bench;

/// <summary>The verification and synthesis games, uncompressed, beside Oink.</summary>
internal static class RealGames
{
    private const int Runs = 11;

    public static Command Create() =>
        Workspace.Benchmark("real", "The verification and synthesis games, beside Oink", Run, Oink.PathOption);

    private static void Run(Workspace workspace)
    {
        var (oink, rows) = (new Oink(workspace), workspace.Expected("games"));
        Largest(workspace, oink,
            [.. rows.Where(row => row.IsIn("verification")).OrderByDescending(row => int.Parse(row["edges"])).Take(6)]);
        Totals(workspace, oink, rows.FindAll(row => row.IsIn("verification") || row.IsIn("synthesis")));
    }

    private static void Largest(Workspace workspace, Oink oink, List<Dictionary<string, string>> rows)
    {
        Table("The six largest verification games", "Game", "Edges", "parity ms",
            "Oink ms", "Its solver", "Faster", "Solving alone", "parity MB", "Oink MB");
        var ratios = new List<(double Whole, double Solving)>();
        foreach (var row in rows)
        {
            var game = workspace.Unpacked("games/" + row["file"]);
            var ranked = oink.Rank(game, oink.Solvers, limit: 10).Take(3).ToArray();
            string[] command = [workspace.Parity, "solve", game, "--json"];
            var runs = Measurement.Medians(Runs, [command, .. ranked.Select(solver => oink.Command(solver, game))]);
            var (ours, (best, theirs)) = (runs[0].Confirming(row), runs[1..].Index().MinBy(run => run.Item.Seconds));
            var solving = runs[1..].Min(Oink.SolvingSeconds) / ours.Json.GetProperty("seconds").GetProperty("solve").GetDouble();
            ratios.Add((theirs.Seconds / ours.Seconds, solving));
            Row(
                Path.GetFileNameWithoutExtension(game), $"{int.Parse(row["edges"]):N0}",
                    Milliseconds(ours.Seconds), Milliseconds(theirs.Seconds),
                ranked[best], Times(ratios[^1].Whole), Times(solving),
                $"{Measurement.PeakMegabytes(command):F0}", $"{Measurement.PeakMegabytes(oink.Command(ranked[best], game)):F0}");
        }

        var (whole, alone) = (GeometricMean(ratios.Select(ratio => ratio.Whole)), GeometricMean(ratios.Select(ratio => ratio.Solving)));
        Row("Geometric mean", "", "", "", "", Times(whole), Times(alone), "", "");
    }

    private static void Totals(Workspace workspace, Oink oink, List<Dictionary<string, string>> rows)
    {
        var (ours, theirs) = (0.0, 0.0);
        foreach (var row in rows)
        {
            var game = workspace.Unpacked("games/" + row["file"]);
            var runs = Measurement.Medians(3, [workspace.Parity, "solve", game, "--json"], oink.Command(row["oink_best"], game));
            ours += runs[0].Confirming(row).Seconds;
            theirs += runs[1].Expecting(0).Seconds;
        }

        Table("All verification and synthesis games", "Games", "parity ms", "Oink ms", "Faster");
        Row($"{rows.Count}", Milliseconds(ours), Milliseconds(theirs), Times(theirs / ours));
    }
}
