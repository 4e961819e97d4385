using System.CommandLine;

namespace ParityGames.Cli;

internal static class SolversCommand
{
    public static Command Create() => new Command("solvers", "List the algorithms that --solver can name").Does(_ =>
    {
        Terminal.Out.WriteLine($"{"Name",-18}{"Answers",-10}{"Worst case",-26}Algorithm");
        foreach (var solver in Solver.Catalogue)
        {
            var answers = !solver.IsSound ? "UNSOUND" : solver.IsComplete ? "complete" : "partial";
            Terminal.Out.WriteLine($"{solver.Name,-18}{answers,-10}{solver.Bound,-26}{solver.Description}");
        }

        return ExitCode.Yes;
    });
}
