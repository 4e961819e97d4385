namespace ParityGames;

/// <summary>Where all priorities favour one player, that player wins everywhere by any moves.</summary>
internal static class SingleParity
{
    public const string Name = "single-parity";

    /// <summary>The solution, or null if both parities occur.</summary>
    public static Solution? Solve(Game game, SolveContext context)
    {
        var winner = Players.FavouredBy(game.Priorities[0]);
        if (!Spans.HaveOneParity(game.Priorities.AsSpan(0, game.VertexCount)))
            return null;

        var moves = Arrays.Uninitialized<int>(game.VertexCount);
        var owners = game.Owners;
        var outgoing = game.Outgoing;
        for (var v = 0; v < moves.Length; v++)
        {
            if (owners.At(v) == winner)
                moves[v] = outgoing[v].At(0);
        }

        var stage = context.StageNamed(Name);
        stage.Decide(game.VertexCount);
        stage.Spend(game.VertexCount);
        return new Solution(game, Arrays.Filled(game.VertexCount, winner), moves);
    }
}
