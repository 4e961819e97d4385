using System.Numerics;

namespace ParityGames;

/// <summary>
/// Zielonka's recursive algorithm for subgames of at most 64 vertices. Every set is one machine word, and nothing is
/// allocated, so a game can have millions of such components. The recursion is no deeper than the subgame is large.
/// </summary>
internal sealed class WordZielonka(Game game)
{
    public const int Capacity = 64;

    // A sparse set: a vertex is in the subgame if its place there holds it, so this is never cleared.
    private readonly byte[] _place = Arrays.Uninitialized<byte>(game.VertexCount);
    private readonly Priority[] _priorities = new Priority[Capacity];
    private readonly ulong[] _successors = new ulong[Capacity];
    private readonly ulong[] _predecessors = new ulong[Capacity];
    private readonly int[] _moves = new int[Capacity];
    private ulong _ownedByOdd;
    private int _attractorsLeft;

    /// <summary>The vertices looked at for the last subgame.</summary>
    public int Steps { get; private set; }

    /// <summary>
    /// Solves a subgame, unless that takes too long. Returns the places of the vertices that Odd wins.
    /// </summary>
    /// <param name="vertices">Each with a successor among them.</param>
    /// <param name="moves">Receives the winners' moves, by vertex of the game.</param>
    public ulong? Solve(ReadOnlySpan<Vertex> vertices, Strategy moves)
    {
        Load(vertices);
        Steps = vertices.Length;
        _attractorsLeft = Tuning.Solving.WordAttractorsPerVertex * vertices.Length;
        var wonByOdd = WonByOdd(ulong.MaxValue >> (Capacity - vertices.Length));
        if (_attractorsLeft < 0)
            return null;
        for (var i = 0; i < vertices.Length; i++)
        {
            if (Has(wonByOdd, i) == Has(_ownedByOdd, i))
                moves[vertices[i]] = vertices[_moves[i]];
        }

        return wonByOdd;
    }

    private static bool Has(ulong set, int place) => ((set >> place) & 1) != 0;

    private static int First(ulong set) => BitOperations.TrailingZeroCount(set);

    private void Load(ReadOnlySpan<Vertex> vertices)
    {
        _ownedByOdd = 0;
        for (var i = 0; i < vertices.Length; i++)
        {
            _place[vertices[i]] = (byte)i;
            _priorities[i] = game.PriorityOf(vertices[i]);
            _ownedByOdd |= (ulong)game.OwnerOf(vertices[i]) << i;
            _successors[i] = 0;
            _predecessors[i] = 0;
        }

        for (var i = 0; i < vertices.Length; i++)
        {
            foreach (var successor in game.SuccessorsOf(vertices[i]))
            {
                int place = _place.At(successor);
                if (place >= vertices.Length || vertices[place] != successor)
                    continue;
                _successors[i] |= 1UL << place;
                _predecessors[place] |= 1UL << i;
            }
        }
    }

    private ulong WonByOdd(ulong subgame)
    {
        var wonByOdd = 0UL;
        while (subgame != 0 && _attractorsLeft >= 0)
        {
            var top = Top(subgame);
            var player = _priorities[top].Favours;
            _moves[top] = First(_successors[top] & subgame);
            var rest = subgame & ~Attractor(player, 1UL << top, subgame);
            var lost = player == Player.Even ? WonByOdd(rest) : rest & ~WonByOdd(rest);
            if (lost == 0)
                return player == Player.Odd ? wonByOdd | subgame : wonByOdd;

            lost = Attractor(player.Opponent(), lost, subgame);
            if (player == Player.Even)
                wonByOdd |= lost;
            subgame &= ~lost;
        }

        return wonByOdd;
    }

    private int Top(ulong subgame)
    {
        var top = First(subgame);
        for (var left = subgame; left != 0; left &= left - 1)
        {
            if (_priorities.At(First(left)) > _priorities.At(top))
                top = First(left);
        }

        return top;
    }

    private ulong Attractor(Player player, ulong region, ulong subgame)
    {
        _attractorsLeft--;
        Steps += BitOperations.PopCount(subgame);
        var owned = player == Player.Odd ? _ownedByOdd : ~_ownedByOdd;
        var queue = region;
        while (queue != 0)
        {
            var target = First(queue);
            queue &= queue - 1;
            for (var left = _predecessors.At(target) & subgame & ~region; left != 0; left &= left - 1)
            {
                var place = First(left);
                if (Has(owned, place))
                    _moves.At(place) = target;
                else if ((_successors.At(place) & subgame & ~region) != 0)
                    continue;
                region |= 1UL << place;
                queue |= 1UL << place;
            }
        }

        return region;
    }
}
