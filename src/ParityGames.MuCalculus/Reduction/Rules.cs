using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>
/// A move to a row of the model and a position of the formula, along a transition or <see cref="InPlace"/>.
/// </summary>
internal readonly record struct Move(State Row, int Position, int Transition)
{
    public const int InPlace = -1;

    public bool IsStep => Transition != InPlace;
}

/// <summary>The moves of the model-checking game, listed in a buffer that is used again and again.</summary>
internal sealed class Rules(TransitionSystem model, FormulaGraph formula)
{
    private readonly int[] _labels = model.LabelOf;
    private readonly int[] _targets = model.Targets.Targets;
    private readonly int[] _offsets = model.Targets.Offsets;
    private Move[] _moves = new Move[64];

    /// <summary>The number of moves in the buffer. Lowering it drops the last ones.</summary>
    public int Count { get; set; }

    public Span<Move> Moves => _moves.AsSpan(0, Count);

    /// <summary>Makes the buffer the moves from one pair.</summary>
    public Span<Move> MovesFrom(State row, int position)
    {
        Count = 0;
        return AddMoves(row, formula.ChoicesAt(position, row));
    }

    /// <summary>Adds the moves that some choices give in a row, and returns them.</summary>
    public Span<Move> AddMoves(State row, Choices choices)
    {
        var first = Count;
        foreach (var next in choices.InPlace)
            Add(formula[next].IsTest ? Outcome(row, next) : new(row, next, Move.InPlace));
        if (choices.Steps.Length == 0)
            return Moves[first..];

        var end = _offsets[row + 1];
        for (var transition = _offsets[row]; transition < end; transition++)
        {
            foreach (var next in choices.After(_labels.At(transition)))
                Add(new Move(new State(_targets.At(transition)), next, transition));
        }

        return Moves[first..];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Move move)
    {
        if (Count == _moves.Length)
            Arrays.Reserve(ref _moves, Count, Count + 1L);
        _moves.At(Count) = move;
        Count++;
    }

    // A test needs no vertex, unless it is in doubt. The move goes straight to its result, along a transition that
    // shows it.
    private Move Outcome(State row, int position)
    {
        var test = formula.ChoicesAt(position, row);
        for (var transition = _offsets[row]; transition < _offsets[row + 1]; transition++)
        {
            var after = test.After(_labels[transition]);
            if (after is [< FormulaGraph.Constants])
                return new Move(row, after[0], transition);
            if (after.Length > 0)
                return new Move(row, position, Move.InPlace);
        }

        return new Move(row, (int)test.Owner.Opponent(), Move.InPlace);
    }
}
