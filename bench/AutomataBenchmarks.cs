using System.CommandLine;

namespace ParityGames.Bench;

internal static class AutomataBenchmarks
{
    public static Command[] Create() => [];
}
