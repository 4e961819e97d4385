using System.CommandLine;

namespace ParityGames.Bench;

internal static class LogicBenchmarks
{
    public static Command[] Create() => [];
}
