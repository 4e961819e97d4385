using System.Text;

namespace ParityGames.MuCalculus;

/// <summary>
/// The game in which Even wins a pair of state and subformula exactly when the subformula holds in the state.
/// It has only the pairs that play can reach from some state and the whole formula; vertex r is that pair for row r.
/// </summary>
internal sealed class CheckingGame
{
    public CheckingGame(TransitionSystem model, FormulaGraph formula, CancellationToken cancellationToken)
    {
        (Model, Formula) = (model, formula);

        // Room that is never filled is never touched, so a generous guess costs less than growing does.
        var share = Math.Min(formula.Positions.Length - FormulaGraph.Root, 8L);
        var vertices = (int)Math.Min((share * model.RowCount) + FormulaGraph.Root, 1 << 27);
        var edges = (int)Math.Min((share * model.TransitionCount) + (2L * vertices), 1 << 28);
        Pairs = new PairIndex(model, formula.Positions, vertices);
        Game = WithVertices(Explore(vertices, edges, cancellationToken));
    }

    public TransitionSystem Model { get; }

    public FormulaGraph Formula { get; }

    public PairIndex Pairs { get; }

    public Game Game { get; }

    /// <summary>The game with names such as <c>12: X</c>, for state 12 and subformula X.</summary>
    public Game Named(CancellationToken cancellationToken)
    {
        var names = new VertexNames();
        var descriptions = new byte[Formula.Positions.Length][];
        byte[] name = [];
        for (var vertex = 0; vertex < Game.VertexCount; vertex++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (row, position) = Pairs[vertex];
            var description = descriptions[position] ??= Encoding.UTF8.GetBytes($": {Formula.Describe(position)}");
            Arrays.Reserve(ref name, 0, description.Length + 10);
            Model.StateOf(row).TryFormat(name, out var digits);
            description.CopyTo(name, digits);
            names.Add(vertex, position < FormulaGraph.Root ? description.AsSpan(2) : name.AsSpan(0, digits + description.Length));
        }

        return new Game(Game.Outgoing, Game.Priorities, Game.Owners) { Start = Game.Start, Names = names };
    }

    // Breadth first. Vertices are expanded in the order of their numbers, so each row of edges is written in its final place.
    private Adjacency Explore(int expectedVertices, int expectedEdges, CancellationToken cancellationToken)
    {
        var (pairs, positions, rules) = (Pairs, Formula.Positions, new Rules(Model, Formula.Positions));
        var offsets = Arrays.Uninitialized<int>(expectedVertices + 1);
        var targets = Arrays.Uninitialized<int>(expectedEdges);
        var edges = offsets[0] = 0;
        for (var vertex = 0; vertex < pairs.Count; vertex++)
        {
            if (vertex % 4096 == 0) cancellationToken.ThrowIfCancellationRequested();
            var (row, position) = pairs[vertex];
            var moves = rules.MovesFrom(row, position);
            if (vertex + 2 > offsets.Length) Arrays.Reserve(ref offsets, vertex + 1, vertex + 2L);
            if (moves.Length >= targets.Length - edges) Arrays.Reserve(ref targets, edges, edges + 1L + moves.Length);
            if (WinnerAtOnce(positions[position].Owner, moves) is { } winner)
            {
                targets[edges++] = pairs.FindOrAdd(row, (int)winner);
            }
            else
            {
                var successors = targets.AsSpan(edges, moves.Length);
                for (var i = 0; i < moves.Length; i++) successors[i] = pairs.FindOrAdd(moves[i].Row, moves[i].Position);
                edges += Adjacency.Normalize(successors);
            }

            offsets[vertex + 1] = edges;
        }

        return new Adjacency(pairs.Count, offsets, targets);
    }

    // An owner who cannot move loses. One who can move to its own constant wins, and its other moves need no vertices.
    private static Player? WinnerAtOnce(Player owner, ReadOnlySpan<Move> moves)
    {
        foreach (var move in moves)
        {
            if (move.Position == (int)owner) return owner;
        }

        return moves.IsEmpty ? owner.Opponent() : null;
    }

    private Game WithVertices(Adjacency outgoing)
    {
        var priorities = Arrays.Uninitialized<int>(Pairs.Count);
        var owners = Arrays.Uninitialized<Player>(Pairs.Count);
        for (var vertex = 0; vertex < owners.Length; vertex++)
        {
            var position = Formula.Positions[Pairs[vertex].Position];
            (priorities[vertex], owners[vertex]) = (position.Priority, position.Owner);
        }

        return new Game(outgoing, priorities, owners) { Start = Model.RowOf(Model.InitialState) };
    }
}
