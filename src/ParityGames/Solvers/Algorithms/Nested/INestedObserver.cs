namespace ParityGames;

/// <summary>
/// The steps of <see cref="Nested"/>. Each is given the search's own view of the game, to read at once.
/// </summary>
internal interface INestedObserver : ISolverObserver
{
    void RemovedLoops(Ledger ledger);

    /// <summary>A call of region(G, P, k) begins. What is present is G.</summary>
    void Enters(Subgame rest, Player player, int depth);

    /// <summary>A layer of A, or a part of L, lies on the trail from the region's start.</summary>
    void Attracted(Subgame rest, Region region);

    /// <summary>H has lost the opponent's attractor of L, which lies on the trail from the start.</summary>
    void Shrank(Subgame rest, Mark start, ReadOnlySpan<Vertex> lost);

    /// <summary>The newest call ends. Its dominion, which may be empty, lies on the trail from the start.</summary>
    void Returns(Subgame rest, Mark start);

    /// <summary>The dominion of an inner call has joined A with its attractor, on the trail from the start.</summary>
    void Joined(Subgame rest, Mark start);

    /// <summary>No depth would win anything in R, so all of it has joined L, on the trail from the start.</summary>
    void GaveUp(Subgame rest, Mark start);

    /// <summary>The dominion of the outermost call has gone to the ledger.</summary>
    void Awarded();
}
