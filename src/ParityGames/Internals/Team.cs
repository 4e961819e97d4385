using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace ParityGames;

/// <summary>
/// Shares out loops that are too short to start threads for. Its helpers stay for a moment after each loop, in case
/// another follows, and then end. The caller works too, and waits only for parts that a helper has begun.
/// </summary>
internal static class Team
{
    private static volatile Loop? s_loop;
    private static int s_helpers;
    private static long s_aloneUntil;

    /// <summary>
    /// Calls <paramref name="work"/> for each number below <paramref name="parts"/>, starting them in that order on at
    /// most so many threads. After an exception, no more are started.
    /// </summary>
    public static void For(int parts, int threads, Action<int> work)
    {
        var seats = Math.Min(parts, Math.Min(threads, Environment.ProcessorCount)) - 1;
        if (seats <= 0)
        {
            for (var part = 0; part < parts; part++)
                work(part);
            return;
        }

        var loop = new Loop(parts, seats, work);
        s_loop = loop;
        Recruit(seats);
        loop.Work();
        Interlocked.CompareExchange(ref s_loop, null, loop);
        loop.Finish();
    }

    /// <summary>
    /// Calls <paramref name="work"/> with the first and the end of consecutive ranges of a bit set's words.
    /// </summary>
    /// <param name="words">The length of the set.</param>
    /// <param name="vertices">The vertices that the whole loop looks at.</param>
    /// <param name="threads">The most threads.</param>
    /// <param name="work">One part.</param>
    public static void ForWords(int words, int vertices, int threads, Action<int, int> work)
    {
        const int Length = Tuning.Threading.WordsPerPart;
        threads = Math.Min(threads, vertices / Tuning.Threading.VerticesPerThread);
        var parts = (words + Length - 1) / Length;
        if (threads <= 1 || Stopwatch.GetTimestamp() < Volatile.Read(ref s_aloneUntil))
            work(0, words);
        else
            For(parts, threads, part => work(part * Length, Math.Min(words, (part + 1) * Length)));
    }

    /// <summary>
    /// The threads for a sweep that follows so many poor ones. A path crosses only one border between parts in a shared
    /// sweep, so now and then one thread tries both directions alone, and goes on while that pays.
    /// </summary>
    public static int ThreadsAfter(int poorSweeps, int threads) =>
        (poorSweeps % Tuning.Threading.SweepsBetweenTrials) - Tuning.Threading.PoorSharedSweeps is 0 or 1 ? 1 : threads;

    private static void Recruit(int helpers)
    {
        for (var present = Volatile.Read(ref s_helpers); present < helpers; present++)
        {
            new Thread(Help) { IsBackground = true }.UnsafeStart();
            Interlocked.Increment(ref s_helpers);
        }
    }

    private static void Help()
    {
        for (var idleLooks = 0; idleLooks < Tuning.Threading.IdleLooks; idleLooks++)
        {
            if (s_loop is { } loop && loop.TryTakeSeat())
            {
                loop.Work();
                idleLooks = 0;
            }

            Thread.Yield();
        }

        Interlocked.Decrement(ref s_helpers);
    }

    private sealed class Loop(int parts, int seats, Action<int> work)
    {
        private int _seats = seats;
        private int _started;
        private int _ended;
        private volatile ExceptionDispatchInfo? _failure;

        public bool TryTakeSeat() => Volatile.Read(ref _seats) > 0 && Interlocked.Decrement(ref _seats) >= 0;

        public void Work()
        {
            var ended = 0;
            while (Interlocked.Increment(ref _started) - 1 is var part && part < parts)
            {
                try
                {
                    if (_failure is null)
                        work(part);
                }
                catch (Exception exception)
                {
                    _failure ??= ExceptionDispatchInfo.Capture(exception);
                }

                ended++;
            }

            Interlocked.Add(ref _ended, ended);
        }

        // On a busy machine, a helper can lose its processor in the middle of a part. Loops then do without for a while.
        public void Finish()
        {
            var start = Stopwatch.GetTimestamp();
            var wait = new SpinWait();
            while (Volatile.Read(ref _ended) < parts)
            {
                if (Stopwatch.GetElapsedTime(start).TotalMicroseconds < Tuning.Threading.LongestPartMicroseconds)
                    continue;
                wait.SpinOnce(Tuning.Threading.SpinsBeforeSleep);
                var now = Stopwatch.GetTimestamp();
                Volatile.Write(ref s_aloneUntil, now + (Tuning.Threading.AloneAfterWaiting * (now - start)));
            }

            _failure?.Throw();
        }
    }
}
