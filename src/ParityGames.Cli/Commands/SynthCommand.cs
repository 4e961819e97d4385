using System.CommandLine;
using System.Text.Json;
using ParityGames.Automata;
using ParityGames.Ltl;

namespace ParityGames.Cli;

internal sealed class SynthCommand
{
    private const string Example =
        "parity synth examples/ltl/arbiter.tlsf -p n=3 -o arbiter.aig\n"
        + "parity synth -f 'G(request -> F grant)' --ins request --outs grant";

    private readonly Argument<string> _specification = LtlFlags.OptionalFile(
        "SPEC",
        "A TLSF file, or an automaton in extended HOA"
    );

    private readonly OutputOption _output = Flags.Output(
        "Write the circuit here: binary AIGER if it ends in .aig, else ASCII",
        [FileFormat.AsciiAiger, FileFormat.BinaryAiger, .. PictureFiles.Formats]
    );

    private readonly OutputOption _picture = PictureFiles.Flag("the circuit as a state machine");

    private readonly LtlFlags _ltl = new();

    private readonly Option<bool> _realizability = new("--realizability") { Description = "Give the verdict alone" };

    private readonly Option<bool> _counterStrategy = new("--counter-strategy")
    {
        Description = "If it is unrealizable, give the environment's winning strategy as the circuit",
    };

    private readonly OutputOption _game = Flags.ExtraOutput(
        "--game",
        "Also write an automaton's parity game here",
        FileFormat.Game
    );

    private readonly Option<int?> _effort = new("--effort")
    {
        Description = $"The work spent on making the circuit small [default: {new SynthesisOptions().Effort}]",
        HelpName = "N",
        CustomParser = result =>
            int.TryParse(result.Tokens[0].Value, out var effort) && effort is >= 0 and <= SynthesisOptions.MaxEffort
                ? effort
                : Flags.Refuse<int?>(result, $"--effort takes a whole number from 0 to {SynthesisOptions.MaxEffort}"),
    };

    public static Command Create() => new SynthCommand().Describe();

    private Command Describe() =>
        _ltl.AddTo(
                new Subcommand(
                    "synth",
                    "Decide whether a specification is realizable, and build its controller",
                    Example,
                    "realizable"
                )
                {
                    _specification,
                    _output,
                    _realizability,
                    _counterStrategy,
                    _effort,
                    _picture,
                    _game,
                    Flags.Json,
                }
            )
            .Solving()
            .Does(Run);

    private ExitCode Run(Invocation invocation)
    {
        var options = OptionsOf(invocation);
        invocation.TimeoutFields = json => WriteFields(json, invocation, null);
        string? path = invocation.Get(_specification);
        if (_ltl.HasFormula(invocation) == (path is not null))
            throw new CommandException("synth takes either a SPEC or -f FORMULA");
        if (path is null)
            return Solve(invocation, options, _ltl.ReadFormula(invocation));

        using var input = invocation.Open(path);
        if (_ltl.ReadFile(invocation, input) is { } expanded)
            return Solve(invocation, options, expanded);
        var specification = Specification.Read(input, invocation.Token);
        Terminal.Warn(specification.Warnings);
        invocation.Announce("synthesising");
        if (invocation.Get(_game) is { } gamePath)
        {
            var game = Synthesizer.GameOf(specification, invocation.Token);
            invocation.Write(gamePath, stream => GameFile.Write(game, stream, invocation.Token));
        }

        return Answer(invocation, options, given => Synthesizer.Solve(specification, given, invocation.Token));
    }

    private ExitCode Solve(Invocation invocation, SynthesisOptions options, LtlSpecification specification)
    {
        if (invocation.Get(_game) is not null)
        {
            throw new CommandException("--game is for automata: the game of a formula is solved without being listed");
        }

        invocation.Announce("synthesising");
        return Answer(invocation, options, given => LtlSynthesizer.Solve(specification, given, invocation.Token));
    }

    private SynthesisOptions OptionsOf(Invocation invocation)
    {
        var verdictAlone = invocation.Get(_realizability);
        var counterStrategy = invocation.Get(_counterStrategy);
        if (verdictAlone && (counterStrategy || (invocation.Get(_output) ?? invocation.Get(_picture)) is not null))
        {
            var other =
                counterStrategy ? "--counter-strategy"
                : invocation.Get(_output) is null ? "--picture"
                : "-o";
            throw new CommandException($"--realizability makes no circuit, so it cannot go with {other}");
        }

        var options = new SynthesisOptions
        {
            Solving = invocation.SolverOptions,
            BuildController = !verdictAlone,
            BuildCounterStrategy = counterStrategy,
        };
        return invocation.Get(_effort) is { } effort ? options with { Effort = effort } : options;
    }

    // If the time runs out, a checked circuit is still a whole answer. A verdict without the circuit is part of one.
    private ExitCode Answer(
        Invocation invocation,
        SynthesisOptions options,
        Func<SynthesisOptions, SynthesisResult> solve
    )
    {
        SynthesisResult? best = null;
        invocation.TimeoutFields = json => WriteFields(json, invocation, best);
        if (invocation.Get(Flags.Timeout) is not null)
            options = options with { Progress = result => best = result };
        try
        {
            best = solve(options);
        }
        catch (OperationCanceledException) when (best?.Circuit is not null)
        {
            invocation.Grace = TimeSpan.FromMinutes(1);
            Terminal.Warn(["parity: warning: the time ran out, so this is the smallest circuit so far"]);
        }
        catch (OperationCanceledException) when (best is not null)
        {
            Print(invocation, best);
            Terminal.Out.Flush();
            throw;
        }

        Print(invocation, best);
        return best.IsRealizable ? ExitCode.Yes : ExitCode.No;
    }

    // What is sent to standard output by name has it to itself.
    private void Print(Invocation invocation, SynthesisResult result)
    {
        Terminal.Warn(result.Warnings);
        var output = invocation.Get(_output);
        var isTaken = output == "-" || invocation.Get(_game) == "-" || invocation.Get(_picture) == "-";
        if (output is not null && !invocation.IsPicture(_output))
            WriteCircuit(invocation, result, output);
        if (result.Circuit is { } circuit)
        {
            // The drawing is bounded, and is wanted after a timeout too.
            var title = invocation.Get(_specification) is { } path ? PictureFiles.TitleOf(path) : "Formula";
            invocation.Draw(
                () => new CircuitPicture(title, circuit, !result.IsRealizable, CancellationToken.None),
                _output,
                _picture
            );
        }

        if (invocation.WantsJson)
        {
            Invocation.PrintJson(json => WriteFields(json, invocation, result));
            return;
        }

        (isTaken ? Terminal.Error : Terminal.Out).WriteLine(result.IsRealizable ? "REALIZABLE" : "UNREALIZABLE");
        if (output is null && !isTaken)
            WriteCircuit(invocation, result, "-");
    }

    private static void WriteCircuit(Invocation invocation, SynthesisResult result, string path)
    {
        if (result.Circuit is not { } circuit)
            return;
        invocation.Write(path, stream => AigerFile.Write(circuit, stream, AigerFile.IsBinary(path)));
    }

    private static void WriteFields(Utf8JsonWriter json, Invocation invocation, SynthesisResult? result)
    {
        if (result is null)
            json.WriteNull("realizable");
        else
            json.WriteBoolean("realizable", result.IsRealizable);
        json.WriteNumber("latches", result?.Circuit?.LatchCount);
        json.WriteNumber("andGates", result?.Circuit?.AndGateCount);
        json.WriteBoolean("verified", result?.IsVerified ?? false);
        json.WriteNumber("seconds", invocation.Elapsed.TotalSeconds);
    }
}
