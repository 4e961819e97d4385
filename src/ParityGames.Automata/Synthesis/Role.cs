namespace ParityGames.Automata;

/// <summary>One side of a specification: the propositions that it reads, and those that it writes.</summary>
internal sealed class Role
{
    private readonly VariableSet _written;

    public Role(Automaton automaton, bool isController)
    {
        (Automaton, Diagrams, Player) = (automaton, automaton.Labels.Diagrams, isController ? Player.Even : Player.Odd);
        var (all, outputs) = (Arrays.Identity(automaton.Propositions.Count), automaton.Controllable ?? []);
        var inputs = Array.FindAll(all, proposition => outputs.AsSpan().BinarySearch(proposition) < 0);
        (Reads, Writes) = isController ? (inputs, outputs) : (outputs, inputs);
        (ReadLevels, WriteLevels) = (Array.ConvertAll(Reads, automaton.Labels.LevelOf), Array.ConvertAll(Writes, automaton.Labels.LevelOf));
        var levels = new bool[all.Length];
        foreach (var level in WriteLevels) levels[level] = true;
        _written = Diagrams.SetOf(levels);
    }

    public Automaton Automaton { get; }

    public Bdd Diagrams { get; }

    /// <summary>The controller is Even.</summary>
    public Player Player { get; }

    public int[] Reads { get; }

    public int[] Writes { get; }

    public int[] ReadLevels { get; }

    public int[] WriteLevels { get; }

    /// <summary>The levels from here on are free for the next values of latches.</summary>
    public int LevelCount => Reads.Length + Writes.Length;

    /// <summary>What it may read and still be able to complete to one of these letters.</summary>
    public int Enabling(int letters) => Diagrams.Exists(letters, _written);

    public string[] NamesOf(int[] propositions) => Array.ConvertAll(propositions, proposition => Automaton.Propositions[proposition]);
}
