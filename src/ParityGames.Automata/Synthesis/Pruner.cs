namespace ParityGames.Automata;

/// <summary>
/// Takes latches and gates out of a small controller by trial: a change stays if the whole circuit still meets the
/// specification. Unlike rewiring, this can reach strategies that the solver never proposed.
/// </summary>
internal static class Pruner
{
    // Each trial is a whole check, so this bounds its product with the automaton, and the number of trials.
    private const int MostLatches = 8;
    private const int MostVariables = 96;
    private const long MostEdges = 1 << 22;
    private const long StepsPerEffort = 10_000_000;

    public static Circuit Prune(Specification specification, Circuit circuit, int effort, CancellationToken cancellationToken)
    {
        if (circuit.LatchCount > MostLatches || circuit.VariableCount > MostVariables) return circuit;
        if ((long)specification.Automaton.EdgeCount << circuit.LatchCount > MostEdges) return circuit;
        var (role, lasting) = (specification.Controller, specification.Controller.Diagrams.NodeCount);
        var (budget, wiring) = (new Budget(role.Diagrams, effort * StepsPerEffort), Wiring.Of(role, circuit));
        try
        {
            while (Smaller(circuit).TakeWhile(_ => budget.IsLeft).FirstOrDefault(Meets) is { } smaller) circuit = smaller.Swept();
        }
        catch (LimitException)
        {
            role.Diagrams.RollBack(lasting);
        }

        return circuit;

        bool Meets(Circuit trial)
        {
            role.Diagrams.Collect(lasting);
            var product = new CircuitProduct(specification, role, trial, wiring);
            var meets = product.FindCounterexample(cancellationToken) is null;
            budget.Charge(4000 + (128L * trial.VariableCount) + (64L * product.Steps));
            return meets;
        }
    }

    // Every variable in turn gives way to a constant or an operand; after that, to any earlier literal.
    private static IEnumerable<Circuit> Smaller(Circuit circuit)
    {
        var variables = Enumerable.Range(circuit.FirstLatch, circuit.Size).ToList();
        var near = variables.SelectMany(variable => Neighbours(circuit, variable), (variable, literal) => (variable, literal));
        var far = variables.SelectMany(variable => Enumerable.Range(2, 2 * (variable - 1)), (variable, literal) => (variable, literal));
        return near.Concat(far).Select(change => circuit.With(change.variable, change.literal).Swept());
    }

    private static int[] Neighbours(Circuit circuit, int variable)
    {
        if (variable < circuit.FirstGate) return [CircuitBuilder.False, CircuitBuilder.True];
        var (left, right) = circuit.Gates[variable - circuit.FirstGate];
        return [CircuitBuilder.False, CircuitBuilder.True, left, right];
    }
}
