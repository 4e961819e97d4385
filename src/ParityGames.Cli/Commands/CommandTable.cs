using System.CommandLine;

namespace ParityGames.Cli;

/// <summary>The commands, in the order in which the help lists them.</summary>
internal static class CommandTable
{
    public static (string Name, Func<Command> Create)[] Entries =>
        [
            ("solve", SolveCommand.Create),
            ("verify", VerifyCommand.Create),
            ("solvers", SolversCommand.Create),
            ("info", InfoCommand.Create),
            ("convert", ConvertCommand.Create),
            ("generate", GenerateCommand.Create),
            ("check", CheckCommand.Create),
            ("emptiness", EmptinessCommand.Create),
            ("synth", SynthCommand.Create),
            ("muller", MullerCommand.Create),
            ("translate", TranslateCommand.Create),
            ("explain", ExplainCommand.Create),
            ("audit", AuditCommand.Create),
            ("batch", BatchCommand.Create),
            ("report", ReportCommand.Create),
            ("completion", CompletionCommand.Create),
            ("help", HelpCommand.Create),
        ];

    /// <summary>
    /// Sets up only the command that is named, since paging in the others would be much of a short run.
    /// </summary>
    public static Command RootFor(string[] arguments)
    {
        var entries = Entries;
        var named = Array.FindIndex(entries, entry => arguments.Length > 0 && entry.Name == arguments[0]);
        var root = named < 0 || Array.Exists(arguments, MayAskForHelp) ? RootWithHelp() : new Command("parity");
        foreach (var (_, create) in named < 0 ? entries : [entries[named]])
            root.Add(create());
        return root;
    }

    // Its options load the parser's texts, which would be a tenth of a short run.
    private static RootCommand RootWithHelp()
    {
        var root = new RootCommand(
            "Solves parity games, and the problems that reduce to them, with a checked proof behind every answer."
        );
        HelpWithExample.AddTo(root);
        return root;
    }

    private static bool MayAskForHelp(string word) =>
        word.StartsWith("--", StringComparison.Ordinal)
            ? word.StartsWith("--help", StringComparison.Ordinal)
            : word is "/h" or "/?" || (word.StartsWith('-') && word.AsSpan().ContainsAny('h', '?'));
}
