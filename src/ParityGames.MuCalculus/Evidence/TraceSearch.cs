using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>Looks for one path of the model that is a whole proof. Paths are lists of transitions, by index.</summary>
internal sealed class TraceSearch(Proof proof)
{
    private readonly Game _game = proof.Game.Game;
    private readonly PairIndex _pairs = proof.Game.Pairs;

    // The search tree, in the order of discovery. Each entry names its parent's.
    private (int Vertex, int Parent, int Transition)[] _tree = [];
    private int _count;

    public (List<int> Stem, List<int> Loop)? Find() =>
        ShortestTrace() is { } trace ? (trace, []) : new LassoSearch(proof).Find() ?? UnbranchedEvidence();

    // Breadth first by the number of transitions, to a pair that is evident.
    private List<int>? ShortestTrace()
    {
        var (row, position) = _pairs[_game.InitialVertex];
        if (proof.IsEvident(row, position)) return [];

        // A play that ends does so in the prover's constant. Whether one can is much quicker to find than the shortest.
        var end = _pairs.Find(row, (int)proof.Prover);
        if (end == PairIndex.Absent || new TwoWaySearch(proof).Path(_game.InitialVertex, [end], int.MaxValue) is null) return null;

        var seen = new BitArray(_game.VertexCount) { [_game.InitialVertex] = true };
        Add(_game.InitialVertex, parent: -1, Move.InPlace);
        for (var level = 0; level < _count;)
        {
            // Moves in place cost nothing, so they complete a level before any step starts the next.
            for (var entry = level; entry < _count; entry++)
            {
                if (Arrives(entry, steps: false, seen)) return PathToLast();
            }

            for (var levelEnd = _count; level < levelEnd; level++)
            {
                if (Arrives(level, steps: true, seen)) return PathToLast();
            }
        }

        return null;
    }

    // Adds the new successors of one kind, and stops at an evident one.
    private bool Arrives(int entry, bool steps, BitArray seen)
    {
        if (!steps && proof.Game.Formula.Positions[_pairs[_tree[entry].Vertex].Position].InPlace is []) return false;
        foreach (var move in proof.LinearMoves(_tree[entry].Vertex))
        {
            if (move.IsStep != steps) continue;
            var vertex = proof.VertexAfter(move);
            if (vertex == PairIndex.Absent || seen[vertex] || !proof.IsWon(vertex)) continue;
            seen[vertex] = true;
            Add(vertex, entry, move.Transition);
            if (proof.IsEvident(move.Row, move.Position)) return true;
        }

        return false;
    }

    private void Add(int vertex, int parent, int transition)
    {
        if (_count == _tree.Length) Arrays.Reserve(ref _tree, _count, _game.VertexCount);
        _tree[_count++] = (vertex, parent, transition);
    }

    private List<int> PathToLast()
    {
        List<int> path = [];
        for (var entry = _count - 1; entry > 0; entry = _tree[entry].Parent)
        {
            if (_tree[entry].Transition != Move.InPlace) path.Add(_tree[entry].Transition);
        }

        path.Reverse();
        return path;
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
}
