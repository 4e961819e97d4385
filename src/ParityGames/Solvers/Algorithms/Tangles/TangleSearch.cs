namespace ParityGames;

/// <summary>
/// What the forms of tangle learning share: attracting with tangles, and finding new ones in a region.
/// </summary>
internal abstract class TangleSearch : RegionSearch
{
    private readonly Components _components;
    private readonly FlatList<Vertex> _escapes = new();
    private readonly Func<Vertex, bool> _isMember;

    // Marks the vertices of the tangle in hand with the current stamp, and its escapes with the negative.
    private readonly long[] _stamps;
    private long _stamp;

    protected TangleSearch(Ledger ledger, string name)
        : base(ledger, name)
    {
        Tangles = new TangleSet(Rest);
        _components = new Components(Game);
        _stamps = new long[Game.VertexCount];
        _isMember = vertex => _stamps[vertex] == _stamp;
    }

    protected TangleSet Tangles { get; }

    /// <summary>Counts the tangles learned, dominions among them.</summary>
    protected long Learned { get; private set; }

    protected long Dominions { get; private set; }

    protected override void Attract(Region region, Mark mark, Priority priority) =>
        Tangles.Attract(region, mark, Priority.Highest, Settled);

    /// <summary>
    /// A tangle whose escapes are all decided is a dominion, so known tangles extend what the ledger decides.
    /// </summary>
    protected override void RemoveDecided(Mark known)
    {
        while (Ledger.DecidedSince(known) is [var first, ..] decided)
        {
            var run = new Region(Ledger.WinnerOf(first), Rest.Mark);
            foreach (var vertex in decided)
            {
                if (Ledger.WinnerOf(vertex) != run.Player)
                    break;
                if (Rest.Contains(vertex))
                    Rest.Remove(vertex);
                known++;
            }

            if (Learned == Dominions)
                continue;
            var end = Rest.Mark;
            Tangles.Attract(run, run.Start, Priority.Highest, run.Start);
            Award(run.Player, Rest.RemovedSince(end));
        }
    }

    /// <summary>
    /// Learns the components of the newest region, under its strategy, that the roots reach and that have no escape
    /// to the subgame below. One without any escape is a dominion. Every head must have been given its move.
    /// </summary>
    protected void LearnTangles(Region region, ReadOnlySpan<Vertex> roots)
    {
        var vertices = Rest.RemovedSince(region.Start);
        Rest.Steps += _components.Find(vertices, roots, region.Player, Rest.Moves);
        for (var i = 0; i < _components.Count; i++)
        {
            var tangle = _components[i];
            if (!_components.IsCyclic(tangle) || !ListEscapes(tangle, region.Player))
                continue;
            if (_escapes.Count == 0)
            {
                Award(region.Player, tangle);
                Dominions++;
                Learned++;
            }
            else if (Tangles.Add(region.Player, tangle, _escapes.Items, _isMember))
            {
                Learned++;
            }
        }
    }

    // Returns false if the opponent can leave for the subgame below.
    private bool ListEscapes(ReadOnlySpan<Vertex> tangle, Player player)
    {
        _stamp++;
        _escapes.Clear();
        Rest.Steps += 16 + (2 * tangle.Length);
        foreach (var vertex in tangle)
            _stamps[vertex] = _stamp;
        foreach (var vertex in tangle)
        {
            if (Game.OwnerOf(vertex) == player)
                continue;
            foreach (var successor in Game.SuccessorsOf(vertex))
            {
                if (Math.Abs(_stamps[successor]) == _stamp || Rest.WasRemovedBefore(Settled, successor))
                    continue;
                if (Rest.Contains(successor))
                    return false;
                _stamps[successor] = -_stamp;
                _escapes.Add(successor);
            }
        }

        return true;
    }
}
