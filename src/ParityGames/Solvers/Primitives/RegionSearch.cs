namespace ParityGames;

/// <summary>
/// A player's attractor of the highest priorities of a subgame: the range of the trail from <paramref name="Start"/>.
/// Its heads, the vertices attracted to, are those in <see cref="RegionSearch.Heads"/> from
/// <paramref name="FirstHead"/>. <paramref name="Top"/> is where the subgame begins in the order of priorities.
/// </summary>
internal readonly record struct Region(Player Player, Mark Start, int FirstHead = 0, int Top = 0);

/// <summary>A search that cuts the game into regions from the highest priority down.</summary>
internal abstract class RegionSearch(Ledger ledger, string name) : Search(ledger, name)
{
    protected FlatList<Vertex> Heads { get; } = new();

    /// <summary>
    /// Moves <paramref name="top"/> to the first vertex of the order that is present, if there is one.
    /// </summary>
    protected bool FindTop(ReadOnlySpan<Vertex> order, ref int top)
    {
        var next = top;
        while (next < order.Length && !Rest.Contains(order[next]))
            next++;
        Rest.Steps += (next - top) / 4;
        top = next;
        return next < order.Length;
    }

    /// <summary>
    /// Removes the region of the player whom the highest priority, at <paramref name="top"/>, favours.
    /// </summary>
    protected Region RemoveRegion(ReadOnlySpan<Vertex> order, ref int top) =>
        RemoveRegion(Game.ParityOf(order[top]), order, ref top);

    protected Region RemoveRegion(Player player, ReadOnlySpan<Vertex> order, ref int top)
    {
        var region = new Region(player, Rest.Mark, Heads.Count, top);
        ExtendRegion(region, order, ref top);
        return region;
    }

    /// <summary>
    /// Attracts to the highest priorities for as long as they favour the player, which compresses them on the fly.
    /// </summary>
    protected void ExtendRegion(Region region, ReadOnlySpan<Vertex> order, ref int top)
    {
        while (FindTop(order, ref top) && Game.ParityOf(order[top]) == region.Player)
        {
            var mark = Rest.Mark;
            var next = top;
            var priority = Game.PriorityOf(order[next]);
            for (; next < order.Length && Game.PriorityOf(order[next]) == priority; next++)
            {
                if (Rest.Contains(order[next]))
                    Rest.Remove(order[next]);
            }

            top = next;
            Rest.Steps += 4;
            Heads.AddRange(Rest.RemovedSince(mark));
            Attract(region, mark, priority);
        }
    }

    /// <summary>
    /// Grows a region to the attractor of what was removed since the mark; the heads have the given priority.
    /// </summary>
    protected virtual void Attract(Region region, Mark mark, Priority priority) => Rest.Attract(region.Player, mark);

    protected ReadOnlySpan<Vertex> HeadsOf(Region newest) => Heads.Items[newest.FirstHead..];

    /// <summary>
    /// Whether the player can keep the play from a head inside the newest region, or at least out of the subgame
    /// below it. If so, and the head is the player's, this gives it its move.
    /// </summary>
    protected bool IsClosedAt(Vertex head, Region newest)
    {
        var successors = Game.SuccessorsOf(head);
        Rest.Steps += successors.Length;
        var chooses = Game.OwnerOf(head) == newest.Player;
        foreach (var successor in successors)
        {
            if (chooses ? !Rest.WasRemovedSince(newest.Start, successor) : !Rest.Contains(successor))
                continue;
            Rest.Moves[head] = successor;
            return chooses;
        }

        Rest.Moves[head] = Vertex.None;
        return !chooses;
    }
}
