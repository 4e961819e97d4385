namespace ParityGames.Cli;

/// <summary>A <see cref="Comparison"/> as tables for a terminal, and as CSV.</summary>
internal static class ComparisonText
{
    public static void WriteTables(Comparison comparison, TextWriter text)
    {
        WriteTable(text, ["Input", "Verdict", .. comparison.Solvers], comparison.Rows.Select(row => (string[])
        [
            row.Title,
            row.Disagree ? "DISAGREE" : row.Runs[0].Verdict ?? "-",
            .. comparison.Solvers.Select(row.RunOf)
                .Select(run => run is null ? "-" : run.Status == BatchResult.Solved ? $"{run.Seconds:F3} s" : run.Status),
        ]));
        text.WriteLine();
        WriteTable(text, ["Solver", "Solved", "Seconds", "Peak MB"], comparison.Solvers.Select(solver => (string[])
        [
            solver,
            $"{comparison.TimesOf(solver).Length} of {comparison.RunsOf(solver).Count()}",
            $"{comparison.TimesOf(solver).Sum():F3}",
            $"{comparison.RunsOf(solver).Max(run => run.PeakBytes) / 1e6:F0}",
        ]));

        foreach (var row in comparison.Rows.Where(row => row.Disagree))
        {
            var claims = row.Runs.Where(run => run.Verdict is not null).OrderBy(run => run.Solver, StringComparer.Ordinal)
                .Select(run => $"{run.Solver} says {run.Verdict}{(run.Answer is null ? "" : $" ({run.Answer})")}{(run.Verified ? ", verified" : "")}");
            text.WriteLine("\n" + Printable($"Solvers disagree on {row.Title}: {string.Join("; ", claims)}"));
        }
    }

    /// <summary>One line a run. The byte-order mark makes spreadsheets read names as UTF-8.</summary>
    public static void WriteCsv(Comparison comparison, Stream stream)
    {
        var output = new TextOutput(stream)
            .Write("\uFEFFinput,formula,hash,solver,status,verdict,verified,seconds,peak_bytes,disagree,message\r\n"u8);
        foreach (var row in comparison.Rows)
        {
            foreach (var run in comparison.Solvers.Select(row.RunOf).OfType<BatchResult>())
            {
                string?[] names = [run.Input, run.Formula, run.Hash, run.Solver, run.Status, run.Verdict];
                output.Write(
                    $"{string.Join(',', names.Select(Cell))},{run.Verified},{run.Seconds:F4},{run.PeakBytes},{row.Disagree},{Cell(run.Message)}\r\n");
            }
        }

        output.Flush();
    }

    // A spreadsheet runs a cell that starts like a formula, quoted or not, unless an apostrophe leads it.
    private static string Cell(string? text)
    {
        if (string.IsNullOrEmpty(text)) return "";
        var guard = text[0] is '\t' or '\r' or '\n' || text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" : "";
        return $"\"{guard}{text.Replace("\"", "\"\"")}\"";
    }

    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));

    private static void WriteTable(TextWriter text, string[] header, IEnumerable<string[]> body)
    {
        var rows = body.Prepend(header).Select(row => Array.ConvertAll(row, Printable)).ToList();
        var widths = header.Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        foreach (var row in rows)
        {
            text.WriteLine(string.Join("  ", row.Select((cell, i) => i == 0 ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]))));
        }
    }
}
