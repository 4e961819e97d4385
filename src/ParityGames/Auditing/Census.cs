using System.Diagnostics;

namespace ParityGames;

/// <summary>Tries every one of a class of small games, and counts the faults instead of stopping at the first.</summary>
internal sealed class Census
{
    private const int BlockSize = 1 << 10;

    private readonly long[] _faults = new long[(int)FaultKind.Crash + 1];
    private readonly Lock _counting = new();
    private long _nextBlock;
    private long _firstFault = long.MaxValue;

    public AuditReport Report { get; } = new();

    /// <summary>The solver must heed its token, and be safe on that many threads.</summary>
    public static Census Take(IGameSolver solver, SmallGames games, int threads, AuditOptions options, CancellationToken cancellationToken)
    {
        var census = new Census();
        Workers.Run((int)Math.Min(threads, (games.Count / BlockSize) + 1), _ =>
        {
            using var examiner = new Examiner(solver, options.TimePerGame, cancellationToken);
            census.Count(games, examiner, options.Progress);
        });
        census.Report.Stages.Add(("small", games.Count, false));
        if (census.Report.Original is not { } fault) return census;

        using var examiner = new Examiner(solver, options.TimePerGame, cancellationToken);
        var clock = Stopwatch.StartNew();
        census.Report.Finding = Shrinker.Shrink(fault, examiner, () => clock.Elapsed > options.SearchTime);
        return census;
    }

    public long CountOf(FaultKind kind) => _faults[(int)kind];

    private void Count(SmallGames games, Examiner examiner, IProgress<long>? progress)
    {
        for (long first; (first = Interlocked.Add(ref _nextBlock, BlockSize) - BlockSize) < games.Count;)
        {
            progress?.Report(first);
            for (var number = first; number < Math.Min(first + BlockSize, games.Count); number++)
            {
                if (examiner.Examine(games[number]) is not { } finding) continue;
                lock (_counting)
                {
                    _faults[(int)finding.Kind]++;
                    if (number < _firstFault) (_firstFault, Report.Original) = (number, finding);
                }
            }
        }

        lock (_counting)
        {
            Report.PartialAnswers += examiner.PartialAnswers;
            Report.AnswersWithoutMoves += examiner.AnswersWithoutMoves;
        }
    }
}
