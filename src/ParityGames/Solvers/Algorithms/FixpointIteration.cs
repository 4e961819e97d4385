namespace ParityGames;

/// <summary>
/// Distraction fixpoint iteration with justifications (Lapauw, Bruynooghe and Denecker, 2020). Each vertex is taken to
/// be won by the player that its priority favours, until one step shows otherwise. Lowest priorities go first, and a
/// change resets only the vertices whose justification rested on it.
/// </summary>
internal sealed class FixpointIteration(Ledger ledger) : Search(ledger, Name)
{
    public const string Name = "fixpoint";

    private readonly Player[] _winners = Arrays.Uninitialized<Player>(ledger.Game.VertexCount);
    private readonly bool[] _justified = new bool[ledger.Game.VertexCount];
    private readonly int[] _rank = Arrays.Uninitialized<int>(ledger.Game.VertexCount);
    private readonly FlatList<Vertex> _distractions = new();
    private readonly FlatList<Vertex> _withdrawn = new();

    protected override IEnumerable<Pause> Round()
    {
        for (var i = 0; i < Undecided.Length; i++)
        {
            var vertex = Undecided[i];
            _rank[vertex] = i;
            _winners[vertex] = Game.ParityOf(vertex);
            _justified[vertex] = false;
        }

        foreach (var vertex in Rest.Trail(Mark.Start, Settled))
            _justified[vertex] = false;
        var lowest = Undecided.Length - 1;
        while (lowest >= 0)
        {
            lowest = Math.Max(EvaluateBlock(lowest), WithdrawJustifications());
            foreach (var vertex in _distractions.Items)
            {
                _winners[vertex] = _winners[vertex].Opponent();
                _justified[vertex] = true;
            }

            yield return default;
        }

        Ledger.AwardAll(_winners, Rest.Moves, Stage);
    }

    // Evaluates the unjustified vertices from a rank up, until the parity changes. Returns the next rank.
    private int EvaluateBlock(int lowest)
    {
        var order = Undecided;
        var rank = lowest;
        var parity = Solution.Nobody;
        _distractions.Clear();
        for (; rank >= 0; rank--)
        {
            var vertex = order[rank];
            if (parity != Solution.Nobody && Game.ParityOf(vertex) != parity)
                break;
            if (_justified.At(vertex))
                continue;
            parity = Game.ParityOf(vertex);
            if (OneStepWinner(vertex) == parity)
                _justified.At(vertex) = true;
            else
                _distractions.Add(vertex);
        }

        Rest.Steps += (lowest - rank) / 2;
        return rank;
    }

    // The justification is the move if the owner wins, and otherwise all edges.
    private Player OneStepWinner(Vertex vertex)
    {
        var owner = Game.OwnerOf(vertex);
        Rest.Steps += 1 + Game.SuccessorsOf(vertex).Length;
        foreach (var successor in Game.SuccessorsOf(vertex))
        {
            if (_winners.At(successor) != owner || !Rest.Contains(successor))
                continue;
            Rest.Moves[vertex] = successor;
            return owner;
        }

        Rest.Moves[vertex] = Vertex.None;
        return owner.Opponent();
    }

    // Resets all that relied on the distractions, and returns the rank of the lowest priority among them.
    private int WithdrawJustifications()
    {
        var lowest = -1;
        _withdrawn.AddRange(_distractions.Items);
        while (_withdrawn.Count > 0)
        {
            var vertex = _withdrawn.Pop();
            Rest.Steps += 1 + Game.PredecessorsOf(vertex).Length;
            foreach (var dependant in Game.PredecessorsOf(vertex))
            {
                if (!_justified.At(dependant) || !RestsOn(dependant, vertex))
                    continue;
                _justified[dependant] = false;
                _winners[dependant] = Game.ParityOf(dependant);
                lowest = Math.Max(lowest, _rank[dependant]);
                _withdrawn.Add(dependant);
            }
        }

        return lowest;
    }

    private bool RestsOn(Vertex justified, Vertex successor) =>
        Rest.Moves[justified] == Vertex.None || Rest.Moves[justified] == successor;
}
