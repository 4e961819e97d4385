using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ParityGames.MuCalculus;

/// <summary>
/// Numbers pairs of row and position as they are met. If play starts in every row, the root's pairs come first, each
/// numbered as its row. A position starts in a hash table, and gets an array over all rows once it would fill a fair
/// share.
/// </summary>
internal sealed class PairIndex
{
    private const int NoPosition = -1;

    private readonly int _rowCount;
    private readonly int _root;
    private readonly int _numberedByRow;
    private readonly Dictionary<long, Vertex> _sparse = [];

    // For each position, its entries in the hash table as a linked list.
    private readonly List<(Vertex Vertex, int Earlier)> _links = [];
    private (int Count, int LastLink)[] _met = [];
    private Vertex[]?[] _dense = [];
    private Pair[] _pairs;

    public PairIndex(TransitionSystem model, int root, bool startsEverywhere, int expected)
    {
        _rowCount = model.RowCount;
        _root = root;
        _numberedByRow = startsEverywhere ? root : NoPosition;
        RootRows = startsEverywhere ? model.RowCount : 0;
        _pairs = Arrays.Uninitialized<Pair>(Math.Max(0, expected - RootRows));
        Count = RootRows;
        MakeRoom(root + 1);
        InitialVertex = FindOrAdd(model.InitialRow, root);
    }

    public int RootRows { get; }

    public Vertex InitialVertex { get; }

    public int Count { get; private set; }

    /// <summary>The pairs of the vertices after the first <see cref="RootRows"/>.</summary>
    public Pair[] Later => _pairs;

    public Pair this[Vertex vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => vertex < RootRows ? new Pair(new State(vertex), _root) : _pairs[vertex - RootRows];
    }

    public bool HasVertices(int position) => position == _root || (position < _met.Length && _met[position].Count > 0);

    /// <summary>The vertex of a pair, or <see cref="Vertex.None"/>. True and false are the same in every row.</summary>
    public Vertex Find(State row, int position)
    {
        if (position == _numberedByRow)
            return new Vertex(row);
        if (position >= _dense.Length)
            return Vertex.None;
        return _dense[position]?[row] ?? _sparse.GetValueOrDefault(KeyOf(row, position), Vertex.None);
    }

    /// <summary>Call this before pairs are added for positions that are new.</summary>
    public void MakeRoom(int positions)
    {
        if (positions <= _dense.Length)
            return;
        Array.Resize(ref _dense, 2 * positions);
        Array.Resize(ref _met, 2 * positions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(State row, int position)
    {
        if (position < _dense.Length)
            _dense[position]?.Prefetch(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(Vertex vertex)
    {
        if (vertex >= RootRows)
            _pairs.Prefetch(vertex - RootRows);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vertex FindOrAdd(State row, int position)
    {
        if (position == _numberedByRow)
            return new Vertex(row);
        if (_dense[position] is not { } dense)
            return FindOrAddSparse(row, position);
        ref var vertex = ref dense[row];
        if (vertex == Vertex.None)
            vertex = Add(row, position);
        return vertex;
    }

    // Spread over all bits, since a long's own hash would fold the row onto the position.
    private static long KeyOf(State row, int position) =>
        (((long)position << 32) | (uint)(position < FormulaGraph.Constants ? 0 : (int)row)) * 0x2545F4914F6CDD1D;

    private Vertex FindOrAddSparse(State row, int position)
    {
        ref var met = ref _met[position];
        if (position < FormulaGraph.Constants && met.Count > 0)
            return _links[met.LastLink].Vertex;
        var share =
            position < Tuning.ModelChecking.FewPositions
                ? Tuning.ModelChecking.DenseShareAmongFew
                : Tuning.ModelChecking.DenseShareAmongMany;
        if (position >= FormulaGraph.Constants && met.Count > _rowCount / share)
        {
            MakeDense(position);
            return FindOrAdd(row, position);
        }

        ref var vertex = ref CollectionsMarshal.GetValueRefOrAddDefault(_sparse, KeyOf(row, position), out var exists);
        if (exists)
            return vertex;
        vertex = Add(row, position);
        _links.Add((vertex, met.LastLink));
        met = (met.Count + 1, _links.Count - 1);
        return vertex;
    }

    private void MakeDense(int position)
    {
        var dense = Arrays.Filled(_rowCount, Vertex.None);
        var link = _met[position].LastLink;
        for (var left = _met[position].Count; left > 0; left--)
        {
            var vertex = _links[link].Vertex;
            dense[this[vertex].Row] = vertex;
            _sparse.Remove(KeyOf(this[vertex].Row, position));
            link = _links[link].Earlier;
        }

        _dense[position] = dense;
    }

    private Vertex Add(State row, int position)
    {
        var used = Count - RootRows;
        if (used == _pairs.Length)
            Arrays.Reserve(ref _pairs, used, used + 1L);
        _pairs[used] = new Pair(row, position);
        Count++;
        return new Vertex(Count - 1);
    }
}
