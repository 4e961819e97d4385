namespace ParityGames;

/// <summary>
/// A loop that favours its owner, or is its vertex's only edge, decides the vertex. Nobody takes any other loop.
/// </summary>
internal static class SelfLoops
{
    public const string Name = "self-loops";

    /// <summary>
    /// A ledger for the game without its useless loops, in which the deciding ones have been awarded.
    /// </summary>
    public static Ledger Remove(Game game, SolveContext context)
    {
        var ledger = new Ledger(WithoutUseless(game), context);
        Decide(ledger);
        return ledger;
    }

    public static bool IsUseless(Game game, Vertex vertex) => game.ParityOf(vertex) != game.OwnerOf(vertex);

    /// <summary>Awards the vertices that their loops decide, with the attractors.</summary>
    public static void Decide(Ledger ledger)
    {
        var game = ledger.Game;
        FlatList<Vertex>[] won = [new(), new()];
        foreach (var v in game.Vertices)
        {
            if (HasLoop(game, v) && (!IsUseless(game, v) || game.SuccessorsOf(v).Length == 1))
                won[(int)game.ParityOf(v)].Add(v);
        }

        if (won[0].Count + won[1].Count == 0)
            return;
        var stay = new Strategy(Arrays.Identity(game.VertexCount));
        var stage = ledger.Context.StageNamed(Name);
        ledger.Award(Player.Even, won[0].Items, stay, stage);
        ledger.Award(Player.Odd, won[1].Items, stay, stage);
    }

    public static bool HasLoop(Game game, Vertex vertex)
    {
        foreach (var successor in game.SuccessorsOf(vertex))
        {
            if (successor >= vertex)
                return successor == vertex;
        }

        return false;
    }

    private static Game WithoutUseless(Game game)
    {
        foreach (var v in game.Vertices)
        {
            if (IsUseless(game, v) && HasLoop(game, v))
                return game.With(new Restriction(game).To(game.Vertices.ToArray()).Outgoing);
        }

        return game;
    }
}
