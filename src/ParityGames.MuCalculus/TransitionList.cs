using System.Runtime.CompilerServices;
using System.Text;

namespace ParityGames.MuCalculus;

/// <summary>Transitions in the order in which they arrive, each distinct label stored once.</summary>
internal sealed class TransitionList
{
    private readonly Interner<byte> _table = new();
    private int[] _sources = [];
    private int[] _labels = [];
    private int[] _targets = [];

    public int Count { get; private set; }

    public static TransitionList Checked(IEnumerable<Transition> transitions, int stateCount)
    {
        ArgumentNullException.ThrowIfNull(transitions);
        var list = new TransitionList();
        foreach (var (source, label, target) in transitions)
        {
            if ((uint)source >= (uint)stateCount || (uint)target >= (uint)stateCount)
            {
                throw new ArgumentException(
                    $"The transition from {source} to {target} leaves the states.",
                    nameof(transitions)
                );
            }

            if (label is null || label.AsSpan().ContainsAny('\r', '\n'))
            {
                throw new ArgumentException(
                    $"The label from {source} to {target} is not one line of text.",
                    nameof(transitions)
                );
            }

            list.Add(source, list.IndexOf(Encoding.UTF8.GetBytes(label)), target);
        }

        return list;
    }

    public int IndexOf(ReadOnlySpan<byte> label) => _table.Intern(label);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int source, int label, int target)
    {
        if (Count == _sources.Length)
            Reserve(Count + 1L);
        _sources[Count] = source;
        _labels[Count] = label;
        _targets[Count++] = target;
    }

    public void Reserve(long count)
    {
        Arrays.Reserve(ref _sources, Count, count);
        Arrays.Reserve(ref _labels, Count, count);
        Arrays.Reserve(ref _targets, Count, count);
    }

    public string[] Labels() => [.. Enumerable.Range(0, _table.Count).Select(label => Input.Decode(_table[label]))];

    /// <summary>Numbers the states that occur, and the lowest one that does not, from 0 in their order.</summary>
    public (int[] StateOfRow, State IsolatedRow) Renumber(int initialState)
    {
        int[] all = [initialState, .. _sources.AsSpan(0, Count), .. _targets.AsSpan(0, Count)];
        var occurring = all.AsSpan(0, Adjacency.Normalize(all));
        var isolated = 0;
        while (isolated < occurring.Length && occurring[isolated] == isolated)
            isolated++;
        int[] states = [.. occurring[..isolated], isolated, .. occurring[isolated..]];
        for (var i = 0; i < Count; i++)
        {
            _sources[i] = states.AsSpan().BinarySearch(_sources[i]);
            _targets[i] = states.AsSpan().BinarySearch(_targets[i]);
        }

        return (states, new State(isolated));
    }

    /// <summary>Groups the transitions by source. Most files already are, and then nothing is copied.</summary>
    public (Adjacency Targets, int[] Labels) BySource(int rowCount)
    {
        var sources = _sources.AsSpan(0, Count);
        var offsets = Arrays.Uninitialized<int>(rowCount + 1);
        var row = 0;
        for (var i = 0; i < sources.Length; i++)
        {
            if (sources[i] < row - 1)
            {
                return (
                    Adjacency.FromEdges(rowCount, sources, _targets),
                    Adjacency.FromEdges(rowCount, sources, _labels).Targets
                );
            }

            while (row <= sources[i])
                offsets[row++] = i;
        }

        offsets.AsSpan(row).Fill(Count);
        return (new Adjacency(rowCount, offsets, _targets), _labels);
    }
}
