using System.CommandLine;
using System.CommandLine.Parsing;

namespace ParityGames.Cli;

internal static class BatchCommand
{
    private const double DefaultSeconds = 600;
    private const long LeastMemory = 32 << 20;

    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Files, folders, and lists of paths (.txt, .list, or - for standard input)",
            Arity = ArgumentArity.OneOrMore,
        };
        var output = new Option<string>("--output", "-o")
        {
            Description = "The results file; runs that it already holds are not repeated",
            HelpName = "RESULTS.jsonl",
            Required = true,
        };
        var solvers = new Option<string[]>("--solver")
        {
            Description = "An algorithm; repeat to compare several [default: auto]",
            HelpName = "NAME",
        };
        solvers.CompletionSources.Add(_ => SolverTable.Names);
        var shard = new Option<Shard?>("--shard")
        {
            Description = "Take the Ith of N equal shares [default: from a Slurm job array, else all]",
            HelpName = "I/N",
            CustomParser = result =>
                Shard.Parse(result.Tokens[0].Value) ?? Flags.Refuse<Shard?>(result, "--shard takes I/N, with I from 1 to N"),
        };
        var jobs = Flags.Count("--jobs", "How many inputs to run at a time [default: 1]");
        var timeout = Flags.Seconds($"The time limit of each run [default: {DefaultSeconds}]");
        var memory = new Option<long?>("--memory")
        {
            Description = "The memory limit of each run, as in 500M or 4G [default: the machine's, divided among the jobs]",
            HelpName = "SIZE",
            CustomParser = ParseMemory,
        };
        return new Command("batch", "Run many games, models or specifications, each under its own limits, resumably")
        {
            paths, output, solvers, shard, jobs, timeout, memory, Flags.Threads, Flags.NoVerify, Flags.MinParity,
        }.Does(invocation =>
        {
            var width = invocation.Get(jobs) ?? 1;
            var settings = new JobSettings(
                invocation.Get(timeout) ?? DefaultSeconds,
                invocation.Get(memory) ?? Math.Max(LeastMemory, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 10 * 9 / width),
                invocation.Get(Flags.Threads) ?? Math.Max(1, Environment.ProcessorCount / width),
                Verify: !invocation.Get(Flags.NoVerify),
                invocation.Get(Flags.MinParity));
            var names = SolverNames(invocation.Get(solvers));
            var problems = ShareOf(new ProblemFinder(invocation).Find(invocation.Get(paths)), invocation.Get(shard));
            Run(invocation, problems, names, settings, width, invocation.Get(output)!);
            return ExitCode.Yes;
        });
    }

    private static void Run(Invocation invocation, List<Problem> problems, string[] solvers, JobSettings settings, int width, string output)
    {
        if (output == "-") throw new CommandException("results go to a file, from which a batch can resume");
        var (log, statuses, next) = (new ResultLog(output), new List<string>(), -1);
        Workers.Run(Math.Clamp(problems.Count, 1, width), _ =>
        {
            try
            {
                for (int i; (i = Interlocked.Increment(ref next)) < problems.Count;) RunAllSolvers(problems[i], i);
            }
            catch (Exception)
            {
                next = problems.Count; // The other workers finish the input that they have, and stop.
                throw;
            }
        });

        var counts = statuses.CountBy(status => status).OrderByDescending(pair => pair.Value)
            .ThenBy(pair => pair.Key, StringComparer.Ordinal);
        Terminal.Out.WriteLine(
            $"{statuses.Count} runs: {string.Join(", ", counts.Select(pair => $"{pair.Value} {pair.Key}").DefaultIfEmpty("none"))}");

        void RunAllSolvers(Problem problem, int index)
        {
            var hash = problem.Hash();
            foreach (var solver in solvers)
            {
                var status = "already done";
                if (!log.Contains(new ResultKey(ResultKey.FilesOf(problem), hash, solver)))
                {
                    invocation.Announce($"{index + 1} of {problems.Count}: {solver} on {Path.GetFileName(problem.Path)}");
                    var result = JobProcess.Run(problem, hash, solver, settings);
                    log.Append(result);
                    status = result.Status;
                }

                lock (statuses) statuses.Add(status);
            }
        }
    }

    private static List<Problem> ShareOf(List<Problem> problems, Shard? given)
    {
        if (problems.Count == 0)
        {
            throw new CommandException("no input was found; in folders, batch takes .pg, .gm, .aut, .hoa, .ehoa and .pta files");
        }
        if ((given ?? Shard.FromSlurm()) is not { } shard) return problems;
        if (given is null) Terminal.Error.WriteLine($"parity: taking shard {shard.Index}/{shard.Count} of the Slurm job array");
        return [.. problems.Where((_, position) => shard.Holds(position))];
    }

    private static string[] SolverNames(string[]? given) => given is null or [] ? [Auto.Name]
        : [.. given.Select(name => SolverTable.Find(name)?.Name
            ?? throw new CommandException($"there is no solver '{name}'; 'parity solvers' lists them")).Distinct()];

    // A bare number means megabytes, as it does for Slurm.
    private static long? ParseMemory(ArgumentResult result)
    {
        var text = result.Tokens[0].Value.ToUpperInvariant().TrimEnd('B').TrimEnd('I');
        var unit = text.EndsWith('T') ? 1L << 40 : text.EndsWith('G') ? 1L << 30 : 1L << 20;
        return double.TryParse(text.TrimEnd('M', 'G', 'T'), out var amount) && amount * unit is >= LeastMemory and <= 1L << 44
            ? (long)(amount * unit)
            : Flags.Refuse<long?>(result, $"--memory takes a size from {LeastMemory >> 20}M to 16T");
    }
}
