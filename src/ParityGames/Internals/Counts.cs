using System.Runtime.CompilerServices;

namespace ParityGames;

/// <summary>Checks the numbers that a program sets as options.</summary>
internal static class Counts
{
    public static int AtLeastOne(int value, [CallerMemberName] string option = "") =>
        value > 0 ? value : throw new ArgumentOutOfRangeException(option, value, "It must be at least 1.");
}
