namespace ParityGames.MuCalculus;

/// <summary>
/// Reads verdicts off the solved game. A game with doubts is solved twice, with each player winning all of them.
/// What a player wins even when the doubts go to the other is certain.
/// </summary>
internal sealed class Verdicts(CheckingGame game, Solution doubtsForOdd, Solution doubtsForEven)
{
    public CheckingGame Game => game;

    public bool IsDecided => Decides(game.Pairs.InitialVertex);

    public bool CoversAllStates =>
        game.Pairs.RootRows > 0 && RootWinners(doubtsForOdd).SequenceEqual(RootWinners(doubtsForEven));

    public bool Holds => doubtsForOdd.Winners[game.Pairs.InitialVertex] == Player.Even;

    /// <summary>The solution whose strategy proves the initial state's verdict.</summary>
    public Solution Solution => Holds ? doubtsForOdd : doubtsForEven;

    /// <summary>What has to be checked for the verdicts that are reported.</summary>
    public IEnumerable<Certificate> Certificates()
    {
        var formula = game.Formula;
        var instances = new Instance?[formula.Count];
        for (var position = 0; position < instances.Length; position++)
        {
            if (game.Pairs.HasVertices(position))
                instances[position] = formula[position].Instance;
        }

        var certificate = new Certificate(
            Solution,
            game.Pairs.RootRows,
            game.Pairs.Later,
            formula.Root,
            instances,
            formula.Quantifiers.CasesOf
        );
        if (doubtsForOdd == doubtsForEven)
            return [certificate];
        return
        [
            certificate with
            {
                Solution = doubtsForOdd,
                Side = Player.Even,
            },
            certificate with
            {
                Solution = doubtsForEven,
                Side = Player.Odd,
            },
        ];
    }

    /// <summary>The nearest doubt on which the initial state's verdict hangs.</summary>
    public InputException Obstacle()
    {
        HashSet<Vertex> seen = [game.Pairs.InitialVertex];
        var pending = new Queue<Vertex>(seen);
        while (pending.TryDequeue(out var vertex))
        {
            if (game.Formula[game.Pairs[vertex].Position].Doubt is { } doubt)
                return doubt.Site.Error(doubt.Cause());
            foreach (var next in game.Game.SuccessorsOf(vertex))
            {
                if (!Decides(next) && seen.Add(next))
                    pending.Enqueue(next);
            }
        }

        throw new VerificationException("the two solutions of the game differ, and yet nothing in it is in doubt");
    }

    private ReadOnlySpan<Player> RootWinners(Solution solution) => solution.Winners.AsSpan(0, game.Pairs.RootRows);

    private bool Decides(Vertex vertex) => doubtsForOdd.Winners[vertex] == doubtsForEven.Winners[vertex];
}
