namespace ParityGames.Cli;

/// <summary>Turns the files, folders and lists on the command line into problems.</summary>
internal sealed class ProblemFinder(Invocation invocation)
{
    private const int LongestList = 256 << 20;

    private readonly List<Problem> _found = [];

    /// <summary>Each problem once, in an order that is the same on every machine, since shards depend on it.</summary>
    public List<Problem> Find(IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            if (path == "-" || (File.Exists(path) && IsList(path))) AddList(path);
            else if (Path.Exists(path)) Add(path);
            else throw new CommandException($"cannot read {path}: there is no such file");
        }

        return [.. _found.DistinctBy(ResultKey.FilesOf).OrderBy(problem => problem.Title, StringComparer.Ordinal)];
    }

    private static FileKind? KindByName(string path) => Compression.ContentExtension(path) switch
    {
        ".pg" or ".gm" => FileKind.Game,
        ".aut" => FileKind.Model,
        ".hoa" or ".ehoa" => FileKind.Automaton,
        ".pta" => FileKind.TreeAutomaton,
        _ => null,
    };

    private static bool IsList(string path) =>
        Compression.ContentExtension(path) is ".txt" or ".list" or ".lst" or ".tsv" && FileKind.Of(HeadOf(path)) is null;

    // A file that cannot be read still becomes a problem, whose run then records the cause.
    private static ReadOnlySpan<byte> HeadOf(string path)
    {
        try
        {
            using var input = Input.FromFile(path);
            return input.ReadHead(1 << 14);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InputFault)
        {
            return default;
        }
    }

    private static IEnumerable<string> FilesIn(string folder, bool recurse) =>
        Directory.EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = recurse, MaxRecursionDepth = 32 });

    private void Add(string path)
    {
        if (!Directory.Exists(path))
        {
            AddFile(path, KindByName(path) ?? FileKind.Of(HeadOf(path)));
            return;
        }

        foreach (var file in FilesIn(path, recurse: true))
        {
            if (KindByName(file) is { } kind) AddFile(file, kind);
        }
    }

    private void AddFile(string path, FileKind? kind)
    {
        if (kind == FileKind.Model) AddModel(path);
        else if (kind == FileKind.Automaton) _found.Add(new(HeadOf(path).IndexOf("state-player:"u8) >= 0 ? "muller" : "synth", path));
        else _found.Add(new(kind == FileKind.TreeAutomaton ? "emptiness" : "solve", path));
    }

    private void AddModel(string path)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var neighbours = Directory.Exists(folder) ? FilesIn(folder, recurse: false) : [];
        var formulas = neighbours.Where(file => Compression.ContentExtension(file) == ".mcf").ToList();
        if (formulas.Count == 0) Terminal.Error.WriteLine($"parity: skipping {path}: there is no .mcf file beside it");
        _found.AddRange(
            formulas.Select(formula => new Problem("check", path, Path.Join(Path.GetDirectoryName(path), Path.GetFileName(formula)))));
    }

    // Relative paths start at the list's own folder, or else at the current one.
    private void AddList(string path)
    {
        using var input = invocation.Open(path);
        var text = input.Parse(() => input.ReadAll(null, LongestList, default));
        if (text.Span.IndexOf((byte)0) is >= 0 and var zero) throw input.ErrorAt(zero, "a list of paths cannot hold a zero byte");
        foreach (var line in Input.Decode(text.Span)
            .Split(['\r', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.StartsWith('#')) continue;
            var files = Array.ConvertAll(
                line.Split('\t', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries),
                file => Path.Combine(Path.GetDirectoryName(path) ?? "", file) is var beside && Path.Exists(beside) ? beside : file);
            if (files.Length > 1 && (KindByName(files[0]) ?? FileKind.Of(HeadOf(files[0]))) == FileKind.Model)
            {
                _found.Add(new("check", files[0], files[1]));
            }
            else
            {
                Add(files[0]);
            }
        }
    }
}
