using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace ParityGames.Bench;

/// <summary>One whole process, from start to exit.</summary>
internal sealed record Measurement(double Seconds, int Exit, string Output, bool TimedOut)
{
    public static readonly Option<int> RunsOption = new("--runs")
    {
        Description = "Runs of each command",
        DefaultValueFactory = _ => 3,
    };

    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    /// <summary>Runs a program without a shell, and ends it at the limit.</summary>
    public static Measurement Take(string[] command, double limit = 600)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{command[0]} did not start");
        var timedOut = false;
        using var timer = new Timer(_ => Stop(), null, TimeSpan.FromSeconds(limit), Timeout.InfiniteTimeSpan);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new Measurement(clock.Elapsed.TotalSeconds, process.ExitCode, output, timedOut);

        void Stop()
        {
            timedOut = true;
            try
            {
                process.Kill(entireProcessTree: true);
            }
            catch (InvalidOperationException)
            {
                // It ended by itself just then.
            }
        }
    }

    /// <summary>The median run of each command. They take turns, so that noise hits all alike.</summary>
    public static Measurement[] Medians(int runs, params string[][] commands) =>
        Medians(runs, Array.ConvertAll(commands, command => (Func<Measurement>)(() => Take(command))));

    /// <summary>The same for runs that need more than a command line.</summary>
    public static Measurement[] Medians(int runs, Func<Measurement>[] takes)
    {
        var rounds = Enumerable.Range(0, runs).Select(_ => Array.ConvertAll(takes, take => take())).ToList();
        return
        [
            .. takes.Select((_, i) => rounds.Select(round => round[i]).OrderBy(run => run.Seconds).ElementAt(runs / 2)),
        ];
    }

    /// <summary>The peak resident memory of one run in MB, as GNU time reports it.</summary>
    public static double PeakMegabytes(string[] command) => WithPeakMegabytes(command).Megabytes;

    /// <summary>A run with its peak memory, for those too long to take twice.</summary>
    public static (Measurement Run, double Megabytes) WithPeakMegabytes(string[] command)
    {
        var report = Path.GetTempFileName();
        var run = Take(["time", "-f", "%M", "-o", report, .. command], limit: 3600);
        var kibibytes = double.Parse(File.ReadLines(report).Last(), CultureInfo.InvariantCulture);
        File.Delete(report);
        return (run, kibibytes * 1024 / 1e6);
    }

    /// <summary>This run, unless it ended in a way that makes its time meaningless.</summary>
    public Measurement Expecting(params int[] exits) =>
        exits.Contains(Exit)
            ? this
            : throw new InvalidOperationException($"a measured run ended with exit code {Exit}");
}
