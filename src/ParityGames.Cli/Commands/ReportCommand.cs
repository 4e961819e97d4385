using System.CommandLine;
using System.Text;

namespace ParityGames.Cli;

internal static class ReportCommand
{
    public static Command Create()
    {
        var files = new Argument<string[]>("RESULTS") { Description = "Results files of parity batch", Arity = ArgumentArity.OneOrMore };
        var csv = new Option<string>("--csv")
        {
            Description = "Write every run here, for a spreadsheet; - is standard output",
            HelpName = "FILE.csv",
        };
        var plot = new Option<string>("--plot") { Description = "Write a cactus plot here; - is standard output", HelpName = "FILE.svg" };
        return new Command("report", "Merge batch results into a table, and flag solvers that disagree") { files, csv, plot }
            .Does(invocation => Run(invocation, invocation.Get(files), invocation.Get(csv), invocation.Get(plot)));
    }

    private static ExitCode Run(Invocation invocation, string[] files, string? csv, string? plot)
    {
        invocation.CheckOutput(csv);
        invocation.CheckOutput(plot);
        var comparison = new Comparison(files.SelectMany(path => Read(invocation, path)));
        if (csv is not null) invocation.Write(csv, stream => ComparisonText.WriteCsv(comparison, stream));
        if (plot is not null)
        {
            var svg = CactusPlot.Draw(comparison.Solvers.ConvertAll(solver => (solver, comparison.TimesOf(solver))));
            invocation.Write(plot, stream => stream.Write(Encoding.UTF8.GetBytes(svg)));
        }

        if (csv != "-" && plot != "-") ComparisonText.WriteTables(comparison, Terminal.Out);
        return comparison.Rows.Exists(row => row.Disagree) ? ExitCode.No : ExitCode.Yes;
    }

    private static List<BatchResult> Read(Invocation invocation, string path)
    {
        using var input = path == "-"
            ? invocation.Open(path)
            : FileErrors.Explaining("read", path, () => ResultLog.Patiently(() => Input.FromFile(path)));
        return input.Parse(() =>
        {
            var (text, results) = (input.ReadAll(FileKind.Results, ResultLines.LongestFile, invocation.Token), new List<BatchResult>());
            if (ResultLines.Parse(text.Span, 0, results) < text.Length)
            {
                Terminal.Error.WriteLine($"parity: the last line of {path} is cut short, and is left out");
            }
            return results;
        });
    }
}
