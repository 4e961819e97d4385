namespace ParityGames;

/// <summary>
/// The steps of <see cref="Peel"/>. Each is given the search's own view of the game, to read at once.
/// </summary>
internal interface IPeelObserver : ISolverObserver
{
    void RemovedLoops(Ledger ledger);

    /// <summary>What is present is the candidate H.</summary>
    void Tries(Player player, Subgame rest);

    /// <summary>
    /// A lies on the trail from <paramref name="start"/>, and its newest layer from <paramref name="layer"/>.
    /// </summary>
    void AddedLayer(Subgame rest, Mark start, Mark layer);

    /// <summary>
    /// The opponent's attractor of <paramref name="outside"/>, H without A, lies on the trail from the start.
    /// </summary>
    void Shrank(Subgame rest, Mark start, ReadOnlySpan<Vertex> outside);

    void Awarded(ReadOnlySpan<Vertex> candidate);
}

/// <summary>
/// The sound repair of <see cref="Paper"/>, with the same O(n²(n+m)) bound. It is partial. It shrinks a candidate H
/// until the player attracts all of it in layers, each through priorities no higher than its target's.
/// </summary>
internal sealed class Peel(Ledger ledger) : RegionSearch(ledger, Name)
{
    public const string Name = "peel";

    private readonly FlatList<Vertex> _outside = new();
    private readonly IPeelObserver? _observer = ledger.Context.Observer as IPeelObserver;

    public static Solution Solve(Game game, SolveContext context)
    {
        var ledger = SelfLoops.Remove(game, context);
        var peel = new Peel(ledger);
        peel._observer?.RemovedLoops(ledger);
        peel.Advance();
        return ledger.ToSolution().Of(game);
    }

    /// <summary>region(G, P) of docs/paper.md, for each player until one has a dominion.</summary>
    protected override IEnumerable<Pause> Round()
    {
        for (var p = Player.Even; p <= Player.Odd; p++)
        {
            // H = G. What is present is H.
            Rest.Restore(Settled);
            while (!Rest.IsEmpty)
            {
                var a = AttractInLayers(p);

                // If A = H, return Attr_P(G, H).
                if (_outside.Count == 0)
                {
                    AwardAttractorOf(a);
                    yield break;
                }

                // H = H without Q's attractor within H of H ∖ A.
                RemoveAttractorOfOutside(a);
                yield return default;
            }
        }

        IsExhausted = true;
    }

    /// <summary>Grows A to P's attractor within H, through no priority above that of the layer.</summary>
    protected override void Attract(Region region, Mark mark, Priority priority)
    {
        Rest.Attract(region.Player, mark, ceiling: priority);
        _observer?.AddedLayer(Rest, region.Start, mark);
    }

    // A = ∅; for each priority c of P's in H, add its vertices and grow A. This removes A, and lists H ∖ A.
    private Region AttractInLayers(Player p)
    {
        _observer?.Tries(p, Rest);
        Heads.Clear();
        _outside.Clear();
        var a = new Region(p, Rest.Mark);
        var top = 0;
        while (FindTop(Undecided, ref top))
        {
            var c = Game.PriorityOf(Undecided[top]);
            if (c.Favours == p)
                ExtendRegion(a, Undecided, ref top);
            else
                _outside.Add(Undecided[top++]);
        }

        return a;
    }

    private void AwardAttractorOf(Region a)
    {
        // This gives each target a move inside H.
        foreach (var head in HeadsOf(a))
            IsClosedAt(head, a);
        Award(a.Player, Rest.RemovedSince(a.Start));
        _observer?.Awarded(Rest.RemovedSince(a.Start));
    }

    private void RemoveAttractorOfOutside(Region a)
    {
        Rest.Restore(a.Start);
        Rest.Remove(_outside.Items);
        Rest.Attract(a.Player.Opponent(), a.Start);
        _observer?.Shrank(Rest, a.Start, _outside.Items);
    }
}
