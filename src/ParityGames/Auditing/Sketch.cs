namespace ParityGames;

/// <summary>A vertex in a form that is easy to make and to change. An array of them stands for a game.</summary>
internal readonly record struct Sketch(int Priority, Player Owner, int[] Successors)
{
    public static Sketch[] Of(Game game) =>
        [.. Enumerable.Range(0, game.VertexCount).Select(v => new Sketch(game.Priorities[v], game.Owners[v], [.. game.Outgoing[v]]))];

    /// <summary>Each vertex must have a successor.</summary>
    public static Game ToGame(ReadOnlySpan<Sketch> vertices)
    {
        var (offsets, priorities, owners) = (new int[vertices.Length + 1], new int[vertices.Length], new Player[vertices.Length]);
        for (var v = 0; v < vertices.Length; v++)
        {
            (priorities[v], owners[v], var successors) = vertices[v];
            offsets[v + 1] = offsets[v] + successors.Length;
        }

        var targets = new int[offsets[^1]];
        for (var v = 0; v < vertices.Length; v++) vertices[v].Successors.CopyTo(targets, offsets[v]);
        return new Game(new Adjacency(vertices.Length, offsets, targets).Normalize(), priorities, owners);
    }
}
