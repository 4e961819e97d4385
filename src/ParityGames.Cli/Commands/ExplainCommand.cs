using System.CommandLine;

namespace ParityGames.Cli;

internal static class ExplainCommand
{
    public static Command Create()
    {
        var game = Flags.Game();
        var output = Flags.Output("Write a page (.html) or a Graphviz drawing (.dot) here");
        output.Required = true;
        var vertex = new Option<int?>("--vertex")
        {
            Description = "The vertex to open on [default: the initial one]",
            HelpName = "ID",
            CustomParser = result =>
                int.TryParse(result.Tokens[0].Value, out var id) ? id : Flags.Refuse<int?>(result, "--vertex takes the id of a vertex"),
        };
        return new Command("explain", "Draw a solved game, to step through a solver and play against the winner")
        {
            game, output, vertex, Flags.MinParity,
        }.Solving().Does(invocation => Run(invocation, invocation.Get(game), invocation.Get(output)!, invocation.Get(vertex)));
    }

    private static ExitCode Run(Invocation invocation, string path, string output, int? id)
    {
        invocation.CheckOutput(output);
        var page = WantsPage(output) ? new PageWriter(PageAssets.Embedded()) : null;
        var written = ReadAsWritten(invocation, path);
        var focus = id is null
            ? written.InitialVertex
            : written.VertexWithId(id.Value) ?? throw new CommandException($"the game has no vertex {id}");

        invocation.Announce("solving");
        var subject = SolvedGame.Solve(written, invocation.Get(Flags.MinParity), invocation.SolverOptions, invocation.Token);
        if (page is null)
        {
            var excerpt = DotWriter.ExcerptOf(subject, focus);
            invocation.Write(output, stream => DotWriter.Write(subject, excerpt, stream, invocation.Token));
            if (output != "-") PrintSummary(output, written, focus, excerpt);
            return ExitCode.Yes;
        }

        invocation.Announce("following the solvers");
        var explanation = Explanation.Of(subject, focus, invocation.SolverOptions.Solver, invocation.Token);
        invocation.Write(output, stream => page.Write(explanation, path == "-" ? "Standard input" : Path.GetFileName(path), stream));
        PrintSummary(output, written, focus, explanation.Excerpt);
        foreach (var narration in explanation.Narrations) Terminal.Out.WriteLine(narration.Steps[^1].Sentence);
        return ExitCode.Yes;
    }

    private static bool WantsPage(string output) => Path.GetExtension(output).ToLowerInvariant() switch
    {
        ".html" or ".htm" => true,
        ".dot" or ".gv" => false,
        _ => output == "-" ? false : throw new CommandException($"the output must end in .html or .dot, and {output} does not"),
    };

    // The picture shows the file's own priorities, which the reader would mirror for --min-parity.
    private static Game ReadAsWritten(Invocation invocation, string path)
    {
        using var input = invocation.Open(path);
        return GameReader.Read(input, new ReadOptions { Threads = invocation.Threads }, invocation.Token);
    }

    private static void PrintSummary(string output, Game game, int focus, Excerpt excerpt) => Terminal.Out.WriteLine(excerpt.IsWhole
        ? $"Wrote {output}, with {Prose.Vertices(game.VertexCount)}."
        : $"Wrote {output}, with {Prose.Number(excerpt.Vertices.Count)} of {Prose.Vertices(game.VertexCount)}, "
            + $"around vertex {game.IdOf(focus)}.");
}
