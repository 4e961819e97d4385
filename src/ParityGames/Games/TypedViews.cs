using System.Runtime.InteropServices;

namespace ParityGames;

/// <summary>Shows flat storage as vertices or states. Nothing is copied.</summary>
internal static class TypedViews
{
    public static ReadOnlySpan<Vertex> AsVertices(this ReadOnlySpan<int> numbers) =>
        MemoryMarshal.Cast<int, Vertex>(numbers);

    public static Span<Vertex> AsVertices(this Span<int> numbers) => MemoryMarshal.Cast<int, Vertex>(numbers);

    public static ReadOnlySpan<State> AsStates(this ReadOnlySpan<int> numbers) =>
        MemoryMarshal.Cast<int, State>(numbers);
}
