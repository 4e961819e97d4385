namespace ParityGames;

/// <summary>
/// <see cref="Peel"/>, made complete: each layer also takes what the same operator wins below it, one level shallower.
/// Depth k takes O(n^2k (n+m)) time. The comments give the pseudocode of docs/paper.md, where the proofs are.
/// </summary>
internal sealed class Nested(Ledger ledger, int? depthLimit = null) : RecursiveSearch(ledger, Name)
{
    public const string Name = "nested";

    private readonly INestedObserver? _observer = ledger.Context.Observer as INestedObserver;

    // What one player wins at a depth does not depend on what the other has won, so each has one turn at each depth.
    private Player? _turn;
    private bool _isSecondTurn;

    // Counts the passes at depth 1 in which an inner call might have won something.
    private long _cutsShort;

    /// <summary>The depth reached so far.</summary>
    public int Depth { get; private set; } = 1;

    public static Solution Solve(Game game, SolveContext context) => Solve(game, context, null).Solution;

    /// <summary>Deepens until all is decided, or as far as the limit.</summary>
    public static (Solution Solution, int Depth) Solve(Game game, SolveContext context, int? depthLimit)
    {
        if (SingleParity.Solve(game, context) is { } uniform)
            return (uniform, 1);
        var ledger = SelfLoops.Remove(game, context);
        var nested = new Nested(ledger, depthLimit);
        nested._observer?.RemovedLoops(ledger);
        nested.Advance();
        return (ledger.ToSolution().Of(game), nested.Depth);
    }

    protected override IEnumerable<Pause> Round()
    {
        Heads.Clear();
        _turn ??= Game.ParityOf(Undecided[0]);
        var player = _turn.Value;
        foreach (var pause in new Call(FindRegion(player, Depth, top: 0)).Run())
            yield return pause;
        if (Rest.Mark == Settled)
        {
            EndTurn(player);
            yield break;
        }

        Award(player, Rest.RemovedSince(Settled));
        _observer?.Awarded();
    }

    private void EndTurn(Player player)
    {
        _turn = _isSecondTurn ? null : player.Opponent();
        if (_isSecondTurn && Depth == depthLimit)
            IsExhausted = true;
        else if (_isSecondTurn)
            Depth++;
        _isSecondTurn = !_isSecondTurn;
    }

    /// <summary>region(G, P, k), where G is what is present. Removes the dominion A, without its attractor.</summary>
    private IEnumerable<Call> FindRegion(Player p, int k, int top)
    {
        var g = Enter(p, k, top);
        while (true)
        {
            // R = H; L = ∅. What is present is R. What leaves it is claimed for P if it joins A, and else joins L.
            var h = g with { Start = Rest.Mark };
            var c = top;
            while (!Rest.IsEmpty && FindTop(Undecided, ref c))
            {
                if (Game.ParityOf(Undecided[c]) != p)
                {
                    // Move Q's attractor of priority c from R to L.
                    MoveToLost(ref c);
                    if (k > 1 && !Rest.IsEmpty && HasFallen(h))
                        break;
                    continue;
                }

                // Move P's attractor of priority c from R to A.
                var layer = AddLayer(ref c);
                var isFirst = layer.FirstHead == h.FirstHead;
                if (k == 1 && !isFirst)
                    _cutsShort++;

                // If Q cannot move to it, R is a trap for Q in a game where the inner call has just found nothing.
                if (k > 1 && !isFirst && !IsEnteredFromRest(layer))
                    continue;

                // While k > 1 and D = region(R, P, k − 1) is not empty, move P's attractor of D from R to A.
                while (k > 1 && !Rest.IsEmpty)
                {
                    var d = Rest.Mark;
                    var cutsBefore = _cutsShort;
                    yield return new Call(FindRegion(p, k - 1, c));
                    if (Rest.Mark > d)
                        AddAttractor(p, d);
                    else if (_cutsShort == cutsBefore)
                        MoveRestToLost(p, c);
                    else
                        break;
                }
            }

            // If Q's attractor of L takes nothing of A, return A. Otherwise remove it from H.
            if (Rest.IsEmpty && Holds(h))
                break;
            Shrink(h);
            yield return Call.Pause;
        }

        Leave(g);
        yield return Call.Pause;
    }

    private Region Enter(Player player, int depth, int top)
    {
        _observer?.Enters(Rest, player, depth);
        return new Region(player, Rest.Mark, Heads.Count, top);
    }

    // Only the targets of A are kept as heads.
    private void MoveToLost(ref int top) => Heads.Count = AddLayer(ref top).FirstHead;

    // A call that fails without running out of depth shows that P wins nothing in R at any depth.
    private void MoveRestToLost(Player player, int top)
    {
        var start = Rest.Mark;
        Rest.Remove(Undecided[top..]);
        Rest.Steps += (Undecided.Length - top) / 4;
        Claim(player.Opponent(), start);
        _observer?.GaveUp(Rest, start);
    }

    private void AddAttractor(Player player, Mark dominion)
    {
        Rest.Attract(player, dominion);
        Claim(player, dominion);
        _observer?.Joined(Rest, dominion);
    }

    private void Shrink(Region h)
    {
        Heads.Count = h.FirstHead;
        var lost = LostBelow(h);
        Concede(h, lost);
        _observer?.Shrank(Rest, h.Start, lost);
    }

    private Region AddLayer(ref int top)
    {
        var layer = RemoveRegion(Undecided, ref top);
        Claim(layer.Player, layer.Start);
        _observer?.Attracted(Rest, layer);
        return layer;
    }

    private bool IsEnteredFromRest(Region layer)
    {
        foreach (var vertex in Rest.RemovedSince(layer.Start))
        {
            foreach (var predecessor in Game.PredecessorsOf(vertex))
            {
                if (Rest.Contains(predecessor))
                    return true;
            }
        }

        return false;
    }

    // Whether Q attracts every target of A to L already. The inner calls for the layers below would then be wasted.
    private bool HasFallen(Region h)
    {
        foreach (var head in HeadsOf(h))
        {
            if (!IsAttractedToLost(head, h))
                return false;
        }

        return !HeadsOf(h).IsEmpty;
    }

    private bool IsAttractedToLost(Vertex head, Region h)
    {
        var isOpponents = Game.OwnerOf(head) != h.Player;
        foreach (var successor in Game.SuccessorsOf(head))
        {
            Rest.Steps++;
            if (Rest.WasRemovedBefore(h.Start, successor))
                continue;
            var isLost = !Rest.Contains(successor) && Winners.At(successor) != h.Player;
            if (isLost == isOpponents)
                return isLost;
        }

        return !isOpponents;
    }

    // Brings back all of G but A.
    private void Leave(Region g)
    {
        Heads.Count = g.FirstHead;
        var a = LostBelow(g with { Player = g.Player.Opponent() });
        if (a.Length < Rest.Mark - g.Start)
        {
            Rest.Restore(g.Start);
            Rest.Remove(a);
        }

        _observer?.Returns(Rest, g.Start);
    }
}
