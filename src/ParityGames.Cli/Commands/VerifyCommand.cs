using System.CommandLine;
using ParityGames.Automata;

namespace ParityGames.Cli;

internal static class VerifyCommand
{
    public static Command Create()
    {
        var problem = Flags.InputFile("GAME|SPEC", "A game in PGSolver format, or a specification in extended HOA");
        var answer = Flags.InputFile("SOLUTION|CONTROLLER", "Its solution, or its controller in AIGER, from any tool");
        var counterStrategy = new Option<bool>("--counter-strategy") { Description = "The circuit is the environment's strategy" };
        return new Command("verify", "Check a solution of a game, or a controller for a specification")
        {
            problem, answer, Flags.MinParity, counterStrategy, Flags.Timeout, Flags.Json,
        }.Does(invocation => Run(invocation, invocation.Get(problem), invocation.Get(answer), invocation.Get(counterStrategy)));
    }

    private static ExitCode Run(Invocation invocation, string problemPath, string answerPath, bool counterStrategy)
    {
        using var problem = invocation.Open(problemPath);
        var isSpecification = ReferenceEquals(KindOf(problem), FileKind.Automaton);
        if (isSpecification && invocation.Get(Flags.MinParity))
        {
            throw new CommandException("--min-parity is for games; a specification states its own condition");
        }

        if (!isSpecification && counterStrategy) throw new CommandException("--counter-strategy is for specifications, not games");
        return isSpecification
            ? CheckCircuit(invocation, problem, answerPath, counterStrategy)
            : CheckSolution(invocation, problem, answerPath);
    }

    private static FileKind? KindOf(Input input) => input.Parse(() => FileKind.Of(input.ReadHead(256)));

    private static ExitCode CheckCircuit(Invocation invocation, Input problem, string circuitPath, bool counterStrategy)
    {
        var specification = Specification.Read(problem, invocation.Token);
        Terminal.Warn(specification.Warnings);
        using var input = invocation.Open(circuitPath);
        var circuit = AigerReader.Read(input, invocation.Token);
        var role = counterStrategy ? specification.Environment : specification.Controller;
        if (Wiring.Of(role, circuit).Fault is { } fault) throw input.ErrorAt(0, $"the circuit does not fit {problem.Name}: {fault}");
        invocation.Announce("checking the circuit");
        var counterexample = ControllerVerifier.Verify(specification, role, circuit, invocation.Token);

        if (invocation.WantsJson) PrintJson(counterexample);
        else if (counterexample is not null) Terminal.Out.WriteLine($"Refuted: {counterexample.Message}.");
        else if (counterStrategy) Terminal.Out.WriteLine("Valid: the environment beats every controller.");
        else Terminal.Out.WriteLine("Valid: the controller meets the specification.");
        return counterexample is null ? ExitCode.Yes : ExitCode.No;
    }

    private static void PrintJson(Counterexample? counterexample) => Invocation.PrintJson(json =>
    {
        json.WriteBoolean("valid", counterexample is null);
        if (counterexample is null) return;
        json.WriteString("reason", counterexample.Message);
        foreach (var (name, steps) in new[] { ("prefix", counterexample.Prefix), ("loop", counterexample.Loop) })
        {
            json.WriteStartArray(name);
            foreach (var step in steps)
            {
                json.WriteStartArray();
                foreach (var proposition in step) json.WriteStringValue(proposition);
                json.WriteEndArray();
            }

            json.WriteEndArray();
        }
    });

    private static ExitCode CheckSolution(Invocation invocation, Input problem, string solutionPath)
    {
        var game = invocation.ReadGame(problem);
        using var input = invocation.Open(solutionPath);
        var solution = SolutionFile.Read(game, input, invocation.Token);
        invocation.Announce("checking the solution");
        var (refutation, even) = (Verifier.Verify(solution, invocation.Token), solution.CountWonBy(Player.Even));

        if (invocation.WantsJson) PrintJson(game, refutation);
        else if (refutation is not null) Terminal.Out.WriteLine($"Refuted: {refutation.Message}.");
        else Terminal.Out.WriteLine($"Valid: Even wins {even} and Odd wins {game.VertexCount - even} of {game.VertexCount} vertices.");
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
