using System.CommandLine;
using System.Text.RegularExpressions;

namespace ParityGames.Bench;

/// <summary>The peer for parity games, always run with its verifier on.</summary>
internal sealed partial class Oink(Workspace workspace)
{
    public static readonly Option<string> PathOption = new("--oink") { Description = "Oink's binary", Required = true };

    /// <summary>Its solvers that are ever the fastest on large games.</summary>
    public static readonly string[] Practical = ["npp", "fpj", "tl", "zlk", "rtl", "ortl", "ptl"];

    private readonly string _path = workspace.Arguments.GetRequiredValue(PathOption);

    /// <summary>All its solvers, as its help lists them, the practical ones first.</summary>
    public string[] Solvers => field ??=
        [.. Practical.Union(SolverFlag().Matches(Measurement.Take([_path, "--help"]).Output.Split("--solvers")[^1].Split("\n\n")[0])
            .Select(match => match.Groups[1].Value))];

    /// <summary>The time that it reports for preprocessing and solving.</summary>
    public static double SolvingSeconds(Measurement run) => double.Parse(SolvingTime().Match(run.Output).Groups[1].Value);

    public string[] Command(string solver, string game) => [_path, "-v", $"--{solver}", game];

    /// <summary>
    /// The solvers that finish with a verified answer, fastest first. Each is stopped at the limit, or once it is clearly
    /// behind the best so far; the search ends early at a time that is <paramref name="goodEnough"/>.
    /// </summary>
    public List<string> Rank(string game, IEnumerable<string> solvers, double limit, double goodEnough = 0)
    {
        var finished = new List<(string Solver, double Seconds)>();
        foreach (var solver in solvers)
        {
            var run = Measurement.Take(Command(solver, game), limit);
            if (run.Exit != 0 || !run.Output.Contains("solution verified", StringComparison.Ordinal)) continue;
            finished.Add((solver, run.Seconds));
            limit = Math.Min(limit, run.Seconds * 1.1);
            if (run.Seconds <= goodEnough) break;
        }

        return [.. finished.OrderBy(run => run.Seconds).Select(run => run.Solver)];
    }

    [GeneratedRegex(@"^\s+--([a-z-]+)\s", RegexOptions.Multiline)]
    private static partial Regex SolverFlag();

    [GeneratedRegex(@"total solving time: ([0-9.]+)")]
    private static partial Regex SolvingTime();
}
