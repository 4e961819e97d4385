using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace ParityGames;

/// <summary>The program under audit cannot be started, which is the user's slip and no finding.</summary>
internal sealed class ProgramStartException(string message) : IOException(message);

/// <summary>An outside program as a solver: started without a shell for each game, and ended at the time limit.</summary>
internal sealed class ProgramSolver(CommandTemplate command, bool isPartial) : IGameSolver, IDisposable
{
    // As for parity itself, this exit code goes with a partial answer.
    private const int IncompleteExit = 3;
    private const int LongestRemark = 200;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("parity-audit-");
    private readonly Lock _starting = new();
    private Process? _running;
    private bool _isDisposed;

    public bool IsPartial => isPartial;

    private string GamePath => Path.Join(_folder.FullName, "game.pg");

    private string SolutionPath => Path.Join(_folder.FullName, "solution.sol");

    public Solution Solve(Game game, CancellationToken cancellationToken)
    {
        var (exitCode, remark) = Run(game, cancellationToken);
        var (answer, complaint) = (default(Solution), "it wrote no solution");
        try
        {
            if (File.Exists(SolutionPath)) answer = SolutionFile.Read(game, SolutionPath, cancellationToken);
        }
        catch (InputException exception)
        {
            complaint = $"line {exception.Line} of its solution cannot be read: {exception.Cause}";
        }

        if (exitCode is not (0 or IncompleteExit)) throw new CrashException($"it ended with exit code {exitCode}{remark}", answer);
        return answer ?? throw new CrashException(complaint + remark);
    }

    /// <summary>Ends the program and deletes its files. A signal handler may call this at any time.</summary>
    public void Dispose()
    {
        lock (_starting)
        {
            if (_isDisposed) return;
            _isDisposed = true;
            Stop();
            if (Directory.Exists(_folder.FullName)) _folder.Delete(recursive: true);
        }
    }

    private (int ExitCode, string Remark) Run(Game game, CancellationToken cancellationToken)
    {
        using var process = Start(game);
        try
        {
            process.StandardInput.Close();
            _ = LastLineOf(process.StandardOutput.BaseStream);
            var error = LastLineOf(process.StandardError.BaseStream);
            while (!process.WaitForExit(20)) cancellationToken.ThrowIfCancellationRequested();

            // A child of the program may keep the pipe open for ever.
            var isTroubled = process.ExitCode != 0 || !File.Exists(SolutionPath);
            var hasRemark = isTroubled && error.Wait(500, CancellationToken.None) && error.Result != "";
            return (process.ExitCode, hasRemark ? $", and said: {error.Result}" : "");
        }
        finally
        {
            lock (_starting) Stop();
        }
    }

    private Process Start(Game game)
    {
        var start = new ProcessStartInfo(command.Program, command.ArgumentsFor(GamePath, SolutionPath))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        lock (_starting)
        {
            try
            {
                if (_isDisposed) throw new IOException("the audit was interrupted");
                if (Directory.Exists(command.Program) && command.Program.Contains('/')) throw new IOException("it is a folder");
                File.Delete(SolutionPath);
                using (var file = File.Create(GamePath)) GameFile.Write(game, file);
                return _running = Process.Start(start)!;
            }
            catch (Exception exception) when (exception is Win32Exception or IOException)
            {
                var cause = exception is Win32Exception { NativeErrorCode: not 0 and var code }
                    ? new Win32Exception(code).Message.ToLowerInvariant()
                    : exception.Message;
                throw new ProgramStartException($"cannot start {command.Program}: {cause}");
            }
        }
    }

    private void Stop()
    {
        if (_running is { HasExited: false })
        {
            _running.Kill(entireProcessTree: true);
            _running.WaitForExit();
        }

        _running = null;
    }

    // Reads all, so that a talkative program never blocks, and keeps little.
    private static async Task<string> LastLineOf(Stream pipe)
    {
        await using (pipe.ConfigureAwait(false))
        {
            var (buffer, tail) = (new byte[1 << 12], Array.Empty<byte>());
            while (await pipe.ReadAsync(buffer).ConfigureAwait(false) is var read and > 0)
            {
                tail = [.. tail.AsSpan(Math.Max(0, tail.Length - buffer.Length)), .. buffer.AsSpan(0, read)];
            }

            var line = Encoding.UTF8.GetString(tail).TrimEnd().Split('\n')[^1].Trim();
            return string.Concat(line.Where(c => !char.IsControl(c)).Take(LongestRemark));
        }
    }
}
