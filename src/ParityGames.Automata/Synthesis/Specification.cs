namespace ParityGames.Automata;

/// <summary>
/// A deterministic automaton whose propositions are split into inputs and outputs, as in extended HOA. In each step the
/// environment sets the inputs, then the controller sets the outputs. The controller wins when the run is accepting.
/// </summary>
public sealed class Specification
{
    private readonly bool[] _isComplete;

    private Specification(HoaReader reader, Input input)
    {
        var header = reader.Header;
        Automaton = reader.Automaton;
        if (header.Controllable is null && header.Players is not null)
        {
            throw new InputFault(header.Offset, "this is a game with spot-state-player:, not a specification; it goes to parity muller");
        }

        if (Automaton.Starts.Length > 1)
        {
            var (first, second) = (header.Starts[0].Value, header.Starts.Find(start => start.Value != header.Starts[0].Value));
            throw new InputFault(
                second.Offset, $"the automaton is nondeterministic: state {second.Value} is initial, and so is state {first}");
        }

        _isComplete = Determinism.Require(reader);
        SinkWinners = FindSinkWinners();
        if (header.Controllable is null) header.Warnings.Add((header.Offset, "there is no controllable-AP: line, so there are no outputs"));
        Warnings = HoaReader.Locate(header.Warnings, input);
        (Controller, Environment) = (new Role(Automaton, isController: true), new Role(Automaton, isController: false));
    }

    /// <summary>The propositions that the environment sets, in the order of the file.</summary>
    public IReadOnlyList<string> Inputs => Controller.NamesOf(Controller.Reads);

    /// <summary>The propositions that the controller sets, in the order of the file.</summary>
    public IReadOnlyList<string> Outputs => Controller.NamesOf(Controller.Writes);

    /// <summary>What was doubtful in the file, each as <c>FILE:LINE:COLUMN: warning: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal Automaton Automaton { get; }

    internal Role Controller { get; }

    internal Role Environment { get; }

    /// <summary>For each state, the side that wins whatever comes next, where that is plain: the controller is Even.</summary>
    internal Player?[] SinkWinners { get; }

    /// <summary>Reads extended HOA from a file, plain or compressed.</summary>
    /// <exception cref="InputException">The file is not a valid specification, or is nondeterministic.</exception>
    public static Specification Read(string path, CancellationToken cancellationToken = default)
    {
        using var input = Input.FromFile(path);
        return Read(input, cancellationToken);
    }

    /// <summary>Reads a specification from its text.</summary>
    /// <exception cref="InputException">The text is not a valid specification, or is nondeterministic.</exception>
    public static Specification Parse(string text)
    {
        using var input = Input.FromText(text);
        return Read(input, default);
    }

    internal static Specification Read(Input input, CancellationToken cancellationToken) =>
        HoaReader.Read(input, several: false, reader => new Specification(reader, input), cancellationToken)[0];

    /// <summary>Whether a state has an edge for every letter.</summary>
    internal bool IsComplete(int state) => _isComplete[state];

    private Player?[] FindSinkWinners()
    {
        var (graph, winners) = (Automaton.Graph, new Player?[Automaton.StateCount]);
        var verdicts = new Dictionary<int, bool>();
        for (var state = 0; state < winners.Length; state++)
        {
            var marks = graph.Marks.AsSpan(graph.EdgesOf(state));
            if (graph.Edges[state].ContainsAnyExcept(state) || (!marks.IsEmpty && marks.ContainsAnyExcept(marks[0]))) continue;
            winners[state] = marks.IsEmpty || !Accepts(marks[0]) ? Player.Odd : _isComplete[state] ? Player.Even : null;
        }

        return winners;

        bool Accepts(int marks) =>
            verdicts.TryGetValue(marks, out var verdict)
                ? verdict
                : verdicts[marks] = Automaton.Condition.Holds(graph.Colouring.AtomsOf(marks));
    }
}
