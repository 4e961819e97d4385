using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>The one object that <c>--json</c> prints. The command and its time limit may race for it.</summary>
internal static class JsonOutput
{
    private static readonly Lock Printing = new();
    private static bool s_printed;
    private static int? s_depth;

    /// <summary>Keeps the greatest depth that any of the command's games needed.</summary>
    public static void NoteDepth(int? depth)
    {
        if (depth is null)
            return;
        lock (Printing)
            s_depth = Math.Max(depth.Value, s_depth ?? 0);
    }

    public static void PrintOnce(Action<Utf8JsonWriter> writeFields)
    {
        lock (Printing)
        {
            if (s_printed)
                return;
            var text = Format(writeFields);
            s_printed = true;
            Terminal.Out.Flush();
            Terminal.OutputStream.Write(text);
        }
    }

    /// <summary>Writes a number, or null.</summary>
    public static void WriteNumber(this Utf8JsonWriter json, string name, long? value)
    {
        if (value is null)
            json.WriteNull(name);
        else
            json.WriteNumber(name, value.Value);
    }

    private static ReadOnlySpan<byte> Format(Action<Utf8JsonWriter> writeFields)
    {
        var buffer = new ArrayBufferWriter<byte>();

        // The default escapes all that could harm a web page, which makes names and quotes unreadable.
        using (var json = new Utf8JsonWriter(buffer, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeFields(json);
            if (s_depth is not null)
                json.WriteNumber("depth", s_depth);
            json.WriteStrings("warnings", Terminal.Warnings);
            json.WriteEndObject();
        }

        buffer.Write("\n"u8);
        return buffer.WrittenSpan;
    }
}
