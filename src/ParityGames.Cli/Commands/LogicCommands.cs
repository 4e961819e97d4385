using System.CommandLine;

namespace ParityGames.Cli;

internal static class LogicCommands
{
    public static Command[] Create() => [CheckCommand.Create(), EmptinessCommand.Create()];
}
