namespace ParityGames.Tests;

/// <summary>Seeded damage to valid files. PARITY_FUZZ_ROUNDS makes a run longer.</summary>
internal static class Damaged
{
    public static IEnumerable<byte[]> Copies(byte[][] samples, int rounds = 4000)
    {
        var random = new Random(7);
        if (int.TryParse(Environment.GetEnvironmentVariable("PARITY_FUZZ_ROUNDS"), out var asked)) rounds = asked;
        for (var round = 0; round < rounds; round++)
        {
            var bytes = samples[random.Next(samples.Length)].ToList();
            for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
            {
                var (at, other) = (random.Next(bytes.Count), samples[random.Next(samples.Length)]);
                switch (random.Next(6))
                {
                    case 0: bytes[at] = (byte)random.Next(256); break;
                    case 1: bytes[at] = other[random.Next(other.Length)]; break;
                    case 2: bytes.RemoveRange(at, Math.Min(random.Next(1, 5), bytes.Count - at)); break;
                    case 3: bytes.InsertRange(at, other.Skip(random.Next(other.Length)).Take(random.Next(1, 20))); break;
                    case 4: bytes.InsertRange(at, Enumerable.Repeat(bytes[at], random.Next(1, 80))); break;
                    default: bytes.RemoveRange(at, bytes.Count - at); break;
                }
            }

            yield return [.. bytes];
        }
    }
}
