namespace ParityGames;

/// <summary>
/// Priority promotion (Benerecetti, Dell'Erba and Mogavero, 2016). A region that the opponent can leave only upwards is
/// merged into the lowest region that it escapes to, and the regions in between are dissolved.
/// </summary>
internal sealed class PriorityPromotion(Ledger ledger) : RegionSearch(ledger, Name)
{
    public const string Name = "promotion";

    private readonly Stack<Region> _higher = new();
    private readonly FlatList<Vertex> _promoted = new();

    protected override IEnumerable<Pause> Round()
    {
        _higher.Clear();
        Heads.Clear();
        var top = 0;
        while (FindTop(Undecided, ref top))
        {
            var region = RemoveRegion(Undecided, ref top);
            while (IsClosed(region))
            {
                var escape = LowestEscape(region);
                if (escape < Settled)
                {
                    Award(region.Player, Rest.RemovedSince(region.Start));
                    yield break;
                }

                region = Promote(region, escape, out top);
                yield return default;
            }

            _higher.Push(region);
            yield return default;
        }
    }

    private bool IsClosed(Region region)
    {
        foreach (var head in HeadsOf(region))
        {
            if (!IsClosedAt(head, region))
                return false;
        }

        return true;
    }

    // The last place on the trail, before the region, that the opponent can move to.
    private Mark LowestEscape(Region region)
    {
        var escape = Mark.BeforeAll;
        foreach (var vertex in Rest.RemovedSince(region.Start))
        {
            if (Game.OwnerOf(vertex) == region.Player)
                continue;
            foreach (var successor in Game.SuccessorsOf(vertex))
            {
                var position = Rest.PositionOf(successor);
                if (position < region.Start)
                    escape = Mark.Max(escape, position);
            }
        }

        Rest.Steps += (Rest.Mark - region.Start) / 2;
        return escape;
    }

    private Region Promote(Region region, Mark escape, out int top)
    {
        var below = region;
        var target = _higher.Pop();
        while (target.Start > escape)
        {
            below = target;
            target = _higher.Pop();
        }

        if (below != region)
        {
            _promoted.Clear();
            _promoted.AddRange(Rest.RemovedSince(region.Start));
            Rest.Restore(below.Start);
            Rest.Remove(_promoted.Items);
            Rest.Attract(target.Player, below.Start);
        }

        Heads.Count = below.FirstHead;
        top = below.Top;
        ExtendRegion(target, Undecided, ref top);
        return target;
    }
}
