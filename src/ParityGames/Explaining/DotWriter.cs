using System.Text;

namespace ParityGames;

/// <summary>Draws a solved game, or its part around a vertex, in Graphviz's language.</summary>
internal static class DotWriter
{
    private const int MostVertices = 200;
    private const int MostEdges = 800;
    private const int LongestName = 80;

    public static Excerpt ExcerptOf(SolvedGame subject, int focus) => new(subject.Solution, [focus], MostVertices, MostEdges);

    public static void Write(SolvedGame subject, Excerpt excerpt, Stream stream, CancellationToken cancellationToken)
    {
        var (game, output) = (subject.Game, new TextOutput(stream, cancellationToken));
        output.Write($$"""
            digraph game {
              graph [rankdir=LR, nodesep=0.5, ranksep=0.6, fontname=Helvetica, fontsize=11, label="{{LegendOf(subject, excerpt)}}"];
              node [style=filled, width=0.5, height=0.5, margin=0.03, fontname=Helvetica, fontsize=11];
              edge [color="#777777"];

            """.ReplaceLineEndings("\n"));
        if (excerpt.Contains(game.InitialVertex))
        {
            output.Write($"  start [shape=plaintext, style=solid];\n  start -> {game.IdOf(game.InitialVertex)};\n");
        }

        foreach (var vertex in excerpt.Vertices) WriteVertex(subject, excerpt, vertex, output);
        output.Write("}\n").Flush();
    }

    private static void WriteVertex(SolvedGame subject, Excerpt excerpt, int vertex, TextOutput output)
    {
        var (game, id, leftOut) = (subject.Game, subject.Game.IdOf(vertex), 0);
        var (fill, ink, move) = subject.Solution.Winners[vertex] == Player.Even
            ? ("#0072b2", "white", "#0072b2")
            : ("#f5b83d", "black", "#c75400");
        var caption = game.NameOf(vertex) is { } name ? $"#{id} {Escaped(name)}" : $"#{id}";
        output.Write($"  {id} [shape={(game.Owners[vertex] == Player.Even ? "diamond" : "box")}, label={subject.Priorities[vertex]}, ")
            .Write($"xlabel=<<font color=\"black\">{caption}</font>>, fillcolor=\"{fill}\", fontcolor={ink}];\n");
        foreach (var successor in game.Outgoing[vertex])
        {
            var style = subject.Solution.MoveOf(vertex) == successor ? $" [color=\"{move}\", penwidth=2.5]" : "";
            if (excerpt.Contains(successor)) output.Write($"  {id} -> {game.IdOf(successor)}{style};\n");
            else leftOut++;
        }

        if (leftOut == 0) return;
        output.Write($"  beyond{id} [shape=plaintext, style=solid, label=\"{leftOut} more\"];\n  {id} -> beyond{id} [style=dashed];\n");
    }

    private static string LegendOf(SolvedGame subject, Excerpt excerpt)
    {
        var (shown, all) = (excerpt.Vertices.Count, subject.Game.VertexCount);
        return $@"\nEven moves at diamonds, Odd at boxes. The {subject.Strongest} recurring priority decides.\n"
            + "Even wins the blue vertices, Odd the orange ones, by the bold edges."
            + (excerpt.IsWhole ? "" : $@"\nThis shows {shown} of {Prose.Vertices(all)}, and leaves out {Prose.Number(all - shown)}.");
    }

    // Graphviz reads markup in such a label, and then also escapes such as \N.
    private static string Escaped(string name)
    {
        var text = new StringBuilder();
        foreach (var (index, rune) in name.EnumerateRunes().Index())
        {
            if (index == LongestName) return text.Append('…').ToString();
            text.Append(rune.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\\' => @"\\",
                _ => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString(),
            });
        }

        return text.ToString();
    }
}
