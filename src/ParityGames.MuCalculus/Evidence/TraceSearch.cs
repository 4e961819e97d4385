using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>Looks for one path of the model that is a whole proof. Paths are lists of transitions, by index.</summary>
internal sealed class TraceSearch(Proof proof)
{
    private readonly Game _game = proof.Game.Game;
    private readonly PairIndex _pairs = proof.Game.Pairs;

    // The tree of the current search, in the order of discovery. Each entry names its parent's.
    private (int Vertex, int Parent, int Transition)[] _tree = [];
    private int _count;

    public (List<int> Stem, List<int> Loop)? Find() => ShortestTrace() is { } trace ? (trace, []) : Lasso() ?? UnbranchedEvidence();

    private List<int>? ShortestTrace()
    {
        var (row, position) = _pairs[_game.InitialVertex];
        if (proof.IsEvident(row, position)) return [];

        // A play that ends does so in the prover's constant.
        if (_pairs.Find(row, (int)proof.Prover) == PairIndex.Absent) return null;
        return ShortestPath(_game.InitialVertex, int.MaxValue, (move, _) => proof.IsEvident(move.Row, move.Position))?.Path;
    }

    // The strategy's own play may wander far. Only the vertex that decides its cycle is kept, with shortest paths to and round it.
    private (List<int> Stem, List<int> Loop)? Lasso()
    {
        if (DecidingVertex() is not { } top) return null;
        if (ShortestPath(top, _game.Priorities[top], (_, vertex) => vertex == top) is not var (loop, _)) return null;

        // For each vertex of the cycle, how many of the loop's transitions come after it.
        var (stepsLeft, steps) = (new Dictionary<int, int>(), 0);
        for (var entry = _count - 1; entry > 0; entry = _tree[entry].Parent)
        {
            stepsLeft[_tree[entry].Vertex] = steps;
            if (_tree[entry].Transition != Move.InPlace) steps++;
        }

        var approach = stepsLeft.ContainsKey(_game.InitialVertex)
            ? ([], _game.InitialVertex)
            : ShortestPath(_game.InitialVertex, int.MaxValue, (_, vertex) => stepsLeft.ContainsKey(vertex));
        return approach is var (stem, entrance) ? (stem, [.. loop[^stepsLeft[entrance]..], .. loop[..^stepsLeft[entrance]]]) : null;
    }

    // The vertex of highest priority on the cycle that the strategy's play ends in, unless the other player can branch off.
    private int? DecidingVertex()
    {
        var (play, seen) = (new List<int>(), new BitArray(_game.VertexCount));
        var vertex = _game.InitialVertex;
        while (!seen[vertex])
        {
            seen[vertex] = true;
            play.Add(vertex);
            if (proof.StrategyMoves(vertex) is not [var move] || proof.WonVertex(move) is not { } next) return null;
            vertex = next;
        }

        return play.Skip(play.IndexOf(vertex)).MaxBy(member => _game.Priorities[member]);
    }

    // Plays may branch in the formula and yet all follow one path of the model.
    private (List<int> Stem, List<int> Loop)? UnbranchedEvidence()
    {
        var model = proof.Game.Model;
        Dictionary<int, int> leaving = [];
        if (!proof.Transitions().All(transition => leaving.TryAdd(model.SourceOf(transition), transition))) return null;

        List<int> path = [];
        var row = _game.InitialVertex;
        for (; leaving.Remove(row, out var transition); row = model.Targets.Targets[transition]) path.Add(transition);
        var loopStart = path.FindIndex(transition => model.SourceOf(transition) == row);
        return loopStart < 0 ? (path, []) : (path[..loopStart], path[loopStart..]);
    }

    // Breadth first by the number of transitions, over at least one move, through priorities up to the ceiling.
    private (List<int> Path, int End)? ShortestPath(int start, int ceiling, Func<Move, int, bool> isGoal)
    {
        var seen = new BitArray(_game.VertexCount) { [start] = true };
        _count = 0;
        Add(start, parent: -1, Move.InPlace);
        for (var level = 0; level < _count;)
        {
            // Moves in place cost nothing, so they complete a level before any step starts the next.
            for (var entry = level; entry < _count; entry++)
            {
                var hasMovesInPlace = proof.Game.Formula.Positions[_pairs[_tree[entry].Vertex].Position].InPlace.Length > 0;
                if (hasMovesInPlace && Expand(entry, steps: false)) return PathToLast();
            }

            for (var end = _count; level < end; level++)
            {
                if (Expand(level, steps: true)) return PathToLast();
            }
        }

        return null;

        bool Expand(int entry, bool steps)
        {
            foreach (var move in proof.LinearMoves(_tree[entry].Vertex))
            {
                if (move.IsStep != steps || proof.WonVertex(move) is not { } vertex || (seen[vertex] && vertex != start)) continue;
                var arrived = isGoal(move, vertex);
                if (!arrived && (vertex == start || _game.Priorities[vertex] > ceiling)) continue;
                seen[vertex] = true;
                Add(vertex, entry, move.Transition);
                if (arrived) return true;
            }

            return false;
        }
    }

    private void Add(int vertex, int parent, int transition)
    {
        Arrays.Reserve(ref _tree, _count, _count + 1L, expected: _game.VertexCount + 1L);
        _tree[_count++] = (vertex, parent, transition);
    }

    private (List<int> Path, int End) PathToLast()
    {
        List<int> path = [];
        for (var entry = _count - 1; entry > 0; entry = _tree[entry].Parent)
        {
            if (_tree[entry].Transition != Move.InPlace) path.Add(_tree[entry].Transition);
        }

        path.Reverse();
        return (path, _tree[_count - 1].Vertex);
    }
}
