namespace ParityGames;

/// <summary>A set under its name in the algorithm: its size in the game, and its places in the excerpt.</summary>
internal sealed record NamedSet(string Name, int Size, VertexSet Places);

/// <summary>One sentence about a solver's run, with its picture. The vertex sets hold places in the excerpt.</summary>
/// <param name="Sentence">What happens.</param>
/// <param name="Arena">The subgame that the step works in.</param>
/// <param name="Even">What the solver has given to Even so far.</param>
/// <param name="Odd">What it has given to Odd.</param>
/// <param name="Sets">The sets that the sentence speaks of. Where they overlap, the later one is in front.</param>
internal sealed record SolverStep(string Sentence, VertexSet Arena, VertexSet Even, VertexSet Odd, NamedSet[] Sets)
{
    /// <summary>Set on the step that refutes the one before it.</summary>
    public Mistake? Mistake { get; init; }
}

/// <summary>A solver's run in steps. The last one says how it ended.</summary>
internal sealed record Narration(string Solver, IReadOnlyList<SolverStep> Steps);
