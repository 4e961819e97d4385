namespace ParityGames;

/// <summary>How a solver is audited. With the defaults, an audit ends within a minute.</summary>
public sealed record AuditOptions
{
    /// <summary>Chooses the random games. A seed always gives the same games in the same order.</summary>
    public int Seed { get; init; }

    /// <summary>
    /// The longest time to search for a fault. Shrinking one may take half as long again. The default is 30 seconds.
    /// </summary>
    public TimeSpan SearchTime
    {
        get;
        init => field = Checked(value, nameof(SearchTime));
    } = TimeSpan.FromSeconds(30);

    /// <summary>The time after which a solver has stalled on a small game. The default is 5 seconds.</summary>
    public TimeSpan TimePerGame
    {
        get;
        init => field = Checked(value, nameof(TimePerGame));
    } = TimeSpan.FromSeconds(5);

    /// <summary>
    /// If set, from 2 to 4: instead of searching, try every game without self-loops on this many vertices, with
    /// priorities up to that number, and count the faults.
    /// </summary>
    public int? ExhaustiveVertices
    {
        get;
        init =>
            field = value is null or (>= 2 and <= 4)
                ? value
                : throw new ArgumentOutOfRangeException(nameof(ExhaustiveVertices));
    }

    /// <summary>The threads that call the solver at once in an exhaustive audit. The default is 1.</summary>
    public int Threads
    {
        get;
        init => field = Counts.AtLeastOne(value);
    } = 1;

    /// <summary>Receives the number of games tried, now and then.</summary>
    public IProgress<long>? Progress { get; init; }

    /// <summary>A budget in counted games, with which a short audit repeats exactly.</summary>
    internal int GamesPerStage { get; init; } = int.MaxValue;

    // A timer counts little further than 30 days.
    private static TimeSpan Checked(TimeSpan time, string name) =>
        time > TimeSpan.Zero && time <= TimeSpan.FromDays(30)
            ? time
            : throw new ArgumentOutOfRangeException(name, "It must be above 0, and at most 30 days.");
}
