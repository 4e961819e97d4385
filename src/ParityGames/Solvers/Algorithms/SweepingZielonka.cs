namespace ParityGames;

/// <summary>
/// Zielonka's recursive algorithm on bit sets, with <see cref="SweptAttractor"/>. Beside the solution it needs two bits
/// a vertex for each level of the recursion. It gives up when its budget or its depth runs out.
/// </summary>
internal sealed class SweepingZielonka
{
    public const string Name = "sweeps";

    private readonly Game _game;
    private readonly Stage _stage;
    private readonly SweptAttractor _attractor;
    private readonly BitSet _undecided;
    private readonly BitSet _wonByOdd;
    private readonly Level?[] _levels = new Level?[Tuning.Solving.DeepestSweep];

    public SweepingZielonka(Game game, SolveContext context, long budget, bool isScattered)
    {
        _game = game;
        _stage = context.StageNamed(Name);
        _attractor = new SweptAttractor(game, context, budget, isScattered);
        _undecided = BitSet.Full(game.VertexCount);
        _wonByOdd = new BitSet(game.VertexCount);
    }

    /// <summary>The whole solution, or null if it gave up.</summary>
    public Solution? Solve()
    {
        var solved = Solve(_undecided, depth: 0);
        _stage.Spend(_attractor.Steps);
        if (!solved)
            return null;
        _stage.Decide(_game.VertexCount);
        return new Solution(_game, Winners(), _attractor.Moves);
    }

    /// <summary>After giving up: awards what the outermost call had already conceded.</summary>
    public void AwardDecided(Ledger ledger)
    {
        var won = new BitSet(_game.VertexCount);
        var dominion = new IntList();
        for (var player = Player.Even; player <= Player.Odd; player++)
        {
            won.SetToDifference(BitSet.Full(_game.VertexCount), _undecided);
            SetToWonBy(player, won, among: won);
            dominion.Clear();
            won.AddTo(dominion);
            if (dominion.Count > 0)
                ledger.Award(player, dominion.Items.AsVertices(), new Strategy(_attractor.Moves), _stage);
        }
    }

    // Finds the winners and moves of a subgame. What is conceded on the way leaves the set.
    private bool Solve(BitSet subgame, int depth)
    {
        while (!subgame.IsEmpty)
        {
            if (depth == _levels.Length)
                return false;
            _levels[depth] ??= new Level(new BitSet(_game.VertexCount), new BitSet(_game.VertexCount));
            var (region, rest) = _levels[depth]!;

            // The heads are all the vertices above the opponent's highest priority.
            var (even, odd) = subgame.HighestOf(_game.Priorities);
            var player = even > odd ? Player.Even : Player.Odd;
            var belowHeads = Math.Min(even, odd);
            region.SetToThoseAbove(subgame, _game.Priorities, belowHeads);
            rest.SetToDifference(subgame, region);
            _attractor.Attract(player, region, rest);
            Claim(player, region);
            if (_attractor.IsOverBudget || !Solve(rest, depth + 1))
                return false;

            SetToWonBy(player.Opponent(), region, among: subgame);
            rest.SetToDifference(subgame, region);
            var losesMore = !region.IsEmpty && _attractor.Attract(player.Opponent(), region, rest);
            if (_attractor.IsOverBudget)
                return false;
            if (!losesMore)
            {
                region.SetToThoseAbove(subgame, _game.Priorities, belowHeads);
                _attractor.MoveInto(player, region, rest);
                return true;
            }

            Claim(player.Opponent(), region);
            subgame.SetTo(rest);
        }

        return true;
    }

    private void Claim(Player winner, BitSet region)
    {
        if (winner == Player.Odd)
            _wonByOdd.UnionWith(region);
        else
            _wonByOdd.SetToDifference(_wonByOdd, region);
    }

    private void SetToWonBy(Player winner, BitSet result, BitSet among)
    {
        if (winner == Player.Odd)
            result.SetToIntersection(among, _wonByOdd);
        else
            result.SetToDifference(among, _wonByOdd);
    }

    private Player[] Winners()
    {
        var winners = Arrays.Uninitialized<Player>(_game.VertexCount);
        for (var word = 0; word < _wonByOdd.Words.Length; word++)
        {
            var bits = _wonByOdd.Words[word];
            var first = word * BitSet.WordBits;
            var some = winners.AsSpan(first, Math.Min(BitSet.WordBits, winners.Length - first));
            if (bits is 0 or ulong.MaxValue)
            {
                some.Fill((Player)(bits & 1));
                continue;
            }

            for (var i = 0; i < some.Length; i++)
                some[i] = (Player)((bits >> i) & 1);
        }

        return winners;
    }

    private sealed record Level(BitSet Region, BitSet Rest);
}
