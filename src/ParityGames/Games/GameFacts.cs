namespace ParityGames;

/// <summary>The sizes that say how hard a game may be.</summary>
public sealed class GameFacts
{
    private GameFacts(Game game)
    {
        Vertices = game.VertexCount;
        Edges = game.EdgeCount;
        InitialId = game.IdOf(game.InitialVertex);
        var order = game.VerticesByPriority;
        for (var i = 0; i < order.Length; i++)
        {
            if (i == 0 || game.PriorityOf(order[i]) != game.PriorityOf(order[i - 1]))
                Priorities++;
            if (i == 0 || game.ParityOf(order[i]) != game.ParityOf(order[i - 1]))
                CompressedPriorities++;
        }

        foreach (var v in game.Vertices)
        {
            if (game.OwnerOf(v) == Player.Even)
                OwnedByEven++;
            if (SelfLoops.HasLoop(game, v))
                Loops++;
            LargestOutDegree = Math.Max(LargestOutDegree, game.SuccessorsOf(v).Length);
        }

        var components = new Components(game);
        components.Find(game.Vertices.ToArray());
        ComponentCount = components.Count;
        for (var i = 0; i < components.Count; i++)
            LargestComponent = Math.Max(LargestComponent, components[i].Length);
    }

    /// <summary>The number of vertices.</summary>
    public int Vertices { get; }

    /// <summary>The number of distinct edges.</summary>
    public int Edges { get; }

    /// <summary>The number of vertices at which Even moves.</summary>
    public int OwnedByEven { get; }

    /// <summary>The id of the initial vertex.</summary>
    public int InitialId { get; }

    /// <summary>The number of distinct priorities.</summary>
    public int Priorities { get; }

    /// <summary>The number of distinct priorities that <see cref="GameTransforms.Compressed"/> leaves.</summary>
    public int CompressedPriorities { get; }

    /// <summary>The most successors that a vertex has.</summary>
    public int LargestOutDegree { get; }

    /// <summary>The number of vertices with an edge to themselves.</summary>
    public int Loops { get; }

    /// <summary>The number of strongly connected components.</summary>
    public int ComponentCount { get; }

    /// <summary>The number of vertices in the largest strongly connected component.</summary>
    public int LargestComponent { get; }

    /// <summary>Measures a game, in linear time.</summary>
    public static GameFacts Of(Game game)
    {
        ArgumentNullException.ThrowIfNull(game);
        return new GameFacts(game);
    }
}
