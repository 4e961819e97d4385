namespace ParityGames;

/// <summary>A run of whole statements.</summary>
internal sealed class StatementBlock
{
    /// <summary>The blanks before and after the text, which let the vector reader load past both ends.</summary>
    public const int Margin = 128;

    public byte[] Buffer = [];

    public int Length { get; set; }

    /// <summary>Where the block starts in the whole text.</summary>
    public long Origin { get; set; }

    /// <summary>How many blocks came before it.</summary>
    public int Index { get; set; }

    /// <summary>The buffer from the start of the text.</summary>
    public Span<byte> Room => Buffer.AsSpan(Margin);

    public Scanner Scan() => new(Room[..Length], Origin);

    /// <summary>Makes room for a text, and keeps the first <paramref name="used"/> bytes of the one there is.</summary>
    public void Reserve(int used, int length) =>
        Arrays.Reserve(ref Buffer, used > 0 ? Margin + used : 0, length + (2 * Margin), length + 4096);

    public void ClearMargins()
    {
        Buffer.AsSpan(0, Margin).Fill((byte)' ');
        Room.Slice(Length, Margin).Fill((byte)' ');
    }
}

/// <summary>
/// Cuts PGSolver text into blocks that end at a semicolon outside quotes, and so parse independently.
/// </summary>
internal sealed class StatementBlocks(Stream text, int blockSize)
{
    private byte[] _rest = [];
    private int _restLength;
    private long _origin;
    private int _count;

    public bool IsExhausted { get; private set; }

    /// <summary>
    /// Large blocks need fewer system calls, but their tables would be much of a small game's memory.
    /// </summary>
    public static int SizeFor(Input input) => input.StoredLength is > 0 and < 8 << 20 ? 1 << 15 : 1 << 17;

    /// <summary>
    /// Fills <paramref name="block"/> with the next statements. The last block takes whatever is left.
    /// </summary>
    public bool TryRead(StatementBlock block)
    {
        if (IsExhausted)
            return false;

        // Stays set if reading fails, so that no other thread reads on from a broken stream.
        IsExhausted = true;
        block.Origin = _origin;
        block.Index = _count++;
        var filled = _restLength;
        var size = _restLength + blockSize;
        block.Reserve(0, size);
        _rest.AsSpan(0, filled).CopyTo(block.Room);
        while (true)
        {
            filled += text.ReadAtLeast(block.Room[filled..size], size - filled, throwOnEndOfStream: false);
            var isLast = filled < size;
            block.Length = isLast ? filled : EndOfLastStatement(block.Room[..filled]);

            if (isLast)
                break;

            // The first block must hold both statements of the header.
            if (_origin > 0 ? block.Length > 0 : block.Room[..block.Length].Count((byte)';') > 1)
            {
                IsExhausted = false;
                break;
            }

            if (CannotStartStatement(block.Room[..filled]))
            {
                block.Length = filled;
                break;
            }

            if (size >= InputLimits.StatementLength)
            {
                throw new InputFault(
                    _origin,
                    $"no ';' follows within the limit of {InputLimits.StatementLength >> 20} MiB"
                );
            }

            size = (int)Math.Min(4L * size, InputLimits.StatementLength);
            block.Reserve(filled, size);
        }

        _restLength = filled - block.Length;
        Arrays.Reserve(ref _rest, 0, _restLength);
        block.Room.Slice(block.Length, _restLength).CopyTo(_rest);
        block.ClearMargins();
        _origin += block.Length;
        return true;
    }

    // Spares reading on through a file that is no game at all: its first byte is fault enough.
    // Some text must follow it, for the error to quote.
    private static bool CannotStartStatement(ReadOnlySpan<byte> text)
    {
        var scanner = new Scanner(text);
        return scanner.Peek() is not (-1 or (>= '0' and <= '9') or 'p' or 'P' or 's' or 'S')
            && text.Length - scanner.Position > 1024;
    }

    private static int EndOfLastStatement(ReadOnlySpan<byte> text)
    {
        var quoted = text.Contains((byte)'"') && text.Count((byte)'"') % 2 == 1;
        while (text.LastIndexOfAny((byte)';', (byte)'"') is var last and >= 0)
        {
            if (text[last] == '"')
                quoted = !quoted;
            else if (!quoted)
                return last + 1;
            text = text[..last];
        }

        return 0;
    }
}
