namespace ParityGames;

/// <summary>
/// All vertex statements as columns, in the order of the file, with ids not yet resolved. Blocks take turns to claim
/// their place, and then fill it side by side.
/// </summary>
internal sealed class VertexTable
{
    private const int HugePage = 2 << 20;

    public int[] Priorities = [];
    public Player[] Owners = [];
    public int[] Offsets = [0];
    public int[] Successors = [];

    /// <summary>Not kept up while <see cref="IdsCountFromZero"/> holds.</summary>
    public int[] Ids = [];

    private int _edgeCount;
    private int _filling;

    public VertexNames Names { get; } = new();

    public bool HasSkippedNames { get; private set; }

    public int Count { get; private set; }

    public int HighestSuccessor { get; private set; }

    public bool IdsCountFromZero { get; private set; } = true;

    /// <summary>The id in the start statement, and where it stands.</summary>
    public (int Id, long Offset)? Start { get; private set; }

    /// <summary>Gives the next block its place, which it must then <see cref="Fill"/>.</summary>
    /// <param name="rows">The block's statements.</param>
    /// <param name="growth">How many times larger the table should end up.</param>
    public Place Claim(BlockRows rows, double growth)
    {
        var place = new Place(Count, _edgeCount);
        Reserve((long)Count + rows.Count, (long)_edgeCount + rows.EdgeCount, growth);
        HighestSuccessor = Math.Max(HighestSuccessor, Spans.Max(rows.Successors.AsSpan(0, rows.EdgeCount)));
        AppendIds(rows.Ids.AsSpan(0, rows.Count));
        Names.Append(Count, rows.Names);
        HasSkippedNames |= rows.HasNames && !rows.KeepsNames;
        Start ??= rows.Start;
        Count += rows.Count;
        _edgeCount += rows.EdgeCount;
        Interlocked.Increment(ref _filling);
        return place;
    }

    /// <param name="rows">The statements that claimed the place.</param>
    /// <param name="place">Their place.</param>
    /// <param name="fractionRead">The share of the input that ends with them, or 0 if that is unknown.</param>
    public void Fill(BlockRows rows, Place place, double fractionRead)
    {
        rows.Priorities.AsSpan(0, rows.Count).CopyTo(Priorities.AsSpan(place.Row));
        rows.Owners.AsSpan(0, rows.Count).CopyTo(Owners.AsSpan(place.Row));
        rows.Successors.AsSpan(0, rows.EdgeCount).CopyTo(Successors.AsSpan(place.Edge));
        Spans.Add(rows.Offsets.AsSpan(1, rows.Count), place.Edge, Offsets.AsSpan(place.Row + 1));
        if (fractionRead > 0)
        {
            TouchAhead(Priorities, place.Row, rows.Count, fractionRead);
            TouchAhead(Offsets, place.Row, rows.Count, fractionRead);
            TouchAhead(Successors, place.Edge, rows.EdgeCount, fractionRead);
        }

        Interlocked.Decrement(ref _filling);
    }

    // Clearing a huge page takes as long as many blocks, and every thread that needs the page meanwhile clears one of
    // its own. So one block in many faults a later page in, if the column is likely to get that far.
    private static void TouchAhead(int[] column, int first, int count, double fractionRead)
    {
        const int Page = HugePage / sizeof(int);
        var end = (long)first + count;
        var ahead = (end / Page * Page) + (Page * 5 / 4);
        if (first / Page != end / Page && ahead < Math.Min(column.Length, end / fractionRead))
            Interlocked.Or(ref column[ahead], 0);
    }

    private void AppendIds(ReadOnlySpan<int> ids)
    {
        if (IdsCountFromZero)
        {
            if (Spans.CountsUpFrom(ids, Count))
                return;
            IdsCountFromZero = false;
            Ids = Arrays.Identity(Count);
        }

        Arrays.Reserve(ref Ids, Count, Count + ids.Length, Priorities.Length);
        ids.CopyTo(Ids.AsSpan(Count));
    }

    private void Reserve(long vertices, long edges, double growth)
    {
        if (vertices <= Owners.Length && vertices < Offsets.Length && edges <= Successors.Length)
            return;

        // The columns are about to move.
        var wait = new SpinWait();
        while (Volatile.Read(ref _filling) > 0)
            wait.SpinOnce();
        Arrays.Reserve(ref Priorities, Count, vertices, (long)(vertices * growth));
        Arrays.Reserve(ref Owners, Count, vertices, (long)(vertices * growth));
        Arrays.Reserve(ref Offsets, Count + 1, vertices + 1, (long)(vertices * growth));
        Arrays.Reserve(ref Successors, _edgeCount, edges, (long)(edges * growth));
    }

    /// <summary>Where a block's first row and first edge go.</summary>
    public readonly record struct Place(int Row, int Edge);
}
