namespace ParityGames;

/// <summary>What an audit tried and found.</summary>
public sealed class AuditReport
{
    internal AuditReport()
    {
    }

    /// <summary>The first fault, on a shrunk game, or null if none was found.</summary>
    public Finding? Finding { get; internal set; }

    /// <summary>The games tried before shrinking began.</summary>
    public long GamesTried => Stages.Sum(stage => stage.Games);

    /// <summary>The fault as it was first met.</summary>
    internal Finding? Original { get; set; }

    internal List<(string Name, long Games, bool RanOutOfTime)> Stages { get; } = [];

    /// <summary>The hard games on which the solver was too slow to go on to larger ones, which is no fault.</summary>
    internal List<string> TooSlow { get; } = [];

    /// <summary>The answers that left vertices undecided, without fault.</summary>
    internal long PartialAnswers { get; set; }

    /// <summary>The answers whose winners alone could be checked.</summary>
    internal long AnswersWithoutMoves { get; set; }
}
