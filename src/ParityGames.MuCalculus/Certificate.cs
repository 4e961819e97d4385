namespace ParityGames.MuCalculus;

/// <summary>A state, by its row, and an instance of a subformula, by its number.</summary>
internal readonly record struct Pair(State Row, int Position);

/// <summary>The cases that were tried for one instance of a quantifier: in every state, or in one.</summary>
internal sealed record QuantifierCases(Partition? Everywhere, Func<State, Partition?> InRow);

/// <summary>
/// The evidence for a verdict, in which the checker believes nothing. Each vertex claims that a subformula holds in a
/// state (if Even wins it) or fails there. Its reasons are its move, or else all its successors.
/// </summary>
/// <param name="Solution">The claims and their reasons.</param>
/// <param name="RootRows">
/// The first vertices are the whole formula in so many rows. If 0, vertex 0 is it in the initial state.
/// </param>
/// <param name="Pairs">What each later vertex is about.</param>
/// <param name="RootPosition">The position of the first vertices.</param>
/// <param name="Instances">
/// For each position that claims something, the subformula with the values of its free variables.
/// </param>
/// <param name="CasesOf">The cases of an instance of a quantifier.</param>
internal sealed record Certificate(
    Solution Solution,
    int RootRows,
    Pair[] Pairs,
    int RootPosition,
    Instance?[] Instances,
    Func<Instance, QuantifierCases?> CasesOf
)
{
    /// <summary>If set, only this player's claims are made.</summary>
    public Player? Side { get; init; }

    public Pair PairOf(int vertex) =>
        vertex < RootRows ? new Pair(new State(vertex), RootPosition) : Pairs[vertex - RootRows];
}
