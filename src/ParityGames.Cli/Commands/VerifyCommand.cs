using System.CommandLine;
using ParityGames.Automata;
using ParityGames.Ltl;

namespace ParityGames.Cli;

/// <summary>Tells from the first file what kind of answer the second is, and hands both to its check.</summary>
internal sealed class VerifyCommand
{
    private const string Example =
        "parity synth examples/ltl/arbiter.tlsf -o arbiter.aig\n"
        + "parity verify examples/ltl/arbiter.tlsf arbiter.aig";

    private readonly Argument<string> _problem = LtlFlags.OptionalFile(
        "GAME|SPEC",
        "A game in PGSolver format or HOA, or a specification in TLSF or extended HOA"
    );

    private readonly Argument<string> _answer = LtlFlags.OptionalFile(
        "SOLUTION|CONTROLLER",
        "Its solution, or its controller in AIGER, from any tool"
    );

    private readonly Option<bool> _counterStrategy = new("--counter-strategy")
    {
        Description = "The circuit is the environment's strategy",
    };

    private readonly OutputOption _picture = PictureFiles.Flag("the circuit, or the run that refutes it,");

    private readonly LtlFlags _ltl = new();

    public static Command Create() => new VerifyCommand().Describe();

    private Command Describe() =>
        _ltl.AddTo(
                new Subcommand(
                    "verify",
                    "Check a solution of a game, or a controller for a specification",
                    Example,
                    "valid"
                )
                {
                    _problem,
                    _answer,
                    Flags.MinParity,
                    _counterStrategy,
                    _picture,
                    Flags.Timeout,
                    Flags.Threads,
                    Flags.Json,
                }
            )
            .Does(Run);

    private ExitCode Run(Invocation invocation)
    {
        var paths = new[] { invocation.Get(_problem), invocation.Get(_answer) }.OfType<string>().ToArray();
        if (_ltl.HasFormula(invocation))
        {
            if (paths.Length != 1)
                throw new CommandException("verify -f takes one file, the CONTROLLER");
            return Check(invocation, "the formula", _ltl.ReadFormula(invocation), paths[0]);
        }

        if (paths.Length != 2)
            throw new CommandException("verify takes a GAME and a SOLUTION, or a SPEC and a CONTROLLER");
        using var problem = invocation.Open(paths[0]);
        var kind = problem.DetectKind();
        if (kind is InputKind.Solution or InputKind.MullerSolution or InputKind.Circuit)
            throw new CommandException($"{problem.Name} is an answer; verify takes the GAME or SPEC first");
        if (_ltl.ReadFile(invocation, problem) is { } specification)
            return Check(invocation, problem.Name, specification, paths[1]);
        if (kind != InputKind.Automaton)
        {
            RefuseFlagsOfCircuits(invocation);
            return SolutionVerification.OfParityGame(invocation, problem, paths[1]);
        }

        RefuseMinParity(invocation);
        using var answer = invocation.Open(paths[1]);
        if (!IsSolution(answer, problem))
            return Check(invocation, problem, answer);
        RefuseFlagsOfCircuits(invocation);
        return SolutionVerification.OfMullerGame(invocation, problem, answer);
    }

    private ExitCode Check(Invocation invocation, Input problem, Input answer)
    {
        var specification = Specification.Read(problem, invocation.Token);
        Terminal.Warn(specification.Warnings);
        var isCounterStrategy = invocation.Get(_counterStrategy);
        var verification = new CircuitVerification(
            problem.Name,
            specification.Inputs,
            specification.Outputs,
            isCounterStrategy
        );
        return verification.Run(invocation, answer, _picture, circuit =>
            isCounterStrategy
                ? ControllerVerifier.VerifyCounterStrategy(specification, circuit, invocation.Token)
                : ControllerVerifier.Verify(specification, circuit, invocation.Token)
        );
    }

    private ExitCode Check(Invocation invocation, string name, LtlSpecification specification, string path)
    {
        RefuseMinParity(invocation);
        using var answer = invocation.Open(path);
        Terminal.Warn(LtlVerifier.WarningsOf(specification, invocation.Token));
        var isCounterStrategy = invocation.Get(_counterStrategy);
        var verification = new CircuitVerification(
            name,
            specification.Inputs,
            specification.Outputs,
            isCounterStrategy
        );
        return verification.Run(invocation, answer, _picture, circuit =>
            isCounterStrategy
                ? LtlVerifier.VerifyCounterStrategy(specification, circuit, invocation.Token)
                : LtlVerifier.Verify(specification, circuit, invocation.Token)
        );
    }

    // An answer that is neither a solution nor a circuit gets the errors of the one that the problem calls for.
    private static bool IsSolution(Input answer, Input problem) =>
        answer.DetectKind() switch
        {
            InputKind.MullerSolution => true,
            InputKind.Circuit => false,
            _ => HoaHeader.IsMullerGame(problem),
        };

    private static void RefuseMinParity(Invocation invocation)
    {
        if (!invocation.Get(Flags.MinParity))
            return;
        throw new CommandException(
            "--min-parity is for PGSolver games; a HOA file or a formula states its own condition"
        );
    }

    private void RefuseFlagsOfCircuits(Invocation invocation)
    {
        if (invocation.Get(_counterStrategy))
            throw new CommandException("--counter-strategy is for specifications, not games");
        if (invocation.Get(_picture) is not null)
            throw new CommandException("--picture is for circuits; 'parity explain' draws games");
    }
}
