using System.Numerics;

namespace ParityGames;

/// <summary>
/// A tangle in the list of one of its escapes. Like a SAT solver's blocking literal, its two vertices answer most
/// visits without a look at the tangle itself.
/// </summary>
/// <param name="Tangle">The tangle's number.</param>
/// <param name="Member">One of its vertices: the last that was found to lie outside the subgame.</param>
/// <param name="Blocker">One of its escapes: the last that was found to be open.</param>
internal record struct EscapeEntry(int Tangle, Vertex Member, Vertex Blocker);

/// <summary>For each vertex, one player's tangles that escape to it. Each list is a run of one array.</summary>
internal sealed class EscapeLists(int vertexCount)
{
    private readonly (int Start, int Count)[] _runs = new (int, int)[vertexCount];
    private EscapeEntry[] _entries = [];
    private int _used;

    public bool HasAny(Vertex vertex) => _runs.At(vertex).Count > 0;

    /// <summary>The list of a vertex, oldest first, until the next change.</summary>
    public Span<EscapeEntry> this[Vertex vertex] => _entries.AsSpan(_runs[vertex].Start, _runs[vertex].Count);

    public void Add(Vertex vertex, EscapeEntry entry)
    {
        ref var run = ref _runs[vertex];

        // A run has room up to the next power of two, and then moves to the end.
        if (run.Count == 0 || BitOperations.IsPow2(run.Count))
        {
            var room = Math.Max(1, 2 * run.Count);
            Arrays.Reserve(ref _entries, _used, (long)_used + room, expected: vertexCount);
            this[vertex].CopyTo(_entries.AsSpan(_used));
            run.Start = _used;
            _used += room;
        }

        _entries[run.Start + run.Count] = entry;
        run.Count++;
    }

    /// <summary>Puts the last entry of a list in the place of another.</summary>
    public void RemoveAt(Vertex vertex, int index)
    {
        var list = this[vertex];
        list[index] = list[^1];
        _runs[vertex].Count--;
    }
}
