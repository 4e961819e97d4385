using System.CommandLine;
using ParityGames.Automata;

namespace ParityGames.Cli;

internal sealed class SynthCommand
{
    private readonly Argument<string> _specification = Flags.InputFile("SPEC", "A deterministic automaton in extended HOA");
    private readonly Option<string> _output = Flags.Output("Write the circuit here: binary AIGER if it ends in .aig, else ASCII");
    private readonly Option<bool> _realizability = new("--realizability") { Description = "Give the verdict alone" };

    private readonly Option<bool> _counterStrategy = new("--counter-strategy")
    {
        Description = "If it is unrealizable, give the environment's winning strategy as the circuit",
    };

    private readonly Option<string> _game = new("--game") { Description = "Also write the parity game here", HelpName = "FILE" };

    private readonly Option<int?> _effort = new("--effort")
    {
        Description = $"The work spent on making the circuit small [default: {SynthesisOptions.DefaultEffort}]",
        HelpName = "N",
        CustomParser = result =>
            int.TryParse(result.Tokens[0].Value, out var effort) && effort is >= 0 and <= SynthesisOptions.HighestEffort
                ? effort
                : Flags.Refuse<int?>(result, $"--effort takes a whole number from 0 to {SynthesisOptions.HighestEffort}"),
    };

    public static Command Create() => new SynthCommand().Describe();

    private Command Describe() =>
        new Command("synth", "Decide whether a specification is realizable, and build its controller")
        {
            _specification, _output, _realizability, _counterStrategy, _effort, _game, Flags.Json,
        }.Solving().Does(Run);

    private ExitCode Run(Invocation invocation)
    {
        var (output, gamePath, options) = (invocation.Get(_output), invocation.Get(_game), OptionsOf(invocation));
        invocation.CheckOutput(output);
        invocation.CheckOutput(gamePath);
        if (gamePath is not null && gamePath == output) throw new CommandException("--game and -o need different files");

        using var input = invocation.Open(invocation.Get(_specification));
        var specification = Specification.Read(input, invocation.Token);
        Terminal.Warn(specification.Warnings);
        invocation.Announce("synthesising");
        var game = new SynthesisGame(specification, invocation.Token);
        if (gamePath is not null) invocation.Write(gamePath, stream => GameFile.Write(game.Game, stream, invocation.Token));
        var result = Synthesizer.Solve(game, options, invocation.Token);

        // What is sent to standard output by name has it to itself.
        var text = output == "-" || gamePath == "-" ? Terminal.Error : Terminal.Out;
        if (output is not null) WriteCircuit(invocation, result, output);
        if (invocation.WantsJson) PrintJson(invocation, result);
        else text.WriteLine(result.IsRealizable ? "REALIZABLE" : "UNREALIZABLE");
        if (output is null && gamePath != "-" && !invocation.WantsJson) WriteCircuit(invocation, result, "-");
        return result.IsRealizable ? ExitCode.Yes : ExitCode.No;
    }

    private SynthesisOptions OptionsOf(Invocation invocation)
    {
        var (verdictAlone, counterStrategy) = (invocation.Get(_realizability), invocation.Get(_counterStrategy));
        if (verdictAlone && (counterStrategy || invocation.Get(_output) is not null))
        {
            throw new CommandException(
                $"--realizability makes no circuit, so it cannot go with {(counterStrategy ? "--counter-strategy" : "-o")}");
        }

        return new()
        {
            Solving = invocation.SolverOptions,
            BuildController = !verdictAlone,
            BuildCounterStrategy = counterStrategy,
            Effort = invocation.Get(_effort) ?? SynthesisOptions.DefaultEffort,
        };
    }

    private static void WriteCircuit(Invocation invocation, SynthesisResult result, string path)
    {
        if (result.Circuit is not { } circuit) return;
        invocation.Write(path, stream => AigerFile.Write(circuit, stream, AigerFile.IsBinary(path), invocation.Token));
    }

    private static void PrintJson(Invocation invocation, SynthesisResult result) => Invocation.PrintJson(json =>
    {
        json.WriteBoolean("realizable", result.IsRealizable);
        foreach (var (name, count) in new[] { ("latches", result.Circuit?.LatchCount), ("andGates", result.Circuit?.AndGateCount) })
        {
            if (count is null) json.WriteNull(name);
            else json.WriteNumber(name, count.Value);
        }

        json.WriteBoolean("verified", result.IsVerified);
        json.WriteNumber("seconds", invocation.Elapsed.TotalSeconds);
    });
}
