namespace ParityGames.Cli;

/// <summary>Results from any number of files, merged into one row for each input and one column for each solver.</summary>
internal sealed class Comparison
{
    public Comparison(IEnumerable<BatchResult> results)
    {
        // Of two runs of one job, such as a rerun with a longer limit, the one that got an answer sooner counts.
        Rows = [.. results
            .GroupBy(result => (result.Input, result.Formula, result.Hash))
            .Select(row => new Row(
                [.. row.OrderBy(result => result.Verdict is null).ThenBy(result => result.Seconds).DistinctBy(result => result.Solver)],
                Conflicts(row)))
            .OrderBy(row => row.Title, StringComparer.Ordinal)];
        Solvers = [.. Rows.SelectMany(row => row.Runs).Select(result => result.Solver).Distinct().Order(StringComparer.Ordinal)];
    }

    public List<Row> Rows { get; }

    public List<string> Solvers { get; }

    public IEnumerable<BatchResult> RunsOf(string solver) => Rows.Select(row => row.RunOf(solver)).OfType<BatchResult>();

    public double[] TimesOf(string solver) => [.. RunsOf(solver).Where(run => run.Status == BatchResult.Solved).Select(run => run.Seconds)];

    private static bool Conflicts(IEnumerable<BatchResult> runs) =>
        runs.Select(run => run.Verdict).OfType<string>().Distinct().Count() > 1
            || runs.Select(run => run.Answer).OfType<string>().Distinct().Count() > 1;

    internal sealed record Row(List<BatchResult> Runs, bool Disagree)
    {
        public string Title => Runs[0].Problem.Title;

        public BatchResult? RunOf(string solver) => Runs.Find(run => run.Solver == solver);
    }
}
