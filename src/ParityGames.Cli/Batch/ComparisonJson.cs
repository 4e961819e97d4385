using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>A <see cref="Comparison"/> as the fields of <c>report --json</c>.</summary>
internal static class ComparisonJson
{
    public static void WriteFields(Comparison comparison, Utf8JsonWriter json)
    {
        json.WriteNumber("disagreements", comparison.Rows.Count(row => row.Disagree));
        json.WriteObjects("solvers", comparison.Solvers, solver => WriteSolver(json, comparison, solver));
        json.WriteObjects("inputs", comparison.Rows, row => WriteRow(json, row));
    }

    private static void WriteSolver(Utf8JsonWriter json, Comparison comparison, string solver)
    {
        var times = comparison.TimesOf(solver);
        json.WriteString("solver", solver);
        json.WriteNumber("runs", comparison.RunsOf(solver).Count());
        json.WriteNumber("solved", times.Length);
        json.WriteNumber("seconds", Math.Round(times.Sum(), 4));
        json.WriteNumber("peakBytes", comparison.RunsOf(solver).Max(run => run.PeakBytes));
    }

    private static void WriteRow(Utf8JsonWriter json, Comparison.Row row)
    {
        var problem = row.Problem;
        json.WriteString("input", problem.Path);
        json.WriteString("formula", problem.Formula);
        json.WriteString("data", problem.Data);
        json.WriteBoolean("minParity", problem.MinParity);
        json.WriteString("parameters", problem.Parameters);
        json.WriteString("verdict", row.Verdict);
        json.WriteBoolean("disagree", row.Disagree);
        json.WriteObjects("runs", row.Runs.OrderBy(run => run.Solver, StringComparer.Ordinal), run =>
            WriteRun(json, run)
        );
    }

    private static void WriteRun(Utf8JsonWriter json, BatchResult run)
    {
        json.WriteString("solver", run.Solver);
        json.WriteString("status", run.Status);
        json.WriteString("verdict", run.Verdict);
        json.WriteBoolean("verified", run.Verified);
        json.WriteNumber("seconds", run.Seconds);
        json.WriteNumber("peakBytes", run.PeakBytes);
        json.WriteString("cause", run.Cause);
        json.WriteStrings("warnings", run.Warnings);
    }
}
