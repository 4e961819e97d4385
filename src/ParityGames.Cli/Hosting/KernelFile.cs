namespace ParityGames.Cli;

/// <summary>The files of /proc and /sys, which state no length.</summary>
internal static class KernelFile
{
    /// <summary>The start of the file, or nothing if this system lacks it.</summary>
    public static ReadOnlySpan<byte> Read(string path, int mostBytes)
    {
        var buffer = GC.AllocateUninitializedArray<byte>(mostBytes);
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }
}
