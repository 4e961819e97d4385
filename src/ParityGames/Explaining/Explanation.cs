namespace ParityGames;

/// <summary>All that a page shows: the part of a solved game around a vertex, and the runs of solvers on the whole game.</summary>
internal sealed record Explanation(SolvedGame Subject, int Focus, Excerpt Excerpt, IReadOnlyList<Narration> Narrations)
{
    public const int MostVertices = 2000;

    private const int MostEdges = 40_000;

    /// <summary>The solvers that can be followed step by step.</summary>
    public static IReadOnlyList<string> Narrated { get; } = [Paper.Name, Peel.Name, Zielonka.Name];

    /// <summary>Follows the given solver if it can be followed; otherwise all that can, unless the game is large.</summary>
    public static Explanation Of(SolvedGame subject, int focus, string solver, CancellationToken cancellationToken)
    {
        var isSmall = subject.Game.VertexCount <= MostVertices && subject.Game.EdgeCount <= MostEdges;
        var solvers = Narrated.Contains(solver) ? [solver] : isSmall ? Narrated : [];
        var mistake = solvers.Contains(Paper.Name) ? Mistake.Find(subject.Solution, cancellationToken) : null;
        var excerpt = new Excerpt(subject.Solution, [focus, .. (mistake?.Cycle ?? []).Take(MostVertices / 10)], MostVertices, MostEdges);
        return new Explanation(subject, focus, excerpt, [.. solvers.Select(name => NarratorOf(name).Narrate(cancellationToken))]);

        Narrator NarratorOf(string name) => name switch
        {
            Paper.Name => new PaperNarrator(subject, excerpt, mistake),
            Peel.Name => new PeelNarrator(subject, excerpt),
            _ => new ZielonkaNarrator(subject, excerpt),
        };
    }
}
