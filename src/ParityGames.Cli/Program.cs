using System.CommandLine;
using ParityGames.Cli;

var root = new RootCommand("Solves parity games, and the problems that reduce to them, with a checked proof behind every answer.")
{
    SolveCommand.Create(),
    VerifyCommand.Create(),
    SolversCommand.Create(),
    InfoCommand.Create(),
    ConvertCommand.Create(),
    GenerateCommand.Create(),
    BatchCommand.Create(),
    ReportCommand.Create(),
    CompletionCommand.Create(),
};

foreach (var command in (Command[])[.. LogicCommands.Create(), .. AutomataCommands.Create(), .. TeachingCommands.Create()]) root.Add(command);

return JobProcess.IsCurrent ? JobProcess.Serve(() => CommandLine.Run(root, args)) : CommandLine.Run(root, args);
