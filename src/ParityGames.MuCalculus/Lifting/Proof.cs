using System.Collections;
using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>A move of a proof that takes a transition, and the vertex that it leaves.</summary>
internal readonly record struct ProofStep(Vertex Vertex, Move Move);

/// <summary>The solved game as the winner of the initial vertex sees it: a strategy that proves the verdict.</summary>
internal sealed class Proof(CheckingGame game, Solution solution, CancellationToken cancellationToken)
{
    private readonly FormulaGraph _formula = game.Formula;
    private readonly Rules _rules = new(game.Model, game.Formula);
    private readonly Rules _lookAhead = new(game.Model, game.Formula);

    // For each position, the last row for which it was asked whether it is evident, and the answer.
    private readonly (State? Row, bool IsEvident)[] _evident = new (State?, bool)[game.Formula.Count];

    // The open moves of vertices with many edges, which would otherwise be counted again for each edge.
    private readonly Dictionary<Vertex, (int Count, Vertex Only)> _openEnds = [];
    private readonly List<Move> _moves = [];

    public CheckingGame Game => game;

    public Player Prover { get; } = solution.Winners[game.Pairs.InitialVertex];

    /// <summary>
    /// Whether the prover wins a vertex by its state alone: with no transition taken, at most by the lack of some.
    /// </summary>
    public bool IsEvident(Vertex vertex) => game.Pairs[vertex] is var (row, position) && IsEvident(row, position);

    /// <summary>Starts to fetch what <see cref="IsStep"/> and <see cref="IsLinear"/> read about a vertex.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(Vertex vertex)
    {
        game.Pairs.Prefetch(vertex);
        solution.Winners.Prefetch(vertex);
        game.Game.Owners.Prefetch(vertex);
    }

    /// <summary>Whether an edge of the game takes a transition.</summary>
    public bool IsStep(Vertex source, Vertex target)
    {
        var from = game.Pairs[source];
        var to = game.Pairs[target];
        if (to.Position < FormulaGraph.Constants)
            return !IsEvident(from.Row, from.Position);
        if (solution.Winners[source] != Prover)
            return false;
        var choices = _formula.ChoicesAt(from.Position, from.Row);
        return choices.Steps.Length > 0 && (from.Row != to.Row || !choices.InPlace.Contains(to.Position));
    }

    /// <summary>
    /// Whether a proof can take an edge and still be one path: it is the prover's, or the other player's only open one.
    /// </summary>
    public bool IsLinear(Vertex source, Vertex target)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (solution.Winners[source] != Prover || solution.Winners[target] != Prover)
            return false;
        return game.Game.OwnerOf(source) == Prover
            || (OpenEnds(source) is var (count, only) && (count == 0 || only == target));
    }

    /// <summary>
    /// Where the strategy goes on from a vertex, or <see cref="Vertex.None"/> if it ends or branches there.
    /// </summary>
    public Vertex OnlySuccessor(Vertex vertex) => MoveOf(vertex) ?? OpenEnds(vertex).Only;

    /// <summary>The first open move that makes an edge, if any does.</summary>
    public Move? OpenMove(Vertex source, Vertex target)
    {
        foreach (var move in OpenMoves(source))
        {
            if (VertexAfter(move) == target)
                return move;
        }

        return null;
    }

    /// <summary>The vertices that some play by the strategy reaches, nearest first.</summary>
    public IEnumerable<Vertex> Vertices()
    {
        var reached = new BitArray(game.Game.VertexCount) { [game.Pairs.InitialVertex] = true };
        var pending = new Queue<Vertex>([game.Pairs.InitialVertex]);
        while (pending.TryDequeue(out var vertex))
        {
            yield return vertex;
            var move = MoveOf(vertex);
            foreach (var next in game.Game.SuccessorsOf(vertex))
            {
                if ((move ?? next) == next && TryMark(reached, next))
                    pending.Enqueue(next);
            }
        }
    }

    /// <summary>Each transition that the proof needs, once, nearest first.</summary>
    public IEnumerable<ProofStep> Steps()
    {
        var reached = new BitArray(game.Game.VertexCount);
        var taken = new BitArray(game.Model.TransitionCount);
        var pending = new Queue<Vertex>([game.Pairs.InitialVertex]);
        while (pending.TryDequeue(out var vertex))
        {
            if (IsEvident(vertex))
                continue;
            var moves = MoveOf(vertex) is { } successor ? [OpenMove(vertex, successor)!.Value] : OpenMoves(vertex);
            foreach (var move in moves)
            {
                if (VertexAfter(move) is var next && TryMark(reached, next))
                    pending.Enqueue(next);
                if (move.IsStep && TryMark(taken, move.Transition))
                    yield return new ProofStep(vertex, move);
            }
        }
    }

    public bool IsEvident(State row, int position, int depth = 0)
    {
        if (position >= _evident.Length)
            return false;
        if (_evident[position].Row == row)
            return _evident[position].IsEvident;
        _evident[position] = (row, false);

        // Only what the game has decided is looked into, so that no new data is evaluated.
        var vertex = game.Pairs.Find(row, position);
        var isWon =
            vertex == Vertex.None
                ? position < FormulaGraph.Constants || _formula[position].IsTest
                : solution.Winners[vertex] == Prover;
        if (!isWon || depth > Tuning.ModelChecking.DeepestEvidentClaim)
            return false;
        var choices = _formula.ChoicesAt(position, row);
        var isProvers = choices.Owner == Prover;
        if (!isProvers && _lookAhead.MovesFrom(row, position) is [.., { IsStep: true }])
            return false;

        // The prover needs one evident successor; against the other player, all must be.
        var isEvident = !isProvers;
        foreach (var next in choices.InPlace)
        {
            if (IsEvident(row, next, depth + 1) != isProvers)
                continue;
            isEvident = isProvers;
            break;
        }

        _evident[position] = (row, isEvident);
        return isEvident;
    }

    private static bool TryMark(BitArray marks, int index)
    {
        var isNew = !marks[index];
        marks[index] = true;
        return isNew;
    }

    private Vertex? MoveOf(Vertex vertex) => solution.MoveOf(vertex) is { } move ? new Vertex(move) : null;

    private Vertex VertexAfter(Move move) => game.Pairs.Find(move.Row, move.Position);

    private (int Count, Vertex Only) OpenEnds(Vertex vertex)
    {
        if (_openEnds.TryGetValue(vertex, out var ends))
            return ends;
        var moves = OpenMoves(vertex);
        ends = (moves.Count, moves is [var only] ? VertexAfter(only) : Vertex.None);
        if (game.Game.SuccessorsOf(vertex).Length > Tuning.ModelChecking.RecountedEdges)
            _openEnds[vertex] = ends;
        return ends;
    }

    // All moves, less those of the other player that lose on the spot. The next call overwrites them.
    private List<Move> OpenMoves(Vertex vertex)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var (row, position) = game.Pairs[vertex];
        var isOthers = game.Game.OwnerOf(vertex) != Prover;
        _moves.Clear();
        foreach (var move in _rules.MovesFrom(row, position))
        {
            if (!isOthers || move.IsStep || !IsEvident(row, move.Position))
                _moves.Add(move);
        }

        return _moves;
    }
}
