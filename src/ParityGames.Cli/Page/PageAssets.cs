using System.Text;

namespace ParityGames.Cli;

/// <summary>The fixed parts of the page, under the names that Directory.Build.targets gives them.</summary>
internal sealed class PageAssets
{
    private readonly IReadOnlyDictionary<string, byte[]> _files;

    public PageAssets(IReadOnlyDictionary<string, byte[]> files) => _files = files.ContainsKey("module:cytoscape")
        ? files
        : throw new CommandException(
            "this parity was built without npm, so it lacks the graph library: write a .dot file, or install Node.js and build again");

    public string Template => Encoding.UTF8.GetString(_files["page.html"]);

    public byte[] Style => _files["page.css"];

    /// <summary>The scripts, by the specifiers that import them.</summary>
    public IEnumerable<(string Name, byte[] Text)> Modules => Under("module:");

    /// <summary>The notices that must travel with the libraries.</summary>
    public IEnumerable<(string Name, byte[] Text)> Licences => Under("licence:");

    public static PageAssets Embedded()
    {
        var assembly = typeof(PageAssets).Assembly;
        return new PageAssets(assembly.GetManifestResourceNames().ToDictionary(name => name, name =>
        {
            using var stream = assembly.GetManifestResourceStream(name)!;
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }));
    }

    private IEnumerable<(string Name, byte[] Text)> Under(string prefix) => _files
        .Where(file => file.Key.StartsWith(prefix, StringComparison.Ordinal))
        .OrderBy(file => file.Key, StringComparer.Ordinal)
        .Select(file => (file.Key[prefix.Length..], file.Value));
}
