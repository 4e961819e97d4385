using static ParityGames.Prose;

namespace ParityGames;

/// <summary>An audit in a few labelled lines.</summary>
internal sealed class AuditSummary(TextWriter text)
{
    public void Write(AuditReport report, Census? census)
    {
        var stages = report.Stages.Select(stage =>
            $"{Number(stage.Games)} {stage.Name}{(stage.RanOutOfTime ? " (all that time allowed)" : "")}");
        Line("Games", string.Join(", ", stages));
        if (census is not null)
        {
            FaultKind[] kinds = [FaultKind.WrongWinner, FaultKind.BadStrategy, FaultKind.Stall, FaultKind.Crash];
            Line("Counts", string.Join(", ", kinds.Select(kind => $"{Finding.NameOf(kind)} {Number(census.CountOf(kind))}")));
        }

        if (report.PartialAnswers > 0) Line("Partial", $"{Answers(report.PartialAnswers)} left vertices undecided, which is no fault");
        if (report.AnswersWithoutMoves > 0) Line("No moves", $"{Answers(report.AnswersWithoutMoves)} had only winners to check");
        if (report.TooSlow.Count > 0) Line("Slow on", $"{string.Join(", ", report.TooSlow)}, which is no fault");
        WriteFault(report.Finding);
        if (report is not { Original: { } original, Finding: { } finding }) return;

        var ending = finding.IsMinimal ? "locally minimal" : "when the time ran out";
        Line("Shrunk", $"from {SizeOf(original.Game)} to {SizeOf(finding.Game)}, {ending}");
    }

    public void WriteFault(Finding? finding) => Line("Fault", finding?.ToString() ?? "none found");

    public void WriteReplay(string path, IEnumerable<string> command)
    {
        if (path != "-") Line("Written", path);
        Line("Replay", string.Join(' ', command.Select(CommandTemplate.Quote)));
    }

    private static string Answers(long count) => Count(count, "answer", "answers");

    private static string SizeOf(Game game) => $"{Vertices(game.VertexCount)} and {Count(game.EdgeCount, "edge", "edges")}";

    private void Line(string label, string value) => text.WriteLine($"{label + ":",-12}{value}");
}
