using System.Net;
using System.Text;
using System.Text.Json;

namespace ParityGames.Cli;

/// <summary>Fills the slots of page.html, which gives one file that needs no other.</summary>
internal sealed class PageWriter(PageAssets assets)
{
    public void Write(Explanation explanation, string title, Stream stream)
    {
        var parts = assets.Template.Split(["{{", "}}"], StringSplitOptions.None);
        for (var i = 0; i < parts.Length; i++)
        {
            if (i % 2 == 0) stream.Write(Encoding.UTF8.GetBytes(parts[i]));
            else if (parts[i] == "style") stream.Write(assets.Style);
            else if (parts[i] == "licences") WriteLicences(stream);
            else if (parts[i] == "modules") WriteJson(stream, WriteImportMap);
            else WriteJson(stream, json => PageData.Write(json, explanation, title));
        }
    }

    // The writer escapes < and >, so no text of the user's can end its script element.
    private static void WriteJson(Stream stream, Action<Utf8JsonWriter> writeFields)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        writeFields(json);
        json.WriteEndObject();
    }

    // With each module as a data address, the scripts import each other as they are, and need no bundler.
    private void WriteImportMap(Utf8JsonWriter json)
    {
        json.WriteStartObject("imports");
        foreach (var (name, text) in assets.Modules) json.WriteString(name, $"data:text/javascript;base64,{Convert.ToBase64String(text)}");
        json.WriteEndObject();
    }

    private void WriteLicences(Stream stream)
    {
        foreach (var (name, text) in assets.Licences)
        {
            stream.Write(Encoding.UTF8.GetBytes($"<h3>{name}</h3><pre>{WebUtility.HtmlEncode(Encoding.UTF8.GetString(text))}</pre>"));
        }
    }
}
