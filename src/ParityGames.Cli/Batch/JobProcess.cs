using System.Diagnostics;
using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>The limits and options that every job of a batch runs under.</summary>
internal sealed record JobSettings(double TimeLimit, long MemoryLimit, int Threads, bool Verify, bool MinParity);

/// <summary>Runs one problem with one solver in a process of its own, so that no failure reaches another.</summary>
internal static class JobProcess
{
    private const string Marker = "PARITY_BATCH_JOB";
    private const string PeakPrefix = "peak bytes: ";
    private const int HungUp = 129, Interrupted = 130, Killed = 137, Terminated = 143;

    /// <summary>Whether this process is such a job.</summary>
    public static bool IsCurrent => Environment.GetEnvironmentVariable(Marker) is not null;

    /// <summary>The job's side: runs the command, reports its peak memory, and does not outlive the batch.</summary>
    public static int Serve(Func<int> command)
    {
        new Thread(ExitWithBatch) { IsBackground = true }.Start();
        var code = command();
        using var self = Process.GetCurrentProcess();
        Terminal.Error.WriteLine($"{PeakPrefix}{self.PeakWorkingSet64}");
        return code;

        static void ExitWithBatch()
        {
            // The batch holds this pipe open and never writes to it.
            Terminal.OpenInput().ReadByte();
            Environment.Exit(Terminated);
        }
    }

    public static BatchResult Run(Problem problem, string? hash, string solver, JobSettings settings)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(StartInfo(problem, solver, settings))!;
        var (output, errors) = (Drain(process.StandardOutput), Drain(process.StandardError));
        var timedOut = !process.WaitForExit(TimeSpan.FromSeconds(Math.Min(settings.TimeLimit, int.MaxValue / 1000)));
        var (seconds, peak) = (clock.Elapsed.TotalSeconds, timedOut ? Stop(process) : null);
        if (!timedOut) RefuseInterruption(process.ExitCode);

        var messages = errors.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries).ToList();
        if (messages is [.., var last] && last.StartsWith(PeakPrefix, StringComparison.Ordinal))
        {
            peak = long.Parse(last[PeakPrefix.Length..]);
            messages.RemoveAt(messages.Count - 1);
        }

        JsonElement? result = !timedOut && output.Result.EndsWith("}\n", StringComparison.Ordinal)
            ? JsonElement.Parse(output.Result)
            : null;
        var status = timedOut ? BatchResult.Timeout
            : peak > settings.MemoryLimit || messages.Contains(CommandLine.OutOfMemory) ? BatchResult.Memory
            : JobOutcome.StatusOf(problem.Command, process.ExitCode, result);
        if (status == BatchResult.Crash) messages.Add($"exit code {process.ExitCode}");
        var answered = status is BatchResult.Solved or BatchResult.Incomplete or BatchResult.Refuted ? result : null;
        return new BatchResult
        {
            Version = BatchResult.CurrentVersion,
            Input = problem.Path,
            Formula = problem.Formula,
            Hash = hash,
            Command = problem.Command,
            Solver = solver,
            Status = status,
            Verdict = JobOutcome.VerdictOf(answered),
            Answer = status == BatchResult.Incomplete ? null : JobOutcome.AnswerOf(answered),
            Verified = JobOutcome.IsVerified(answered),
            Seconds = Math.Round(seconds, 4),
            PeakBytes = peak,
            TimeLimit = settings.TimeLimit,
            MemoryLimit = settings.MemoryLimit,
            Threads = settings.Threads,
            Message = messages.Count > 0 ? string.Join('\n', messages.TakeLast(5)) : null,
            Result = answered,
            Parity = typeof(JobProcess).Assembly.GetName().Version?.ToString(3),
        };
    }

    private static ProcessStartInfo StartInfo(Problem problem, string solver, JobSettings settings)
    {
        var host = Environment.ProcessPath!;
        string[] arguments =
        [
            .. Path.GetFileNameWithoutExtension(host) == "dotnet"
                ? [Path.Join(AppContext.BaseDirectory, "parity.dll")]
                : Array.Empty<string>(),
            problem.Command, "--json", "--solver", solver, "--threads", $"{settings.Threads}",
            .. settings.Verify ? Array.Empty<string>() : ["--no-verify"],
            .. settings.MinParity && problem.Command == "solve" ? ["--min-parity"] : Array.Empty<string>(),
            .. problem.Files.Select(path => path.StartsWith('-') || !path.Contains('/') ? Path.Combine(".", path) : path),
        ];
        return new ProcessStartInfo(host, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [Marker] = "1", ["DOTNET_GCHeapHardLimit"] = $"{settings.MemoryLimit:X}" },
        };
    }

    private static Task<string> Drain(StreamReader reader) =>
        Task.Factory.StartNew(reader.ReadToEnd, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    // Returns the peak memory so far.
    private static long? Stop(Process process)
    {
        long? peak = null;
        try
        {
            peak = process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended by itself just then.
        }

        process.Kill();
        process.WaitForExit();
        return peak;
    }

    // A signal meant for the whole batch may reach a job first. It says nothing about the input, and must not be recorded.
    private static void RefuseInterruption(int exitCode)
    {
        if (exitCode is HungUp or Interrupted or Terminated)
        {
            throw new CommandException("interrupted; the same command resumes", ExitCode.Incomplete);
        }
        if (exitCode == Killed) Thread.Sleep(1000);
    }
}
