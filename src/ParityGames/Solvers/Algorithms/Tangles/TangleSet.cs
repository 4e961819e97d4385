namespace ParityGames;

/// <summary>
/// Learned tangles: strongly connected sets with a strategy by which one player wins every cycle inside.
/// The opponent must leave a tangle by an escape, so it is attracted as a whole once all its escapes are.
/// </summary>
internal sealed class TangleSet(Subgame rest)
{
    private readonly Dictionary<ulong, int> _byHash = [];
    private Tangle[] _tangles = [];
    private int _count;

    // For each tangle: its vertices, then their moves, then its escapes.
    private readonly FlatList<Vertex> _data = new();

    // For each player, made for the first tangle.
    private readonly EscapeLists?[] _escaping = new EscapeLists?[2];
    private long _attractions;

    /// <summary>Adds a tangle with the moves that its vertices have now. Returns false if it was known.</summary>
    /// <param name="player">Who wins it.</param>
    /// <param name="vertices">Its vertices.</param>
    /// <param name="escapes">The undecided vertices outside it that the opponent can move to.</param>
    /// <param name="isMember">Tells its vertices from all others.</param>
    public bool Add(
        Player player,
        ReadOnlySpan<Vertex> vertices,
        ReadOnlySpan<Vertex> escapes,
        Func<Vertex, bool> isMember
    )
    {
        var hash = (ulong)player;
        foreach (var vertex in vertices)
            hash += SeededRandom.Mix((ulong)(vertex + 1));
        if (_byHash.TryGetValue(hash, out var known) && Matches(_tangles[known], player, vertices.Length, isMember))
            return false;

        _byHash[hash] = _count;
        Arrays.Reserve(ref _tangles, _count, _count + 1);
        _tangles[_count] = new Tangle
        {
            Player = player,
            Start = _data.Count,
            Size = vertices.Length,
            EscapeCount = escapes.Length,
        };
        _data.AddRange(vertices);
        foreach (var vertex in vertices)
            _data.Add(rest.Moves[vertex]);
        _data.AddRange(escapes);
        _escaping[(int)player] ??= new EscapeLists(rest.Game.VertexCount);
        foreach (var escape in escapes)
            _escaping[(int)player]!.Add(escape, new EscapeEntry(_count, vertices[0], escape));
        _count++;
        return true;
    }

    /// <summary>
    /// Grows a region to its attractor with tangles, from the vertices removed since the mark.
    /// Vertices before <paramref name="settled"/> on the trail are gone for good.
    /// </summary>
    public void Attract(Region region, Mark mark, Priority ceiling, Mark settled)
    {
        var attracted = mark;
        while (attracted < rest.Mark)
        {
            rest.Attract(region.Player, attracted, ceiling);
            attracted = rest.Mark;
            if (_escaping[(int)region.Player] is not { } escaping)
                return;
            _attractions++;
            foreach (var vertex in rest.Trail(mark, attracted))
            {
                if (escaping.HasAny(vertex))
                    AttractThoseEscapingTo(escaping, vertex, region, ceiling, settled);
            }

            mark = attracted;
        }
    }

    private void AttractThoseEscapingTo(
        EscapeLists escaping,
        Vertex escape,
        Region region,
        Priority ceiling,
        Mark settled
    )
    {
        var entries = escaping[escape];
        rest.Steps += (entries.Length + 1) / 2;
        for (var i = entries.Length - 1; i >= 0; i--)
        {
            ref var entry = ref entries[i];
            var position = rest.PositionOf(entry.Member);
            if (position < settled)
                escaping.RemoveAt(escape, i);
            else if (position >= region.Start && !rest.Contains(entry.Blocker))
                Examine(ref entry, region, ceiling);
        }
    }

    private void Examine(ref EscapeEntry entry, Region region, Priority ceiling)
    {
        ref var tangle = ref _tangles.At(entry.Tangle);
        rest.Steps++;
        if (tangle.LastTried == _attractions)
            return;
        if (OpenEscape(ref tangle) is { } open)
        {
            entry.Blocker = open;
            return;
        }

        tangle.LastTried = _attractions;
        if (MemberOutside(tangle, region, ceiling) is { } outside)
            entry.Member = outside;
        else
            Take(tangle);
    }

    private Vertex? OpenEscape(ref Tangle tangle)
    {
        var escapes = _data.Items.Slice(tangle.Start + (2 * tangle.Size), tangle.EscapeCount);
        for (var i = tangle.Watched; i < escapes.Length; i++)
        {
            if (!rest.Contains(escapes[i]))
                continue;
            tangle.Watched = i;
            return escapes[i];
        }

        for (var i = 0; i < tangle.Watched; i++)
        {
            if (!rest.Contains(escapes[i]))
                continue;
            tangle.Watched = i;
            return escapes[i];
        }

        return null;
    }

    // A vertex of the tangle that is neither in the region nor free to join it.
    private Vertex? MemberOutside(in Tangle tangle, Region region, Priority ceiling)
    {
        var vertices = _data.Items.Slice(tangle.Start, tangle.Size);
        for (var i = 0; i < vertices.Length; i++)
        {
            var vertex = vertices[i];
            var isFree = rest.Contains(vertex)
                ? ceiling == Priority.Highest || rest.Game.PriorityOf(vertex) <= ceiling
                : rest.WasRemovedSince(region.Start, vertex);
            if (isFree)
                continue;
            rest.Steps += i / 2;
            return vertex;
        }

        rest.Steps += vertices.Length / 2;
        return null;
    }

    private void Take(in Tangle tangle)
    {
        var vertices = _data.Items.Slice(tangle.Start, tangle.Size);
        var moves = _data.Items.Slice(tangle.Start + tangle.Size, tangle.Size);
        for (var i = 0; i < vertices.Length; i++)
        {
            if (!rest.Contains(vertices[i]))
                continue;
            rest.Remove(vertices[i]);
            rest.Moves[vertices[i]] = moves[i];
        }
    }

    private bool Matches(Tangle tangle, Player player, int size, Func<Vertex, bool> isMember)
    {
        if (tangle.Player != player || tangle.Size != size)
            return false;
        foreach (var vertex in _data.Items.Slice(tangle.Start, size))
        {
            if (!isMember(vertex))
                return false;
        }

        return true;
    }

    private struct Tangle
    {
        public Player Player;
        public int Start;
        public int Size;
        public int EscapeCount;

        /// <summary>The escape that last kept it out of an attractor.</summary>
        public int Watched;
        public long LastTried;
    }
}
