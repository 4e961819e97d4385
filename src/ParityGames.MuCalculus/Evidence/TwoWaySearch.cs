using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>
/// Breadth-first search from both ends at once, over the edges of the game along which a proof stays one path.
/// The two meet, or one runs out, long before either would have crossed a large model.
/// </summary>
internal sealed class TwoWaySearch(Proof proof)
{
    private readonly Game _game = proof.Game.Game;

    /// <summary>The vertices of a path with at least one edge, through priorities up to the ceiling, if there is one.</summary>
    public List<int>? Path(int start, List<int> goals, int ceiling)
    {
        var (forward, backward) = (new Tree(_game.VertexCount, [start]), new Tree(_game.VertexCount, goals));

        // The edges into vertices are built on demand, which a search that is soon over can do without.
        const int Head = 256;
        while (forward.Waiting > 0 && backward.Waiting > 0)
        {
            var isForward = forward.Count < Head || forward.Waiting <= backward.Waiting;
            var (near, far) = isForward ? (forward, backward) : (backward, forward);
            for (var levelEnd = near.Count; near.Expanded < levelEnd; near.Expanded++)
            {
                var vertex = near[near.Expanded];
                foreach (var other in isForward ? _game.Outgoing[vertex] : _game.Incoming[vertex])
                {
                    var (source, target) = isForward ? (vertex, other) : (other, vertex);
                    var meets = far.Holds(other);
                    if (!meets && (near.Holds(other) || _game.Priorities[other] > ceiling)) continue;
                    if (!proof.IsLinear(source, target)) continue;
                    if (meets) return [.. forward.WayBack(source).Reverse(), .. backward.WayBack(target)];
                    near.Add(other, near.Expanded);
                }
            }
        }

        return null;
    }

    /// <summary>Vertices in the order of discovery, each with the place of its parent.</summary>
    private sealed class Tree
    {
        private readonly BitArray _holds;
        private readonly IntList _vertices = new();
        private readonly IntList _parents = new();

        public Tree(int vertexCount, List<int> roots)
        {
            _holds = new BitArray(vertexCount);
            foreach (var root in roots) Add(root, parent: -1);
        }

        public int Count => _vertices.Count;

        public int Expanded { get; set; }

        public int Waiting => Count - Expanded;

        public int this[int place] => _vertices[place];

        public bool Holds(int vertex) => _holds[vertex];

        public void Add(int vertex, int parent)
        {
            _holds[vertex] = true;
            _vertices.Add(vertex);
            _parents.Add(parent);
        }

        public IEnumerable<int> WayBack(int vertex)
        {
            for (var place = _vertices.Items.IndexOf(vertex); place >= 0; place = _parents[place]) yield return _vertices[place];
        }
    }
}
