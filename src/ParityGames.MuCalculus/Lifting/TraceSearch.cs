using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>
/// A path that is a whole proof. <paramref name="End"/> is the evident vertex at which a shortest finite one ends.
/// </summary>
internal sealed record Trace(List<ProofStep> Stem, List<ProofStep> Loop, Vertex? End = null);

/// <summary>Looks for one path of the model that is a whole proof.</summary>
internal sealed class TraceSearch(Proof proof)
{
    private readonly Game _game = proof.Game.Game;
    private readonly Vertex _start = proof.Game.Pairs.InitialVertex;
    private readonly TwoWaySearch _search = new(proof);

    public Trace? Find() => ShortestTrace() ?? Lasso() ?? UnbranchedEvidence();

    // A play that ends does so in the prover's constant, but its proof is complete at the first evident vertex.
    private Trace? ShortestTrace()
    {
        if (proof.IsEvident(_start))
            return new Trace([], [], _start);
        var end = proof.Game.Pairs.Find(proof.Game.Model.InitialRow, (int)proof.Prover);
        if (end == Vertex.None || _search.Path(_start, [end], Priority.Highest) is not { } path)
            return null;
        var last = path.FindIndex(proof.IsEvident);
        return StepsAlong(path[..(last + 1)]) is { } steps ? new Trace(steps, [], path[last]) : null;
    }

    // The strategy's own play may wander far. Only the vertex that decides its cycle is kept, with shortest paths round
    // it and to it.
    private Trace? Lasso()
    {
        if (DecidingVertex() is not { } top || _search.Path(top, [top], _game.PriorityOf(top)) is not { } cycle)
        {
            return null;
        }

        if ((cycle.Contains(_start) ? [_start] : _search.Path(_start, cycle, Priority.Highest)) is not { } stem)
            return null;
        var entrance = cycle.IndexOf(stem[^1]);
        List<Vertex> round = [.. cycle[entrance..], .. cycle[1..(entrance + 1)]];
        return StepsAlong(stem) is { } once && StepsAlong(round) is { } loop ? new Trace(once, loop) : null;
    }

    // The vertex of highest priority on the cycle that the strategy's play ends in, unless the other player can branch
    // off.
    private Vertex? DecidingVertex()
    {
        var seen = new BitArray(_game.VertexCount);
        var vertex = _start;
        for (; !seen[vertex]; vertex = proof.OnlySuccessor(vertex))
        {
            seen[vertex] = true;
            if (proof.OnlySuccessor(vertex) == Vertex.None)
                return null;
        }

        var top = vertex;
        for (var member = proof.OnlySuccessor(vertex); member != vertex; member = proof.OnlySuccessor(member))
        {
            if (_game.PriorityOf(member) > _game.PriorityOf(top))
                top = member;
        }

        return top;
    }

    private List<ProofStep>? StepsAlong(List<Vertex> vertices)
    {
        List<ProofStep> steps = [];
        for (var i = 1; i < vertices.Count; i++)
        {
            if (proof.OpenMove(vertices[i - 1], vertices[i]) is not { } move)
                return null;
            if (move.IsStep)
                steps.Add(new ProofStep(vertices[i - 1], move));
        }

        return steps;
    }

    // Plays may branch in the formula and yet all follow one path of the model.
    private Trace? UnbranchedEvidence()
    {
        var model = proof.Game.Model;
        Dictionary<State, ProofStep> leaving = [];
        if (!proof.Steps().All(step => leaving.TryAdd(RowOf(step), step)))
            return null;

        List<ProofStep> path = [];
        var row = proof.Game.Pairs[_start].Row;
        for (; leaving.Remove(row, out var next); row = model.TargetOf(next.Move.Transition))
            path.Add(next);
        var loopStart = path.FindIndex(step => RowOf(step) == row);
        return loopStart < 0 ? new Trace(path, []) : new Trace(path[..loopStart], path[loopStart..]);
    }

    private State RowOf(ProofStep step) => proof.Game.Pairs[step.Vertex].Row;
}
