using System.CommandLine;
using ParityGames.Automata;

namespace ParityGames.Cli;

internal static class TranslateCommand
{
    public static Command Create()
    {
        var automaton = Flags.InputFile("AUTOMATON", "One or more automata in HOA");
        var output = Flags.Output("Write the parity automaton here");
        return new Command("translate", "Turn an automaton into an equivalent parity automaton") { automaton, output, Flags.Timeout }
            .Does(invocation => Run(invocation, invocation.Get(automaton), invocation.Get(output) ?? "-"));
    }

    private static ExitCode Run(Invocation invocation, string path, string output)
    {
        invocation.CheckOutput(output);
        using var input = invocation.Open(path);
        var sources = HoaReader.Read(input, several: true, reader => (reader.Automaton, reader.Header.Warnings), invocation.Token);

        // Placing a warning costs a pass over the text, so a long stream gets only its first few.
        Terminal.Warn(HoaReader.Locate(sources.SelectMany(source => source.Warnings).Take(10), input));
        invocation.Announce("translating");
        var translated = sources.ConvertAll(source => source.Automaton.ToParity(invocation.Token));
        invocation.Write(output, stream => translated.ForEach(automaton => HoaFile.Write(automaton, stream, invocation.Token)));
        return ExitCode.Yes;
    }
}
