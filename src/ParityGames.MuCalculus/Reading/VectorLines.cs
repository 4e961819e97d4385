using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ParityGames.MuCalculus;

/// <summary>
/// The fast reader of transitions. It finds a line's commas and end in bit masks, and recognises a label that it has
/// met by one comparison of vectors. It stops before any line that is long, unusual or wrong, which
/// <see cref="AutReader"/> then reads.
/// </summary>
internal sealed class VectorLines(TransitionList transitions, int stateCount, int promised)
{
    private const int LongestLine = 64;
    private const int KeyLength = 32;
    private const int SlotBits = 10;

    // A key is the text after a line's first comma up to and with its last, padded with zeros.
    private readonly (Vector256<byte> Key, int Label)[] _known = new (Vector256<byte>, int)[1 << SlotBits];
    private Vector256<byte> _unknownKey;

    /// <summary>Adds transitions from the start of a line on, and returns where it stopped.</summary>
    public int Read(ReadOnlySpan<byte> text, int position)
    {
        _unknownKey = default;
        if (!Vector128.IsHardwareAccelerated || !BitConverter.IsLittleEndian)
            return position;
        while (text.Length - position >= LongestLine + KeyLength && transitions.Count < promised)
        {
            var line = text.Slice(position, LongestLine + KeyLength);
            var window = new ByteWindow(line);
            var ends = window.Where('\n', '\r');
            var length = BitOperations.TrailingZeroCount(ends);
            var commas = window.Where(',') & ~ends & (ends - 1);
            var first = BitOperations.TrailingZeroCount(commas);
            var last = BitOperations.Log2(commas);
            if (ends == 0 || (uint)(last - first - 1) >= KeyLength || line[0] != '(' || line[length - 1] != ')')
                break;

            var source = Number(line, 1, first);
            var target = Number(line, line[last + 1] == ' ' ? last + 2 : last + 1, length - 1);
            if (source >= (uint)stateCount || target >= (uint)stateCount)
                break;

            var inKey = Vector256.LessThan(Vector256<byte>.Indices, Vector256.Create((byte)(last - first)));
            var key = Vector256.Create(line[(first + 1)..]) & inKey;
            ref var known = ref _known[SlotOf(key)];
            if (known.Key != key)
            {
                _unknownKey = key;
                break;
            }

            transitions.Add((int)source, known.Label, (int)target);
            position += length + (line[length + 1] == '\n' ? 2 : 1);
        }

        return position;
    }

    /// <summary>Takes note of the label of the line where <see cref="Read"/> stopped.</summary>
    public void Learn(int label)
    {
        if (_unknownKey != default)
            _known[SlotOf(_unknownKey)] = (_unknownKey, label);
    }

    // The value of one to eight digits, or the highest number for anything else.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Number(ReadOnlySpan<byte> line, int start, int end)
    {
        if ((uint)(end - start - 1) >= sizeof(ulong))
            return uint.MaxValue;
        var digits = (MemoryMarshal.Read<ulong>(line[start..]) ^ 0x3030303030303030) << ((start - end) * 8);
        if (((digits | (digits + 0x7676767676767676)) & 0x8080808080808080) != 0)
            return uint.MaxValue;
        digits = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        digits = ((digits * 100) + (digits >> 16)) & 0x0000FFFF0000FFFF;
        return (uint)((digits * 10000) + (digits >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SlotOf(Vector256<byte> key)
    {
        var halves = (key.GetLower() + key.GetUpper()).AsUInt64();
        return (int)(((halves[0] * 0x9E3779B97F4A7C15) + (halves[1] * 0xBF58476D1CE4E5B9)) >> (64 - SlotBits));
    }
}
