using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ParityGames;

/// <summary>
/// 64 bytes of text, which tell as a bit mask where they hold a kind of character. Where there is no 256-bit hardware,
/// the runtime takes each vector as two halves.
/// </summary>
internal readonly struct ByteWindow
{
    public const int Length = 64;

    private readonly Vector256<byte> _low;
    private readonly Vector256<byte> _high;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteWindow(byte[] text, int start)
    {
        _low = text.Load<byte, Vector256<byte>>(start);
        _high = text.Load<byte, Vector256<byte>>(start + (Length / 2));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ByteWindow(ReadOnlySpan<byte> text)
    {
        _low = Vector256.Create(text);
        _high = Vector256.Create(text[(Length / 2)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Digits() => Bits(Within(_low, '0', '9'), Within(_high, '0', '9'));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Blanks() => Bits(Is(_low, ' ') | Within(_low, '\t', '\r'), Is(_high, ' ') | Within(_high, '\t', '\r'));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Where(char character) => Bits(Is(_low, character), Is(_high, character));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Where(char one, char other) =>
        Bits(Is(_low, one) | Is(_low, other), Is(_high, one) | Is(_high, other));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(Vector256<byte> low, Vector256<byte> high) =>
        low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Is(Vector256<byte> bytes, char character) =>
        Vector256.Equals(bytes, Vector256.Create((byte)character));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Within(Vector256<byte> bytes, char first, char last)
    {
        var shifted = bytes + Vector256.Create((byte)(128 - first));
        return Vector256.LessThan(shifted.AsSByte(), Vector256.Create((sbyte)(last - first - 127))).AsByte();
    }
}
