namespace ParityGames;

/// <summary>
/// The steps that McNaughton–Zielonka recursions share. A call leaves its whole subgame on the trail,
/// with a winner in <see cref="Winners"/> for each vertex, so the trail stands in for the machine stack's sets.
/// </summary>
internal abstract class RecursiveSearch(Ledger ledger, string name) : RegionSearch(ledger, name)
{
    private readonly FlatList<Vertex> _lost = new();

    protected Player[] Winners { get; } = Arrays.Uninitialized<Player>(ledger.Game.VertexCount);

    protected void Claim(Player winner, Mark mark)
    {
        var winners = Winners;
        foreach (var vertex in Rest.RemovedSince(mark))
            winners.At(vertex) = winner;
    }

    /// <summary>
    /// With the subgame below a claimed region solved: whether the player wins the region too. Only a head could be
    /// the first vertex that the opponent attracts, so only the heads are looked at. They get their moves here.
    /// </summary>
    protected bool Holds(Region region)
    {
        var player = region.Player;
        var winners = Winners;
        foreach (var head in HeadsOf(region))
        {
            var owner = Game.OwnerOf(head);
            var ownerWins = false;
            foreach (var successor in Game.SuccessorsOf(head))
            {
                if (Rest.WasRemovedBefore(region.Start, successor) || winners.At(successor) != owner)
                    continue;
                Rest.Moves[head] = successor;
                ownerWins = true;
                break;
            }

            Rest.Steps += 2;
            if (ownerWins != (owner == player))
                return false;
        }

        return true;
    }

    /// <summary>What the opponent won in the subgame below a claimed region.</summary>
    protected ReadOnlySpan<Vertex> LostBelow(Region region)
    {
        _lost.Clear();
        foreach (var vertex in Rest.RemovedSince(region.Start))
        {
            if (Winners.At(vertex) != region.Player)
                _lost.Add(vertex);
        }

        Rest.Steps += Rest.Mark - region.Start;
        return _lost.Items;
    }

    /// <summary>
    /// Goes back to the subgame that held the region, less the opponent's attractor of what was lost.
    /// </summary>
    protected void Concede(Region region, ReadOnlySpan<Vertex> lost)
    {
        Rest.Restore(region.Start);
        Rest.Remove(lost);
        Rest.Attract(region.Player.Opponent(), region.Start);
        Claim(region.Player.Opponent(), region.Start + lost.Length);
    }
}
