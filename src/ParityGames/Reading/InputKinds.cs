namespace ParityGames;

/// <summary>Tells the kinds of input apart, so that a file given to the wrong reader is named for what it is.</summary>
internal static class InputKinds
{
    /// <summary>
    /// The bytes that <see cref="Input.DetectKind"/> looks at: enough to pass a licence in a comment.
    /// </summary>
    public const int HeadLength = 1 << 15;

    /// <summary>
    /// The kind that a text's first bytes show. Comments in any of the formats' styles are passed over.
    /// </summary>
    public static InputKind Of(ReadOnlySpan<byte> head)
    {
        var text = new Scanner(AfterComments(head));
        if (text.TryKeyword("paritysol"u8))
            return InputKind.Solution;
        if (text.TryKeyword("mullersol"u8))
            return InputKind.MullerSolution;
        if (text.TryKeyword("parity"u8) || text.TryKeyword("start"u8))
            return If(text.AtNumber, InputKind.Game);
        if (text.TryKeyword("des"u8))
            return If(text.Try('('), InputKind.Model);
        if (text.TryKeyword("hoa"u8))
            return If(text.Try(':'), InputKind.Automaton);
        if (text.TryKeyword("aag"u8) || text.TryKeyword("aig"u8))
            return If(text.AtNumber, InputKind.Circuit);
        if (text.TryKeyword("realizable"u8) || text.TryKeyword("unrealizable"u8))
            return InputKind.Circuit;
        if (text.TryKeyword("ops"u8))
            return InputKind.TreeAutomaton;
        if (text.TryKeyword("info"u8))
            return If(text.Try('{'), InputKind.Tlsf);
        if (text.Try('{'))
            return If(text.Try('"') && text.TryKeyword("version"u8), InputKind.Results);
        if (text.AtNumber)
            return If(NumbersAtStart(text) >= 4, InputKind.Game);
        return OpensData(text) ? InputKind.Data : If(OpensFormula(text), InputKind.Formula);
    }

    public static void RefuseOthers(InputKind expected, ReadOnlySpan<byte> head)
    {
        var found = Of(head);

        // A formula's file may open with declarations of data.
        if (found == InputKind.Unknown || found == expected || (found, expected) is (InputKind.Data, InputKind.Formula))
            return;
        throw new InputFault(0, $"this is {Describe(found)}, not {Describe(expected)}") { FoundKind = found };
    }

    private static string Describe(InputKind kind) =>
        kind switch
        {
            InputKind.Game => "a parity game",
            InputKind.Solution => "a solution",
            InputKind.Model => "an Aldebaran model",
            InputKind.Formula => "a modal formula",
            InputKind.Data => "an mCRL2 specification",
            InputKind.Automaton => "a HOA automaton",
            InputKind.TreeAutomaton => "a tree automaton",
            InputKind.Circuit => "an AIGER circuit",
            InputKind.Tlsf => "a TLSF specification",
            InputKind.MullerSolution => "a solution of a HOA game",
            InputKind.Results => "a file of batch results",
            _ => throw new ArgumentOutOfRangeException(nameof(kind)),
        };

    private static InputKind If(bool holds, InputKind kind) => holds ? kind : InputKind.Unknown;

    private static bool OpensData(Scanner text)
    {
        var opens =
            text.TryKeyword("sort"u8)
            || text.TryKeyword("cons"u8)
            || text.TryKeyword("map"u8)
            || text.TryKeyword("var"u8)
            || text.TryKeyword("eqn"u8)
            || text.TryKeyword("act"u8)
            || text.TryKeyword("glob"u8)
            || text.TryKeyword("proc"u8)
            || text.TryKeyword("init"u8);
        return opens && char.IsAsciiLetter((char)text.Peek());
    }

    private static bool OpensFormula(Scanner text)
    {
        while (text.Peek() is '(' or '!')
            text.Position++;
        return (text.Try('[') && !text.Try('{'))
            || text.TryKeyword("true"u8)
            || text.TryKeyword("false"u8)
            || text.TryKeyword("mu"u8)
            || text.TryKeyword("nu"u8)
            || text.TryKeyword("val"u8)
            || text.TryKeyword("forall"u8)
            || text.TryKeyword("exists"u8)
            || text.TryKeyword("form"u8)
            || (text.Try('<') && !text.Try('?') && !text.Try('!'));
    }

    private static ReadOnlySpan<byte> AfterComments(ReadOnlySpan<byte> text)
    {
        while (true)
        {
            text = text.TrimStart(" \t\r\n"u8);
            var isBlock = text.StartsWith("/*"u8);
            if (!isBlock && text is not ([(byte)'%' or (byte)'#', ..] or [(byte)'/', (byte)'/', ..]))
                return text;
            var end = isBlock ? EndOfBlockComment(text) : text.IndexOfAny((byte)'\n', (byte)'\r');
            if (end < 0)
                return [];
            text = text[end..];
        }
    }

    private static int EndOfBlockComment(ReadOnlySpan<byte> text)
    {
        var depth = 0;
        for (var i = 0; i + 1 < text.Length; i++)
        {
            var change =
                text[i..].StartsWith("/*"u8) ? 1
                : text[i..].StartsWith("*/"u8) ? -1
                : 0;
            if (change == 0)
                continue;
            depth += change;
            i++;
            if (depth == 0)
                return i + 1;
        }

        return -1;
    }

    // A game's statement opens with four numbers, a solution's with at most three.
    private static int NumbersAtStart(Scanner text)
    {
        var count = 0;
        for (; text.AtNumber; count++)
            text.SkipDigits();
        return count;
    }
}
