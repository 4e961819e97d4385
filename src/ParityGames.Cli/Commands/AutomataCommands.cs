using System.CommandLine;

namespace ParityGames.Cli;

internal static class AutomataCommands
{
    public static Command[] Create() => [];
}
