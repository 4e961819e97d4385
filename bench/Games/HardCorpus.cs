using System.CommandLine;
using ParityGames.Cli;
using static ParityGames.Bench.Report;

namespace ParityGames.Bench;

/// <summary>The published worst cases, each also as its dual and shuffled, beside the best of Oink's solvers in hindsight.</summary>
internal static class HardCorpus
{
    private const double Floor = 0.05;
    private const double Limit = 2;

    private static readonly Option<string> Plot =
        new("--plot") { Description = "Also run some of Oink's solvers on every game, and write a cactus plot here" };

    public static Command Create() => Workspace.Benchmark("hard", "The hard games, beside Oink", Run, Oink.PathOption, Plot);

    private static void Run(Workspace workspace)
    {
        var (oink, results) = (new Oink(workspace), new List<Result>());
        Table("Hard games: parity ms / Oink ms (its best solver)", "Game", "As given", "Dual", "Shuffled");
        foreach (var row in workspace.Expected("games").Where(row => row.IsIn("hard")))
        {
            var game = workspace.Unpacked("games/" + row["file"]);
            var variants = Array.ConvertAll([game, Converted(workspace, game, "--dual"), Converted(workspace, game, "--shuffle")],
                path => Compare(workspace, oink, row, path));
            results.AddRange(variants);
            Row([Path.GetFileNameWithoutExtension(game), .. variants.Select(result => result.ToString())]);
        }

        Table($"Hard games, with times under {Floor * 1000} ms counted as that", "Games", "Faster, geometric mean", "Slowest against Oink");
        Row($"{results.Count}", Times(GeometricMean(results.Select(result => result.Speedup))),
            Times(1 / results.Min(result => result.Speedup)));
        if (workspace.Arguments.GetValue(Plot) is not { } plot) return;

        File.WriteAllText(plot, CactusPlot.Draw(
        [
            ("parity", [.. results.Select(result => result.Ours)]),
            ("Oink, hindsight", [.. results.Where(result => result.Solver is not null).Select(result => result.Theirs)]),
            .. ((string[])["rtl", "tl", "npp"]).Select(solver => ($"Oink --{solver}", results
                .Select(result => Measurement.Take(oink.Command(solver, result.Game), Limit))
                    .Where(run => run.Exit == 0).Select(run => run.Seconds).ToArray())),
        ]));
    }

    private static string Converted(Workspace workspace, string game, string flag)
    {
        var path = game + flag;
        Measurement.Take([workspace.Parity, "convert", game, flag, "-o", path]).Expecting(0);
        return path;
    }

    private static Result Compare(Workspace workspace, Oink oink, Dictionary<string, string> row, string game)
    {
        var best = oink.Rank(game, oink.Solvers.Prepend(row["oink_best"]).Distinct(), Limit, goodEnough: Floor).Take(1).ToArray();
        var runs = Measurement.Medians(
            5, [[workspace.Parity, "solve", game, "--json"], .. best.Select(solver => oink.Command(solver, game))]);
        var ours = runs[0].Confirming(row, dual: game.EndsWith("--dual", StringComparison.Ordinal));
        return new Result(game, ours.Seconds, best is [] ? Limit : runs[1].Seconds, best.FirstOrDefault());
    }

    private sealed record Result(string Game, double Ours, double Theirs, string? Solver)
    {
        public double Speedup => Math.Max(Theirs, Floor) / Math.Max(Ours, Floor);

        public override string ToString() =>
            $"{Ours * 1000:F0} / {(Solver is null ? $"over {Limit * 1000:F0}" : $"{Theirs * 1000:F0} ({Solver})")}";
    }
}
