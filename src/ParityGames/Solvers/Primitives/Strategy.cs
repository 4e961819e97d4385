using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>The move chosen at each vertex, for both players. It writes to an array that a solution can take over.</summary>
internal readonly struct Strategy(int[] moves)
{
    public int[] Numbers { get; } = moves;

    public ref Vertex this[Vertex vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<int, Vertex>(ref Numbers.At(vertex));
    }

    /// <summary>Each move must be set before it is read.</summary>
    public static Strategy Uninitialized(Game game) => new(Arrays.Uninitialized<int>(game.VertexCount));

    /// <summary>Each move is <see cref="Vertex.None"/>.</summary>
    public static Strategy Empty(Game game) => new(Arrays.Filled(game.VertexCount, Solution.NoMove));

    /// <summary>The successors that the strategy leaves a vertex: its move, if it has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Vertex> SuccessorsOf(Vertex vertex) =>
        Numbers.AsSpan(vertex, this[vertex] == Vertex.None ? 0 : 1).AsVertices();
}
