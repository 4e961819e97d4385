using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ParityGames;

/// <summary>Converts eight numbers at once. Each is given as the word of text that ends with its last digit.</summary>
internal static class VectorDecimals
{
    public const int MostDigits = sizeof(ulong);

    /// <summary>It reads and writes whole vectors, so both arrays need room for seven more.</summary>
    public static void Convert(ulong[] words, int count, int[] values, int firstValue)
    {
        for (var i = 0; i < count; i += Vector256<int>.Count)
        {
            var low = LastDigits(words.Load<ulong, Vector256<ulong>>(i));
            var high = LastDigits(words.Load<ulong, Vector256<ulong>>(i + Vector256<ulong>.Count));
            values.Store(firstValue + i, Join(low, high));
        }
    }

    // Clears the separator before the number, and all before that.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> LastDigits(Vector256<ulong> words)
    {
        var digits = words.AsByte() ^ Vector256.Create((byte)'0');
        var before = Vector256.GreaterThan(digits.AsSByte(), Vector256.Create((sbyte)9)).AsUInt64();
        before |= before >> 8;
        before |= before >> 16;
        before |= before >> 32;
        return Vector256.AndNot(digits.AsUInt64(), before);
    }

    // Neighbouring digits are joined into pairs, then fours, then eights.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Join(Vector256<ulong> low, Vector256<ulong> high)
    {
        if (!Avx2.IsSupported)
            return Vector256.Narrow(PortableEights(low), PortableEights(high)).AsInt32();
        var fours = Avx2.PackSignedSaturate(Fours(low), Fours(high));
        var eights = Avx2.MultiplyAddAdjacent(fours, Vector256.Create(0x1_0000 + 10_000).AsInt16());
        return Avx2.Permute4x64(eights.AsUInt64(), 0b11_01_10_00).AsInt32();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Fours(Vector256<ulong> digits)
    {
        var pairs = Avx2.MultiplyAddAdjacent(digits.AsByte(), Vector256.Create((short)(0x100 + 10)).AsSByte());
        return Avx2.MultiplyAddAdjacent(pairs, Vector256.Create(0x1_0000 + 100).AsInt16());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> PortableEights(Vector256<ulong> digits)
    {
        var pairs = (digits.AsUInt16() * ((10 << 8) + 1)) >> 8;
        var fours = (pairs.AsUInt32() * ((100 << 16) + 1)) >> 16;
        return (fours * 10_000).AsUInt64() + (fours.AsUInt64() >> 32);
    }
}
