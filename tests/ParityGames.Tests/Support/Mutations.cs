using System.Text;

namespace ParityGames.Tests;

/// <summary>Seeded damage to valid texts.</summary>
internal static class Mutations
{
    /// <summary>Damaged copies of the samples. PARITY_FUZZ_ROUNDS sets how many.</summary>
    public static IEnumerable<byte[]> Of(byte[][] samples, int rounds = 3000)
    {
        if (int.TryParse(Environment.GetEnvironmentVariable("PARITY_FUZZ_ROUNDS"), out var asked)) rounds = asked;
        return Enumerable.Range(0, rounds).Select(seed => Damaged(samples, new Random(seed)));
    }

    /// <summary>Asserts that each damaged text ends in a result or in an error with a position inside it, and that both happen.</summary>
    public static void Fuzz(string[] samples, Action<Stream> use)
    {
        var (accepted, refused) = (0, 0);
        for (var seed = 0; seed < Rounds(1500); seed++)
        {
            var bytes = Damaged(samples, new Random(seed));
            var failure = Record.Exception(() => use(new MemoryStream(bytes)));
            _ = failure is null ? accepted++ : refused++;
            var positioned = failure is InputException { Line: >= 1, Column: >= 1 } error && error.Line + error.Column <= bytes.Length + 2;
            Assert.True(failure is null || positioned, $"seed {seed}: {Encoding.UTF8.GetString(bytes)}\n{failure}");
        }

        Assert.All([accepted, refused], count => Assert.InRange(count, 10, int.MaxValue));
    }

    /// <summary>A text as editors and tools save it.</summary>
    public static IEnumerable<Stream> AsSaved(string text)
    {
        var packed = new MemoryStream();
        using (var gzip = new System.IO.Compression.GZipStream(packed, System.IO.Compression.CompressionMode.Compress))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        string[] layouts = [text.Replace("\n", "\r\n"), text.Replace('\n', '\r'), "\n" + text.Replace("\n", " \t\n\n"), text.TrimEnd()];
        return encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)])
            .Concat(layouts.Select(Encoding.UTF8.GetBytes)).Append(packed.ToArray()).Select(bytes => new MemoryStream(bytes));
    }

    private static byte[] Damaged(string[] samples, Random random)
    {
        var bytes = Encoding.UTF8.GetBytes(samples[random.Next(samples.Length)]).ToList();
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var (at, donor) = (random.Next(bytes.Count + 1), Encoding.UTF8.GetBytes(samples[random.Next(samples.Length)]));
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(20) == 0 ? bytes.Count : random.Next(3)));
            bytes.InsertRange(at, random.Next(8) switch
            {
                0 => [(byte)random.Next(256)],
                1 => Encoding.UTF8.GetBytes(random.Next(2) == 0 ? "2147483647" : "99999999999999999999"),
                2 or 3 => [],
                _ => donor.Skip(random.Next(donor.Length)).Take(random.Next(1, 9)),
            });
        }

        return [.. bytes];
    }
}
