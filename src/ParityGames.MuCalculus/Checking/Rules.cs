using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>A move to a row of the model and a position of the formula, along a transition or <see cref="InPlace"/>.</summary>
internal readonly record struct Move(int Row, int Position, int Transition)
{
    public const int InPlace = -1;

    public bool IsStep => Transition != InPlace;
}

/// <summary>The moves of the model-checking game. Not for use by two threads at once.</summary>
internal sealed class Rules(TransitionSystem model, Position[] positions)
{
    private Move[] _moves = new Move[64];

    /// <summary>The moves from a pair, those in place first. The next call overwrites them.</summary>
    public ReadOnlySpan<Move> MovesFrom(int row, int position)
    {
        var (from, count) = (positions[position], 0);
        foreach (var next in from.InPlace) Add(ref count, new Move(row, next, Move.InPlace));
        if (!from.HasSteps) return _moves.AsSpan(0, count);

        var (labels, targets, offsets) = (model.LabelOf, model.Targets.Targets, model.Targets.Offsets);
        for (int transition = offsets[row], end = offsets[row + 1]; transition < end; transition++)
        {
            foreach (var next in from.After(labels[transition])) Add(ref count, new Move(targets[transition], next, transition));
        }

        return _moves.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(ref int count, Move move)
    {
        if (count == _moves.Length) Arrays.Reserve(ref _moves, count, count + 1L);
        _moves[count++] = move;
    }
}
