using System.Text;

namespace ParityGames.Cli;

/// <summary>Tells which problem a HOA file poses, without reading its states.</summary>
internal static class HoaHeader
{
    private const int Longest = 4 << 20;

    // Spot's split games have owners too, but with outputs they are specifications.
    public static bool IsMullerGame(Input input)
    {
        using var stream = input.OpenText();
        var head = GC.AllocateUninitializedArray<byte>(Longest);
        var text = Encoding.Latin1.GetString(head, 0, stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        return text.Contains("state-player:", StringComparison.OrdinalIgnoreCase)
            && !text.Contains("controllable-AP:", StringComparison.OrdinalIgnoreCase);
    }
}
