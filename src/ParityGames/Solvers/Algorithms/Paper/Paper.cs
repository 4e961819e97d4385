namespace ParityGames;

/// <summary>
/// Algorithm 1 of "Attractors Is All You Need" (van der Heijden, 2025), exactly as printed. <b>It is unsound</b>: it
/// can name the wrong winner, and it can stall (docs/paper.md). This class alone uses the paper's <b>min-parity</b>
/// rule.
/// </summary>
internal sealed class Paper
{
    public const string Name = "paper";

    private readonly Subgame _g;
    private readonly Game _minParity;
    private readonly Player[] _winners;
    private readonly SolveContext _context;
    private readonly Stage _stage;
    private readonly IPaperObserver? _observer;

    private Paper(Game game, Player[] winners, SolveContext context)
    {
        _g = new Subgame(game);
        _context = context;
        _stage = context.StageNamed(Name);
        _observer = context.Observer as IPaperObserver;
        _winners = winners;
        _minParity = game.Mirrored();
    }

    /// <summary>All vertices, by ascending ρ.</summary>
    private ReadOnlySpan<Vertex> Ascending => _g.Game.VerticesByPriority;

    /// <summary>The paper's winners, without strategies. If it stalls, the rest is left undecided.</summary>
    public static Solution Solve(Game game, SolveContext context)
    {
        var loops = SelfLoops.Remove(game, context);
        var winners = loops.ToSolution().Winners;
        var paper = new Paper(loops.Game, winners, context);
        paper._g.Remove(loops.Decided);
        paper._observer?.RemovedLoops(loops);
        paper.Run();
        paper._stage.Spend(paper._g.Steps);
        return new Solution(game, winners, Strategy.Empty(game).Numbers);
    }

    private void Run()
    {
        // G has a largest priority for as long as it is not empty.
        while (MaxPriority(_ => true) is { } dHat)
        {
            var p = dHat.Favours;
            var q = p.Opponent();
            var dBar = MaxPriority(d => d.Favours == q);
            if (Award(A(dBar), q))
                continue;
            if (Award(A(dHat), p))
                continue;

            // With both sets empty the printed loop never ends.
            return;
        }
    }

    /// <summary>A(G, d): the limit of Aᵏ. A player with no priority in G has no d, and gets the empty set.</summary>
    private VertexSet A(Priority? largest)
    {
        if (largest is not { } d)
            return NoVertices();
        var p = d.Favours;
        var q = p.Opponent();
        var (v, ud, atLeastD) = SetsOf(d);
        var aStar = AStar(d);
        _observer?.Tries(p, ud, aStar);
        var u = ud;
        while (true)
        {
            var a = Attr(p, u);
            var aPrime = Attr(q, a - (aStar | ud) - atLeastD);
            var next = u - Attr(q, (v - a) | aPrime);
            _observer?.Refines(u, a, aPrime, next);
            if (next.SetEquals(u))
                return a;
            u = next;
        }
    }

    /// <summary>V, U_d, and the vertices with a priority of at least d.</summary>
    private (VertexSet V, VertexSet Ud, VertexSet AtLeastD) SetsOf(Priority d)
    {
        var v = NoVertices();
        var ud = NoVertices();
        var atLeastD = NoVertices();
        foreach (var vertex in Ascending)
        {
            if (!_g.Contains(vertex))
                continue;
            v.Add(vertex);
            if (Rho(vertex) <= d && Rho(vertex).Favours == d.Favours)
                ud.Add(vertex);
            if (Rho(vertex) >= d)
                atLeastD.Add(vertex);
        }

        return (v, ud, atLeastD);
    }

    /// <summary>
    /// A*: the vertices of the other parity, of priority k ≤ d, in Attr(U_{k−1}). One attractor grows with k.
    /// </summary>
    private VertexSet AStar(Priority d)
    {
        var p = d.Favours;
        var aStar = NoVertices();
        var g = _g.Mark;
        foreach (var vertex in Ascending)
        {
            if (Rho(vertex) > d)
                break;
            if (Rho(vertex).Favours != p)
            {
                if (_g.WasRemovedSince(g, vertex))
                    aStar.Add(vertex);
            }
            else if (_g.Contains(vertex))
            {
                var grown = _g.Mark;
                _g.Remove(vertex);
                _g.Attract(p, grown);
            }
        }

        _g.Restore(g);
        return aStar;
    }

    private VertexSet Attr(Player player, VertexSet targets)
    {
        _context.Checkpoint();
        var attractor = NoVertices();
        var g = _g.Mark;
        foreach (var vertex in targets)
            _g.Remove(vertex);
        _g.Attract(player, g);
        foreach (var vertex in _g.RemovedSince(g))
            attractor.Add(vertex);
        _g.Restore(g);
        return attractor;
    }

    /// <summary>Gives a set to a player and removes it from G. Returns whether it held anything.</summary>
    private bool Award(VertexSet won, Player winner)
    {
        _observer?.Awards(won, winner);
        var mark = _g.Mark;
        foreach (var vertex in won)
        {
            _winners[vertex] = winner;
            _g.Remove(vertex);
        }

        _stage.Decide(_g.Mark - mark);
        return !won.IsEmpty;
    }

    // The largest priority in G that passes a test, if there is one.
    private Priority? MaxPriority(Func<Priority, bool> counts)
    {
        for (var i = Ascending.Length - 1; i >= 0; i--)
        {
            var vertex = Ascending[i];
            if (_g.Contains(vertex) && counts(Rho(vertex)))
                return Rho(vertex);
        }

        return null;
    }

    private Priority Rho(Vertex vertex) => _minParity.PriorityOf(vertex);

    private VertexSet NoVertices() => VertexSet.Empty(_g.Game.VertexCount);
}
