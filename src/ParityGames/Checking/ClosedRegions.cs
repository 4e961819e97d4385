using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ParityGames;

/// <summary>
/// Checks that no play leaves a region: each move is an edge that stays inside, and so is each of the loser's.
/// </summary>
internal static class ClosedRegions
{
    private const int ShortRow = 16;

    /// <summary>The fault at the lowest vertex that has one, or null.</summary>
    public static Refutation? Check(Solution solution, int threads)
    {
        var count = solution.Game.VertexCount;
        var isOneRegion = solution.CountWonBy(solution.Winners[0]) == count;
        var isOpen = false;
        Team.ForWords((int)((count + 63L) / 64), count, threads, (first, end) =>
        {
            if (!isOpen && Check(solution, first * 64, (int)Math.Min(count, end * 64L), isOneRegion) is not null)
                isOpen = true;
        });
        return isOpen ? Check(solution, 0, count, isOneRegion) : null;
    }

    private static Refutation? Check(Solution solution, int first, int end, bool isOneRegion)
    {
        var owners = solution.Game.Owners;
        var outgoing = solution.Game.Outgoing;
        var winners = solution.Winners;
        var plays = new StrategyGraph(solution);
        for (var v = first; v < end; v++)
        {
            var winner = winners.At(v);
            if (owners.At(v) == winner)
            {
                foreach (var move in plays.EdgesOf(v))
                {
                    if (!IsEdge(outgoing, v, move) || winners.At(move) != winner)
                        return BadMove(solution, v, move);
                }
            }
            else if (!isOneRegion && winner != Solution.Nobody)
            {
                foreach (var successor in outgoing[v])
                {
                    if (winners.At(successor) != winner)
                        return Escape(solution, v, successor);
                }
            }
        }

        return null;
    }

    // A short row is compared all at once, with what precedes it. A long one is searched by halving, since a file may
    // list every one of its edges as a move.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsEdge(Adjacency outgoing, int vertex, int move)
    {
        var end = outgoing.Offsets.At(vertex + 1);
        var length = end - outgoing.Offsets.At(vertex);
        if (!Vector128.IsHardwareAccelerated || length > ShortRow || end < ShortRow)
            return outgoing[vertex].BinarySearch(move) >= 0;
        var wanted = Vector256.Create(move);
        var low = Vector256.Equals(outgoing.Targets.Load<int, Vector256<int>>(end - ShortRow), wanted);
        var high = Vector256.Equals(outgoing.Targets.Load<int, Vector256<int>>(end - (ShortRow / 2)), wanted);
        var matches = low.ExtractMostSignificantBits() | (high.ExtractMostSignificantBits() << (ShortRow / 2));
        return matches >> (ShortRow - length) != 0;
    }

    private static Refutation BadMove(Solution solution, int vertex, int move)
    {
        var game = solution.Game;
        var winner = solution.Winners[vertex].Name();
        var fault =
            move == Solution.NoMove ? "has no move there"
            : !IsEdge(game.Outgoing, vertex, move) ? $"moves to {game.IdOf(move)}, and the game has no such edge"
            : $"moves to {game.IdOf(move)}, outside {winner}'s region";
        return new Refutation(vertex, $"{winner} owns and claims vertex {game.IdOf(vertex)}, but {fault}");
    }

    private static Refutation Escape(Solution solution, int vertex, int successor)
    {
        var game = solution.Game;
        var winner = solution.Winners[vertex];
        return new Refutation(
            vertex,
            $"{winner.Name()} claims vertex {game.IdOf(vertex)}, but {winner.Opponent().Name()} can leave that region "
                + $"by moving to {game.IdOf(successor)}"
        );
    }
}
