using System.CommandLine;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace ParityGames.Cli;

internal static class SolveCommand
{
    /// <summary>Printed for a batch alone, which compares whole answers by it.</summary>
    public const string WinnersHashField = "winnersHash";

    public static Command Create()
    {
        var game = Flags.Game();
        var output = Flags.Output("Write the solution here");
        var stats = new Option<bool>("--stats") { Description = "Show the times, and what each stage decided" };
        return new Command("solve", "Find who wins each vertex of a parity game, and how")
        {
            game, output, Flags.MinParity, stats, Flags.Json,
        }.Solving().Does(invocation => Run(invocation, invocation.Get(game), invocation.Get(output), invocation.Get(stats)));
    }

    private static ExitCode Run(Invocation invocation, string path, string? output, bool stats)
    {
        invocation.CheckOutput(output);
        var game = invocation.ReadGame(path);
        var readTime = invocation.Elapsed;
        var run = Solve(invocation, game, readTime);
        if (run.Solver.IsSound) run.Accepted();

        if (output is not null) invocation.Write(output, stream => SolutionFile.Write(run.Solution, stream, invocation.Token));
        if (invocation.WantsJson) Invocation.PrintJson(json => WriteFields(json, run, readTime, stats));
        else if (output != "-") PrintSummary(run);
        if (stats && !invocation.WantsJson) PrintStats(output == "-" ? Terminal.Error : Terminal.Out, run, readTime);
        return Conclude(run);
    }

    private static SolveRun Solve(Invocation invocation, Game game, TimeSpan readTime)
    {
        var options = invocation.SolverOptions;
        invocation.Announce("solving");
        try
        {
            return SolveRun.Execute(game, options, invocation.Token);
        }
        catch (OperationCanceledException) when (invocation.WantsJson)
        {
            var nothing = new Solution(game, Arrays.Filled(game.VertexCount, Solution.Nobody), []);
            var run = new SolveRun(SolverTable.Find(options.Solver)!, nothing, [], invocation.Elapsed - readTime);
            Invocation.PrintJson(json => WriteFields(json, run, readTime, stats: false));
            throw;
        }
    }

    private static ExitCode Conclude(SolveRun run)
    {
        Terminal.Out.Flush();
        var undecided = run.Solution.UndecidedCount;
        if (run.Fault is not null) Terminal.Error.WriteLine($"parity: {run.Fault}");
        if (undecided > 0)
        {
            var ending = run.Solver.IsSound ? "left" : "stalled, with";
            var part = $"{undecided} of {run.Solution.Game.VertexCount} vertices";
            Terminal.Error.WriteLine($"parity: {run.Solver.Name} {ending} {part} undecided; the default solver decides them all");
        }

        return run.Fault is not null ? ExitCode.No : undecided > 0 ? ExitCode.Incomplete : ExitCode.Yes;
    }

    private static void PrintSummary(SolveRun run)
    {
        var (solution, game, text) = (run.Solution, run.Solution.Game, Terminal.Out);
        var initial = solution.WinnerOf(game.InitialVertex) is { } winner ? $"won by {winner.Name()}" : "undecided";
        text.WriteLine($"Game:       {game.VertexCount} vertices, {game.EdgeCount} edges");
        text.WriteLine($"Even wins:  {solution.CountWonBy(Player.Even)}");
        text.WriteLine($"Odd wins:   {solution.CountWonBy(Player.Odd)}");
        if (!solution.IsComplete) text.WriteLine($"Undecided:  {solution.UndecidedCount}");
        text.WriteLine($"Initial:    vertex {game.IdOf(game.InitialVertex)}, {initial}");
        text.WriteLine(
            $"Solver:     {run.Solver.Name}, {(solution.IsVerified ? "verified" : run.Fault is null ? "not verified" : "REFUTED")}");
    }

    private static void PrintStats(TextWriter text, SolveRun run, TimeSpan readTime)
    {
        text.WriteLine(
            $"Seconds:    {readTime.TotalSeconds:F4} read, {run.SolveTime.TotalSeconds:F4} solve, {run.VerifyTime.TotalSeconds:F4} verify");
        text.WriteLine($"\n{"Stage",-18}{"Decided",12}{"Steps",16}");
        foreach (var stage in run.Stages) text.WriteLine($"{stage.Name,-18}{stage.Decided,12}{stage.Steps,16}");
    }

    private static void WriteFields(Utf8JsonWriter json, SolveRun run, TimeSpan readTime, bool stats)
    {
        var (solution, game) = (run.Solution, run.Solution.Game);
        json.WriteNumber("vertices", game.VertexCount);
        json.WriteNumber("edges", game.EdgeCount);
        json.WriteNumber("evenWins", solution.CountWonBy(Player.Even));
        json.WriteNumber("oddWins", solution.CountWonBy(Player.Odd));
        json.WriteNumber("undecided", solution.UndecidedCount);
        json.WriteNumber("initialVertex", game.IdOf(game.InitialVertex));
        json.WriteString("initialWinner", solution.WinnerOf(game.InitialVertex)?.Name().ToLowerInvariant());
        json.WriteBoolean("verified", solution.IsVerified);
        json.WriteString("solver", run.Solver.Name);
        json.WriteStartObject("seconds");
        json.WriteNumber("read", readTime.TotalSeconds);
        json.WriteNumber("solve", run.SolveTime.TotalSeconds);
        json.WriteNumber("verify", run.VerifyTime.TotalSeconds);
        json.WriteEndObject();
        if (JobProcess.IsCurrent && solution.IsComplete)
        {
            json.WriteString(
                WinnersHashField, $"{XxHash3.HashToUInt64(MemoryMarshal.AsBytes(solution.Winners.AsSpan(0, game.VertexCount))):x16}");
        }

        if (!stats) return;

        json.WriteStartArray("stages");
        foreach (var stage in run.Stages)
        {
            json.WriteStartObject();
            json.WriteString("name", stage.Name);
            json.WriteNumber("decided", stage.Decided);
            json.WriteNumber("steps", stage.Steps);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
