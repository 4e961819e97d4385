namespace ParityGames;

/// <summary>What a family makes its game from. All but the size matter only to the random families.</summary>
internal sealed record FamilyParameters(int Size, int Seed = 0, int? Priorities = null, int LeastDegree = 2, int GreatestDegree = 5);

/// <summary>An entry of the table of generated games.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="EdgesAtMost">Bounds the game before anything is allocated.</param>
/// <param name="Make">Builds the game.</param>
/// <param name="IsRandom">Whether the seed matters. The other families are published worst cases.</param>
internal sealed record GameFamily(
    string Name, Func<FamilyParameters, double> EdgesAtMost, Func<FamilyParameters, Game> Make, bool IsRandom = false)
{
    private const int MostEdges = 1_000_000_000;
    private const int MostNamedEdges = 50_000_000;

    public static IReadOnlyList<GameFamily> All { get; } =
    [
        new("random", p => (double)p.Size * p.GreatestDegree, RandomGames.Uniform, IsRandom: true),
        new("clustered", p => p.Size * (p.GreatestDegree + 2.0), RandomGames.Clustered, IsRandom: true),
        new("two-counters", p => 8.0 * p.Size * p.Size, p => HardGames.TwoCounters(p.Size)),
        new("core", p => 16.0 * p.Size, p => HardGames.Core(p.Size)),
        new("gazda", p => 9.0 * p.Size, p => HardGames.Gazda(p.Size)),
        new("recursive-ladder", p => 11.0 * p.Size, p => HardGames.RecursiveLadder(p.Size)),
        new("jurdzinski", p => 8.0 * p.Size * p.Size, p => HardGames.Jurdzinski(p.Size, p.Size)),
    ];

    public static IEnumerable<string> Names => All.Select(family => family.Name);

    public static GameFamily? Find(string name) =>
        All.FirstOrDefault(family => family.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public Game Create(int size, int seed = 0) => Create(new FamilyParameters(size, seed));

    public Game Create(FamilyParameters parameters)
    {
        var limit = IsRandom ? MostEdges : MostNamedEdges;
        return EdgesAtMost(parameters) <= limit
            ? Make(parameters)
            : throw new LimitException($"{Name} of size {parameters.Size} may have more than the limit of {limit} edges");
    }
}
