namespace ParityGames.Automata;

/// <summary>
/// Checks a circuit from any source against a specification: their product must have no rejecting cycle.
/// It uses neither the game nor the reduction to parity.
/// </summary>
public static class ControllerVerifier
{
    /// <summary>
    /// Returns null if the controller meets the specification, and otherwise a behaviour that breaks it.
    /// Its inputs and outputs are matched by name, or by position where they have none.
    /// </summary>
    /// <exception cref="ArgumentException">The circuit's inputs or outputs are not those of the specification.</exception>
    /// <exception cref="LimitException">The product is too large.</exception>
    public static Counterexample? Verify(Specification specification, Circuit controller, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(specification);
        ArgumentNullException.ThrowIfNull(controller);
        return Verify(specification, specification.Controller, controller, cancellationToken);
    }

    internal static Counterexample? Verify(Specification specification, Role role, Circuit circuit, CancellationToken cancellationToken)
    {
        var wiring = Wiring.Of(role, circuit);
        if (wiring.Fault is not null) throw new ArgumentException($"The circuit does not fit: {wiring.Fault}.", nameof(circuit));
        if (specification.Automaton.Starts.Length == 0)
        {
            return role.Player == Player.Even ? new([], [], "the specification has no initial state, so it accepts nothing") : null;
        }

        using var borrowed = specification.Automaton.Labels.Borrow(cancellationToken);
        return new CircuitProduct(specification, role, circuit.Swept(), wiring).FindCounterexample(cancellationToken);
    }
}
