namespace ParityGames.MuCalculus;

/// <summary>How far a game may grow before the rest of it is left in doubt.</summary>
internal readonly record struct GrowthLimit(long Positions, long Vertices);

/// <summary>
/// Builds the game breadth first. Vertices are expanded in the order of their numbers, so each is written in its final
/// place. They go in batches: while the moves of one are listed, the memory that its edges and the next vertices need
/// is on its way, so that a model beyond the caches costs little more for each transition.
/// </summary>
internal sealed class Exploration
{
    private const int LookAhead = Tuning.ModelChecking.LookAhead;

    private readonly Question _question;
    private readonly TransitionSystem _model;
    private readonly FormulaGraph _formula;
    private readonly Rules _rules;
    private readonly int[] _moveCounts = new int[Tuning.ModelChecking.ExploredAtOnce];
    private int? _beyondLimit;
    private int[] _offsets;
    private int[] _targets;
    private int[] _priorities;
    private Player[] _owners;

    public Exploration(Question question, FormulaGraph formula, int nodeCount)
    {
        _question = question;
        _model = question.Model;
        _formula = formula;
        _rules = new Rules(_model, formula);

        // Room that is never filled is never touched, so a generous guess costs less than growing does.
        var share = Math.Min((nodeCount + 2) / 3, 8L);
        var vertices = (int)Math.Min((share * _model.RowCount) + FormulaGraph.Constants, 1 << 27);
        Pairs = new PairIndex(_model, formula.Root, startsEverywhere: !question.HasParameters, vertices);
        _offsets = Arrays.Uninitialized<int>(vertices + 1);
        _targets = Arrays.Uninitialized<int>(
            (int)Math.Min((share * _model.TransitionCount) + (2L * vertices), 1 << 28)
        );
        _priorities = Arrays.Uninitialized<int>(vertices);
        _owners = Arrays.Uninitialized<Player>(vertices);
    }

    public PairIndex Pairs { get; }

    public bool WasCutShort => _beyondLimit is not null;

    public Game Run(GrowthLimit limit, CancellationToken cancellationToken)
    {
        _offsets[0] = 0;
        for (int first = 0, end; first < Pairs.Count; first = end)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (_formula.Count > limit.Positions)
                _beyondLimit ??= Outgrown($"{limit.Positions} instances of subformulas");
            if (Pairs.Count > limit.Vertices)
                _beyondLimit ??= Outgrown($"{limit.Vertices} vertices");
            end = first + Math.Min(Tuning.ModelChecking.ExploredAtOnce, Pairs.Count - first);
            Arrays.Reserve(ref _offsets, first + 1, end + 1L);
            Arrays.Reserve(ref _priorities, first, end);
            Arrays.Reserve(ref _owners, first, end);
            ListMoves(first, end);
            WriteEdges(first, end);
        }

        return new Game(new Adjacency(Pairs.Count, _offsets, _targets), _priorities, _owners)
        {
            Start = Pairs.InitialVertex,
        };
    }

    // An owner who cannot move loses. One who can move to its own constant wins, and its other moves need no vertices.
    private static Player? WinnerAtOnce(Player owner, ReadOnlySpan<Move> moves)
    {
        foreach (var move in moves)
        {
            if (move.Position == (int)owner)
                return owner;
        }

        return moves.IsEmpty ? owner.Opponent() : null;
    }

    private int Outgrown(string limit) =>
        _formula.DoubtOf(
            _formula.BusiestFixpoint() is { } fixpoint
                ? Undefined.Failure(
                    fixpoint.Site,
                    $"the parameters of {fixpoint.Name} keep taking new values: the game passes the limit of {limit}"
                )
                : Undefined.Failure(
                    _question.Root.Site,
                    $"with the cases of its quantifiers, the formula passes the limit of {limit}"
                )
        );

    // The first vertices follow the rows, so the processor fetches their transitions unasked.
    private void PrefetchBeyond(int vertex)
    {
        if (vertex < Pairs.RootRows || Pairs.Count - vertex <= 2 * LookAhead)
            return;
        _model.PrefetchOffset(Pairs[new Vertex(vertex + (2 * LookAhead))].Row);
        _model.PrefetchTransitions(Pairs[new Vertex(vertex + LookAhead)].Row);
    }

    private void ListMoves(int first, int end)
    {
        _rules.Count = 0;
        for (var vertex = first; vertex < end; vertex++)
        {
            PrefetchBeyond(vertex);
            var (row, position) = Pairs[new Vertex(vertex)];
            var before = _rules.Count;
            _priorities[vertex] = _formula[position].Priority.Value;
            if (_beyondLimit is { } doubt && _formula[position].Instance is not null)
            {
                _owners[vertex] = Player.Even;
                _rules.Add(new Move(row, doubt, Move.InPlace));
            }
            else
            {
                var choices = _formula.ChoicesAt(position, row);
                _owners[vertex] = choices.Owner;
                if (WinnerAtOnce(choices.Owner, _rules.AddMoves(row, choices)) is { } winner)
                {
                    _rules.Count = before;
                    _rules.Add(new Move(row, (int)winner, Move.InPlace));
                }
            }

            _moveCounts[vertex - first] = _rules.Count - before;
            foreach (var move in _rules.Moves[before..])
                Pairs.Prefetch(move.Row, move.Position);
        }
    }

    private void WriteEdges(int first, int end)
    {
        var moves = _rules.Moves;
        var pairs = Pairs;
        var edges = _offsets[first];
        pairs.MakeRoom(_formula.Count);
        Arrays.Reserve(ref _targets, edges, (long)edges + moves.Length);
        for (var vertex = first; vertex < end; vertex++)
        {
            var successors = _targets.AsSpan(edges, _moveCounts[vertex - first]);
            for (var i = 0; i < successors.Length; i++)
                successors[i] = pairs.FindOrAdd(moves[i].Row, moves[i].Position);
            moves = moves[successors.Length..];
            edges += Adjacency.Normalize(successors);
            _offsets[vertex + 1] = edges;
        }
    }
}
