namespace ParityGames;

/// <summary>
/// The grammar of a game's statements, token by token. This is the portable reader, and it names every fault.
/// </summary>
internal static class GameGrammar
{
    /// <summary>Parses a block into <paramref name="rows"/>, by the vector reader if there is one that takes it.</summary>
    public static void Parse(StatementBlock block, BlockRows rows, VectorStatements? vectors)
    {
        rows.Clear();
        var text = block.Scan();
        if (block.Origin == 0)
            Header(ref text, rows);
        if (vectors?.TryParse(block, text.Position, rows) == true)
            return;
        ReserveFor(block, rows);
        while (!text.AtEnd)
            Vertex(ref text, rows);
    }

    /// <summary>
    /// Where a block's vertex statement with the given index starts, or where it lists a given successor.
    /// </summary>
    public static long Locate(StatementBlock block, int index, int? successor)
    {
        var text = block.Scan();
        var rows = new BlockRows(keepsNames: false);
        ReserveFor(block, rows);
        if (block.Origin == 0)
            Header(ref text, rows);
        while (rows.Count < index)
            Vertex(ref text, rows);

        for (var field = 0; ; field++)
        {
            text.Try(',');
            var offset = text.Offset;
            if (successor is null || (text.Number("a number") == successor && field >= 3))
                return offset;
        }
    }

    /// <summary>The id that opens a statement of a game or a solution.</summary>
    public static int ReadId(ref Scanner text)
    {
        if (!text.AtNumber)
            RefuseComment(text);
        return text.Number("a vertex id");
    }

    public static Player ReadPlayer(ref Scanner text, string what)
    {
        var offset = text.Offset;
        var number = text.Number(what);
        return number <= 1
            ? (Player)number
            : throw new InputFault(offset, $"{what} is 0 (Even) or 1 (Odd), not {number}");
    }

    private static void ReserveFor(StatementBlock block, BlockRows rows) =>
        rows.Reserve((block.Length / "0 0 0 0;".Length) + 1, (block.Length / "0,".Length) + 1);

    // Other tools refuse them too, so a file with one would be of use nowhere else.
    private static void RefuseComment(Scanner text)
    {
        var offset = text.Offset;
        var isComment =
            text.Try('%')
            || text.Try('#')
            || (text.Try('/') && text.Peek() is '/' or '*')
            || (text.Try('(') && text.Try('*'));
        if (isComment)
            throw new InputFault(offset, "comments are not part of PGSolver's format");
    }

    private static void Header(ref Scanner text, BlockRows rows)
    {
        if (text.TryKeyword("parity"u8))
        {
            // Tools disagree on what the number means, so it is skipped, however large.
            if (!text.AtNumber)
                throw text.Unexpected("the size of the game");
            text.SkipDigits();
            text.Expect(';');
        }

        if (text.TryKeyword("start"u8))
        {
            var offset = text.Offset;
            rows.Start = (text.Number("the id of the initial vertex"), offset);
            text.Expect(';');
        }
    }

    private static void Vertex(ref Scanner text, BlockRows rows)
    {
        var row = rows.Count;
        var edge = rows.EdgeCount;
        var id = ReadId(ref text);
        rows.Ids[row] = id;
        rows.Priorities[row] = text.Number("a priority");
        rows.Owners[row] = ReadPlayer(ref text, "an owner");
        if (text.Peek() is ';' or '"')
            throw new InputFault(text.Offset, $"vertex {id} has no successor");
        do
        {
            rows.Successors[edge++] = text.Number("a successor");
        } while (text.Try(','));

        var named = text.TryQuoted(out var name);
        if (named)
            rows.AddName(name);
        if (!text.Try(';'))
        {
            RefuseComment(text);
            throw text.Unexpected(named ? "';'" : $"',' or ';' after a successor of vertex {id}");
        }

        rows.CloseRow(edge);
    }
}
