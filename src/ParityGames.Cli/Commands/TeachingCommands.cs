using System.CommandLine;

namespace ParityGames.Cli;

internal static class TeachingCommands
{
    public static Command[] Create() => [ExplainCommand.Create(), AuditCommand.Create()];
}
