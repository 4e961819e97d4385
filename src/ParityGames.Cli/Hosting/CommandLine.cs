using System.CommandLine;
using System.ComponentModel;

namespace ParityGames.Cli;

/// <summary>Parses the arguments, runs the command, and turns every failure into one line and an exit code.</summary>
internal static class CommandLine
{
    public const string OutOfMemory = "parity: out of memory";

    public static int Run(string[] arguments) =>
        Guarded(() =>
        {
            var root = CommandTable.RootFor(arguments);
            var code = arguments.Length == 0 ? ListCommands(root) : Dispatch(root, LtlFlags.WithEmptyLists(arguments));
            Terminal.Out.Flush();
            return code;
        });

    public static int Guarded(Func<int> work)
    {
        try
        {
            return work();
        }
        catch (ClosedPipeException)
        {
            return (int)ExitCode.ClosedPipe;
        }
        catch (Exception exception)
        {
            var (message, code) = Explain(exception);
            Terminal.Error.WriteLine(Terminal.OneLine(message));
            return (int)code;
        }
    }

    /// <summary>Gives a command its work, which runs under the time limit and with progress on a terminal.</summary>
    public static Command Does(this Command command, Func<Invocation, ExitCode> work)
    {
        command.SetAction(parsed =>
        {
            using var invocation = new Invocation(parsed);
            try
            {
                if (command.Options.Contains(Flags.Solver))
                    Flags.RefuseIdleDepth(invocation.Get(Flags.Depth), invocation.Get(Flags.Solver));
                DeclaredFiles.Check(parsed);
                return (int)work(invocation);
            }
            catch (Exception exception) when (exception is OperationCanceledException or IncompleteSolutionException)
            {
                invocation.PrintUnanswered();
                throw;
            }
        });
        return command;
    }

    private static int ListCommands(Command root)
    {
        root.Parse("--help").Invoke(new() { Output = Terminal.Error });
        return (int)ExitCode.BadInput;
    }

    private static int Dispatch(Command root, string[] arguments)
    {
        // A response file would capture paths that start with @.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var isCompletion = arguments[0].StartsWith("[suggest", StringComparison.Ordinal);
        if (isCompletion || Usage.FaultOf(parsed, arguments) is not { } fault)
        {
            return parsed.Invoke(
                new()
                {
                    EnableDefaultExceptionHandler = false,
                    Output = Terminal.Out,
                    Error = Terminal.Error,
                }
            );
        }

        var command = parsed.CommandResult.Command;
        Terminal.Error.WriteLine(Terminal.OneLine($"parity: {fault}"));
        Terminal.Error.WriteLine(command == root ? "Try 'parity --help'." : $"Try 'parity {command.Name} --help'.");
        return (int)ExitCode.BadInput;
    }

    private static (string Message, ExitCode Code) Explain(Exception exception) =>
        exception switch
        {
            InputException { FoundKind: not InputKind.Unknown and var kind } => (
                $"{exception.Message}; it goes to {CommandFor(kind)}",
                ExitCode.BadInput
            ),
            InputException => (exception.Message, ExitCode.BadInput),
            CommandException command => ($"parity: {exception.Message}", command.ExitCode),
            LimitException or IOException or UnauthorizedAccessException => (
                $"parity: {exception.Message}",
                ExitCode.BadInput
            ),
            OutOfMemoryException or Win32Exception { NativeErrorCode: Libc.NoMemory } => (
                OutOfMemory,
                ExitCode.BadInput
            ),
            OperationCanceledException => (Invocation.TimedOut, ExitCode.Incomplete),
            IncompleteSolutionException => ($"parity: {exception.Message}", ExitCode.Incomplete),
            VerificationException { IsExpected: true } => ($"parity: {exception.Message}", ExitCode.No),
            VerificationException => ($"parity: internal fault: {exception.Message}", ExitCode.InternalFault),

            // The runtime wraps what a static constructor, a task or a comparison throws.
            TypeInitializationException
            or AggregateException
            or TaskSchedulerException
            or InvalidOperationException when exception.InnerException is { } cause => Explain(cause),
            _ => ($"parity: internal fault: {exception.GetType().Name}: {exception.Message}", ExitCode.InternalFault),
        };

    private static string CommandFor(InputKind kind) =>
        kind switch
        {
            InputKind.Game => "parity solve GAME",
            InputKind.Solution => "parity verify GAME SOLUTION",
            InputKind.MullerSolution => "parity verify GAME.hoa SOLUTION",
            InputKind.Model or InputKind.Formula => "parity check MODEL FORMULA",
            InputKind.Data => "parity check MODEL FORMULA --data FILE",
            InputKind.Automaton => "parity synth, parity muller or parity translate",
            InputKind.TreeAutomaton => "parity emptiness TREE-AUTOMATON",
            InputKind.Circuit => "parity verify SPEC CONTROLLER",
            InputKind.Tlsf => "parity synth SPEC",
            _ => "parity report RESULTS",
        };
}
