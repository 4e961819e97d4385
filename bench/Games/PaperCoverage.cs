using System.CommandLine;
using static ParityGames.Bench.Report;

namespace ParityGames.Bench;

/// <summary>Where the paper's algorithm is right, where its repair is complete, and what they cost.</summary>
internal static class PaperCoverage
{
    public static Command Create() =>
        Workspace.Benchmark("paper", "What paper and peel decide in each class of games, and their times", Run);

    private static void Run(Workspace workspace)
    {
        Table(
            "The paper's algorithm and its repair", "Class", "Games", "paper right",
                "wrong", "stalls", "peel complete", "per component", "with one-player parts",
            "paper ms", "peel ms", "auto ms");
        foreach (var folder in workspace.Expected("games").GroupBy(row => row["file"].Split('/')[0]))
        {
            var games = folder.Select(row => workspace.Unpacked("games/" + row["file"])).ToList();
            var (paper, peel, auto) = (Solve("paper"), Solve("peel"), Solve("auto"));
            var parsed = games.ConvertAll(game => GameFile.Read(game));
            Row(
                folder.Key, $"{games.Count}", Ending(paper, 0), Ending(paper, 1), Ending(paper, 3), Ending(peel, 0),
                $"{parsed.Count(game => StrongerPeel.Decides(game, onePlayerParts: false))}",
                    $"{parsed.Count(game => StrongerPeel.Decides(game, onePlayerParts: true))}",
                Total(paper), Total(peel), Total(auto));

            List<Measurement> Solve(string solver) =>
                games.ConvertAll(game =>
                    Measurement.Take([workspace.Parity, "solve", game, "--solver", solver, "--json"]).Expecting(0, 1, 3));
        }
    }

    private static string Ending(List<Measurement> runs, int exit) => $"{runs.Count(run => run.Exit == exit)}";

    private static string Total(List<Measurement> runs) =>
        Milliseconds(runs.Sum(run => run.Json.GetProperty("seconds").GetProperty("solve").GetDouble()));
}
