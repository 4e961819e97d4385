using System.Globalization;

namespace ParityGames.Cli;

/// <summary>
/// Asks Linux to back the heap with 2 MiB pages. Solving touches each byte of fresh arrays only a few times, so
/// with 4 KiB pages the faults cost more than the work. Any step may fail, which loses nothing but the speed.
/// </summary>
internal static class HugePages
{
    /// <summary>Below this many stored bytes, zeroing a huge page costs more than it saves.</summary>
    public const int SmallestInput = 48 << 10;

    private const nuint PageSize = 2 << 20;
    private const nuint Prepared = 512 << 20;
    private const int ReadWrite = 3, AdviseHugePage = 14, AdviseDump = 17;

    // Holds the start of the large-object heap, which is already on small pages, so that real arrays come after it.
    private static byte[]? s_spacer;

    public static unsafe void Enable()
    {
        if (s_spacer is not null || !OperatingSystem.IsLinux() || !Environment.Is64BitProcess) return;
        s_spacer = GC.AllocateUninitializedArray<byte>((int)PageSize - 4096);
        fixed (byte* spacer = s_spacer)
        {
            if (ReserveAfter((nuint)spacer) is not var (start, end) || end - start < 2 * Prepared) return;
            _ = Libc.Advise(start, end - start, AdviseHugePage);

            // The collector opens its reserve a little at a time, and a page can be huge only if all of it is open.
            // So the first part is opened now, as the collector would do it. That uses no memory until it is touched.
            _ = Libc.Protect(start, Prepared, ReadWrite);
            _ = Libc.Advise(start, Prepared, AdviseDump);
        }
    }

    // The inaccessible mapping that directly follows the one holding a heap address: the collector's reserve.
    private static (nuint Start, nuint End)? ReserveAfter(nuint address)
    {
        var buffer = GC.AllocateUninitializedArray<byte>(8192);
        try
        {
            using var maps = new FileStream("/proc/self/maps", FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            ReadOnlySpan<byte> text = buffer.AsSpan(0, maps.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
            nuint heapEnd = 0;
            for (int length; (length = text.IndexOf((byte)'\n')) > 0; text = text[(length + 1)..])
            {
                var (dash, space) = (text.IndexOf((byte)'-'), text.IndexOf((byte)' '));
                var start = nuint.Parse(text[..dash], NumberStyles.HexNumber);
                var end = nuint.Parse(text[(dash + 1)..space], NumberStyles.HexNumber);
                if (start == heapEnd && text[space..].StartsWith(" ---p"u8)) return (start, end);
                if (start <= address && address < end) heapEnd = end;
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // There is no /proc here.
        }

        return null;
    }
}
