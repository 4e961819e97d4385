namespace ParityGames;

/// <summary>
/// Solves the strongly connected components from the bottom up, each as a game of its own. What is left of one
/// is split again whenever it has shrunk to half, so this recurses no deeper than the logarithm of the size.
/// </summary>
internal sealed class ComponentWise
{
    public const string Name = "components";

    private readonly Ledger _ledger;
    private readonly Action<Ledger> _halve;
    private readonly Stage _stage;
    private readonly Strategy _moves;
    private readonly FlatList<Vertex>[] _won = [new(), new()];
    private Restriction? _restriction;
    private WordZielonka? _small;

    private ComponentWise(Ledger ledger, Action<Ledger> halve)
    {
        _ledger = ledger;
        _halve = halve;
        _stage = ledger.Context.StageNamed(Name);
        _moves = Strategy.Uninitialized(ledger.Game);
    }

    /// <param name="ledger">The game, of which some part may be decided.</param>
    /// <param name="halve">Decides at least half of a game.</param>
    public static void Solve(Ledger ledger, Action<Ledger> halve)
    {
        if (ledger.UndecidedCount > 0)
            SelfLoops.Decide(ledger);
        if (ledger.UndecidedCount > 0)
            new ComponentWise(ledger, halve).SolveAll();
    }

    private void SolveAll()
    {
        var components = new Components(_ledger.Game);
        _stage.Spend(components.Find(KeepUndecided(_ledger.Game.Vertices.ToArray())));
        for (var i = 0; i < components.Count && _ledger.UndecidedCount > 0; i++)
        {
            var part = KeepUndecided(components[i]);
            if (part.IsEmpty)
                continue;
            if (i % Tuning.Solving.ComponentsBetweenCheckpoints == 0)
                _ledger.Context.Checkpoint();
            if (!TrySolveSmall(part))
                SolveAsGame(part, components[i].Length);

            // All components below are decided, so each player's region in the part is a dominion of the whole.
            for (var player = Player.Even; player <= Player.Odd; player++)
            {
                var won = _won[(int)player];
                if (won.Count > 0)
                    _ledger.Award(player, won.Items, _moves, _stage);
                won.Clear();
            }
        }
    }

    private bool TrySolveSmall(ReadOnlySpan<Vertex> part)
    {
        if (part.Length > WordZielonka.Capacity)
            return false;
        _small ??= new WordZielonka(_ledger.Game);
        var answer = _small.Solve(part, _moves);
        _stage.Spend(_small.Steps);
        if (answer is not { } wonByOdd)
            return false;
        for (var i = 0; i < part.Length; i++)
            _won[(wonByOdd >> i) & 1].Add(part[i]);
        return true;
    }

    private void SolveAsGame(Span<Vertex> part, int componentSize)
    {
        if (part.Length >= Tuning.Solving.SmallestSortedComponent)
            SortByPriority(part);
        _restriction ??= new Restriction(_ledger.Game);
        var game = _restriction.To(part);
        _stage.Spend(2 * game.Size);
        var solution = SingleParity.Solve(game, _ledger.Context) ?? SolvePart(game, componentSize);
        _stage.Decide(-part.Length); // The part's own stages have counted these.
        foreach (var v in game.Vertices)
        {
            _won[(int)solution.Winners[v]].Add(part[v]);
            if (solution.Winners[v] == game.OwnerOf(v))
                _moves[part[v]] = part[solution.Moves[v]];
        }
    }

    // Searches go down the priorities again and again. Numbered that way, and depth first within a priority,
    // the part is walked in the order of memory, however its file was numbered.
    private void SortByPriority(Span<Vertex> part)
    {
        var scratch = Arrays.Uninitialized<int>(part.Length);
        for (var i = 0; i < part.Length; i++)
            scratch[i] = _ledger.Game.PriorityOf(part[i]).Value;
        var order = PriorityOrder.Descending(scratch);
        var unsorted = scratch.AsSpan().AsVertices();
        part.CopyTo(unsorted);
        for (var i = 0; i < part.Length; i++)
            part[i] = unsorted[order[i]];
    }

    private Solution SolvePart(Game game, int componentSize)
    {
        var ledger = new Ledger(game, _ledger.Context);
        if (game.VertexCount > componentSize / 2)
            _halve(ledger);
        Solve(ledger, _halve);
        return ledger.ToSolution();
    }

    // Moves the undecided vertices to the front, and returns them.
    private Span<Vertex> KeepUndecided(Span<Vertex> vertices)
    {
        var count = 0;
        foreach (var vertex in vertices)
        {
            if (!_ledger.IsDecided(vertex))
                vertices[count++] = vertex;
        }

        return vertices[..count];
    }
}
