namespace ParityGames;

/// <summary>
/// The winning regions found so far, closed under attraction, so that what is undecided is always a game.
/// Searches on several threads may award dominions to it, and read what it has decided.
/// </summary>
internal sealed class Ledger(Game game, SolveContext context)
{
    private readonly Subgame _undecided = new(game);
    private readonly Player[] _winners = Arrays.Filled(game.VertexCount, Solution.Nobody);
    private readonly Lock _awarding = new();
    private volatile int _decidedCount;

    public Game Game { get; } = game;

    public SolveContext Context { get; } = context;

    public int DecidedCount => _decidedCount;

    public int UndecidedCount => Game.VertexCount - _decidedCount;

    /// <summary>The decided vertices in order. Each run with one winner is an attractor in what came after the runs before.</summary>
    public ReadOnlySpan<int> Decided => _undecided.Trail(0, _decidedCount);

    public Player WinnerOf(int vertex) => _winners[vertex];

    public bool IsDecided(int vertex) => _winners[vertex] != Solution.Nobody;

    /// <summary>
    /// Awards a dominion and its attractor. It may be a dominion of an earlier, larger undecided game:
    /// what has been decided of it since then went to the same player.
    /// </summary>
    /// <returns>The number of newly decided vertices.</returns>
    public int Award(Player winner, ReadOnlySpan<int> dominion, int[] moves, Stage stage)
    {
        lock (_awarding)
        {
            var (mark, steps) = (_undecided.Mark, _undecided.Steps);
            foreach (var vertex in dominion) Take(vertex, moves);
            if (!_undecided.IsEmpty && _undecided.Mark > mark) _undecided.Attract(winner, mark);
            foreach (var vertex in _undecided.RemovedSince(mark)) _winners[vertex] = winner;
            stage.Spend(_undecided.Steps - steps);
            return Publish(stage);
        }
    }

    /// <summary>Decides all that is left, from a solution of some undecided game, now or earlier.</summary>
    public void AwardAll(Player[] winners, int[] moves, Stage stage)
    {
        lock (_awarding)
        {
            for (var v = 0; v < _winners.Length; v++)
            {
                if (Take(v, moves)) _winners[v] = winners[v];
            }

            Publish(stage);
        }
    }

    public Solution ToSolution() => new(Game, _winners, _undecided.Moves);

    private bool Take(int vertex, int[] moves)
    {
        if (!_undecided.Contains(vertex)) return false;
        _undecided.Remove(vertex);
        _undecided.Moves[vertex] = moves[vertex];
        return true;
    }

    private int Publish(Stage stage)
    {
        var added = _undecided.Mark - _decidedCount;
        _decidedCount = _undecided.Mark;
        stage.Decide(added);
        return added;
    }
}
