using System.CommandLine;
using ParityGames.Automata;
using ParityGames.Ltl;
using ParityGames.MuCalculus;

namespace ParityGames.Cli;

internal static class InfoCommand
{
    public static Command Create()
    {
        var file = Flags.InputFile("FILE", "Anything that another command reads");
        var output = Flags.Output("Write the description here", FileFormat.Text);
        return new Subcommand(
            "info",
            "Describe a game, model, formula, automaton or any other input",
            example: "parity info examples/arbiter.pg"
        )
        {
            file,
            output,
            Flags.MinParity,
            Flags.Timeout,
            Flags.Json,
        }.Does(invocation => Run(invocation, invocation.Get(file), invocation.Get(output)));
    }

    private static ExitCode Run(Invocation invocation, string path, string? output)
    {
        using var input = invocation.Open(path);
        var kind = KindOf(input, path);
        if (kind != InputKind.Game && invocation.Get(Flags.MinParity))
            throw new CommandException("--min-parity is for games");
        var sheet = Describe(invocation, input, kind);
        if (output is not null || !invocation.WantsJson)
            invocation.WriteText(output ?? "-", sheet.WriteText);
        if (invocation.WantsJson)
            Invocation.PrintJson(sheet.WriteFields);
        return ExitCode.Yes;
    }

    // The content decides. The name helps where that shows nothing, and where a formula opens with declarations.
    private static InputKind KindOf(Input input, string path) =>
        (input.DetectKind(), FileFormat.KindByName(path)) switch
        {
            (InputKind.Data, InputKind.Formula) => InputKind.Formula,
            (not InputKind.Unknown and var shown, _) => shown,
            (_, not InputKind.Unknown and var named) => named,
            _ when FileFormat.Solution.Extensions.Contains(OutputFile.ContentExtension(path)) => InputKind.Solution,
            _ => SolutionTally.OpensWithClaim(input) ? InputKind.Solution : InputKind.Game,
        };

    private static FactSheet Describe(Invocation invocation, Input input, InputKind kind)
    {
        var token = invocation.Token;
        switch (kind)
        {
            case InputKind.Solution or InputKind.MullerSolution:
                return FactSheets.Of(SolutionTally.Of(input, hasMemory: kind == InputKind.MullerSolution, token));
            case InputKind.Model:
                return FactSheets.Of(AutFile.Read(input, token));
            case InputKind.Formula:
                return FactSheets.Of(Formula.Read(input, token));
            case InputKind.Data:
                return FactSheets.Of(DataSpecification.Read(input, token));
            case InputKind.Automaton:
                var automata = HoaFile.ReadAll(input, token);
                Terminal.Warn(automata[0].Warnings);
                invocation.Announce("comparing the labels");
                return FactSheets.Of(automata, token);
            case InputKind.TreeAutomaton:
                return FactSheets.Of(TreeAutomaton.Read(input, token));
            case InputKind.Circuit:
                return FactSheets.Of(AigerFile.Read(input, token));
            case InputKind.Tlsf:
                var specification = TlsfFile.Read(input, cancellationToken: token);
                Terminal.Warn(specification.Warnings);
                return FactSheets.Of(specification);
            case InputKind.Results:
                return FactSheets.Of(ReportCommand.Read(input));
            default:
                var game = invocation.ReadGame(input, keepNames: false);
                invocation.Announce("finding the components");
                return FactSheets.Of(GameFacts.Of(game));
        }
    }
}
