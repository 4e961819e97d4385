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

    public const int Size = 2 << 20;

    // For a smaller input, the probes for cold pages would be much of the memory.
    private const int SmallestWatched = 16 << 20;

    private const int LargestSmallObject = 84_000;
    private const nuint Prepared = 512 << 20;
    private const int ReadWrite = 3;

    // They take up the start of both heaps, which is already on small pages, so that real arrays come after it.
    private static byte[][]? s_spacers;

    /// <param name="inputLength">The stored size of the input, if known.</param>
    public static void Enable(long inputLength = 0)
    {
        if (s_spacers is not null || !OperatingSystem.IsLinux() || !Environment.Is64BitProcess)
            return;
        s_spacers = new byte[Size / LargestSmallObject][];
        s_spacers[0] = GC.AllocateUninitializedArray<byte>(Size - 4096);
        s_spacers[1] = GC.AllocateUninitializedArray<byte>(2048);
        var maps = KernelFile.Read("/proc/self/maps", 8192);
        if (Prepare(maps, s_spacers[0]) is not { } large || Prepare(maps, s_spacers[1]) is not { } small)
            return;

        // The arrays of a larger input are all large objects, so a huge page for the small ones would stay nearly
        // empty.
        if (inputLength < Size)
        {
            for (var i = 2; i < s_spacers.Length; i++)
                s_spacers[i] = GC.AllocateUninitializedArray<byte>(LargestSmallObject);
        }

        // The runtime crashes, instead of refusing, if its reserve has no room for a region without collections.
        if (GC.GetGCMemoryInfo().TotalAvailableMemoryBytes < 1L << 30 || Libc.AddressSpaceLimit() < 8L << 30)
            return;

        // A collection gives pages back, to be faulted in again; most commands can end before they need one.
        GC.TryStartNoGCRegion(totalSize: 96 << 20, lohSize: 64 << 20, disallowFullBlockingGC: true);
        if (inputLength >= SmallestWatched)
            ColdPages.Watch(() => Array.ForEach([large, small], UseSmallPages));
    }

    // Only in the first part of the heap. Beyond it small pages run cold too, and random access needs huge ones.
    private static void UseSmallPages(Addresses opened) =>
        _ = Libc.Advise(opened.Start, opened.Length / 2, Libc.Advice.SmallPages);

    // Returns the part of the reserve that it has opened.
    private static unsafe Addresses? Prepare(ReadOnlySpan<byte> maps, byte[] inHeap)
    {
        fixed (byte* address = inHeap)
        {
            if (ReserveAfter(maps, (nuint)address) is not var (start, length))
                return null;

            // The collector opens its reserve a little at a time, and a page can be huge only if all of it is open.
            // So the first part is opened now, as the collector would do it. That uses no memory until it is touched.
            var opened = Math.Min(Prepared, length);
            var isOpen =
                Libc.Advise(start, length, Libc.Advice.HugePages) == 0
                && Libc.Protect(start, opened, ReadWrite) == 0
                && Libc.Advise(start, opened, Libc.Advice.Dump) == 0;
            return isOpen ? new Addresses(start, opened) : null;
        }
    }

    // The inaccessible mapping that directly follows the one holding a heap address: the collector's reserve.
    private static Addresses? ReserveAfter(ReadOnlySpan<byte> maps, nuint address)
    {
        nuint heapEnd = 0;
        while (maps.IndexOf((byte)'\n') is var length and > 0)
        {
            var dash = maps.IndexOf((byte)'-');
            var space = maps.IndexOf((byte)' ');
            var start = nuint.Parse(maps[..dash], NumberStyles.HexNumber);
            var end = nuint.Parse(maps[(dash + 1)..space], NumberStyles.HexNumber);
            if (start == heapEnd && maps[space..].StartsWith(" ---p"u8))
                return new Addresses(start, end - start);
            if (start <= address && address < end)
                heapEnd = end;
            maps = maps[(length + 1)..];
        }

        return null;
    }

    private readonly record struct Addresses(nuint Start, nuint Length);
}
