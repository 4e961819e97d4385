using System.CommandLine;

namespace ParityGames.Cli;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var game = Flags.Game();
        var solution = Flags.InputFile("SOLUTION", "Its solution, from any solver");
        return new Command("verify", "Check a solution of a game") { game, solution, Flags.MinParity, Flags.Timeout, Flags.Json }
            .Does(invocation => Run(invocation, invocation.Get(game), invocation.Get(solution)));
    }

    private static ExitCode Run(Invocation invocation, string gamePath, string solutionPath)
    {
        var game = invocation.ReadGame(gamePath);
        using var input = invocation.Open(solutionPath);
        var solution = SolutionFile.Read(game, input, invocation.Token);
        invocation.Announce("checking the solution");
        var refutation = Verifier.Verify(solution, invocation.Token);

        if (invocation.WantsJson) PrintJson(game, refutation);
        else if (refutation is not null) Terminal.Out.WriteLine($"Refuted: {refutation.Message}.");
        else Terminal.Out.WriteLine($"Valid: Even wins {solution.CountWonBy(Player.Even)} and Odd wins {solution.CountWonBy(Player.Odd)} of {game.VertexCount} vertices.");
        return refutation is null ? ExitCode.Yes : ExitCode.No;
    }

    private static void PrintJson(Game game, Refutation? refutation) => Invocation.PrintJson(json =>
    {
        json.WriteBoolean("valid", refutation is null);
        if (refutation is null) return;
        json.WriteString("reason", refutation.Message);
        json.WriteNumber("vertex", game.IdOf(refutation.Vertex));
        json.WriteStartArray("cycle");
        foreach (var vertex in refutation.Cycle) json.WriteNumberValue(game.IdOf(vertex));
        json.WriteEndArray();
    });
}
