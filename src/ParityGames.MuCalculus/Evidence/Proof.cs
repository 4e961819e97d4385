using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>The solved game as the winner of the initial vertex sees it: a strategy that proves the verdict.</summary>
internal sealed class Proof(CheckingGame game, Solution solution, CancellationToken cancellationToken)
{
    // Beyond this, a claim is taken to need transitions. That can only make a trace give way to fuller evidence.
    private const int DeepestLook = 200;

    private const int ManyEdges = 8;

    private readonly Position[] _positions = game.Formula.Positions;
    private readonly Rules _rules = new(game.Model, game.Formula.Positions);
    private readonly Rules _lookAhead = new(game.Model, game.Formula.Positions);

    // For each position, the last row for which it was asked whether it is evident, and the answer.
    private readonly (int Row, bool IsEvident)[] _evident = Arrays.Filled(game.Formula.Positions.Length, (-1, false));

    // The open moves of vertices with many edges, which would otherwise be counted again for each edge.
    private readonly Dictionary<int, (int Count, int Only)> _openEnds = [];
    private readonly List<Move> _moves = [];

    public CheckingGame Game => game;

    public Player Prover { get; } = solution.Winners[game.Game.InitialVertex];

    /// <summary>Whether the prover wins a pair by the state alone: with no transition taken, at most by the lack of some.</summary>
    public bool IsEvident(int row, int position) => IsEvident(row, position, depth: 0);

    /// <summary>The vertex that a move leads to. The game may lack it only if the move's owner has a sure win instead.</summary>
    public int VertexAfter(Move move) => game.Pairs.Find(move.Row, move.Position);

    public bool IsWon(int vertex) => solution.Winners[vertex] == Prover;

    /// <summary>Whether a proof can take an edge of the game and still be one path.</summary>
    public bool IsLinear(int source, int target)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (!IsWon(source) || !IsWon(target)) return false;
        if (game.Game.Owners[source] == Prover) return true;
        if (!_openEnds.TryGetValue(source, out var open))
        {
            var moves = OpenMoves(source);
            open = (moves.Count, moves is [var only] ? VertexAfter(only) : PairIndex.Absent);
            if (game.Game.Outgoing[source].Length > ManyEdges) _openEnds[source] = open;
        }

        return open.Count == 0 || open.Only == target;
    }

    /// <summary>The first of the <see cref="LinearMoves"/> that leads to a vertex, if any does.</summary>
    public Move? LinearMove(int source, int target)
    {
        foreach (var move in LinearMoves(source))
        {
            if (VertexAfter(move) == target) return move;
        }

        return null;
    }

    /// <summary>The moves along which a proof from a vertex goes on as one path: any of the prover's, or the other's only one.</summary>
    public List<Move> LinearMoves(int vertex)
    {
        var moves = OpenMoves(vertex);
        if (game.Game.Owners[vertex] != Prover && moves.Count > 1) moves.Clear();
        return moves;
    }

    /// <summary>The moves that the strategy must answer for: the prover's choice, or all of the other's. None where it has won.</summary>
    public List<Move> StrategyMoves(int vertex)
    {
        var (row, position) = game.Pairs[vertex];
        if (IsEvident(row, position)) return [];
        return solution.MoveOf(vertex) is { } successor ? [LinearMove(vertex, successor)!.Value] : OpenMoves(vertex);
    }

    /// <summary>Each transition that some play by the strategy takes, once, nearest first.</summary>
    public IEnumerable<int> Transitions()
    {
        var (reached, taken) = (new BitArray(game.Game.VertexCount), new BitArray(game.Model.TransitionCount));
        var pending = new Queue<int>([game.Game.InitialVertex]);
        while (pending.TryDequeue(out var vertex))
        {
            foreach (var move in StrategyMoves(vertex))
            {
                if (VertexAfter(move) is var next && TryMark(reached, next)) pending.Enqueue(next);
                if (move.IsStep && TryMark(taken, move.Transition)) yield return move.Transition;
            }
        }
    }

    private static bool TryMark(BitArray marks, int index) => !marks[index] && (marks[index] = true);

    // All moves, less those of the other player that lose on the spot. The next call overwrites them.
    private List<Move> OpenMoves(int vertex)
    {
        cancellationToken.ThrowIfCancellationRequested();
        var (row, position) = game.Pairs[vertex];
        var isOthers = _positions[position].Owner != Prover;
        _moves.Clear();
        foreach (var move in _rules.MovesFrom(row, position))
        {
            if (!isOthers || move.IsStep || !IsEvident(row, move.Position)) _moves.Add(move);
        }

        return _moves;
    }

    private bool IsEvident(int row, int position, int depth)
    {
        if (_evident[position].Row == row) return _evident[position].IsEvident;
        _evident[position] = (row, false);
        var isProvers = _positions[position].Owner == Prover;
        if (depth > DeepestLook || (!isProvers && _lookAhead.MovesFrom(row, position) is [.., { IsStep: true }])) return false;

        // The prover needs one evident successor; against the other player, all must be.
        foreach (var next in _positions[position].InPlace)
        {
            if (IsEvident(row, next, depth + 1) == isProvers) return _evident[position].IsEvident = isProvers;
        }

        return _evident[position].IsEvident = !isProvers;
    }
}
