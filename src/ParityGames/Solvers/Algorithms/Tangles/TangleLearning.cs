namespace ParityGames;

/// <summary>
/// Tangle learning (van Dijk, 2018). Each round cuts the game into regions, attracting known tangles too, and learns
/// the tangles that the regions hold. The lowest region always holds a new one, or a dominion.
/// </summary>
internal sealed class TangleLearning(Ledger ledger) : TangleSearch(ledger, Name)
{
    public const string Name = "tangle";

    private readonly FlatList<Vertex> _closedHeads = new();

    protected override IEnumerable<Pause> Round()
    {
        var top = 0;
        while (FindTop(Undecided, ref top))
        {
            Heads.Clear();
            _closedHeads.Clear();
            var region = RemoveRegion(Undecided, ref top);
            foreach (var head in HeadsOf(region))
            {
                if (IsClosedAt(head, region))
                    _closedHeads.Add(head);
            }

            if (_closedHeads.Count > 0)
                LearnTangles(region, _closedHeads.Items);
            yield return default;
        }
    }
}
