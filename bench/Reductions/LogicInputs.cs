namespace ParityGames.Bench;

/// <summary>Generated models and tree automata. The same size always gives the same file.</summary>
internal static class LogicInputs
{
    private const int OutDegree = 5;

    private static readonly string[] Actions = ["request", "send", "lose", "grant", "tau"];

    /// <summary>
    /// Five transitions a state. In <c>random</c> their labels and targets are uniform. In <c>processes</c> a state is
    /// five cyclic processes side by side, four of them ten steps long, and each transition moves one of them on.
    /// </summary>
    public static void WriteModel(string path, string family, int states)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.Write($"des (0,{OutDegree * states},{states})\n");
        for (var state = 0; state < states; state++)
        {
            for (int process = 0, stride = 1; process < OutDegree; process++, stride *= 10)
            {
                var phase = state / stride % 10;
                var wraps = phase == 9 && process < OutDegree - 1;
                var (action, target) = family == "random"
                    ? (random.Next(Actions.Length), random.Next(states))
                    : (phase % Actions.Length, (wraps ? state - (9 * stride) : state + stride) % states);
                file.Write($"({state},\"{Actions[action]}\",{target})\n");
            }
        }
    }

    /// <summary>Three binary rules a state with uniform children, and eight priorities.</summary>
    public static void WriteTreeAutomaton(string path, int states)
    {
        var random = new Random(1);
        using var file = new StreamWriter(path);
        file.Write("Ops f0:2 f1:2 f2:2\nAutomaton random\nStates\n");
        for (var state = 0; state < states; state++) file.Write($"q{state}:{random.Next(8)}\n");
        file.Write("Initial States q0\nTransitions\n");
        for (var rule = 0; rule < 3 * states; rule++)
        {
            file.Write($"q{rule / 3} -> f{rule % 3}(q{random.Next(states)}, q{random.Next(states)})\n");
        }
    }
}
