namespace ParityGames;

/// <summary>
/// Games in which one player makes every choice, in O(d·m). That player wins by reaching a cycle with a good highest
/// priority: a component has one if its top is good, and otherwise can have one only without its top.
/// </summary>
internal sealed class OnePlayer(Ledger ledger, Player chooser) : Search(ledger, Name)
{
    public const string Name = "one-player";

    private readonly Components _components = new(ledger.Game);
    private readonly FlatList<Vertex> _candidates = new();

    /// <summary>The only player who has a choice anywhere, if there is no other.</summary>
    public static Player? ChooserOf(Game game)
    {
        Player? chooser = null;
        foreach (var v in game.Vertices)
        {
            if (game.SuccessorsOf(v).Length == 1)
                continue;
            chooser ??= game.OwnerOf(v);
            if (chooser != game.OwnerOf(v))
                return null;
        }

        return chooser ?? Player.Even;
    }

    protected override IEnumerable<Pause> Round()
    {
        _candidates.Clear();
        _candidates.AddRange(Undecided);
        while (_candidates.Count > 0)
        {
            Rest.Steps += _components.Find(_candidates.Items);
            _candidates.Clear();
            for (var i = 0; i < _components.Count; i++)
            {
                if (_components.IsCyclic(_components[i]))
                    Examine(_components[i]);
            }

            yield return default;
        }

        // Whatever reaches a good cycle has been attracted, and the other player's moves are forced.
        foreach (var vertex in Undecided)
            Rest.Moves[vertex] = Game.SuccessorsOf(vertex)[0];
        Ledger.AwardAll(Arrays.Filled(Game.VertexCount, chooser.Opponent()), Rest.Moves, Stage);
    }

    private void Examine(ReadOnlySpan<Vertex> component)
    {
        var top = component[0];
        Priority? best = null;
        foreach (var vertex in component)
        {
            var priority = Game.PriorityOf(vertex);
            if (priority > Game.PriorityOf(top))
                top = vertex;
            if (priority.Favours == chooser)
                best = Priority.Max(best ?? priority, priority);
        }

        if (Game.ParityOf(top) == chooser)
        {
            AwardCyclesThrough(top, component);
            return;
        }

        foreach (var vertex in component)
        {
            if (Game.PriorityOf(vertex) <= best)
                _candidates.Add(vertex);
        }
    }

    // Walks back from the top inside the component, so that every move leads towards it.
    private void AwardCyclesThrough(Vertex top, ReadOnlySpan<Vertex> component)
    {
        var mark = Rest.Mark;
        Rest.Remove(component);
        foreach (var vertex in component)
            Rest.Moves[vertex] = Vertex.None;
        var queue = new Queue<Vertex>([top]);
        while (queue.TryDequeue(out var target))
        {
            foreach (var vertex in Game.PredecessorsOf(target))
            {
                if (!Rest.WasRemovedSince(mark, vertex) || Rest.Moves[vertex] != Vertex.None)
                    continue;
                Rest.Moves[vertex] = target;
                queue.Enqueue(vertex);
            }
        }

        Award(chooser, component);
    }
}
