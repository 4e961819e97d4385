namespace ParityGames;

/// <summary>A game that is spoken of in the priorities and the parity rule of its file.</summary>
/// <param name="Game">The max-parity game that the solvers see.</param>
/// <param name="Written">The same game with the priorities as they were written.</param>
/// <param name="IsMinParity">Whether the lowest of those decides.</param>
internal sealed record NarratedGame(Game Game, Game Written, bool IsMinParity)
{
    /// <summary>The priority that decides a cycle is its ...</summary>
    public string Strongest => IsMinParity ? "lowest" : "highest";

    public string Weakest => IsMinParity ? "highest" : "lowest";

    public string Stronger => IsMinParity ? "lower" : "higher";

    public Priority PriorityOf(Vertex vertex) => Written.PriorityOf(vertex);
}
