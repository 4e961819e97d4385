namespace ParityGames.MuCalculus;

/// <summary>
/// The game in which Even wins a pair of state and subformula exactly when the subformula holds in the state. It has
/// only the pairs that play reaches: from the initial state if a fixpoint has parameters, and otherwise from any state.
/// </summary>
internal sealed record CheckingGame(
    TransitionSystem Model,
    FormulaGraph Formula,
    PairIndex Pairs,
    Game Game,
    bool WasCutShort
)
{
    /// <summary>
    /// Whether play reaches something that could not be decided. In <see cref="Game"/>, Odd wins there.
    /// </summary>
    public bool HasDoubts => Formula.HasDoubts && Enumerable.Range(0, Formula.Count).Any(IsReachedDoubt);

    /// <summary>The same game, in which Even wins what is in doubt.</summary>
    public Game WithDoubtsForEven()
    {
        var priorities = Game.Priorities[..Game.VertexCount];
        foreach (var vertex in Game.Vertices)
        {
            if (Formula[Pairs[vertex].Position].Doubt is not null)
                priorities[vertex] = 0;
        }

        return Game.With(priorities: priorities);
    }

    private bool IsReachedDoubt(int position) => Formula[position].Doubt is not null && Pairs.HasVertices(position);
}
