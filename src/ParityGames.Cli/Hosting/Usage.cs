using System.CommandLine;
using System.CommandLine.Parsing;

namespace ParityGames.Cli;

/// <summary>
/// Finds the word of a command line that is at fault. The parser would take a flag for a file, and blame another.
/// </summary>
internal static class Usage
{
    /// <summary>What is wrong with the arguments, if anything.</summary>
    public static string? FaultOf(ParseResult parsed, string[] arguments)
    {
        var command = parsed.CommandResult.Command;
        if (command is not Subcommand)
        {
            var isUnknownWord = !LooksLikeFlag(arguments[0]);
            return parsed.Errors.Count > 0 || isUnknownWord ? UnknownCommand(command, arguments[0]) : null;
        }

        if (parsed.Action is HelpWithExample)
            return null;
        if (arguments[0] != command.Name)
            return UnknownCommand(parsed.RootCommandResult.Command, arguments[0]);
        return FaultAmongFlags(command, arguments) ?? FirstError(parsed);
    }

    private static bool LooksLikeFlag(string word) => word is ['-', not ('.' or (>= '0' and <= '9')), ..];

    private static string UnknownCommand(Command root, string word)
    {
        if (LooksLikeFlag(word))
        {
            var hint = Suggestions.For(word, ["--help", "--version"]);
            return $"a command must come first, not {word}{hint}";
        }

        if (File.Exists(word))
            return $"a command must come before the file, as in: parity info {word}";
        var names = root.Subcommands.Select(command => command.Name).Append("--version");
        return $"there is no command '{word}'{Suggestions.For(word, names)}";
    }

    private static string? FaultAmongFlags(Command command, string[] arguments)
    {
        for (var i = 1; i < arguments.Length && arguments[i] != "--"; i++)
        {
            var word = arguments[i];
            if (!LooksLikeFlag(word))
                continue;
            if (Find(command, word) is not { } option)
            {
                if (HasAttachedValue(command, word))
                    continue;
                return UnknownFlag(command, word);
            }

            if (option.Arity.MinimumNumberOfValues == 0 && option.ValueType != typeof(string[]))
                continue;
            i++;
            var needs = $"{word} needs its {option.HelpName ?? "value"}";
            if (i == arguments.Length)
                return needs;
            if (LooksLikeFlag(arguments[i]))
                return $"{needs}, but {arguments[i]} follows";
        }

        return null;
    }

    private static Option? Find(Command command, string spelling)
    {
        foreach (var option in command.Options)
        {
            if (option.Name == spelling || option.Aliases.Contains(spelling))
                return option;
        }

        return null;
    }

    // As in --solver=auto, or -ogame.sol. But -output is a slip for --output, and not -o with the file "utput".
    private static bool HasAttachedValue(Command command, string word)
    {
        var separator = word.AsSpan().IndexOfAny('=', ':');
        if (separator > 0 && Find(command, word[..separator]) is not null)
            return true;
        if (Find(command, word[..2]) is not { } option || option.ValueType == typeof(bool))
            return false;
        var spelling = "-" + (separator > 0 ? word[..separator] : word);
        return !command.Options.Any(other => Suggestions.Distance(spelling, other.Name) <= 1);
    }

    private static string UnknownFlag(Command command, string word)
    {
        var flag = word.Split('=')[0];
        var spellings = command.Options.SelectMany(option => option.Aliases.Prepend(option.Name)).Append("--help");
        var isSolver = command.Options.Contains(Flags.Solver) && Solver.Find(flag.TrimStart('-')) is not null;
        var hint =
            File.Exists(word) ? $"; for the file of that name, write ./{word}"
            : isSolver ? $"; for that solver, write --solver {flag.TrimStart('-')}"
            : Suggestions.For(flag, spellings);
        return $"there is no option {flag} for {command.Name}{hint}";
    }

    private static string? FirstError(ParseResult parsed)
    {
        if (parsed.Errors.Count == 0)
            return null;
        var error = parsed.Errors[0];
        var command = parsed.CommandResult.Command.Name;
        return error.SymbolResult switch
        {
            ArgumentResult { Tokens.Count: 0, Parent: CommandResult } missing =>
                $"{command} needs its {missing.Argument.Name}",
            OptionResult { IdentifierToken: null, Option: { Required: true } option } =>
                $"{command} needs {option.Aliases.FirstOrDefault() ?? option.Name} {option.HelpName}",
            OptionResult { Tokens.Count: > 1 } repeated when repeated.Option.Arity.MaximumNumberOfValues == 1 =>
                $"{repeated.IdentifierToken?.Value} can be given only once",
            OptionResult { Tokens.Count: 0, IdentifierToken: { } flag } empty =>
                $"{flag.Value} needs its {empty.Option.HelpName ?? "value"}",
            CommandResult when parsed.UnmatchedTokens is [var extra, ..] =>
                $"'{extra}' is one argument too many for {command}",
            _ => error.Message,
        };
    }
}
