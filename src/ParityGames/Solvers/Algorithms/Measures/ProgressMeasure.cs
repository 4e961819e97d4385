namespace ParityGames;

/// <summary>
/// One player's progress measure: for each vertex, how often the opponent can force each of its own priorities
/// before a higher one. Counts are stored highest priority first, after a leading digit that is 1 for the top.
/// </summary>
internal sealed class ProgressMeasure
{
    private const int MostDigits = 1 << 30;

    private readonly Subgame _rest;
    private readonly Game _game;
    private readonly Player _player;
    private readonly int[] _levels;
    private readonly int _highestLevel;
    private readonly int[] _bounds;
    private readonly int[] _digits;
    private readonly int[] _candidate;
    private readonly Queue<Vertex> _pending = new();
    private readonly bool[] _isPending;
    private readonly bool[] _isUnsettled;
    private readonly FlatList<Vertex> _found = new();

    public ProgressMeasure(Subgame rest, int[] levels, Player player)
    {
        _rest = rest;
        _game = rest.Game;
        _levels = levels;
        _player = player;
        _highestLevel = Spans.Max(levels) + 1;
        if (Players.FavouredBy(_highestLevel) == player)
            _highestLevel--;
        _bounds = new int[DigitsDownTo(0)];
        if ((long)_bounds.Length * _game.VertexCount > MostDigits)
        {
            throw new LimitException(
                $"small progress measures would need more than the limit of {MostDigits} counters; use another solver"
            );
        }

        _digits = new int[_bounds.Length * _game.VertexCount];
        _candidate = new int[_bounds.Length];
        _isPending = new bool[_game.VertexCount];
        _isUnsettled = new bool[_game.VertexCount];
        _bounds[0] = 1;
        foreach (var v in _game.Vertices)
        {
            if (!rest.Contains(v) || _game.ParityOf(v) == player)
                continue;
            _bounds[DigitsDownTo(levels[v]) - 1]++;
            Schedule(v);
        }
    }

    /// <summary>Lifts one vertex that may need it. Returns false at the fixpoint.</summary>
    public bool LiftNext()
    {
        if (!_pending.TryDequeue(out var vertex))
            return false;
        _isPending[vertex] = false;
        if (IsTop(vertex) || !Exceeds(BestSuccessor(vertex), vertex))
            return true;
        _candidate.CopyTo(MeasureOf(vertex));
        ScheduleBefore(vertex);
        return true;
    }

    /// <summary>Records that the opponent wins a vertex.</summary>
    public void RaiseToTop(Vertex vertex)
    {
        MeasureOf(vertex)[0] = 1;
        ScheduleBefore(vertex);
    }

    /// <summary>
    /// The largest set on which the measure is already a progress measure. Gives the player's moves there.
    /// </summary>
    public ReadOnlySpan<Vertex> SettledDominion()
    {
        foreach (var v in _game.Vertices)
            _isUnsettled[v] = _rest.Contains(v) && IsTop(v);
        _found.Clear();
        foreach (var v in _game.Vertices)
            Review(v);
        while (_found.Count > 0)
        {
            foreach (var predecessor in _game.PredecessorsOf(_found.Pop()))
                Review(predecessor);
        }

        foreach (var v in _game.Vertices)
        {
            if (_rest.Contains(v) && !_isUnsettled[v])
                _found.Add(v);
        }

        return _found.Items;
    }

    private void Review(Vertex vertex)
    {
        if (!_rest.Contains(vertex) || _isUnsettled[vertex])
            return;
        var chooses = _game.OwnerOf(vertex) == _player;
        var settled = !chooses;
        foreach (var successor in _game.SuccessorsOf(vertex))
        {
            if (!_rest.Contains(successor) || (!_isUnsettled[successor] && !Exceeds(successor, vertex)) != chooses)
                continue;
            settled = chooses;
            _rest.Moves[vertex] = successor;
            break;
        }

        _isUnsettled[vertex] = !settled;
        if (!settled)
            _found.Add(vertex);
    }

    // The player wants the least measure, and the opponent the greatest.
    private Vertex BestSuccessor(Vertex vertex)
    {
        var best = Vertex.None;
        var sign = _game.OwnerOf(vertex) == _player ? -1 : 1;
        foreach (var successor in _game.SuccessorsOf(vertex))
        {
            _rest.Steps++;
            if (!_rest.Contains(successor))
                continue;
            if (best == Vertex.None || Math.Sign(MeasureOf(successor).SequenceCompareTo(MeasureOf(best))) == sign)
                best = successor;
        }

        return best;
    }

    // Whether prog(vertex, successor), which this leaves in the candidate, is above the measure of the vertex.
    private bool Exceeds(Vertex successor, Vertex vertex)
    {
        var kept = DigitsDownTo(_levels[vertex]);
        MeasureOf(successor)[..kept].CopyTo(_candidate);
        _candidate.AsSpan(kept).Clear();
        if (_game.ParityOf(vertex) != _player && _candidate[0] == 0)
        {
            for (var digit = kept - 1; ++_candidate[digit] > _bounds[digit]; digit--)
                _candidate[digit] = 0;
        }

        _rest.Steps += 1 + (_candidate.Length / 8);
        return _candidate.AsSpan().SequenceCompareTo(MeasureOf(vertex)) > 0;
    }

    // The leading digit, and one for each of the opponent's levels that is no lower than the given one.
    private int DigitsDownTo(int level) => 1 + ((_highestLevel - level + 2) / 2);

    private Span<int> MeasureOf(Vertex vertex) => _digits.AsSpan(vertex * _bounds.Length, _bounds.Length);

    private bool IsTop(Vertex vertex) => MeasureOf(vertex)[0] != 0;

    private void ScheduleBefore(Vertex vertex)
    {
        foreach (var predecessor in _game.PredecessorsOf(vertex))
            Schedule(predecessor);
    }

    private void Schedule(Vertex vertex)
    {
        if (_isPending[vertex] || !_rest.Contains(vertex))
            return;
        _isPending[vertex] = true;
        _pending.Enqueue(vertex);
    }
}
