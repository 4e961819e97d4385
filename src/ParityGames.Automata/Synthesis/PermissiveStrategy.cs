namespace ParityGames.Automata;

/// <summary>
/// Widens the controller's winning strategy to many more edges, such that every cycle of them still accepts.
/// Any choice among these edges wins, and that freedom is what lets states merge and gates vanish.
/// </summary>
internal sealed class PermissiveStrategy(SynthesisGame game, Solution solution)
{
    // The passes over the edges that may be spent. What is then still open keeps to the solver's strategy.
    private const int Passes = 64;

    private readonly Adjacency _edges = game.Product.Edges;
    private readonly int[] _priorities = game.Product.Priorities;
    private readonly EdgeComponents _components = new(game.Product.Edges);
    private readonly bool[] _chosen = new bool[game.Product.Edges.EdgeCount];
    private readonly bool[] _allowed = new bool[game.Product.Edges.EdgeCount];

    public Machine ToMachine()
    {
        MarkWinningEdges();
        var open = new Queue<int[]>(_components.Split(Array.FindAll(Arrays.Identity(_edges.EdgeCount), edge => _allowed[edge])));
        for (var budget = (long)Passes * _edges.EdgeCount; open.TryDequeue(out var component); budget -= component.Length)
        {
            game.Specification.Controller.Diagrams.CancellationToken.ThrowIfCancellationRequested();
            if (budget >= 0) _components.Split(BelowTop(component)).ForEach(open.Enqueue);
            else Array.ForEach(component, edge => _allowed[edge] = _chosen[edge]);
        }

        return Machine.Explore(game.Specification.Controller, Unless(game.Game.InitialVertex), state =>
            from edge in Enumerable.Range(_edges.Offsets[state], _edges[state].Length)
            where _allowed[edge]
            select new Transition(game.LettersOf(state, edge), Unless(_edges.Targets[edge])));

        int Unless(int state) => game.SinkWinnerOf(state) == Player.Even ? Machine.Won : state;
    }

    private void MarkWinningEdges()
    {
        var chosenAt = Arrays.Filled(game.MoveCount, -1);
        for (var state = 0; state < game.StateCount; state++)
        {
            if (solution.Winners[state] != Player.Even) continue;
            foreach (var menu in game.Game.Outgoing[state]) chosenAt[solution.RequiredMoveOf(menu) - game.StateCount] = state;
            for (var edge = _edges.Offsets[state]; edge < _edges.Offsets[state + 1]; edge++)
            {
                _allowed[edge] = game.MoveOfEdge[edge] != SynthesisGame.NoMove && solution.Winners[_edges.Targets[edge]] == Player.Even;
                _chosen[edge] = _allowed[edge] && chosenAt[game.MoveOfEdge[edge]] == state;
            }
        }
    }

    // Settles the cycles through a component's top priority, and returns the edges that may still lie on others.
    // An odd top is a progress measure: no edge may raise the rank, and a top edge must lower it.
    private int[] BelowTop(int[] component)
    {
        var top = component.Max(edge => _priorities[edge]);
        if (top % 2 == 0) return Array.FindAll(component, edge => _priorities[edge] < top);

        var (ranks, level) = (Ranks(Array.FindAll(component, edge => _chosen[edge]), top), new List<int>());
        foreach (var edge in component)
        {
            var fall = RankOf(_components.Sources[edge]) - RankOf(_edges.Targets[edge]);
            if (fall < (_priorities[edge] == top ? 1 : 0)) _allowed[edge] = false;
            else if (fall == 0) level.Add(edge);
        }

        return [.. level];

        int RankOf(int state) => _components.ComponentOf(state) is >= 0 and var part ? ranks[part] : 0;
    }

    // For each component of the strategy's edges, the most top edges on a path from it. None is on a cycle.
    private int[] Ranks(int[] strategy, int top)
    {
        _components.Search(strategy);
        var bridges = Array.FindAll(strategy, edge => From(edge) != To(edge));
        var (ranks, waiting) = (new int[_components.Count], new int[_components.Count]);
        var incoming = Adjacency.FromEdges(ranks.Length, Array.ConvertAll(bridges, To), bridges);
        foreach (var edge in bridges) waiting[From(edge)]++;
        for (var ready = new Stack<int>(Enumerable.Range(0, ranks.Length).Where(part => waiting[part] == 0)); ready.TryPop(out var part);)
        {
            foreach (var edge in incoming[part])
            {
                ranks[From(edge)] = Math.Max(ranks[From(edge)], ranks[part] + (_priorities[edge] == top ? 1 : 0));
                if (--waiting[From(edge)] == 0) ready.Push(From(edge));
            }
        }

        return ranks;

        int From(int edge) => _components.ComponentOf(_components.Sources[edge]);

        int To(int edge) => _components.ComponentOf(_edges.Targets[edge]);
    }
}
