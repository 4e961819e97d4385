namespace ParityGames.Automata;

/// <summary>An edge of a <see cref="MullerGame"/>.</summary>
/// <param name="Source">The state that it leaves.</param>
/// <param name="Target">The state that it enters.</param>
/// <param name="Colours">Its colours; there may be none.</param>
public sealed record MullerEdge(int Source, int Target, params IReadOnlyList<int> Colours);

/// <summary>
/// An immutable game with colours on its edges. The owner of a state picks an edge, and loses if there is none.
/// Even wins an infinite play when the colours that recur satisfy the condition.
/// </summary>
public sealed class MullerGame
{
    /// <summary>Makes a game in code. The edges of a state are numbered from 0 in the order given.</summary>
    public MullerGame(IReadOnlyList<Player> owners, IEnumerable<MullerEdge> edges, AcceptanceCondition condition)
    {
        ArgumentNullException.ThrowIfNull(owners);
        ArgumentNullException.ThrowIfNull(edges);
        ArgumentNullException.ThrowIfNull(condition);
        if (owners.Count == 0 || owners.Any(owner => owner > Player.Odd))
        {
            throw new ArgumentException("Give a player for each state.", nameof(owners));
        }

        Owners = [.. owners];
        var listed = edges.ToList();
        if (listed.Exists(edge => edge?.Colours is null))
            throw new ArgumentException("An edge, or its colours, is null.", nameof(edges));
        Graph = MarkedGraph.Of(
            owners.Count,
            listed.Select(edge => (edge.Source, edge.Target, edge.Colours)),
            condition
        );
    }

    internal MullerGame(Player[] owners, MarkedGraph graph)
    {
        Owners = owners;
        Graph = graph;
    }

    /// <summary>The number of states.</summary>
    public int StateCount => Graph.StateCount;

    /// <summary>The number of edges. Those of a file whose label no letter satisfies are left out.</summary>
    public int EdgeCount => Graph.Edges.EdgeCount;

    /// <summary>The first state that the file names as a start, or else state 0.</summary>
    public int InitialState { get; internal init; }

    /// <summary>Which infinite plays Even wins.</summary>
    public AcceptanceCondition Condition => Graph.Colouring.Condition;

    /// <summary>What was doubtful in the file, each as <c>FILE:LINE:COLUMN: warning: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal MarkedGraph Graph { get; }

    internal Player[] Owners { get; }

    /// <summary>
    /// Each edge's place among those of its state in the file, where some were left out. Solution files count so.
    /// </summary>
    internal int[]? PlacesInFile { get; init; }

    /// <summary>Reads a HOA file with Spot's header <c>spot-state-player:</c>. Spot's player 1 is Even.</summary>
    /// <exception cref="InputException">The file is not a valid game.</exception>
    public static MullerGame Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a game from a stream, and leaves the stream open.</summary>
    /// <exception cref="InputException">The stream does not hold a valid game.</exception>
    public static MullerGame Read(Stream stream, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromStream(stream);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a game from an input.</summary>
    /// <exception cref="InputException">The input does not hold a valid game.</exception>
    public static MullerGame Read(Input input, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(input);
        return MullerGameReader.Read(input, cancellationToken);
    }

    /// <summary>Reads a game from its HOA text.</summary>
    /// <exception cref="InputException">The text is not a valid game.</exception>
    public static MullerGame Parse(string text)
    {
        using var input = Input.FromText(text);
        return Read(input);
    }

    /// <summary>The player who moves at a state.</summary>
    public Player OwnerOf(int state) => Owners[Graph.Checked(state)];

    /// <summary>The state that each edge of a state leads to, in the order of the edges.</summary>
    public ReadOnlySpan<int> SuccessorsOf(int state) => Graph.Edges[Graph.Checked(state)];

    /// <summary>The edges of a state with their colours, in order.</summary>
    public IReadOnlyList<MullerEdge> EdgesOf(int state) =>
        [
            .. Enumerable
                .Range(Graph.Edges.Offsets[Graph.Checked(state)], Graph.Edges[state].Length)
                .Select(edge => new MullerEdge(state, Graph.Edges.Targets[edge], Graph.ColoursOf(edge).ToArray())),
        ];

    /// <summary>Writes HOA, whole or not at all. A path ending in .gz, .bz2, .xz or .zst is compressed.</summary>
    public void Write(string path, CancellationToken cancellationToken = default) =>
        OutputFile.Write(path, stream => Write(stream, cancellationToken));

    /// <summary>Writes HOA without propositions, and leaves the stream open.</summary>
    public void Write(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        MullerWriter.Write(this, stream, cancellationToken);
    }

    /// <summary>The number that files give an edge of a state.</summary>
    internal int PlaceInFile(int state, int edge) => PlacesInFile?[Graph.Edges.Offsets[state] + edge] ?? edge;
}
