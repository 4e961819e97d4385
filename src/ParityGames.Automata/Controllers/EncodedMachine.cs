namespace ParityGames.Automata;

/// <summary>
/// What a circuit has to do: for the code of each state, a relation between what it reads and its roots,
/// which are its outputs and then the next values of its latches.
/// </summary>
internal sealed class EncodedMachine
{
    public EncodedMachine(Machine machine, StateEncoding encoding)
    {
        (Role, Encoding) = (machine.Role, encoding);
        var latchLevels = Enumerable.Range(Role.LevelCount, encoding.LatchCount).ToArray();
        RootLevels = [.. Role.WriteLevels, .. latchLevels];
        var (diagrams, codes) = (Role.Diagrams, new int[machine.StateCount]);
        for (var state = 0; state < codes.Length; state++)
        {
            codes[state] = diagrams.All(
                [.. latchLevels.Select((level, latch) => diagrams.Variable(level) ^ (encoding.Holds(state, latch) ? 0 : 1))]);
        }

        Relations = Array.ConvertAll(machine.Rows, row =>
            diagrams.Any([.. row.Select(next => diagrams.And(next.Letters, next.Target == Machine.Won ? Bdd.True : codes[next.Target]))]));
    }

    public Role Role { get; }

    public StateEncoding Encoding { get; }

    public int[] RootLevels { get; }

    public int[] Relations { get; }

    public int StateCount => Relations.Length;

    public int LevelCount => Role.LevelCount + Encoding.LatchCount;
}
