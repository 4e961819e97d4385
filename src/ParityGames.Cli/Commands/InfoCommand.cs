using System.CommandLine;

namespace ParityGames.Cli;

internal static class InfoCommand
{
    public static Command Create()
    {
        var game = Flags.Game();
        return new Command("info", "Describe a game without solving it") { game, Flags.MinParity, Flags.Json }.Does(invocation =>
        {
            var facts = GameFacts.Of(invocation.ReadGame(invocation.Get(game)));
            (string Field, string Label, int Value)[] rows =
            [
                ("vertices", "Vertices", facts.Vertices),
                ("edges", "Edges", facts.Edges),
                ("ownedByEven", "Owned by Even", facts.OwnedByEven),
                ("ownedByOdd", "Owned by Odd", facts.Vertices - facts.OwnedByEven),
                ("initialVertex", "Initial vertex", facts.InitialId),
                ("priorities", "Distinct priorities", facts.Priorities),
                ("compressedPriorities", "After compression", facts.CompressedPriorities),
                ("largestOutDegree", "Largest out-degree", facts.LargestOutDegree),
                ("selfLoops", "Self-loops", facts.Loops),
                ("components", "Components", facts.ComponentCount),
                ("largestComponent", "Largest component", facts.LargestComponent),
            ];
            if (invocation.WantsJson) Invocation.PrintJson(json => Array.ForEach(rows, row => json.WriteNumber(row.Field, row.Value)));
            else Array.ForEach(rows, row => Terminal.Out.WriteLine($"{row.Label + ":",-21}{row.Value}"));
            return ExitCode.Yes;
        });
    }
}
