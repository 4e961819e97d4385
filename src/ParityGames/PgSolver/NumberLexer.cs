using System.Numerics;
using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>
/// The vector lexer: a block as its numbers, each with the comma or semicolon that follows it. It finds the ends of the
/// numbers in 64 bytes at a time, and copies the word before each for <see cref="VectorDecimals"/>. So no branch
/// depends on the length of a number or of a statement.
/// </summary>
internal sealed class NumberLexer
{
    /// <summary>Both columns have this much room after <see cref="Count"/>.</summary>
    public const int Overrun = 80;

    // The words of this much text stay in the nearest cache until they are converted.
    private const int BatchLength = 2048;

    // The follower of a number from the start of its name to the semicolon.
    private const byte Named = 0;

    public int[] Values = [];

    /// <summary>For each number a comma, a semicolon, or a blank if the next number comes first.</summary>
    public byte[] Followers = [];

    private readonly ulong[] _words = Arrays.Uninitialized<ulong>((BatchLength / 2) + Overrun);
    private readonly IntList _longNumbers = new();
    private readonly IntList _longValues = new();
    private byte[] _text = [];
    private int _converted;
    private ulong _digitsBefore;
    private bool _isInName;
    private int _unendedNames;

    public int Count { get; private set; }

    /// <summary>The numbers that a name follows.</summary>
    public IntList NamedNumbers { get; } = new();

    /// <summary>Where in the block's buffer each of those names starts.</summary>
    public IntList NameStarts { get; } = new();

    /// <summary>Reads a block from a position on. Returns false at anything that no statement can hold.</summary>
    public bool TryRead(StatementBlock block, int position)
    {
        Reset(block);

        // The blank after the text ends its last number.
        var end = StatementBlock.Margin + block.Length + 1;
        for (var start = StatementBlock.Margin + position; start < end; start += BatchLength)
        {
            if (!TryReadBatch(start, Math.Min(start + BatchLength, end)))
                return false;
            VectorDecimals.Convert(_words, Count - _converted, Values, _converted);
            _converted = Count;
        }

        for (var i = 0; i < _longNumbers.Count; i++)
            Values[_longNumbers[i]] = _longValues[i];
        return _unendedNames == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EndsOf(ulong digits, ulong digitsBefore) => ~digits & ((digits << 1) | (digitsBefore >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasLongNumber(ulong digits, ulong digitsBefore)
    {
        var run = digits & (digits >> 1);
        run &= run >> 2;
        var across = BitOperations.LeadingZeroCount(~digitsBefore) + BitOperations.TrailingZeroCount(~digits);
        return (run & (run >> 4) & (digits >> 8)) != 0 || across > VectorDecimals.MostDigits;
    }

    // Once the ends run out this copies bytes of no meaning, which later numbers overwrite.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyNext(Span<byte> text, ref ulong ends, Span<ulong> words, Span<byte> followers, int i)
    {
        var end = (nuint)ulong.TrailingZeroCount(ends);
        words.At(i) = text.Load<ulong>(end);
        followers.At(i) = text.Load<byte>(end + sizeof(ulong));
        ends &= ends - 1;
    }

    private void Reset(StatementBlock block)
    {
        var room = (block.Length / 2) + Overrun;
        Arrays.Reserve(ref Values, 0, room, room + 2048);
        Arrays.Reserve(ref Followers, 0, room, room + 2048);
        _text = block.Buffer;
        Count = 0;
        _converted = 0;
        _digitsBefore = 0;
        _isInName = false;
        _unendedNames = 0;
        _longNumbers.Clear();
        _longValues.Clear();
        NamedNumbers.Clear();
        NameStarts.Clear();
    }

    private bool TryReadBatch(int start, int end)
    {
        for (var at = start; at < end; at += ByteWindow.Length)
        {
            if (!_isInName)
                at = ReadPlain(at, end);
            if (at < end && !TryReadAny(at))
                return false;
        }

        return true;
    }

    // Reads windows of short numbers, blanks and punctuation that follows a number directly. Returns where they end.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ReadPlain(int start, int end)
    {
        var at = start;
        for (; at < end; at += ByteWindow.Length)
        {
            var window = new ByteWindow(_text, at);
            var digits = window.Digits();
            var ends = EndsOf(digits, _digitsBefore);
            var plain = digits | window.Blanks() | (window.Where(',', ';') & ends);
            if (plain != ulong.MaxValue || HasLongNumber(digits, _digitsBefore))
                break;
            CopyNumbers(at, ends);
            _digitsBefore = digits;
        }

        return at;
    }

    private bool TryReadAny(int at)
    {
        var window = new ByteWindow(_text, at);
        var quotes = window.Where('"');
        var inName = InName(quotes);
        var outside = ~(inName | quotes);
        var digits = window.Digits() & outside;
        var punctuation = window.Where(',', ';') & outside;
        if ((outside & ~(digits | punctuation | window.Blanks())) != 0)
            return false;

        var first = Count;
        var ends = EndsOf(digits, _digitsBefore);
        CopyNumbers(at, ends);
        if (HasLongNumber(digits, _digitsBefore) && !TryReadLongNumbers(at, ends, first))
            return false;
        _digitsBefore = digits;

        for (var marks = (punctuation & ~ends) | (quotes & inName); marks != 0; marks &= marks - 1)
        {
            var number = first + BitOperations.PopCount(ends & (marks ^ (marks - 1))) - 1;
            if (number < 0 || !TryAttach(at + BitOperations.TrailingZeroCount(marks), number))
                return false;
        }

        return true;
    }

    // The bytes from each opening quote up to, and without, its closing one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong InName(ulong quotes)
    {
        var inName = quotes ^ (_isInName ? 1UL : 0);
        inName ^= inName << 1;
        inName ^= inName << 2;
        inName ^= inName << 4;
        inName ^= inName << 8;
        inName ^= inName << 16;
        inName ^= inName << 32;
        _isInName = inName >> 63 != 0;
        return inName;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyNumbers(int at, ulong ends)
    {
        var text = _text.Between(at - sizeof(ulong), at + ByteWindow.Length + 1);
        var count = Count + BitOperations.PopCount(ends);
        for (var i = Count; i < count; i += 6)
        {
            var words = _words.Between(i - _converted, i - _converted + 6);
            var followers = Followers.Between(i, i + 6);
            CopyNext(text, ref ends, words, followers, 0);
            CopyNext(text, ref ends, words, followers, 1);
            CopyNext(text, ref ends, words, followers, 2);
            CopyNext(text, ref ends, words, followers, 3);
            CopyNext(text, ref ends, words, followers, 4);
            CopyNext(text, ref ends, words, followers, 5);
        }

        Count = count;
    }

    // A name, or punctuation that stands apart, belongs to the number before it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryAttach(int position, int number)
    {
        var mark = _text[position];
        ref var follower = ref Followers[number];
        if (follower is (byte)',' or (byte)';' || (follower == Named && mark != ';'))
            return false;
        if (follower == Named)
            _unendedNames--;
        follower = mark;
        if (mark != '"')
            return true;

        follower = Named;
        _unendedNames++;
        NamedNumbers.Add(number);
        NameStarts.Add(position + 1);
        return true;
    }

    private bool TryReadLongNumbers(int at, ulong ends, int first)
    {
        for (var number = first; ends != 0; number++, ends &= ends - 1)
        {
            var end = at + BitOperations.TrailingZeroCount(ends);
            var value = 0L;
            var length = 0;
            for (var scale = 1L; char.IsAsciiDigit((char)_text[end - length - 1]); scale *= 10)
            {
                value += scale * (_text[end - ++length] - '0');
                if (value > int.MaxValue || scale > int.MaxValue)
                    return false;
            }

            if (length <= VectorDecimals.MostDigits)
                continue;
            _longNumbers.Add(number);
            _longValues.Add((int)value);
        }

        return true;
    }
}
