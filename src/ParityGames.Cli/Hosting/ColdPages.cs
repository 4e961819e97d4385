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

    // Together they cover the time in which a large input is read.
    private const int Probes = 50;
    private const int MillisecondsBetweenProbes = 3;

    /// <summary>Takes a huge page now and then, on a thread of its own, and reports the first that is cold.</summary>
    public static void Watch(Action onCold) =>
        ProcessSetup.StartWatcher(() =>
        {
            if (KernelFile.Read(HandingBack, 8) is [>= (byte)'0' and <= (byte)'9', (byte)'\n'])
                Probe(onCold);
        });

    private static unsafe void Probe(Action onCold)
    {
        var page = (byte*)NativeMemory.AlignedAlloc(HugePages.Size, HugePages.Size);
        _ = Libc.Advise((nuint)page, HugePages.Size, Libc.Advice.HugePages);
        for (var probe = 0; probe < Probes; probe++)
        {
            var start = Stopwatch.GetTimestamp();
            Volatile.Write(ref *page, 1);
            var isCold = Stopwatch.GetElapsedTime(start).TotalMilliseconds > SlowMilliseconds;
            _ = Libc.Advise((nuint)page, HugePages.Size, Libc.Advice.Release);
            if (isCold)
            {
                onCold();
                break;
            }

            Thread.Sleep(MillisecondsBetweenProbes);
        }

        NativeMemory.AlignedFree(page);
    }
}
