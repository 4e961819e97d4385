using System.CommandLine;

namespace ParityGames.Cli;

internal static class ConvertCommand
{
    public static readonly Option<bool> Dual = new("--dual") { Description = "Swap the players" };

    public static readonly Option<bool> Shuffle = new("--shuffle") { Description = "Renumber the vertices at random" };

    public static Command Create()
    {
        var input = Flags.Game();
        var output = Flags.Output("Write the game here, compressed if it ends in .gz, .bz2, .xz or .zst [default: -]");
        var toMinParity = new Option<bool>("--to-min-parity") { Description = "Write priorities of which the lowest decides" };
        var compress = new Option<bool>("--compress") { Description = "Use as few and as low priorities as possible" };
        var renumber = new Option<bool>("--renumber") { Description = "Close the gaps between ids, as Oink needs" };
        return new Command("convert", "Rewrite a game: min or max parity, fewer priorities, other ids, or its dual")
        {
            input, output, Flags.MinParity, toMinParity, compress, renumber, Dual, Shuffle, Flags.Seed,
        }.Does(invocation =>
        {
            invocation.CheckOutput(invocation.Get(output));
            var game = Disguised(invocation, invocation.ReadGame(invocation.Get(input)));
            if (invocation.Get(renumber)) game = game.Renumbered();
            if (invocation.Get(toMinParity)) game = game.Mirrored();
            if (invocation.Get(compress)) game = game.Compressed();
            invocation.Write(invocation.Get(output) ?? "-", stream => GameFile.Write(game, stream));
            return ExitCode.Yes;
        });
    }

    /// <summary>Applies <see cref="Dual"/> and <see cref="Shuffle"/>.</summary>
    public static Game Disguised(Invocation invocation, Game game)
    {
        if (invocation.Get(Dual)) game = game.Dual();
        return invocation.Get(Shuffle) ? game.Shuffled(invocation.Get(Flags.Seed)) : game;
    }
}
