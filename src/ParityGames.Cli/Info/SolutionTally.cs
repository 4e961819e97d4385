using System.Text;

namespace ParityGames.Cli;

/// <summary>
/// Counts what a solution claims. The libraries read a solution only beside its game, which <c>info</c> lacks.
/// </summary>
internal sealed class SolutionTally
{
    // The moves that may follow are not counted, so this much of a statement tells all.
    private const int LongestOpening = 64;

    private const int LongestFirstStatement = 1 << 15;

    private SolutionTally(bool hasMemory) => HasMemory = hasMemory;

    /// <summary>Whether it solves a game in HOA, and so has one statement for each state and memory.</summary>
    public bool HasMemory { get; }

    public long EvenWins { get; private set; }

    public long OddWins { get; private set; }

    public long WithMoves { get; private set; }

    public long Memory { get; private set; }

    public static SolutionTally Of(Input input, bool hasMemory, CancellationToken token)
    {
        var tally = new SolutionTally(hasMemory);
        using var text = new StreamReader(input.OpenText());
        foreach (var (line, statement) in StatementsOf(text, input.Name))
        {
            token.ThrowIfCancellationRequested();
            if (!tally.TryCount(statement))
                throw new InputException(input.Name, line, 1, "this is not a statement of a solution");
        }

        return tally;
    }

    /// <summary>Whether the first statement is one of a parity game's solution, which needs no header.</summary>
    public static bool OpensWithClaim(Input input)
    {
        using var text = new StreamReader(input.OpenText());
        var head = new char[LongestFirstStatement];
        var length = head.AsSpan(0, text.ReadBlock(head)).IndexOf(';') + 1;
        using var first = new StringReader(new string(head, 0, length));
        return StatementsOf(first, input.Name)
            .Any(statement => new SolutionTally(hasMemory: false).TryCount(statement.Opening));
    }

    // The last of them may be cut off.
    private static bool AreMoves(string[] words) =>
        string.Join(' ', words).Split(',', StringSplitOptions.TrimEntries).All(move => move.All(char.IsAsciiDigit));

    private static IEnumerable<(long Line, string Opening)> StatementsOf(TextReader text, string name)
    {
        var opening = new StringBuilder();
        long line = 1;
        var previous = ' ';
        for (var code = text.Read(); code >= 0; code = text.Read())
        {
            var next = (char)code;
            if (next == '\r' || (next == '\n' && previous != '\r'))
                line++;
            var isRepeatedBlank = char.IsWhiteSpace(next) && (opening.Length == 0 || char.IsWhiteSpace(previous));
            previous = next;
            if (next == ';')
            {
                yield return (line, opening.ToString());
                opening.Clear();
            }
            else if (!isRepeatedBlank && opening.Length < LongestOpening)
            {
                opening.Append(char.IsWhiteSpace(next) ? ' ' : char.ToLowerInvariant(next));
            }
        }

        if (opening.Length > 0)
            throw new InputException(name, line, 1, "expected ';', but the text ends here");
    }

    private bool TryCount(string statement)
    {
        if (statement.StartsWith(HasMemory ? "mullersol" : "paritysol", StringComparison.Ordinal))
            return true;
        var words = statement.Split([' ', '/'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 2 || !uint.TryParse(words[0], out _) || !uint.TryParse(words[1], out var second))
            return false;
        if (!HasMemory)
        {
            if (words.Length > 2)
                WithMoves++;
            return second <= 1 && AreMoves(words[2..]) && CountWin(isEven: second == 0);
        }

        Memory = Math.Max(Memory, second + 1L);
        return words is [_, _, "even" or "odd", ..] && (second > 0 || CountWin(isEven: words[2] == "even"));
    }

    private bool CountWin(bool isEven)
    {
        if (isEven)
            EvenWins++;
        else
            OddWins++;
        return true;
    }
}
