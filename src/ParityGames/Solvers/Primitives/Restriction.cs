namespace ParityGames;

/// <summary>Copies subgames out as games of their own, so that work on a part costs no more than its size.</summary>
internal sealed class Restriction(Game game)
{
    private readonly int[] _place = Arrays.Filled(game.VertexCount, -1);

    /// <summary>The subgame whose vertex i is <c>vertices[i]</c>, without its useless self-loops.</summary>
    /// <param name="vertices">Each with a successor among them.</param>
    /// <param name="fixedMoves">Where it has a move, that is the only edge that is kept.</param>
    public Game To(ReadOnlySpan<Vertex> vertices, Strategy? fixedMoves = null)
    {
        var count = vertices.Length;
        var room = 0;
        for (var i = 0; i < count; i++)
        {
            _place[vertices[i]] = i;
            room += game.SuccessorsOf(vertices[i]).Length;
        }

        var offsets = Arrays.Uninitialized<int>(count + 1);
        var targets = Arrays.Uninitialized<int>(room);
        var priorities = Arrays.Uninitialized<int>(count);
        var owners = Arrays.Uninitialized<Player>(count);
        offsets[0] = 0;
        for (int i = 0, edge = 0; i < count; i++)
        {
            var vertex = vertices[i];
            priorities[i] = game.PriorityOf(vertex).Value;
            owners[i] = game.OwnerOf(vertex);
            var successors = game.SuccessorsOf(vertex);
            if (fixedMoves is { } moves && moves[vertex] != Vertex.None)
                successors = moves.SuccessorsOf(vertex);
            foreach (var successor in successors)
            {
                var place = _place[successor];
                if (place >= 0 && (place != i || !SelfLoops.IsUseless(game, vertex)))
                    targets[edge++] = place;
            }

            if (edge == offsets[i])
                targets[edge++] = i; // A useless loop stays if it is all there is.
            offsets[i + 1] = edge;
        }

        foreach (var vertex in vertices)
            _place[vertex] = -1;
        return new Game(new Adjacency(count, offsets, targets).Normalize(), priorities, owners);
    }
}
