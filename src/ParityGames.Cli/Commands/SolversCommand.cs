using System.CommandLine;
using System.Text.Json;

namespace ParityGames.Cli;

internal static class SolversCommand
{
    public static Command Create() =>
        new Subcommand("solvers", "List the algorithms that --solver can name", example: "parity solvers")
        {
            Flags.Json,
        }.Does(invocation =>
        {
            if (invocation.WantsJson)
                Invocation.PrintJson(WriteFields);
            else
                PrintTable(Terminal.Out);
            return ExitCode.Yes;
        });

    private static void PrintTable(TextWriter text)
    {
        text.WriteLine(Row("Name", "Answers", "Worst case", "Algorithm"));
        foreach (var solver in Solver.Catalogue)
        {
            var answers = solver switch
            {
                { IsSound: false } => "UNSOUND",
                { IsComplete: false } => "partial",
                _ => "complete",
            };
            var aliases = solver.Aliases.Count == 0 ? "" : $" (also {string.Join(", ", solver.Aliases)})";
            text.WriteLine(Row(solver.Name, answers, solver.Bound, solver.Description + aliases));
        }

        static string Row(string name, string answers, string bound, string algorithm) =>
            name.PadRight(18) + answers.PadRight(10) + bound.PadRight(26) + algorithm;
    }

    private static void WriteFields(Utf8JsonWriter json) =>
        json.WriteObjects("solvers", Solver.Catalogue, solver => WriteSolver(json, solver));

    private static void WriteSolver(Utf8JsonWriter json, SolverInfo solver)
    {
        json.WriteString("name", solver.Name);
        json.WriteStrings("aliases", solver.Aliases);
        json.WriteString("description", solver.Description);
        json.WriteString("bound", solver.Bound);
        json.WriteBoolean("complete", solver.IsComplete);
        json.WriteBoolean("sound", solver.IsSound);
    }
}
