namespace ParityGames.Bench;

/// <summary>Generated models. The same size always gives the same file.</summary>
internal static class GeneratedModels
{
    private const int OutDegree = 5;

    private static readonly string[] Actions = ["request", "send", "lose", "grant", "tau"];

    /// <summary>
    /// Five transitions a state. In <c>random</c> their labels and targets are uniform. In <c>processes</c> a state is
    /// five cyclic processes side by side, four of them ten steps long, and each transition moves one of them on.
    /// </summary>
    public static void Write(string path, string family, int states)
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
                var action = family == "random" ? random.Next(Actions.Length) : phase % Actions.Length;
                var target =
                    family == "random" ? random.Next(states) : (wraps ? state - (9 * stride) : state + stride) % states;
                file.Write($"({state},\"{Actions[action]}\",{target})\n");
            }
        }
    }
}
