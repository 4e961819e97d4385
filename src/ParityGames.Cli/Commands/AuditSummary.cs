using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>What an audit came to, as a few labelled lines or as JSON.</summary>
/// <param name="Finding">The fault, if one was found.</param>
/// <param name="Report">What was tried, unless one game was replayed.</param>
/// <param name="Path">Where the failing game was written.</param>
/// <param name="Replay">The shell line that shows the fault again.</param>
internal sealed record AuditSummary(
    Finding? Finding,
    AuditReport? Report = null,
    string? Path = null,
    string? Replay = null
)
{
    private static readonly FaultKind[] Kinds =
    [
        FaultKind.WrongWinner,
        FaultKind.BadStrategy,
        FaultKind.Stall,
        FaultKind.Crash,
    ];

    public void Print(TextWriter text)
    {
        if (Report is not null)
            PrintWhatWasTried(text, Report);
        Line(text, "Fault", Terminal.Printable(Finding?.ToString() ?? "none found"));
        if (Report?.Original is not { } original || Finding is null)
            return;

        var ending = Finding.IsMinimal ? "locally minimal" : "when the time ran out";
        Line(text, "Shrunk", $"from {SizeOf(original.Game)} to {SizeOf(Finding.Game)}, {ending}");
        if (Path != "-")
            Line(text, "Written", Path);
        Line(text, "Replay", Replay);
    }

    public void WriteFields(Utf8JsonWriter json, TimeSpan elapsed)
    {
        json.WriteString("fault", Finding is null ? "none" : NameOf(Finding.Kind));
        if (Finding is not null)
        {
            json.WriteString("message", Finding.Message);
            json.WriteNumber("vertices", Finding.Game.VertexCount);
            json.WriteNumber("edges", Finding.Game.EdgeCount);
            json.WriteBoolean("minimal", Finding.IsMinimal);
        }

        if (Path is not null)
            json.WriteString("output", Path);
        if (Replay is not null)
            json.WriteString("replay", Replay);
        json.WriteNumber("games", Report?.GamesTried ?? 1);
        if (Report is not null)
            WriteWhatWasTried(json, Report);
        json.WriteNumber("seconds", elapsed.TotalSeconds);
    }

    private static void PrintWhatWasTried(TextWriter text, AuditReport report)
    {
        var stages = report.Stages.Select(stage =>
            $"{stage.Games:N0} {stage.Name}{(stage.RanOutOfTime ? " (all that time allowed)" : "")}"
        );
        Line(text, "Games", string.Join(", ", stages));
        if (report.FaultCounts is { } counts)
        {
            Line(
                text,
                "Counts",
                string.Join(", ", Kinds.Select(kind => $"{NameOf(kind).Replace('-', ' ')} {counts[kind]:N0}"))
            );
        }

        if (report.PartialAnswers > 0)
        {
            Line(text, "Partial", $"{Answers(report.PartialAnswers)} left vertices undecided, which is no fault");
        }

        if (report.AnswersWithoutMoves > 0)
        {
            Line(text, "No moves", $"{Answers(report.AnswersWithoutMoves)} had only winners to check");
        }

        if (report.TooSlow.Count > 0)
            Line(text, "Slow on", $"{string.Join(", ", report.TooSlow)}, which is no fault");
    }

    private static void WriteWhatWasTried(Utf8JsonWriter json, AuditReport report)
    {
        json.WriteObjects("stages", report.Stages, stage =>
        {
            json.WriteString("name", stage.Name);
            json.WriteNumber("games", stage.Games);
            json.WriteBoolean("ranOutOfTime", stage.RanOutOfTime);
        });
        json.WriteNumber("partialAnswers", report.PartialAnswers);
        json.WriteNumber("answersWithoutMoves", report.AnswersWithoutMoves);
        json.WriteStrings("slowOn", report.TooSlow);
        if (report.FaultCounts is not { } counts)
            return;

        json.WriteStartObject("counts");
        foreach (var kind in Kinds)
            json.WriteNumber(NameOf(kind), counts[kind]);
        json.WriteEndObject();
    }

    private static string NameOf(FaultKind kind) =>
        kind switch
        {
            FaultKind.WrongWinner => "wrong-winner",
            FaultKind.BadStrategy => "bad-strategy",
            FaultKind.Stall => "stall",
            _ => "crash",
        };

    private static string Count(long count, string one, string many) => $"{count:N0} {(count == 1 ? one : many)}";

    private static string Answers(long count) => Count(count, "answer", "answers");

    private static string SizeOf(Game game) =>
        $"{Count(game.VertexCount, "vertex", "vertices")} and {Count(game.EdgeCount, "edge", "edges")}";

    private static void Line(TextWriter text, string label, string? value) =>
        text.WriteLine($"{label}:".PadRight(12) + value);
}
