namespace ParityGames;

/// <summary>
/// Strategy improvement with escapes (Björklund and Vorobyov, 2007; Fearnley, 2017). Even may end the play before any
/// vertex, and a finite play is valued by how often it sees each priority, highest first. Odd answers each of Even's
/// strategies as well as possible, and Even then switches wherever that gains. Even wins where plays are infinite.
/// </summary>
internal sealed class StrategyImprovement(Ledger ledger) : Search(ledger, Name)
{
    public const string Name = "improvement";

    private const int Infinite = int.MaxValue;
    private const int Unknown = -1;

    private readonly int[] _levels = ledger.Game.Compressed().Priorities;
    private readonly bool[] _endsBefore = new bool[ledger.Game.VertexCount];

    // The finite plays form a tree, rooted at the end. Two are compared up to where they meet, so no
    // vertex needs a vector of counts.
    private readonly Vertex[] _next = Arrays.Uninitialized<Vertex>(ledger.Game.VertexCount);
    private readonly int[] _length = Arrays.Uninitialized<int>(ledger.Game.VertexCount);
    private readonly int[] _balance = new int[ledger.Game.VertexCount + 1];
    private readonly FlatList<Vertex> _path = new();
    private readonly IntList _levelsSeen = new();
    private uint _comparisons;

    private static Vertex End => Vertex.None;

    protected override IEnumerable<Pause> Round()
    {
        foreach (var vertex in Undecided)
        {
            _endsBefore[vertex] = true;
            foreach (var successor in Game.SuccessorsOf(vertex))
            {
                if (Rest.Contains(successor))
                    Rest.Moves[vertex] = successor;
            }
        }

        do
        {
            do
            {
                Evaluate();
                yield return default;
            } while (Switch(Player.Odd));
        } while (Switch(Player.Even) | StopEnding());

        var winners = Arrays.Uninitialized<Player>(Game.VertexCount);
        foreach (var vertex in Undecided)
            winners[vertex] = _length[vertex] == Infinite ? Player.Even : Player.Odd;
        Ledger.AwardAll(winners, Rest.Moves, Stage);
    }

    private Vertex Entering(Vertex vertex) => _endsBefore[vertex] ? End : vertex;

    private int LengthOf(Vertex vertex) => vertex == End ? 0 : _length[vertex];

    private void Evaluate()
    {
        foreach (var vertex in Undecided)
        {
            _next[vertex] = Entering(Rest.Moves[vertex]);
            _length[vertex] = Unknown;
        }

        foreach (var first in Undecided)
        {
            // Marked as infinite on the way down, a vertex that is met again says just that.
            var vertex = first;
            for (; LengthOf(vertex) == Unknown; vertex = _next[vertex])
            {
                _length[vertex] = Infinite;
                _path.Add(vertex);
            }

            var length = LengthOf(vertex);
            while (length != Infinite && _path.Count > 0)
                _length[_path.Pop()] = ++length;
            _path.Clear();
        }

        Rest.Steps += 3L * Undecided.Length;
    }

    private bool Switch(Player player)
    {
        var switched = false;
        var gain = player == Player.Even ? 1 : -1;
        foreach (var vertex in Undecided)
        {
            if (Game.OwnerOf(vertex) != player)
                continue;
            foreach (var successor in Game.SuccessorsOf(vertex))
            {
                if (!Rest.Contains(successor) || Compare(Entering(successor), Entering(Rest.Moves[vertex])) != gain)
                    continue;
                Rest.Moves[vertex] = successor;
                switched = true;
            }
        }

        return switched;
    }

    private bool StopEnding()
    {
        var switched = false;
        foreach (var vertex in Undecided)
        {
            if (!_endsBefore[vertex] || Compare(vertex, End) <= 0)
                continue;
            _endsBefore[vertex] = false;
            switched = true;
        }

        return switched;
    }

    // 1 if Even prefers the play from a, -1 if the play from b, and otherwise 0.
    private int Compare(Vertex a, Vertex b)
    {
        if (LengthOf(a) == Infinite || LengthOf(b) == Infinite)
            return LengthOf(a).CompareTo(LengthOf(b));
        while (a != b)
        {
            var inA = LengthOf(a) >= LengthOf(b);
            ref var longer = ref inA ? ref a : ref b;
            _balance[_levels[longer]] += inA ? 1 : -1;
            _levelsSeen.Add(_levels[longer]);
            longer = _next[longer];
        }

        var highest = -1;
        var preference = 0;
        foreach (var level in _levelsSeen.Items)
        {
            if (level > highest && _balance[level] != 0)
            {
                highest = level;
                preference = (_balance[level] > 0) == (level % 2 == 0) ? 1 : -1;
            }
            _balance[level] = 0;
        }

        // On long paths one pass of comparisons can take minutes.
        if (++_comparisons % 1024 == 0)
            Ledger.Context.Checkpoint();
        Rest.Steps += 1 + _levelsSeen.Count;
        _levelsSeen.Clear();
        return preference;
    }
}
