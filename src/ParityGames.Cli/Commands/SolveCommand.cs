using System.CommandLine;
using System.IO.Hashing;
using System.Text.Json;

namespace ParityGames.Cli;

internal static class SolveCommand
{
    /// <summary>Printed for a batch alone, which compares whole answers by it.</summary>
    public const string WinnersHashField = "winnersHash";

    public static Command Create()
    {
        var game = Flags.Game();
        var output = Flags.Output("Write the solution here", FileFormat.Solution);
        var stats = new Option<bool>("--stats") { Description = "Show the times, and what each stage decided" };
        var command = new Subcommand(
            "solve",
            "Find who wins each vertex of a parity game, and how",
            example: "parity solve examples/arbiter.pg -o arbiter.sol",
            verdict: "initialWinner"
        )
        {
            game,
            output,
            Flags.MinParity,
            stats,
            Flags.Json,
        };
        return command
            .Solving()
            .Does(invocation => Run(invocation, invocation.Get(game), invocation.Get(output), invocation.Get(stats)));
    }

    private static ExitCode Run(Invocation invocation, string path, string? output, bool stats)
    {
        var options = invocation.SolverOptions;
        invocation.TimeoutFields = json =>
        {
            json.WriteNull("initialWinner");
            json.WriteBoolean("verified", false);
            json.WriteString("solver", options.Solver);
            WriteSeconds(json, invocation.Elapsed, TimeSpan.Zero, TimeSpan.Zero);
        };
        var game = invocation.ReadGame(path, keepNames: false);
        var readTime = invocation.Elapsed;
        invocation.TimeoutFields = json =>
        {
            WriteAnswer(json, new Solution(game, _ => null, _ => null), options.Solver);
            WriteSeconds(json, readTime, invocation.Elapsed - readTime, TimeSpan.Zero);
        };
        invocation.Announce("solving");
        var run = Solver.Run(game, options, invocation.Token);

        if (output is not null)
        {
            invocation.Write(output, stream => SolutionFile.Write(run.Solution, stream, invocation.Token));
        }

        if (invocation.WantsJson)
            Invocation.PrintJson(json => WriteFields(json, run, readTime, stats));
        else if (output != "-")
            PrintSummary(run);
        if (stats && !invocation.WantsJson)
            PrintStats(output == "-" ? Terminal.Error : Terminal.Out, run, readTime);
        return Conclude(run);
    }

    private static ExitCode Conclude(SolveRun run)
    {
        Terminal.Out.Flush();
        var undecided = run.Solution.UndecidedCount;
        if (run.Fault is not null)
            Terminal.Error.WriteLine($"parity: {run.Fault}");
        if (undecided > 0)
        {
            var ending = run.Solver.IsSound ? "left" : "stalled, with";
            var part = $"{undecided} of {run.Solution.Game.VertexCount} vertices undecided";
            var advice = run.Depth is { } depth
                ? $" at depth {depth}; without --depth it decides them all"
                : "; the default solver decides them all";
            Terminal.Error.WriteLine($"parity: {run.Solver.Name} {ending} {part}{advice}");
        }

        if (run.Fault is not null)
            return ExitCode.No;
        return undecided > 0 ? ExitCode.Incomplete : ExitCode.Yes;
    }

    private static void PrintSummary(SolveRun run)
    {
        var solution = run.Solution;
        var game = solution.Game;
        var initial = solution.WinnerOf(game.InitialVertex) is { } winner ? $"won by {winner.Name()}" : "undecided";
        var check = solution.IsVerified ? "verified" : "not verified";
        var text = Terminal.Out;
        text.WriteLine($"Game:       {game.VertexCount} vertices, {game.EdgeCount} edges");
        text.WriteLine($"Even wins:  {solution.CountWonBy(Player.Even)}");
        text.WriteLine($"Odd wins:   {solution.CountWonBy(Player.Odd)}");
        if (!solution.IsComplete)
            text.WriteLine($"Undecided:  {solution.UndecidedCount}");
        text.WriteLine($"Initial:    vertex {game.IdOf(game.InitialVertex)}, {initial}");
        if (run.Depth is { } depth)
            text.WriteLine($"Depth:      {depth}");
        text.WriteLine($"Solver:     {run.Solver.Name}, {(run.Fault is null ? check : "REFUTED")}");
    }

    private static void PrintStats(TextWriter text, SolveRun run, TimeSpan readTime)
    {
        text.WriteLine(
            $"Seconds:    {readTime.TotalSeconds:F4} read, {run.SolveTime.TotalSeconds:F4} solve, "
                + $"{run.VerifyTime.TotalSeconds:F4} verify"
        );
        text.WriteLine("\n" + Row("Stage", "Decided", "Steps"));
        foreach (var stage in run.Stages)
            text.WriteLine(Row(stage.Name, $"{stage.Decided}", $"{stage.Steps}"));

        static string Row(string name, string decided, string steps) =>
            name.PadRight(18) + decided.PadLeft(12) + steps.PadLeft(16);
    }

    private static void WriteFields(Utf8JsonWriter json, SolveRun run, TimeSpan readTime, bool stats)
    {
        WriteAnswer(json, run.Solution, run.Solver.Name);
        WriteSeconds(json, readTime, run.SolveTime, run.VerifyTime);
        if (JobProcess.IsCurrent && run.Solution.IsComplete)
            json.WriteString(WinnersHashField, HashOf(run.Solution));
        if (!stats)
            return;

        json.WriteObjects("stages", run.Stages, stage =>
        {
            json.WriteString("name", stage.Name);
            json.WriteNumber("decided", stage.Decided);
            json.WriteNumber("steps", stage.Steps);
        });
    }

    private static void WriteAnswer(Utf8JsonWriter json, Solution solution, string solver)
    {
        var game = solution.Game;
        json.WriteNumber("vertices", game.VertexCount);
        json.WriteNumber("edges", game.EdgeCount);
        json.WriteNumber("evenWins", solution.CountWonBy(Player.Even));
        json.WriteNumber("oddWins", solution.CountWonBy(Player.Odd));
        json.WriteNumber("undecided", solution.UndecidedCount);
        json.WriteNumber("initialVertex", game.IdOf(game.InitialVertex));
        json.WriteString("initialWinner", solution.WinnerOf(game.InitialVertex)?.Name().ToLowerInvariant());
        json.WriteBoolean("verified", solution.IsVerified);
        json.WriteString("solver", solver);
    }

    private static void WriteSeconds(Utf8JsonWriter json, TimeSpan read, TimeSpan solve, TimeSpan verify)
    {
        json.WriteStartObject("seconds");
        json.WriteNumber("read", read.TotalSeconds);
        json.WriteNumber("solve", solve.TotalSeconds);
        json.WriteNumber("verify", verify.TotalSeconds);
        json.WriteEndObject();
    }

    // Stored results hold this hash: one byte for each vertex, 0 for Even.
    private static string HashOf(Solution complete)
    {
        var winners = new byte[complete.Game.VertexCount];
        for (var v = 0; v < winners.Length; v++)
            winners[v] = (byte)complete.WinnerOf(v)!.Value;
        return $"{XxHash3.HashToUInt64(winners):x16}";
    }
}
