using System.CommandLine;

namespace ParityGames.Cli;

internal static class AutomataCommands
{
    public static Command[] Create() => [SynthCommand.Create(), MullerCommand.Create(), TranslateCommand.Create()];

    public static void Warn(IEnumerable<string> warnings)
    {
        foreach (var warning in warnings) Terminal.Error.WriteLine(warning);
    }
}
