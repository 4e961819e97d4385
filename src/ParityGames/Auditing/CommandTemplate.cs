using System.Text;

namespace ParityGames;

/// <summary>A command line with places for two files. Spaces part the words, quotes join them, and nothing else is special.</summary>
internal sealed class CommandTemplate
{
    private const string Game = "{game}";
    private const string Solution = "{solution}";

    private readonly List<string> _words = [];

    /// <exception cref="FormatException">A quote is open, or a part is missing.</exception>
    public CommandTemplate(string text)
    {
        var (word, quote) = (default(StringBuilder), default(char?));
        foreach (var c in text + ' ')
        {
            if (quote is null && char.IsWhiteSpace(c))
            {
                if (word is not null) _words.Add(word.ToString());
                word = null;
                continue;
            }

            word ??= new StringBuilder();
            if (c == quote) quote = null;
            else if (quote is null && c is '"' or '\'') quote = c;
            else word.Append(c);
        }

        if (quote is not null) throw new FormatException($"has a {quote} that is never closed");
        if (_words is [] or ["", ..] || !Mentions(Game) || !Mentions(Solution))
        {
            throw new FormatException($"must name a program, and pass it {Game} and {Solution}");
        }
    }

    public string Program => _words[0];

    /// <summary>Text as one word of a POSIX shell.</summary>
    public static string Quote(string text) => text.Length > 0 && text.All(c => char.IsAsciiLetterOrDigit(c) || "_-./+:@".Contains(c))
        ? text
        : $"'{text.Replace("'", @"'\''")}'";

    public IEnumerable<string> ArgumentsFor(string gamePath, string solutionPath) =>
        _words.Skip(1).Select(word => string.Join(gamePath, word.Split(Game).Select(part => part.Replace(Solution, solutionPath))));

    private bool Mentions(string place) => _words.Skip(1).Any(word => word.Contains(place, StringComparison.Ordinal));
}
