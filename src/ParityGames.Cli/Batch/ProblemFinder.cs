using System.Text;
using System.Text.Unicode;

namespace ParityGames.Cli;

/// <summary>Turns the files, folders and lists on the command line into problems.</summary>
/// <param name="invocation">Opens the lists.</param>
/// <param name="data">The data file of every model, or null for the one beside each.</param>
/// <param name="minParity">Whether the games are min-parity games.</param>
/// <param name="parameters">The values for every TLSF file, as in <see cref="Problem.Parameters"/>.</param>
internal sealed class ProblemFinder(Invocation invocation, string? data, bool minParity, string? parameters)
{
    public const string Extensions = ".pg, .gm, .aut, .hoa, .ehoa, .tlsf and .pta";

    private const int LongestList = 256 << 20;
    private const int DeepestFolder = 32;
    private const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    // The defaults pass over what is hidden or may not be read.
    private static readonly EnumerationOptions Visible = new();

    private readonly List<Problem> _found = [];

    /// <summary>Each problem once, in an order that is the same on every machine, since shards depend on it.</summary>
    public List<Problem> Find(IEnumerable<string> paths)
    {
        foreach (var path in paths.Select(SystemPath.Corrected))
        {
            if (path == "-" || (Path.Exists(path) && IsList(path)))
                AddList(path);
            else if (Path.Exists(path))
                Add(path);
            else
                throw new CommandException($"cannot read {path}: there is no such file");
        }

        return [.. _found.DistinctBy(problem => problem.FullPaths).OrderBy(NameOf, StringComparer.Ordinal)];
    }

    private static string NameOf(Problem problem) => string.Join(" + ", problem.Files);

    private static InputKind KindOf(string path) =>
        FileFormat.KindByName(path) is not InputKind.Unknown and var kind
            ? kind
            : Peek(path, input => input.DetectKind());

    // A pipe can be read only once, so it can be nothing but a list.
    private static bool IsList(string path)
    {
        if (FileIdentity.IsStream(path))
            return true;
        var isNamedSo = File.Exists(path) && OutputFile.ContentExtension(path) is ".txt" or ".list" or ".lst" or ".tsv";
        return isNamedSo && !Peek(path, input => HoldsProblem(input, path));
    }

    // A list may open with a path that looks like a keyword, such as parity1.pg.
    private static bool HoldsProblem(Input input, string path)
    {
        if (input.DetectKind() == InputKind.Unknown)
            return false;
        using var text = new StreamReader(input.OpenText());
        var head = new char[1 << 16];
        var first = EntriesOf(new string(head, 0, text.ReadBlock(head)), path).FirstOrDefault();
        return first is null || !Path.Exists(first[0]);
    }

    private static IEnumerable<string[]> EntriesOf(string list, string path) =>
        list.Split(['\r', '\n'], Trimmed)
            .Where(line => !line.StartsWith('#'))
            .Select(line =>
                Array.ConvertAll(line.Split('\t', Trimmed), file => Resolve(Path.GetDirectoryName(path) ?? "", file))
            );

    // A file that cannot be read still becomes a problem, whose run then records the cause.
    private static T? Peek<T>(string path, Func<Input, T> look)
    {
        if (FileIdentity.IsStream(path))
            return default;
        try
        {
            using var input = Input.FromFile(path);
            return look(input);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InputException)
        {
            return default;
        }
    }

    // A link back to a folder that the walk is in would give each file again, under ever longer names.
    private static IEnumerable<string> FilesBelow(string folder, string[] above)
    {
        var real = SystemPath.WithoutLinks(folder);
        if (above.Length > DeepestFolder || above.Contains(real))
            return [];
        var deeper = Directory
            .EnumerateDirectories(folder, "*", Visible)
            .SelectMany(child => FilesBelow(child, [.. above, real]));
        return Directory.EnumerateFiles(folder, "*", Visible).Concat(deeper);
    }

    private static IEnumerable<string> Beside(string path, InputKind kind)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        var files = Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*", Visible) : [];
        return files
            .Where(file => FileFormat.KindByName(file) == kind)
            .Select(file => Path.Join(Path.GetDirectoryName(path), Path.GetFileName(file)))
            .Order(StringComparer.Ordinal);
    }

    // The name without the extensions of its format and its compressor.
    private static string StemOf(string path)
    {
        var name = Path.GetFileName(path);
        return name[..name.LastIndexOf(OutputFile.ContentExtension(name), StringComparison.OrdinalIgnoreCase)];
    }

    private string? DataOf(string model) =>
        data ?? Beside(model, InputKind.Data).FirstOrDefault(file => StemOf(file) == StemOf(model));

    private void Add(string path)
    {
        if (!Directory.Exists(path))
        {
            AddFile(path, KindOf(path));
            return;
        }

        foreach (var file in FilesBelow(path, []))
        {
            if (FileFormat.KindByName(file) is not InputKind.Unknown and var kind)
                AddFile(file, kind);
        }
    }

    private void AddFile(string path, InputKind kind) =>
        _found.AddRange(
            kind switch
            {
                InputKind.Model => ChecksOf(path),

                // These are run with the models beside them.
                InputKind.Formula or InputKind.Data when FileFormat.KindByName(path) == kind => [],
                InputKind.Automaton when Peek(path, HoaHeader.IsMullerGame) => [new("muller", path)],
                InputKind.Automaton => [new("synth", path)],
                InputKind.Tlsf => [new("synth", path) { Parameters = parameters }],
                InputKind.TreeAutomaton => [new("emptiness", path)],
                _ => [new("solve", path, MinParity: minParity)],
            }
        );

    private List<Problem> ChecksOf(string model)
    {
        var dataFile = DataOf(model);
        var checks = Beside(model, InputKind.Formula)
            .Select(formula => new Problem("check", model, formula, dataFile))
            .ToList();
        if (checks.Count == 0)
            Terminal.Warn($"parity: skipping {model}: there is no .mcf file beside it");
        return checks;
    }

    private void AddList(string path)
    {
        foreach (var files in EntriesOf(ReadList(path), path))
        {
            if (files.Length == 1 || KindOf(files[0]) != InputKind.Model)
            {
                Add(files[0]);
                continue;
            }

            var hasData = files.Length > 2 && KindOf(files[2]) == InputKind.Data;
            _found.Add(new("check", files[0], files[1], hasData ? files[2] : DataOf(files[0])));
        }
    }

    // Relative paths start at the list's own folder, or else at the current one.
    private static string Resolve(string folder, string file)
    {
        var beside = SystemPath.Corrected(Path.Combine(folder, file));
        if (Path.Exists(beside))
            return beside;

        // Spreadsheets and Windows' "Copy as path" put quotes around a path.
        var here = SystemPath.Corrected(file);
        var isQuoted = file is ['"', not '"', .., '"'] && !Path.Exists(here);
        return isQuoted ? Resolve(folder, file[1..^1]) : here;
    }

    private string ReadList(string path)
    {
        using var input = invocation.Open(path);
        if (HoldsProblem(input, path))
            throw new CommandException($"{input.Name} is no list of paths; a batch takes problems from files");
        var text = InputText.Read(input, InputKind.Unknown, LongestList).Span;
        if (text.Contains((byte)0))
            throw new InputException(input.Name, 1, 1, "a list of paths cannot hold a zero byte");
        return (Utf8.IsValid(text) ? Encoding.UTF8 : Encoding.Latin1).GetString(text);
    }
}
