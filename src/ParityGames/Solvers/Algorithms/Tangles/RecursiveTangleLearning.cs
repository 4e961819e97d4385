namespace ParityGames;

/// <summary>
/// Recursive tangle learning (van Dijk). Each region, less the opponent's attractor of the heads that leak, is cut into
/// regions in its turn, which finds the tangles that those heads distract from.
/// </summary>
/// <param name="ledger">The game and what is decided of it.</param>
/// <param name="side">If given, only this player's regions are made, and only this player's dominions found.</param>
internal sealed class RecursiveTangleLearning(Ledger ledger, Player? side = null)
    : TangleSearch(ledger, side is null ? Name : OneSidedName)
{
    public const string Name = "recursive-tangle";
    public const string OneSidedName = "one-sided-tangle";

    private readonly Stack<Part> _parts = new();
    private readonly FlatList<Vertex> _avoided = new();

    // The parts are disjoint ranges of the trail. The same range of this array lists a part by priority.
    private readonly TrailArray<Vertex> _order = new(ledger.Game.VertexCount);
    private readonly TrailArray<Mark> _partAt = new(ledger.Game.VertexCount);
    private readonly TrailArray<Mark> _nextPlace = new(ledger.Game.VertexCount);
    private readonly FlatList<Vertex> _unsorted = new();

    private static Mark NoPart => Mark.BeforeAll;

    protected override IEnumerable<Pause> Round()
    {
        var learned = Learned;
        var dominions = Dominions;
        _parts.Clear();
        _avoided.Clear();
        Undecided.CopyTo(_order.Between(Settled, _order.End));
        _parts.Push(new Part(Settled, _order.End, Player.Even, FirstAvoided: 0));
        while (Dominions == dominions && _parts.TryPop(out var part))
        {
            var waiting = _parts.Count;
            Enter(part);
            CutIntoRegions(OrderOf(part));
            Leave(part, hasParts: Dominions == dominions && _parts.Count > waiting);
            yield return default;
        }

        IsExhausted = side is not null && Learned == learned;
    }

    // The opponent's priorities stay in the subgame of a one-sided search, and must not be attracted through.
    protected override void Attract(Region region, Mark mark, Priority priority) =>
        Tangles.Attract(region, mark, side is null ? Priority.Highest : priority, Settled);

    private Span<Vertex> OrderOf(Part part) => _order.Between(part.Start, part.End);

    private void Enter(Part part)
    {
        Rest.Restore(part.Start, OrderOf(part));
        Rest.Remove(_avoided.Items[part.FirstAvoided..]);
        _avoided.Count = part.FirstAvoided;
        Tangles.Attract(new Region(part.Player.Opponent(), part.Start), part.Start, Priority.Highest, Settled);
        _partAt.Between(part.Start, part.End).Fill(NoPart);
        Heads.Clear();
    }

    private void CutIntoRegions(ReadOnlySpan<Vertex> order)
    {
        var top = 0;
        while (FindTop(order, ref top))
        {
            if (side is { } player && Game.ParityOf(order[top]) != player)
                top++;
            else
                Examine(RemoveRegion(order, ref top));
        }
    }

    private void Examine(Region region)
    {
        var firstAvoided = _avoided.Count;
        var heads = HeadsOf(region);
        foreach (var head in heads)
        {
            if (!IsClosedAt(head, region))
                _avoided.Add(head);
        }

        if (_avoided.Count == firstAvoided)
        {
            LearnTangles(region, heads);
            foreach (var head in heads)
            {
                if (Game.PriorityOf(head) == Game.PriorityOf(heads[0]))
                    _avoided.Add(head);
            }
        }

        if (Rest.Mark - region.Start == _avoided.Count - firstAvoided)
        {
            _avoided.Count = firstAvoided;
            return;
        }

        _parts.Push(new Part(region.Start, Rest.Mark, region.Player, firstAvoided));
        _partAt.Between(region.Start, Rest.Mark).Fill(region.Start);
        _nextPlace[region.Start] = region.Start;
    }

    // Empties the subgame, and deals the part's order out to the parts inside it.
    private void Leave(Part part, bool hasParts)
    {
        var order = OrderOf(part);
        if (Rest.Mark < part.End)
            Rest.Remove(order);
        if (!hasParts)
            return;

        _unsorted.Clear();
        _unsorted.AddRange(order);
        foreach (var vertex in _unsorted.Items)
        {
            var inner = _partAt[Rest.PositionOf(vertex)];
            if (inner != NoPart)
                _order[_nextPlace[inner]++] = vertex;
        }

        Rest.Steps += order.Length;
    }

    /// <summary>A region that waits to be cut up, with the heads to avoid in it.</summary>
    private readonly record struct Part(Mark Start, Mark End, Player Player, int FirstAvoided);
}
