using System.CommandLine;
using System.Globalization;

namespace ParityGames.Cli;

internal sealed class AuditCommand
{
    private readonly Option<string> _command = new("--command")
    {
        Description = "A program to audit instead of a --solver, as \"PROGRAM {game} {solution}\"; no shell is involved",
        HelpName = "LINE",
    };

    private readonly Option<int> _seed = new("--seed")
    {
        Description = "Chooses the random games [default: 0]",
        HelpName = "N",
        CustomParser = result =>
            int.TryParse(result.Tokens[0].Value, out var n) ? n : Flags.Refuse<int>(result, "--seed takes a whole number"),
    };

    private readonly Option<int?> _exhaustive = new("--exhaustive")
    {
        Description = "Count the faults on every game of N vertices without self-loops, for N from 2 to 4 [default: 4]",
        HelpName = "N",
        Arity = ArgumentArity.ZeroOrOne,
        CustomParser = result => result.Tokens.Count == 0 ? 4
            : int.TryParse(result.Tokens[0].Value, out var n) && n is >= 2 and <= 4 ? n
            : Flags.Refuse<int?>(result, "--exhaustive takes 2, 3 or 4"),
    };

    private readonly Option<string> _output = Flags.Output("Write a failing game here [default: a new file, fault.pg]");
    private readonly Option<string> _replay = new("--replay") { Description = "Try this game alone", HelpName = "GAME" };
    private readonly Option<bool> _complete = new("--complete") { Description = "The --command must decide every vertex" };
    private readonly Option<TimeSpan?> _search = Seconds("--search-time", "The longest time to search for a fault [default: 30]");
    private readonly Option<TimeSpan?> _limit = Seconds("--time-per-game", "The time after which a solver has stalled [default: 5]");

    public static Command Create()
    {
        var audit = new AuditCommand();
        return new Command("audit", "Test a solver against checked answers, and shrink the first game that it fails")
        {
            Flags.Solver, audit._command, audit._seed, audit._output, audit._complete, audit._search, audit._limit,
            audit._exhaustive, audit._replay, Flags.Timeout, Flags.Threads,
        }.Does(audit.Run);
    }

    private static Option<TimeSpan?> Seconds(string name, string description) => new(name)
    {
        Description = description,
        HelpName = "SECONDS",
        CustomParser = result =>
            double.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out var seconds) && seconds is >= 0.001 and <= 1e6
                ? TimeSpan.FromSeconds(seconds)
                : Flags.Refuse<TimeSpan?>(result, $"{name} takes a number of seconds from 0.001 to 1000000"),
    };

    private static CommandTemplate Parse(string line)
    {
        try
        {
            return new CommandTemplate(line);
        }
        catch (FormatException exception)
        {
            throw new CommandException($"--command {exception.Message}");
        }
    }

    private ExitCode Run(Invocation invocation)
    {
        var (name, line) = (invocation.Get(Flags.Solver), invocation.Get(_command));
        if (name is null == line is null) throw new CommandException("audit takes either --solver or --command");
        if (line is null && invocation.Get(_complete)) throw new CommandException("--complete goes with --command");
        if (invocation.Get(_replay) is not null && (invocation.Get(_exhaustive) is not null || invocation.Get(_output) is not null))
        {
            throw new CommandException("--replay goes with neither --exhaustive nor --output");
        }

        invocation.CheckOutput(invocation.Get(_output));
        if (line is null) return Run(invocation, new BuiltInSolver(new() { Solver = name!, Threads = 1 }), invocation.Threads);

        using var program = new ProgramSolver(Parse(line), isPartial: !invocation.Get(_complete));
        using var cleanup = new SignalCleanup(program.Dispose);
        return Run(invocation, program, threads: 1);
    }

    private ExitCode Run(Invocation invocation, IGameSolver solver, int threads)
    {
        var options = new AuditOptions { Seed = invocation.Get(_seed), Progress = new GameCounter(invocation) };
        if (invocation.Get(_search) is { } search) options = options with { SearchTime = search };
        if (invocation.Get(_limit) is { } limit) options = options with { TimePerGame = limit };
        var summary = new AuditSummary(invocation.Get(_output) == "-" ? Terminal.Error : Terminal.Out);
        if (invocation.Get(_replay) is { } path)
        {
            using var examiner = new Examiner(solver, options.TimePerGame, invocation.Token);
            var finding = examiner.Examine(invocation.ReadGame(path));
            summary.WriteFault(finding);
            return finding is null ? ExitCode.Yes : ExitCode.No;
        }

        var census = invocation.Get(_exhaustive) is { } n
            ? Census.Take(solver, SmallGames.Every(n), threads, options, invocation.Token)
            : null;
        var report = census?.Report ?? FaultSearch.Run(solver, options, invocation.Token);
        summary.Write(report, census);
        if (report.Finding is null) return ExitCode.Yes;

        var output = invocation.Get(_output)
            ?? Enumerable.Range(1, int.MaxValue).Select(i => i == 1 ? "fault.pg" : $"fault-{i}.pg").First(file => !Path.Exists(file));
        invocation.Write(output, stream => GameFile.Write(report.Finding.Game, stream));
        summary.WriteReplay(output, ReplayOf(invocation, output));
        return ExitCode.No;
    }

    private List<string> ReplayOf(Invocation invocation, string path)
    {
        List<string> words = ["parity", "audit"];
        words.AddRange(invocation.Get(_command) is { } line ? [_command.Name, line] : [Flags.Solver.Name, invocation.Get(Flags.Solver)!]);
        if (invocation.Get(_complete)) words.Add(_complete.Name);
        if (invocation.Get(_limit) is { } limit) words.AddRange(_limit.Name, $"{limit.TotalSeconds}");
        words.AddRange(_replay.Name, path is ['-', _, ..] ? $"./{path}" : path);
        return words;
    }

    private sealed class GameCounter(Invocation invocation) : IProgress<long>
    {
        public void Report(long value) => invocation.Announce($"auditing: {value:N0} games tried");
    }
}
