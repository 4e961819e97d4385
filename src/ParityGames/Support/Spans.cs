using System.Numerics;

namespace ParityGames;

/// <summary>Whole-span arithmetic, a vector at a time.</summary>
internal static class Spans
{
    private static int Width => Vector<int>.Count;

    /// <summary>The largest of some numbers that are not negative; 0 if there are none.</summary>
    public static int Max(ReadOnlySpan<int> values)
    {
        var (most, i) = (Vector<int>.Zero, 0);
        for (; i + Width <= values.Length; i += Width) most = Vector.Max(most, new Vector<int>(values[i..]));
        var max = 0;
        for (var lane = 0; lane < Width; lane++) max = Math.Max(max, most[lane]);
        for (; i < values.Length; i++) max = Math.Max(max, values[i]);
        return max;
    }

    public static void Add(ReadOnlySpan<int> values, int addend, Span<int> sums)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width) (new Vector<int>(values[i..]) + new Vector<int>(addend)).CopyTo(sums[i..]);
        for (; i < values.Length; i++) sums[i] = values[i] + addend;
    }

    public static bool CountsUpFrom(ReadOnlySpan<int> values, int first)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            if (new Vector<int>(values[i..]) != Vector.CreateSequence(first + i, 1)) return false;
        }

        for (; i < values.Length; i++)
        {
            if (values[i] != first + i) return false;
        }

        return true;
    }
}
