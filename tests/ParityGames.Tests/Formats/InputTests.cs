using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace ParityGames.Tests;

public class InputTests
{
    [Theory]
    [InlineData("% mine\n0 1 0 1;", InputKind.Game)]
    [InlineData("0 1 1;", InputKind.Unknown)]
    [InlineData("PARITYSOL 3;", InputKind.Solution)]
    [InlineData("% rule\n!<a>true", InputKind.Formula)]
    [InlineData("% types\nsort D = struct a;", InputKind.Data)]
    [InlineData("/* a /* b */ */ HOA: v1", InputKind.Automaton)]
    [InlineData("// licence\nINFO {", InputKind.Tlsf)]
    [InlineData("# trees\rOps a:1", InputKind.TreeAutomaton)]
    [InlineData("UNREALIZABLE\naag 0 0 0 0 0", InputKind.Circuit)]
    [InlineData("<!doctype html>", InputKind.Unknown)]
    public void The_first_words_show_the_kind(string text, InputKind kind)
    {
        using var input = Input.FromText(text);
        Assert.Equal(kind, input.DetectKind());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void Every_encoding_gives_the_same_text_with_or_without_its_marks(string name)
    {
        const string Text = "0 1 0 0 \"größe\";\r\n";
        foreach (var stored in new[] { Text, "\uFEFF" + Text, Text + "\x1a\x1a", Text + "\x1a\r\n" })
        {
            Assert.Equal(Text, TextOf(Encoding.GetEncoding(name).GetBytes(stored)));
        }
    }

    [Fact]
    public void Only_a_text_loses_a_Ctrl_Z_and_only_at_its_end()
    {
        var middle = $"a{new string('\x1a', 5000)}b\u001ac";
        Assert.Equal(middle, TextOf(Encoding.UTF8.GetBytes(middle + "\x1a")));
        Assert.EndsWith("\x1a", TextOf("aig 14 13 0 0 1\n\x02\x1a"u8.ToArray()));
    }

    [Fact]
    public void A_final_Ctrl_Z_takes_the_blanks_after_it_along_wherever_reads_end()
    {
        var random = new Random(1);
        for (var round = 0; round < 5000; round++)
        {
            var text = random.GetString("a\x1a\x1a\r\n \t", random.Next(12));
            using var filter = new EndMarkFilter(new MemoryStream(Encoding.ASCII.GetBytes(text)));
            var buffer = new byte[4];
            var read = "";
            while (filter.Read(buffer, 0, random.Next(1, 5)) is > 0 and var count)
                read += Encoding.ASCII.GetString(buffer, 0, count);
            Assert.Equal(Regex.Replace(text, @"\u001a[\u001a\s]*\z", ""), read);
        }

        Assert.Equal(1, GameFile.Read(new MemoryStream("0 0 0 0;\r\n\x1a\r\n"u8.ToArray())).VertexCount);
    }

    [Fact]
    public void A_fault_at_the_end_of_a_long_pipe_has_its_line()
    {
        const int Lines = 20_000;
        using var packed = new MemoryStream();
        using (var writer = new StreamWriter(new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true)))
        {
            for (var v = 0; v < Lines; v++)
                writer.Write($"{v} 0 0 0;{new string(' ', 1000)}\n");
            writer.Write("x");
        }

        // A decompressor cannot seek, just like a pipe.
        packed.Position = 0;
        using var pipe = new GZipStream(packed, CompressionMode.Decompress);
        var error = Assert.Throws<InputException>(() => GameFile.Read(pipe));
        Assert.Equal((Lines + 1, 1), (error.Line, error.Column));
    }

    private static string TextOf(byte[] stored)
    {
        using var input = Input.FromStream(new MemoryStream(stored));
        using var reader = new StreamReader(input.OpenText(), Encoding.UTF8, detectEncodingFromByteOrderMarks: false);
        return reader.ReadToEnd();
    }
}
