using System.Numerics;
using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>
/// Attractors on bit sets by Gauss–Seidel iteration: sweep over the vertices in the order of memory, look at their
/// successors, and repeat until nothing changes. That needs no predecessors and no queue. A game that was numbered
/// as it was explored takes a few sweeps; one may take as many as it has vertices, so there is a budget.
/// </summary>
/// <param name="game">The game.</param>
/// <param name="context">Its threads share the sweeps.</param>
/// <param name="budget">The steps that all attractors together may take.</param>
/// <param name="isScattered">Whether edges lead so far that the order of a sweep does not matter.</param>
internal sealed class SweptAttractor(Game game, SolveContext context, long budget, bool isScattered)
{
    private long _steps;

    /// <summary>The edge by which each attracted vertex of the attracting player was attracted.</summary>
    public int[] Moves { get; } = Arrays.Uninitialized<int>(game.VertexCount);

    /// <summary>Vertices and edges looked at so far.</summary>
    public long Steps => _steps;

    /// <summary>Once this is true, attractors stop short.</summary>
    public bool IsOverBudget => Steps > budget;

    /// <summary>
    /// Moves the player's attractor of <paramref name="region"/> from <paramref name="rest"/> into it.
    /// The two together are the subgame. Returns whether any vertex was moved.
    /// </summary>
    public bool Attract(Player player, BitSet region, BitSet rest)
    {
        var grew = false;

        // Exploration numbers most successors after their vertex, so the first sweep goes downwards.
        var downwards = true;
        var poorSweeps = 0;
        var count = rest.Count;
        while (count > 0 && !IsOverBudget)
        {
            context.Checkpoint();
            var threads = isScattered ? context.Threads : Team.ThreadsAfter(poorSweeps, context.Threads);
            Sweep(player, region.Words, rest.Words, count, downwards, threads);
            var attracted = count - rest.Count;
            if (attracted == 0)
                break;
            if (attracted < count / Tuning.Solving.PoorSweep)
            {
                downwards = !downwards;
                poorSweeps++;
            }

            count -= attracted;
            grew = true;
        }

        return grew;
    }

    /// <summary>Gives each of the player's vertices in a set a move into the subgame.</summary>
    public void MoveInto(Player player, BitSet vertices, BitSet subgame) =>
        Team.ForWords(vertices.Words.Length, vertices.Count, context.Threads, (first, end) =>
        {
            var owners = game.Owners;
            var outgoing = game.Outgoing;
            for (var word = first; word < end; word++)
            {
                for (var left = vertices.Words[word]; left != 0; left &= left - 1)
                {
                    var vertex = (word * BitSet.WordBits) + BitOperations.TrailingZeroCount(left);
                    if (owners.At(vertex) == player)
                        Moves.At(vertex) = LastIn(outgoing[vertex], subgame.Words);
                }
            }
        });

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LastIn(ReadOnlySpan<int> successors, ulong[] set)
    {
        for (var i = successors.Length - 1; i >= 0; i--)
        {
            if (BitSet.Contains(set, successors[i]))
                return successors[i];
        }

        return Solution.NoMove;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyIn(ReadOnlySpan<int> successors, ulong[] set)
    {
        foreach (var successor in successors)
        {
            if (BitSet.Contains(set, successor))
                return true;
        }

        return false;
    }

    // Each thread writes only its own words. What it reads of the others' may be old, which only delays a vertex.
    private void Sweep(Player player, ulong[] region, ulong[] rest, int count, bool downwards, int threads)
    {
        _steps += count + rest.Length;
        Team.ForWords(rest.Length, count, threads, (first, end) =>
        {
            var edges = 0L;
            for (var i = first; i < end; i++)
            {
                var word = downwards ? rest.Length - 1 - i : i;
                if (rest[word] != 0)
                    edges += SweepWord(player, region, rest, word, downwards);
            }

            Interlocked.Add(ref _steps, edges);
        });
    }

    // Returns the number of edges that the word's vertices have.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SweepWord(Player player, ulong[] region, ulong[] rest, int word, bool downwards)
    {
        var owners = game.Owners;
        var offsets = game.Outgoing.Offsets;
        var targets = game.Outgoing.Targets;
        var edges = 0;
        var waiting = rest.At(word);
        while (waiting != 0)
        {
            var bit = downwards ? BitOperations.Log2(waiting) : BitOperations.TrailingZeroCount(waiting);
            waiting ^= 1UL << bit;
            var vertex = (word * BitSet.WordBits) + bit;
            var successors = targets.Between(offsets.At(vertex), offsets.At(vertex + 1));
            edges += successors.Length;
            if (owners.At(vertex) == player)
            {
                var move = LastIn(successors, region);
                if (move == Solution.NoMove)
                    continue;
                Moves.At(vertex) = move;
            }
            else if (AnyIn(successors, rest))
            {
                continue;
            }

            rest.At(word) ^= 1UL << bit;
            region.At(word) |= 1UL << bit;
        }

        return edges;
    }
}
