using System.CommandLine;

namespace ParityGames.Bench;

/// <summary>
/// How <c>muller</c>, <c>translate</c> and <c>emptiness</c> grow with their input, and what their checks cost.
/// </summary>
internal static class OmegaBenchmarks
{
    private static readonly (string Name, string Formula)[] Conditions =
    [
        ("generalised Büchi", "Inf(0) & Inf(1) & Inf(2) & Inf(3) & Inf(4) & Inf(5)"),
        ("Rabin", "Fin(0) & Inf(1) | Fin(2) & Inf(3) | Fin(4) & Inf(5)"),
        ("Streett", "(Fin(0) | Inf(1)) & (Fin(2) | Inf(3)) & (Fin(4) | Inf(5))"),
    ];

    public static Command[] Create() =>
        [
            Workspace.Benchmark(
                "muller",
                "parity muller on random games",
                workspace => Games(workspace, "muller"),
                Measurement.RunsOption
            ),
            Workspace.Benchmark(
                "translate",
                "parity translate on random games",
                workspace => Games(workspace, "translate"),
                Measurement.RunsOption
            ),
            Workspace.Benchmark(
                "emptiness",
                "parity emptiness on random tree automata",
                Emptiness,
                Measurement.RunsOption
            ),
        ];

    private static void Games(Workspace workspace, string command)
    {
        Table($"{command}, on random games with six colours and three edges a state", 10_000);
        foreach (var (name, formula) in Conditions)
        {
            string[] arguments = command == "translate" ? [command, "-o", workspace.PathOf("parity.hoa")] : [command];
            Row(workspace, name, arguments, 10_000, (file, states) => WriteGame(file, states, formula));
        }
    }

    private static void Emptiness(Workspace workspace)
    {
        Table("emptiness, on random automata with three binary rules a state", 100_000);
        Row(workspace, "eight priorities", ["emptiness"], 100_000, WriteTreeAutomaton);
    }

    private static void Table(string title, int states) =>
        Report.Table(
            title,
            "Input",
            $"{states:N0} states, ms",
            $"{10 * states:N0} states, ms",
            "Growth",
            "Checked / unchecked",
            "Peak MB"
        );

    private static void Row(
        Workspace workspace,
        string name,
        string[] arguments,
        int states,
        Action<TextWriter, int> write
    )
    {
        var small = CommandFor(states);
        var large = CommandFor(10 * states);
        var runs = Measurement.Medians(
            workspace.Arguments.GetValue(Measurement.RunsOption),
            small,
            large,
            [.. large, "--no-verify"]
        );
        var seconds = Array.ConvertAll(runs, run => run.Expecting(0, 1).Seconds);
        Report.Row(
            name,
            Report.Milliseconds(seconds[0]),
            Report.Milliseconds(seconds[1]),
            Report.Times(seconds[1] / seconds[0]),
            Report.Times(seconds[1] / seconds[2]),
            $"{Measurement.PeakMegabytes(large):N0}"
        );

        string[] CommandFor(int size)
        {
            var path = workspace.PathOf($"input-{size}");
            using (var file = new StreamWriter(path))
                write(file, size);
            return [workspace.Parity, .. arguments, path];
        }
    }

    private static void WriteGame(TextWriter file, int states, string formula)
    {
        var random = new Random(1);
        file.Write($"HOA: v1\nStart: 0\nAcceptance: 6 {formula}\nspot-state-player:");
        for (var state = 0; state < states; state++)
            file.Write($" {random.Next(2)}");
        file.Write("\n--BODY--\n");
        for (var state = 0; state < states; state++)
        {
            file.Write($"State: {state}\n");
            for (var edge = 0; edge < 3; edge++)
                file.Write($"[t] {random.Next(states)} {{{random.Next(6)}}}\n");
        }

        file.Write("--END--\n");
    }

    private static void WriteTreeAutomaton(TextWriter file, int states)
    {
        var random = new Random(1);
        file.Write("Ops f0:2 f1:2 f2:2\nAutomaton random\nStates\n");
        for (var state = 0; state < states; state++)
            file.Write($"q{state}:{random.Next(8)}\n");
        file.Write("Initial States q0\nTransitions\n");
        for (var rule = 0; rule < 3 * states; rule++)
        {
            file.Write($"q{rule / 3} -> f{rule % 3}(q{random.Next(states)}, q{random.Next(states)})\n");
        }
    }
}
