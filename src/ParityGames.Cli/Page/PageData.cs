using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>An explanation as the JSON that scripts/model.js describes. Vertices are referred to by their places.</summary>
internal static class PageData
{
    public static void Write(Utf8JsonWriter json, Explanation explanation, string title)
    {
        var (subject, focus, excerpt, narrations) = explanation;
        json.WriteString("title", title);
        json.WriteString("strongest", subject.Strongest);
        json.WriteBoolean("verified", subject.Solution.IsVerified);
        json.WriteNumber("vertexCount", subject.Game.VertexCount);
        json.WriteNumber("edgeCount", subject.Game.EdgeCount);
        json.WriteNumber("evenWins", subject.Solution.CountWonBy(Player.Even));
        json.WriteNumber("initial", excerpt.PlaceOf(subject.Game.InitialVertex));
        json.WriteNumber("focus", excerpt.PlaceOf(focus));
        WriteObjects(json, "vertices", excerpt.Vertices, vertex => WriteVertex(json, subject, excerpt, vertex));
        WriteObjects(json, "narrations", narrations, narration =>
        {
            json.WriteString("solver", narration.Solver);
            WriteObjects(json, "steps", narration.Steps, step => WriteStep(json, step, excerpt));
        });
    }

    private static void WriteVertex(Utf8JsonWriter json, SolvedGame subject, Excerpt excerpt, int vertex)
    {
        var game = subject.Game;
        json.WriteNumber("id", game.IdOf(vertex));
        if (game.NameOf(vertex) is { } name) json.WriteString("name", name);
        json.WriteNumber("priority", subject.Priorities[vertex]);
        json.WriteNumber("owner", (int)game.OwnerOf(vertex));
        json.WriteNumber("winner", (int)subject.Solution.Winners[vertex]);
        if (subject.Solution.MoveOf(vertex) is { } move) json.WriteNumber("move", excerpt.PlaceOf(move));
        json.WriteNumber("degree", game.SuccessorsOf(vertex).Length);
        WritePlaces(json, "successors", game.SuccessorsOf(vertex), excerpt);
    }

    private static void WriteStep(Utf8JsonWriter json, SolverStep step, Excerpt excerpt)
    {
        json.WriteString("sentence", step.Sentence);
        WriteBits("arena", step.Arena);
        WriteBits("even", step.Even);
        WriteBits("odd", step.Odd);
        WriteObjects(json, "sets", step.Sets, set =>
        {
            json.WriteString("name", set.Name);
            json.WriteNumber("size", set.Size);
            WriteBits("places", set.Places);
        });
        if (step.Mistake is not { } mistake) return;

        json.WriteStartObject("mistake");
        json.WriteNumber("winner", (int)mistake.Winner);
        WritePlaces(json, "cycle", mistake.Cycle, excerpt);
        json.WriteEndObject();

        void WriteBits(string name, VertexSet places)
        {
            var bits = new byte[(excerpt.Vertices.Count + 7) / 8];
            foreach (var place in places) bits[place >> 3] |= (byte)(1 << (place & 7));
            json.WriteBase64String(name, bits.AsSpan().TrimEnd((byte)0));
        }
    }

    private static void WritePlaces(Utf8JsonWriter json, string name, ReadOnlySpan<int> vertices, Excerpt excerpt)
    {
        json.WriteStartArray(name);
        foreach (var vertex in vertices)
        {
            if (excerpt.Contains(vertex)) json.WriteNumberValue(excerpt.PlaceOf(vertex));
        }

        json.WriteEndArray();
    }

    private static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
