using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>
/// Turns a strategy whose play never branches into a short lasso. The play itself may wander far,
/// so only the vertex that decides its cycle is kept, with the fewest moves round it and to it.
/// </summary>
internal sealed class LassoSearch(Proof proof)
{
    private readonly Game _game = proof.Game.Game;

    /// <summary>The transitions of the stem and of the loop, by index.</summary>
    public (List<int> Stem, List<int> Loop)? Find()
    {
        if (DecidingVertex() is not { } top) return null;
        var search = new TwoWaySearch(proof);
        if (search.Path(top, [top], ceiling: _game.Priorities[top]) is not { } cycle) return null;
        var stem = cycle.Contains(_game.InitialVertex) ? [_game.InitialVertex] : search.Path(_game.InitialVertex, cycle, int.MaxValue);
        if (stem is null) return null;
        var entrance = cycle.IndexOf(stem[^1]);
        List<int> round = [.. cycle[entrance..], .. cycle[1..(entrance + 1)]];
        return StepsAlong(stem) is { } once && StepsAlong(round) is { } loop ? (once, loop) : null;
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
            if (proof.StrategyMoves(vertex) is not [var move]) return null;
            vertex = proof.VertexAfter(move);
        }

        return play.Skip(play.IndexOf(vertex)).MaxBy(member => _game.Priorities[member]);
    }

    private List<int>? StepsAlong(List<int> vertices)
    {
        List<int> steps = [];
        for (var i = 1; i < vertices.Count; i++)
        {
            if (proof.LinearMove(vertices[i - 1], vertices[i]) is not { } move) return null;
            if (move.IsStep) steps.Add(move.Transition);
        }

        return steps;
    }
}
