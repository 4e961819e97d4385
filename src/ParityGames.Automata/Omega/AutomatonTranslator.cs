namespace ParityGames.Automata;

/// <summary>How an automaton or a formula is translated.</summary>
public sealed record TranslationOptions
{
    /// <summary>Whether the result is checked to have the language of the input. The default is true.</summary>
    public bool Verify { get; init; } = true;
}

/// <summary>A parity automaton with the language of some input.</summary>
public sealed class Translation
{
    internal Translation(Automaton automaton, bool isVerified)
    {
        Automaton = automaton;
        IsVerified = isVerified;
    }

    /// <summary>The result. Its condition is max-even parity, with one colour on each edge.</summary>
    public Automaton Automaton { get; }

    /// <summary>Whether it was checked against the input.</summary>
    public bool IsVerified { get; }
}

/// <summary>Translates ω-automata with any acceptance condition into deterministic parity automata.</summary>
public static class AutomatonTranslator
{
    /// <summary>
    /// A deterministic parity automaton for the same language, by default checked before it is returned.
    /// A game stays a game: its choices are moves, and are not determinised away.
    /// </summary>
    /// <exception cref="LimitException">The result, or its check, would be too large.</exception>
    /// <exception cref="VerificationException">The result failed its check.</exception>
    public static Translation Translate(
        Automaton automaton,
        TranslationOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(automaton);
        var verify = options?.Verify ?? true;
        var result =
            automaton.IsGame || automaton.IsDeterministic(cancellationToken)
                ? Unfold(automaton, verify, cancellationToken)
                : Determinise(automaton, verify, cancellationToken);
        return new Translation(result, verify);
    }

    internal static Automaton Unfold(Automaton source, bool verify, CancellationToken cancellationToken)
    {
        var product = ParityProduct.Of(source.Graph, source.Starts, cancellationToken);
        var result = UnfoldedAutomaton.Of(source, product);
        if (verify && CoveringCheck.FaultOf(source, result, cancellationToken) is { } fault)
            throw new VerificationException($"the translation failed its check: {fault}");
        return result;
    }

    private static Automaton Determinise(Automaton source, bool verify, CancellationToken cancellationToken)
    {
        using var borrowed = source.Labels.Borrow(cancellationToken);
        var buchi = Degeneralisation.Of(source, cancellationToken);
        var parity = new Safra(source, buchi).Explore(cancellationToken);
        var draft = new AutomatonDraft(source.Labels.Diagrams, [.. source.Propositions], source.Labels.Levels());
        var result = draft.Build(
            ParityMinimisation.Of(parity, source.Labels.Diagrams),
            source.Controllable,
            source.Name
        );
        if (verify && EquivalenceCheck.FaultOf(source, result, buchi, cancellationToken) is { } fault)
            throw new VerificationException($"the translation failed its check: {fault}");
        return result;
    }
}
