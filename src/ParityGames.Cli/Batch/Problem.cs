using System.IO.Hashing;

namespace ParityGames.Cli;

/// <summary>One input of a batch, with the command that takes it.</summary>
/// <param name="Command">solve, check, synth, muller or emptiness.</param>
/// <param name="Path">The file, as the user named it.</param>
/// <param name="Formula">The second file of a model.</param>
internal sealed record Problem(string Command, string Path, string? Formula = null)
{
    public string[] Files => Formula is null ? [Path] : [Path, Formula];

    public string Title => Formula is null ? Path : $"{Path} + {Formula}";

    /// <summary>XXH128 of the stored bytes of its files in turn, or null if one cannot be read.</summary>
    public string? Hash()
    {
        var hash = new XxHash128();
        try
        {
            foreach (var path in Files)
            {
                using var file = File.OpenRead(path);
                hash.Append(file);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }

        return "xxh128:" + Convert.ToHexStringLower(hash.GetCurrentHash());
    }
}
