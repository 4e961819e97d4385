using System.CommandLine;

namespace ParityGames.Cli;

internal static class GenerateCommand
{
    public static Command Create()
    {
        var family = new Argument<string>("FAMILY") { Description = "One of " + string.Join(", ", GameFamily.Names), HelpName = "FAMILY" };
        family.CompletionSources.Add(_ => GameFamily.Names);
        var size = new Argument<int?>("SIZE")
        {
            Description = "The vertices of a random game; the bits, rungs or levels of the others",
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Flags.ParseCount(result, "SIZE"),
        };
        var priorities = Flags.Count("--priorities", "Random games: how many priorities to draw from [default: SIZE]");
        var least = Flags.Count("--min-degree", "Random games: the fewest successors [default: 2]");
        var greatest = Flags.Count("--max-degree", "Random games: the most successors [default: 5]");
        var output = Flags.Output("Write the game here [default: -]");
        return new Command("generate", "Make a random game, or a published worst case")
        {
            family, size, Flags.Seed, priorities, least, greatest, ConvertCommand.Dual, ConvertCommand.Shuffle, output,
        }.Does(invocation =>
        {
            var chosen = GameFamily.Find(invocation.Get(family))
                ?? throw new CommandException(
                    $"there is no family '{invocation.Get(family)}'; there are {string.Join(", ", GameFamily.Names)}");
            var parameters = Parameters(
                chosen, invocation.Get(size)!.Value, invocation.Get(priorities), invocation.Get(least), invocation.Get(greatest));
            invocation.CheckOutput(invocation.Get(output));
            invocation.Announce("generating");
            HugePages.Enable();
            var game = ConvertCommand.Disguised(invocation, chosen.Create(parameters with { Seed = invocation.Get(Flags.Seed) }));
            invocation.Write(invocation.Get(output) ?? "-", stream => GameFile.Write(game, stream));
            return ExitCode.Yes;
        });
    }

    private static FamilyParameters Parameters(GameFamily family, int size, int? priorities, int? least, int? greatest)
    {
        if (!family.IsRandom && (priorities ?? least ?? greatest) is not null)
        {
            throw new CommandException($"{family.Name} is fixed by its size; --priorities and the degrees are for random games");
        }

        if (least > greatest) throw new CommandException("--min-degree is above --max-degree");
        var usual = new FamilyParameters(size, Priorities: priorities);
        return usual with
        {
            LeastDegree = least ?? Math.Min(usual.LeastDegree, greatest ?? int.MaxValue),
            GreatestDegree = greatest ?? Math.Max(usual.GreatestDegree, least ?? 0),
        };
    }
}
