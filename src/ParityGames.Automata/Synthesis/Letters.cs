namespace ParityGames.Automata;

/// <summary>Single letters, as the value of each level of an automaton's decision diagrams.</summary>
internal static class Letters
{
    /// <summary>One letter of a set that is not empty, with few propositions true.</summary>
    public static bool[] Pick(Automaton automaton, int letters)
    {
        var values = new bool[automaton.Propositions.Count];
        automaton.Labels.Diagrams.Satisfy(letters, values);
        return values;
    }

    public static string[] TrueNames(Automaton automaton, bool[] letter) =>
        [.. automaton.Propositions.Where((_, proposition) => letter[automaton.Labels.LevelOf(proposition)])];

    public static string Describe(Automaton automaton, bool[] letter) => Describe(TrueNames(automaton, letter));

    public static string Describe(IEnumerable<string> names) => $"{{{string.Join(", ", names.Select(AigerFile.Symbol))}}}";
}
