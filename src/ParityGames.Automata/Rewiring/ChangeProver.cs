namespace ParityGames.Automata;

/// <summary>Decides on decision diagrams whether a change that the sampled patterns approve is right for all inputs.</summary>
internal sealed class ChangeProver(Netlist netlist, EncodedMachine machine, Budget budget)
{
    private readonly Bdd _diagrams = machine.Role.Diagrams;
    private readonly int[] _values = new int[netlist.Operands.Length];
    private readonly int[] _substitutes = new int[machine.LevelCount];
    private readonly int _lasting = machine.Role.Diagrams.NodeCount;

    // The search starts where the last change failed.
    private int _state;

    /// <summary>A state and inputs, by level, on which the circuit would break its relation; null if there are none.</summary>
    public (int State, bool[] Inputs)? Refute(int gate, ReadOnlySpan<int> readers, Resubstitution change, bool[] isReader)
    {
        var levels = machine.Role.ReadLevels;
        _diagrams.Collect(_lasting);
        for (var i = 0; i < levels.Length; i++) _substitutes[levels[i]] = _values[1 + i] = _diagrams.Variable(levels[i]);
        for (var tried = 0; tried < machine.StateCount; tried++, _state = (_state + 1) % machine.StateCount)
        {
            budget.ChargeLookups(netlist.Order.Count);
            for (var latch = 0; latch < machine.Encoding.LatchCount; latch++)
            {
                _values[1 + levels.Length + latch] = machine.Encoding.Holds(_state, latch) ? Bdd.True : Bdd.False;
            }

            foreach (var other in netlist.Order.Items)
            {
                if (!isReader[other]) Update(other);
            }

            var value = ValueOf(change.End);
            for (var i = change.Chain.Count - 1; i >= 0; i--)
            {
                var (literal, negation) = change.Chain[i];
                value = _diagrams.And(ValueOf(literal), value ^ negation) ^ negation;
            }

            if (value == _values[gate]) continue;
            _values[gate] = value;
            foreach (var reader in readers) Update(reader);
            if (BrokenInputs() is { } inputs) return (_state, inputs);
        }

        return null;
    }

    private bool[]? BrokenInputs()
    {
        for (var i = 0; i < netlist.Roots.Length; i++) _substitutes[machine.RootLevels[i]] = ValueOf(netlist.Roots[i]);
        Span<int> kept = [machine.Relations[_state]];
        _diagrams.Compose(kept, _substitutes);
        if (kept[0] == Bdd.True) return null;
        var inputs = new bool[machine.LevelCount];
        _diagrams.Satisfy(Bdd.Not(kept[0]), inputs);
        return inputs;
    }

    private void Update(int gate) => _values[gate] = _diagrams.And(ValueOf(netlist.Operands[gate].Left), ValueOf(netlist.Operands[gate].Right));

    private int ValueOf(int literal) => _values[literal >> 1] ^ (literal & 1);
}
