using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>The text of a results file: one JSON object a line.</summary>
internal static class ResultLines
{
    public const int LongestFile = 2000 << 20;

    private static ReadOnlySpan<byte> Opening => "{\"version\":"u8;

    public static byte[] Format(BatchResult result) =>
        [.. JsonSerializer.SerializeToUtf8Bytes(result, BatchJson.Default.BatchResult), (byte)'\n'];

    /// <summary>
    /// Adds the results in a text that starts at <paramref name="origin"/> of its file.
    /// Returns its length without a last line that was cut short.
    /// </summary>
    public static int Parse(ReadOnlySpan<byte> text, long origin, List<BatchResult> results)
    {
        foreach (var range in text.Split((byte)'\n'))
        {
            var line = text[range].Trim(" \t\r\0"u8);
            if (line.IsEmpty) continue;
            if (TryParse(line, origin + range.Start.Value) is { } result) results.Add(result);
            else if (range.End.Value == text.Length && (line.StartsWith(Opening) || Opening.StartsWith(line))) return range.Start.Value;
            else throw new InputFault(origin + range.Start.Value, "this line is not a result of parity batch");
        }

        return text.Length;
    }

    private static BatchResult? TryParse(ReadOnlySpan<byte> line, long offset)
    {
        try
        {
            var element = JsonElement.Parse(line);
            if (element.ValueKind != JsonValueKind.Object || !element.TryGetProperty("version", out var field)) return null;
            if (field.ValueKind != JsonValueKind.Number || !field.TryGetInt32(out var version) || version < 1) return null;
            if (version > BatchResult.CurrentVersion)
            {
                throw new InputFault(offset, $"this result has version {version}, and needs a newer parity");
            }
            return element.Deserialize(BatchJson.Default.BatchResult);
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
