namespace ParityGames;

/// <summary>How a game file is read.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// Whether the lowest recurring priority decides in the file. Each priority p then becomes K − p,
    /// for the least even K that is no smaller than any of them.
    /// </summary>
    public bool MinParity { get; init; }

    /// <summary>Whether the vertices keep their names, which is the default. Solving and checking need none.</summary>
    public bool KeepNames { get; init; } = true;

    /// <summary>The most threads to use. The default is the number of processors.</summary>
    public int Threads
    {
        get;
        init => field = Counts.AtLeastOne(value);
    } = Environment.ProcessorCount;

    internal bool Vectorized { get; init; } = VectorStatements.IsSupported;

    /// <summary>Null leaves it to the size of the input.</summary>
    internal int? BlockSize { get; init; }
}
