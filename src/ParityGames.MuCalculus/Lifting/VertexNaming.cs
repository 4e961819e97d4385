using System.Text;

namespace ParityGames.MuCalculus;

/// <summary>
/// Names each vertex of the game as <c>12: X with n = 3</c>, for state 12 and an instance of subformula X.
/// </summary>
internal static class VertexNaming
{
    private const int MostValues = 4;

    public static Game Named(CheckingGame game, CancellationToken cancellationToken)
    {
        var names = new VertexNames();
        var descriptions = new byte[game.Formula.Count][];
        byte[] name = [];
        foreach (var vertex in game.Game.Vertices)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (row, position) = game.Pairs[vertex];
            descriptions[position] ??= Encoding.UTF8.GetBytes($": {Describe(game.Formula[position])}");
            var description = descriptions[position];
            Arrays.Reserve(ref name, 0, description.Length + 10);
            game.Model.StateOf(row).TryFormat(name, out var digits);
            description.CopyTo(name, digits);
            names.Add(
                vertex,
                position < FormulaGraph.Constants ? description.AsSpan(2) : name.AsSpan(0, digits + description.Length)
            );
        }

        return new Game(game.Game.Outgoing, game.Game.Priorities, game.Game.Owners)
        {
            Start = game.Game.Start,
            Names = names,
        };
    }

    private static string Describe(Position position)
    {
        if (position.Node is not { } node)
        {
            return position.Doubt is not null ? "undecided"
                : position.Priority.Favours == Player.Even ? "true"
                : "false";
        }

        var source = node.Source;
        var text = source.Connective switch
        {
            >= Connective.Step => node.Owner == Player.Even
                ? $"<{source.Site.Excerpt}>..."
                : $"[{source.Site.Excerpt}]...",
            Connective.Mu or Connective.Nu => node.IsNegated ? $"!{source.Name}" : source.Name,
            _ => node.IsNegated ? $"!({source.Site.Excerpt})" : source.Site.Excerpt,
        };
        var values = Commentary
            .ValuesAt(source, position.Frame)
            .TakeLast(MostValues)
            .Select(value => Quotation.Shorten(value.ToString()));
        return source.Free.Length == 0 ? text : $"{text} with {string.Join(", ", values)}";
    }
}
