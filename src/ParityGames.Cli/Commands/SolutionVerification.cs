using System.Text.Json;
using ParityGames.Automata;

namespace ParityGames.Cli;

/// <summary>The part of <c>verify</c> that checks a solution of a game.</summary>
internal static class SolutionVerification
{
    private const string Stage = "checking the solution";

    public static ExitCode OfParityGame(Invocation invocation, Input problem, string solutionPath)
    {
        var game = invocation.ReadGame(problem, keepNames: false);
        using var answer = invocation.Open(solutionPath);
        var solution = SolutionFile.Read(game, answer, invocation.Token);
        invocation.Announce(Stage);
        return Verifier.VerifyOnThreads(solution, invocation.Threads, invocation.Token) is { } refutation
            ? Refuted(invocation, refutation, "vertex", game.IdOf)
            : Valid(invocation, solution.CountWonBy, $"{game.VertexCount} vertices");
    }

    public static ExitCode OfMullerGame(Invocation invocation, Input problem, Input answer)
    {
        var game = MullerGame.Read(problem, invocation.Token);
        Terminal.Warn(game.Warnings);
        var solution = MullerSolutionFile.Read(game, answer, invocation.Token);
        invocation.Announce(Stage);
        return MullerVerifier.Verify(solution, invocation.Token) is { } refutation
            ? Refuted(invocation, refutation, "state", state => state)
            : Valid(invocation, solution.CountWonBy, $"{game.StateCount} states");
    }

    private static ExitCode Valid(Invocation invocation, Func<Player, int> wonBy, string all)
    {
        if (invocation.WantsJson)
            Invocation.PrintJson(json => WriteVerdict(json, isValid: true));
        else
            Terminal.Out.WriteLine($"Valid: Even wins {wonBy(Player.Even)} and Odd wins {wonBy(Player.Odd)} of {all}.");
        return ExitCode.Yes;
    }

    private static ExitCode Refuted(Invocation invocation, Refutation refutation, string field, Func<int, int> idOf)
    {
        if (invocation.WantsJson)
            Invocation.PrintJson(WriteFields);
        else
            Terminal.Out.WriteLine($"Refuted: {refutation.Message}.");
        return ExitCode.No;

        void WriteFields(Utf8JsonWriter json)
        {
            WriteVerdict(json, isValid: false);
            json.WriteString("reason", refutation.Message);
            json.WriteNumber(field, idOf(refutation.Vertex));
            json.WriteNumbers("cycle", refutation.Cycle.Select(idOf));
        }
    }

    private static void WriteVerdict(Utf8JsonWriter json, bool isValid)
    {
        json.WriteBoolean("valid", isValid);
        json.WriteBoolean("verified", true);
    }
}
