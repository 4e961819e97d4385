using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>An immutable labelled transition system. States are numbered from 0, and may be deadlocks.</summary>
public sealed class TransitionSystem
{
    // Inside, a state is known by its row, which has the type State. Where most states have no transition in or out,
    // only the others get a row, and one more row stands for all of those; so the number of states alone costs no
    // memory. Null: row and state agree.
    private readonly int[]? _stateOfRow;

    /// <summary>Makes a transition system in code.</summary>
    /// <exception cref="ArgumentException">A state is out of range, or a label is null or holds a line end.</exception>
    public TransitionSystem(int stateCount, int initialState, IEnumerable<Transition> transitions)
        : this(stateCount, initialState, TransitionList.Checked(transitions, stateCount)) { }

    /// <summary>Takes the list over. Its states must be in range.</summary>
    internal TransitionSystem(int stateCount, int initialState, TransitionList list)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(initialState);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(initialState, stateCount);
        StateCount = stateCount;
        InitialState = initialState;
        Labels = list.Labels().AsReadOnly();
        if (stateCount > (2L * list.Count) + 2)
            (_stateOfRow, IsolatedRow) = list.Renumber(initialState);
        (Targets, LabelOf) = list.BySource(_stateOfRow?.Length ?? stateCount);
    }

    /// <summary>The number of states, reachable or not.</summary>
    public int StateCount { get; }

    /// <summary>The state whose verdict is the model's.</summary>
    public int InitialState { get; }

    /// <summary>The number of transitions. A repeated one counts each time.</summary>
    public int TransitionCount => Targets.EdgeCount;

    /// <summary>All transitions, by ascending source.</summary>
    public IEnumerable<Transition> Transitions => TransitionsWhere(_ => true);

    /// <summary>The distinct labels, in the order of their first appearance.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>The number of states that no transition leaves.</summary>
    public int DeadlockCount => StateCount - Enumerable.Range(0, RowCount).Count(row => !Targets[row].IsEmpty);

    /// <summary>The rows that each row's transitions enter. A transition is known by its index in here.</summary>
    internal Adjacency Targets { get; }

    /// <summary>For each transition, its index in <see cref="Labels"/>.</summary>
    internal int[] LabelOf { get; }

    internal int RowCount => Targets.VertexCount;

    /// <summary>The row that also stands for all states without one, if there are such states.</summary>
    internal State IsolatedRow { get; }

    internal State InitialRow => RowOf(InitialState);

    /// <summary>The transitions that leave a state.</summary>
    public IEnumerable<Transition> TransitionsFrom(int state)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)state, (uint)StateCount, nameof(state));
        var row = RowOf(state);
        return Enumerable.Range(Targets.Offsets[row], Targets[row].Length).Select(index => TransitionFrom(row, index));
    }

    internal int StateOf(State row) => _stateOfRow is null ? row : _stateOfRow[row];

    internal State RowOf(int state) =>
        _stateOfRow is null ? new State(state)
        : _stateOfRow.AsSpan().BinarySearch(state) is >= 0 and var row ? new State(row)
        : IsolatedRow;

    internal State TargetOf(int transition) => new(Targets.Targets[transition]);

    /// <summary>The entries of <see cref="LabelOf"/> for the transitions that leave a row.</summary>
    internal ReadOnlySpan<int> LabelsFrom(State row) => LabelOf.AsSpan(Targets.Offsets[row]..Targets.Offsets[row + 1]);

    internal Transition TransitionFrom(State row, int index) =>
        new(StateOf(row), Labels[LabelOf[index]], StateOf(TargetOf(index)));

    /// <summary>Starts to fetch where a row's transitions lie, some time before <see cref="PrefetchTransitions"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void PrefetchOffset(State row) => Targets.Offsets.Prefetch(row);

    /// <summary>Starts to fetch a row's first and last transition. Even a short row may span two cache lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void PrefetchTransitions(State row)
    {
        var first = Targets.Offsets[row];
        var last = Targets.Offsets[row + 1] - 1;
        LabelOf.Prefetch(first);
        LabelOf.Prefetch(last);
        Targets.Targets.Prefetch(first);
        Targets.Targets.Prefetch(last);
    }

    /// <summary>The same states with only the transitions whose indices pass a test.</summary>
    internal TransitionSystem Keeping(Func<int, bool> keeps) => new(StateCount, InitialState, TransitionsWhere(keeps));

    private IEnumerable<Transition> TransitionsWhere(Func<int, bool> test)
    {
        for (var row = 0; row < RowCount; row++)
        {
            for (var index = Targets.Offsets[row]; index < Targets.Offsets[row + 1]; index++)
            {
                if (test(index))
                    yield return TransitionFrom(new State(row), index);
            }
        }
    }
}
