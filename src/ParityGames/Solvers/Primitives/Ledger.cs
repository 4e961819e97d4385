namespace ParityGames;

/// <summary>
/// The winning regions found so far, closed under attraction, so that what is undecided is always a game.
/// Searches on several threads may award dominions to it, and read what it has decided.
/// </summary>
internal sealed class Ledger(Game game, SolveContext context)
{
    private readonly Lock _awarding = new();
    private readonly Player[] _winners = Arrays.Filled(game.VertexCount, Solution.Nobody);
    private Strategy _moves;
    private volatile int _decidedCount;

    // Made for the first dominion. A search that solves the whole game at once saves its memory.
    private volatile Subgame? _undecided;

    public Game Game { get; } = game;

    public SolveContext Context { get; } = context;

    public int DecidedCount => _decidedCount;

    public int UndecidedCount => Game.VertexCount - _decidedCount;

    /// <summary>The end of the trail of decided vertices.</summary>
    public Mark Mark => new(_decidedCount);

    public ReadOnlySpan<Vertex> Decided => DecidedSince(Mark.Start);

    /// <summary>
    /// The newer decided vertices in order. Each run with one winner is an attractor in what the runs before left.
    /// </summary>
    public ReadOnlySpan<Vertex> DecidedSince(Mark mark) =>
        _undecided is { } undecided ? undecided.Trail(mark, Mark) : [];

    public Player WinnerOf(Vertex vertex) => _winners[vertex];

    public bool IsDecided(Vertex vertex) => _winners[vertex] != Solution.Nobody;

    /// <summary>
    /// Awards a dominion and its attractor. It may be a dominion of an earlier, larger undecided game:
    /// what has been decided of it since then went to the same player.
    /// </summary>
    /// <returns>The number of newly decided vertices.</returns>
    public int Award(Player winner, ReadOnlySpan<Vertex> dominion, Strategy moves, Stage stage)
    {
        lock (_awarding)
        {
            if (UndecidedCount == 0)
                return 0;
            _undecided ??= new Subgame(Game);
            var undecided = _undecided;
            var mark = undecided.Mark;
            var steps = undecided.Steps;
            foreach (var vertex in dominion)
                Take(undecided, vertex, moves);
            if (!undecided.IsEmpty && undecided.Mark > mark)
                undecided.Attract(winner, mark);
            foreach (var vertex in undecided.RemovedSince(mark))
                _winners[vertex] = winner;
            stage.Spend(undecided.Steps - steps);
            return Publish(undecided.Mark.Index, undecided.Moves, stage);
        }
    }

    /// <summary>
    /// Decides all that is left, from a solution of some undecided game, now or earlier. It may keep the moves.
    /// </summary>
    public void AwardAll(Player[] winners, Strategy moves, Stage stage)
    {
        lock (_awarding)
        {
            if (UndecidedCount == 0)
                return;
            if (_undecided is not { } undecided)
            {
                winners.CopyTo(_winners, 0);
                Publish(_winners.Length, moves, stage);
                return;
            }

            foreach (var v in Game.Vertices)
            {
                if (Take(undecided, v, moves))
                    _winners[v] = winners[v];
            }

            Publish(_winners.Length, undecided.Moves, stage);
        }
    }

    public Solution ToSolution() => new(Game, _winners, _decidedCount > 0 ? _moves.Numbers : new int[_winners.Length]);

    private static bool Take(Subgame undecided, Vertex vertex, Strategy moves)
    {
        if (!undecided.Contains(vertex))
            return false;
        undecided.Remove(vertex);
        undecided.Moves[vertex] = moves[vertex];
        return true;
    }

    private int Publish(int decidedCount, Strategy moves, Stage stage)
    {
        var added = decidedCount - _decidedCount;
        _moves = moves;
        _decidedCount = decidedCount;
        stage.Decide(added);
        return added;
    }
}
