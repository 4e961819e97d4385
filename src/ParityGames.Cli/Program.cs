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
};

foreach (var command in (Command[])[.. LogicCommands.Create(), .. AutomataCommands.Create(), .. TeachingCommands.Create()]) root.Add(command);

return CommandLine.Run(root, args);
