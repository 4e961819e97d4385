using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ParityGames.Cli;

/// <summary>
/// Some virtual machines hand their free huge pages back to the host after two seconds, and keep the small ones. Such a
/// cold page then costs five times as much as small pages would, and a hundred times as much as a warm one.
/// </summary>
internal static class ColdPages
{
    private const string HandingBack = "/sys/module/page_reporting/parameters/page_reporting_order";

    // What the faults of 2 MiB of small pages cost.
    private const double SlowMilliseconds = 1.5;

    // The pauses between them double, so together they cover the first 30 ms.
    private const int Probes = 5;

    /// <summary>Takes a huge page now and then, on a thread of its own, and reports the first that is cold.</summary>
    public static void Watch(Action onCold) =>
        ProcessSetup.StartWatcher(() =>
        {
            if (KernelFile.Read(HandingBack, 8) is [>= (byte)'0' and <= (byte)'9', (byte)'\n'])
                Probe(onCold);
        });

    // The pages are kept to the end, or else the next probe would get the last one back, warm.
    private static unsafe void Probe(Action onCold)
    {
        const nuint Length = Probes * HugePages.Size;
        var pages = (byte*)NativeMemory.AlignedAlloc(Length, HugePages.Size);
        _ = Libc.Advise((nuint)pages, Length, Libc.Advice.HugePages);
        for (var probe = 0; probe < Probes; probe++)
        {
            Thread.Sleep(probe == 0 ? 0 : 1 << probe);
            var start = Stopwatch.GetTimestamp();
            Volatile.Write(ref pages[probe * HugePages.Size], 1);
            if (Stopwatch.GetElapsedTime(start).TotalMilliseconds > SlowMilliseconds)
            {
                onCold();
                break;
            }
        }

        NativeMemory.AlignedFree(pages);
    }
}
