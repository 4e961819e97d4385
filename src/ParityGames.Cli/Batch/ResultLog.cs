namespace ParityGames.Cli;

/// <summary>
/// A results file that is being added to. Each line is written under a file lock, after reading what others wrote and
/// removing any line that was cut short, so shards may share a file, and a killed run leaves nothing to repair.
/// </summary>
internal sealed class ResultLog
{
    private readonly string _path;
    private readonly HashSet<ResultKey> _known = [];
    private readonly Lock _turn = new();
    private long _read;

    public ResultLog(string path)
    {
        _path = path;
        Locked(_ => { });
    }

    /// <summary>Opens a file that another batch may hold locked just now.</summary>
    public static T Patiently<T>(Func<T> open)
    {
        const int WouldBlockOnLinux = 11, WouldBlockOnMacOS = 35, SharingViolation = unchecked((int)0x80070020);
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                return open();
            }
            catch (IOException exception) when (
                exception.HResult is WouldBlockOnLinux or WouldBlockOnMacOS or SharingViolation && attempt < 6000)
            {
                Thread.Sleep(Random.Shared.Next(2, 20));
            }
        }
    }

    public bool Contains(ResultKey key)
    {
        lock (_turn) return _known.Contains(key);
    }

    /// <summary>Adds a result, unless another process has added it meanwhile. It is on the disk when this returns.</summary>
    public void Append(BatchResult result) => Locked(file =>
    {
        if (_known.Contains(ResultKey.Of(result))) return;
        try
        {
            file.Write(ResultLines.Format(result));
            file.Flush(flushToDisk: true);
        }
        catch (Exception)
        {
            file.SetLength(_read);
            throw;
        }
    });

    private void Locked(Action<FileStream> action) => FileErrors.Explaining("write", _path, () =>
    {
        lock (_turn)
        {
            using var file =
                Patiently(() => new FileStream(_path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));
            if (!file.CanSeek) throw new IOException("results go to a file, from which a batch can resume");
            CatchUp(file);
            action(file);
        }
    });

    private void CatchUp(FileStream file)
    {
        if (file.Length - _read is < 0 or > ResultLines.LongestFile)
        {
            throw new IOException("it has shrunk, or is too large for a results file");
        }
        var (text, results) = (new byte[file.Length - _read], new List<BatchResult>());
        file.Position = _read;
        file.ReadExactly(text);
        var mark = _read == 0 && text.AsSpan().StartsWith("\uFEFF"u8) ? 3 : 0;

        file.Position = 0;
        using var input = Input.FromStream(file, _path);
        var whole = mark + input.Parse(() => ResultLines.Parse(text.AsSpan(mark), _read, results));
        _known.UnionWith(results.Select(ResultKey.Of));
        if (whole < text.Length) file.SetLength(_read + whole);
        file.Position = _read + whole;
        if (whole > mark && text[whole - 1] != '\n') file.WriteByte((byte)'\n');
        _read = file.Position;
    }
}
