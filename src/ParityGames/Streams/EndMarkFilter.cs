namespace ParityGames;

/// <summary>
/// A text without the Ctrl-Z that DOS tools put at its end, and without the line end that an editor adds after that.
/// A Ctrl-Z anywhere else stays, for the reader to refuse.
/// </summary>
internal sealed class EndMarkFilter(Stream text) : OneWayStream
{
    private const byte Mark = 0x1A;

    // The bytes from a mark on wait here until more text shows that they were not the end.
    private readonly Queue<byte> _held = new();
    private int _released;

    private static ReadOnlySpan<byte> MarksAndBlanks => "\x1a\r\n \t"u8;

    public override int Read(Span<byte> buffer)
    {
        while (_released == 0)
        {
            var read = buffer[..text.Read(buffer)];
            if (read.IsEmpty)
                return 0;
            var body = read.TrimEnd(MarksAndBlanks).Length;
            var kept = read[body..].IndexOf(Mark) is >= 0 and var mark ? body + mark : read.Length;
            if (_held.Count == 0 && kept > 0)
            {
                Hold(read[kept..]);
                return kept;
            }

            if (body > 0)
                _released = _held.Count + kept;
            Hold(read);
        }

        var count = Math.Min(_released, buffer.Length);
        for (var i = 0; i < count; i++)
            buffer[i] = _held.Dequeue();
        _released -= count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            text.Dispose();
        base.Dispose(disposing);
    }

    private void Hold(ReadOnlySpan<byte> bytes)
    {
        foreach (var next in bytes)
            _held.Enqueue(next);
    }
}
