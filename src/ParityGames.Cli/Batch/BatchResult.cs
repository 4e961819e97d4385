using System.Text.Json;
using System.Text.Json.Serialization;

namespace ParityGames.Cli;

/// <summary>One line of a results file. Users keep these: a change of meaning needs a new <see cref="Version"/>.</summary>
internal sealed record BatchResult
{
    public const int CurrentVersion = 1;

    public const string Solved = "solved", Incomplete = "incomplete", Refuted = "refuted";
    public const string Timeout = "timeout", Memory = "memory", Error = "error", Crash = "crash";

    public required int Version { get; init; }

    public required string Input { get; init; }

    public string? Formula { get; init; }

    public string? Hash { get; init; }

    public required string Command { get; init; }

    public required string Solver { get; init; }

    public required string Status { get; init; }

    /// <summary>The answer at the initial vertex or state.</summary>
    public string? Verdict { get; init; }

    /// <summary>Stands for the answer everywhere, when that is complete. Right solvers give equal ones.</summary>
    public string? Answer { get; init; }

    public bool Verified { get; init; }

    /// <summary>The whole process, by the clock on the wall.</summary>
    public double Seconds { get; init; }

    public long? PeakBytes { get; init; }

    public double TimeLimit { get; init; }

    public long MemoryLimit { get; init; }

    public int Threads { get; init; }

    public string? Message { get; init; }

    /// <summary>What the command printed under <c>--json</c>.</summary>
    public JsonElement? Result { get; init; }

    /// <summary>The release that ran.</summary>
    public string? Parity { get; init; }

    [JsonIgnore]
    public Problem Problem => new(Command, Input, Formula);
}

/// <summary>What makes two runs the same run: the files, their contents and the solver.</summary>
internal readonly record struct ResultKey(string Files, string? Hash, string Solver)
{
    public static ResultKey Of(BatchResult result) => new(FilesOf(result.Problem), result.Hash, result.Solver);

    public static string FilesOf(Problem problem) =>
        string.Join('\0', problem.Files.Select(path => path.Length == 0 || path.Contains('\0') ? path : Path.GetFullPath(path)));
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true)]
[JsonSerializable(typeof(BatchResult))]
internal sealed partial class BatchJson : JsonSerializerContext;
