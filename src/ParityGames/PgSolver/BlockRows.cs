namespace ParityGames;

/// <summary>The vertex statements of one block as columns, with ids not yet resolved.</summary>
/// <param name="keepsNames">If not, names are only noticed.</param>
internal sealed class BlockRows(bool keepsNames)
{
    public int[] Ids = [];
    public int[] Priorities = [];
    public Player[] Owners = [];
    public int[] Offsets = [0];
    public int[] Successors = [];

    public VertexNames Names { get; } = new();

    public bool KeepsNames => keepsNames;

    public bool HasNames { get; set; }

    public int Count { get; set; }

    public int EdgeCount => Offsets[Count];

    /// <summary>The id in the start statement, and where it stands.</summary>
    public (int Id, long Offset)? Start { get; set; }

    public void Clear()
    {
        Count = 0;
        Start = null;
        HasNames = false;
        Names.Clear();
    }

    /// <summary>Makes room, while there are no rows.</summary>
    public void Reserve(int vertices, int edges)
    {
        Arrays.Reserve(ref Ids, 0, vertices);
        Arrays.Reserve(ref Priorities, 0, vertices);
        Arrays.Reserve(ref Owners, 0, vertices);
        Arrays.Reserve(ref Offsets, 1, vertices + 1);
        Arrays.Reserve(ref Successors, 0, edges);
    }

    /// <summary>Names the row at <see cref="Count"/>.</summary>
    public void AddName(ReadOnlySpan<byte> name)
    {
        HasNames = true;
        if (keepsNames)
            Names.Add(Count, name);
    }

    /// <summary>Completes the row at <see cref="Count"/>, whose successors end at <paramref name="edgeEnd"/>.</summary>
    public void CloseRow(int edgeEnd)
    {
        var start = Offsets[Count];
        Count++;
        Offsets[Count] = start + Adjacency.Normalize(Successors.AsSpan(start..edgeEnd));
    }
}
