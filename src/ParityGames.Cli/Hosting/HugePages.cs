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

    private const int PageSize = 2 << 20;
    private const int LargestSmallObject = 84_000;
    private const nuint Prepared = 512 << 20;
    private const int SmallestSpared = 16 << 20;
    private const nuint Spared = 256 << 20;
    private const int ReadWrite = 3,
        AdviseHugePage = 14,
        AdviseDump = 17;

    // They take up the start of both heaps, which is already on small pages, so that real arrays come after it.
    private static byte[][]? s_spacers;

    /// <param name="inputLength">The stored size of the input, if known.</param>
    public static void Enable(long inputLength = 0)
    {
        if (s_spacers is not null || !OperatingSystem.IsLinux() || !Environment.Is64BitProcess)
            return;
        s_spacers = new byte[PageSize / LargestSmallObject][];
        s_spacers[0] = GC.AllocateUninitializedArray<byte>(PageSize - 4096);
        s_spacers[1] = GC.AllocateUninitializedArray<byte>(2048);
        var maps = ReadKernelFile("/proc/self/maps");
        var spared = inputLength >= SmallestSpared && AreHandedBack() ? Spared : 0;
        if (!Prepare(maps, s_spacers[0], spared) || !Prepare(maps, s_spacers[1], spared))
            return;

        // The arrays of a larger input are all large objects, so a huge page for the small ones would stay nearly
        // empty.
        if (inputLength < PageSize)
        {
            for (var i = 2; i < s_spacers.Length; i++)
                s_spacers[i] = GC.AllocateUninitializedArray<byte>(LargestSmallObject);
        }

        PostponeCollections();
    }

    // A collection gives pages back, to be faulted in again; most commands can end before they need one.
    private static void PostponeCollections()
    {
        // The runtime crashes here, instead of refusing, if its reserve has no room for the region.
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < 1L << 30 || Libc.AddressSpaceLimit() < 8L << 30)
            return;
        GC.TryStartNoGCRegion(totalSize: 96 << 20, lohSize: 64 << 20, disallowFullBlockingGC: true);
    }

    // Some virtual machines hand free huge pages back to their host after two seconds, and keep the small ones. Taking
    // one again costs five times what small pages would, so a large input stays on those for as long as they last.
    private static bool AreHandedBack() =>
        ReadKernelFile("/sys/module/page_reporting/parameters/page_reporting_order") is [_, (byte)'\n'];

    private static unsafe bool Prepare(ReadOnlySpan<byte> maps, byte[] inHeap, nuint spared)
    {
        fixed (byte* address = inHeap)
        {
            if (ReserveAfter(maps, (nuint)address) is not var (start, end))
                return false;

            // The collector opens its reserve a little at a time, and a page can be huge only if all of it is open.
            // So the first part is opened now, as the collector would do it. That uses no memory until it is touched.
            var opened = Math.Min(Prepared, end - start);
            var firstHuge = Math.Min(start + spared, end);
            return Libc.Advise(firstHuge, end - firstHuge, AdviseHugePage) == 0
                && Libc.Protect(start, opened, ReadWrite) == 0
                && Libc.Advise(start, opened, AdviseDump) == 0;
        }
    }

    // The inaccessible mapping that directly follows the one holding a heap address: the collector's reserve.
    private static (nuint Start, nuint End)? ReserveAfter(ReadOnlySpan<byte> maps, nuint address)
    {
        nuint heapEnd = 0;
        while (maps.IndexOf((byte)'\n') is var length and > 0)
        {
            var dash = maps.IndexOf((byte)'-');
            var space = maps.IndexOf((byte)' ');
            var start = nuint.Parse(maps[..dash], NumberStyles.HexNumber);
            var end = nuint.Parse(maps[(dash + 1)..space], NumberStyles.HexNumber);
            if (start == heapEnd && maps[space..].StartsWith(" ---p"u8))
                return (start, end);
            if (start <= address && address < end)
                heapEnd = end;
            maps = maps[(length + 1)..];
        }

        return null;
    }

    private static ReadOnlySpan<byte> ReadKernelFile(string path)
    {
        var buffer = GC.AllocateUninitializedArray<byte>(8192);
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return buffer.AsSpan(0, file.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return default; // This system has no such file.
        }
    }
}
