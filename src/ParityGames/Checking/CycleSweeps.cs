using System.Numerics;
using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>
/// Narrows down where a losing cycle can be, in games with few priorities: the fixpoint of Emerson and Lei, by sweeps
/// over bit sets. For each bad priority it starts from the region's vertices up to that priority, and drops those that
/// cannot reach it and those without a successor. A vertex on a losing cycle is never dropped, so it can stop at any
/// time. On most real games nothing is left. The regions must already be known to be closed.
/// </summary>
internal sealed class CycleSweeps
{
    private const int WordBits = 64;

    private readonly Solution _solution;
    private readonly int _wordCount;
    private readonly int _priorityCount;
    private readonly int _threads;
    private readonly CancellationToken _cancellationToken;

    // For each winner, Nobody included, and each priority: the set of those vertices.
    private readonly ulong[] _classes;

    private CycleSweeps(Solution solution, int priorityCount, int threads, CancellationToken cancellationToken)
    {
        _solution = solution;
        _priorityCount = priorityCount;
        _threads = threads;
        _cancellationToken = cancellationToken;
        _wordCount = (int)((solution.Game.VertexCount + (WordBits - 1L)) / WordBits);
        _classes = new ulong[3 * priorityCount * _wordCount];
    }

    /// <summary>
    /// A bit for each vertex, set at least on every losing cycle; null if there are too many priorities.
    /// </summary>
    public static ulong[]? Suspects(Solution solution, int threads, CancellationToken cancellationToken)
    {
        var highest = solution.Game.HighestPriority();
        if (highest >= Tuning.GameChecking.SweptPriorities)
            return null;
        return new CycleSweeps(solution, highest + 1, threads, cancellationToken).Suspects();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Contains(ulong[] set, int vertex) => ((set.At(vertex >> 6) >> vertex) & 1) != 0;

    private static void Include(Span<ulong> set, ReadOnlySpan<ulong> more)
    {
        for (var i = 0; i < set.Length; i++)
            set[i] |= more[i];
    }

    public static int CountOf(ReadOnlySpan<ulong> set)
    {
        var count = 0;
        foreach (var word in set)
            count += BitOperations.PopCount(word);
        return count;
    }

    private ulong[] Suspects()
    {
        Team.ForWords(_wordCount, _solution.Game.VertexCount, _threads, Classify);
        var bad = new IntList();
        for (var priority = _priorityCount - 1; priority >= 0; priority--)
        {
            if (CountOf(ClassOf(LoserBy(priority), priority)) > 0)
                bad.Add(priority);
        }

        var all = new ulong[_wordCount];
        foreach (var priority in bad.Items)
            Include(all, SuspectsOf(priority, Tuning.GameChecking.SweepPasses * _solution.Game.Size / bad.Count));
        return all;
    }

    private static Player LoserBy(int priority) => (priority & 1) == 0 ? Player.Odd : Player.Even;

    private Span<ulong> ClassOf(Player winner, int priority) =>
        _classes.AsSpan((((int)winner * _priorityCount) + priority) * _wordCount, _wordCount);

    private void Classify(int firstWord, int endWord)
    {
        var count = _solution.Game.VertexCount;
        for (var word = firstWord; word < endWord; word++)
        {
            var first = word * WordBits;
            var priorities = _solution.Game.Priorities.AsSpan(first, Math.Min(WordBits, count - first));
            var winners = _solution.Winners.AsSpan(first, priorities.Length);

            // Neighbours are mostly alike, and comparing a span with itself shifted by one shows that quickly.
            if (priorities[1..].SequenceEqual(priorities[..^1]) && winners[1..].SequenceEqual(winners[..^1]))
            {
                ClassOf(winners[0], priorities[0])[word] = ulong.MaxValue >> (WordBits - priorities.Length);
                continue;
            }

            for (var i = 0; i < priorities.Length; i++)
            {
                _classes[((((int)winners[i] * _priorityCount) + priorities[i]) * _wordCount) + word] |= 1UL << i;
            }
        }
    }

    // Where a cycle can be that has the given priority as its highest, in the region of the player who would lose it.
    private ulong[] SuspectsOf(int priority, long budget)
    {
        var tops = ClassOf(LoserBy(priority), priority);
        var suspects = tops.ToArray();
        var others = new ulong[_wordCount];
        for (var lower = 0; lower < priority; lower++)
            Include(others, ClassOf(LoserBy(priority), lower));

        var before = CountOf(suspects) + CountOf(others);
        while (Settle(others, suspects, reaching: true, ref budget))
        {
            Settle(suspects, suspects, reaching: false, ref budget);

            // Where a round drops little, a search for components will be quicker.
            var count = CountOf(suspects);
            if (count == 0 || before - count <= before / Tuning.GameChecking.PoorSweep)
                return suspects;
            before = count;
            for (var i = 0; i < others.Length; i++)
            {
                others[i] = suspects[i] & ~tops[i];
                suspects[i] &= tops[i];
            }
        }

        Include(suspects, others);
        return suspects;
    }

    // To a fixpoint: either moves each candidate with a successor among the suspects into them, or drops each without
    // one. Returns false if the budget ran out first.
    private bool Settle(ulong[] candidates, ulong[] suspects, bool reaching, ref long budget)
    {
        var downwards = true;
        var poorSweeps = 0;
        var count = CountOf(candidates);
        while (count > 0)
        {
            _cancellationToken.ThrowIfCancellationRequested();
            if (budget < 0)
                return false;
            var threads = Team.ThreadsAfter(poorSweeps, _threads);
            budget -= count + candidates.Length + Sweep(candidates, suspects, count, reaching, downwards, threads);
            var settled = count - CountOf(candidates);
            if (settled == 0)
                break;
            if (settled < count / Tuning.GameChecking.PoorSweep)
            {
                downwards = !downwards;
                poorSweeps++;
            }

            count -= settled;
        }

        return true;
    }

    // Returns the edges looked at. Each thread writes only its own words, and the last sweep of all writes none.
    private long Sweep(ulong[] candidates, ulong[] suspects, int count, bool reaching, bool downwards, int threads)
    {
        var allEdges = 0L;
        Team.ForWords(candidates.Length, count, threads, (first, end) =>
        {
            var plays = new StrategyGraph(_solution);
            var edges = 0L;
            for (var i = first; i < end; i++)
            {
                var word = downwards ? candidates.Length - 1 - i : i;
                if (candidates[word] != 0)
                    edges += SweepWord(plays, candidates, suspects, word, reaching, downwards);
            }

            Interlocked.Add(ref allEdges, edges);
        });
        return allEdges;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int SweepWord(
        in StrategyGraph plays,
        ulong[] candidates,
        ulong[] suspects,
        int word,
        bool reaching,
        bool downwards
    )
    {
        var edges = 0;
        var waiting = candidates[word];
        while (waiting != 0)
        {
            var bit = downwards ? BitOperations.Log2(waiting) : BitOperations.TrailingZeroCount(waiting);
            waiting ^= 1UL << bit;
            var successors = plays.EdgesOf((word * WordBits) + bit);
            edges += successors.Length;
            if (AnyIn(successors, suspects) != reaching)
                continue;
            candidates.At(word) ^= 1UL << bit;
            if (reaching)
                suspects.At(word) |= 1UL << bit;
        }

        return edges;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyIn(ReadOnlySpan<int> vertices, ulong[] set)
    {
        foreach (var vertex in vertices)
        {
            if (Contains(set, vertex))
                return true;
        }

        return false;
    }
}
