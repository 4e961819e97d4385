namespace ParityGames.MuCalculus;

/// <summary>
/// The meaning of a formula as it was written, one level at a time. A subformula under an odd number of negations
/// stands for its own negation, so Even wins what helps the whole formula to hold.
/// </summary>
internal sealed class Semantics
{
    private readonly Question _question;
    private readonly Certificate _certificate;
    private readonly Interpreter _interpreter;
    private readonly Structure _structure;
    private readonly Dictionary<Instance, Citation> _citations = [];
    private readonly HashSet<Subformula> _claimed = [];
    private readonly Value?[] _labels;

    public Semantics(Question question, Certificate certificate, Structure structure, Interpreter interpreter)
    {
        _question = question;
        _certificate = certificate;
        _structure = structure;
        _interpreter = interpreter;
        _labels = new Value?[question.Classes.Length];
        Claims = new Citation?[certificate.Instances.Length];
        foreach (var (position, instance) in certificate.Instances.Index())
        {
            if (instance?.Symbol is not Subformula subformula)
                continue;
            Claims[position] = new Citation(subformula, Bindings.Of(subformula.Free, instance.Values), position);
            _citations[instance] = Claims[position]!;
            _claimed.Add(subformula);
        }
    }

    /// <summary>For each position of the certificate, what it claims.</summary>
    public Citation?[] Claims { get; }

    public Rule WholeFormula() => RuleOf(_question.Root, null);

    public Rule DefinitionOf(Citation citation) =>
        citation.Definition ??= Define(citation.Subformula, citation.Bindings);

    /// <summary>
    /// A quantifier in one state, as its cases. Any cases will do that cover all values of its own variables.
    /// </summary>
    public Rule CasesIn(Quantified quantifier, State row)
    {
        if (quantifier.Cases.InRow(row) is not { } partition)
            return Fact.Neither;
        if (quantifier.Expanded.TryGetValue(partition, out var rule))
            return rule;
        quantifier.Expanded[partition] = Over(
            partition,
            quantifier.Chooser,
            quantifier.Subformula,
            quantifier.Bindings
        );
        return quantifier.Expanded[partition];
    }

    public Sequel[] SequelsOf(Alternatives alternatives, int labelClass)
    {
        var label = _labels[labelClass] ??= _interpreter.ValueOf(_question.Classes[labelClass].Term, null);
        IEnumerable<Modality> modalities = alternatives.Modalities;
        if (alternatives.Modalities.Length > Tuning.ModelChecking.ShortList && label.IsCanonical)
        {
            var index = alternatives.ByBeginning ??= modalities.ToLookup(BeginningOf);
            var action = (Construction)label;
            modalities = Enumerable
                .Range(0, action.Arguments.Length + 1)
                .SelectMany(length => index[new Instance(action.Constructor, action.Arguments[..length])])
                .Concat(index[null]);
        }

        Sequel[] sequels = [];
        foreach (var modality in modalities)
        {
            var matches = _interpreter.ValueOf(
                modality.Step.Condition,
                new Bindings(_question.Label, label, modality.Bindings)
            );
            if (matches == Value.False)
                continue;
            modality.Continuation ??= After(modality.Step, modality.Bindings);
            sequels = [.. sequels, new Sequel(modality.Continuation, matches == Value.True)];
        }

        alternatives.Asked++;
        if (alternatives.Asked > 1 + (_labels.Length / 8))
            alternatives.Sequels ??= new Sequel[_labels.Length][];
        alternatives.Sequels?[labelClass] = sequels;
        return sequels;
    }

    private static Instance InstanceOf(Subformula subformula, Bindings? bindings) =>
        new(subformula, Bindings.ValuesOf(bindings, subformula.Free));

    // A choice is won by a part that its chooser wins, and a part that the chooser loses is no choice.
    private static Rule Choice(Player chooser, IEnumerable<Rule> parts)
    {
        List<Rule> here = [];
        List<Modality> modalities = [];
        foreach (var part in parts)
        {
            if (part is Fact fact && fact.Winner == chooser)
                return part;
            if (part is Alternatives inner && inner.Chooser == chooser)
            {
                here.AddRange(inner.Here);
                modalities.AddRange(inner.Modalities);
            }
            else if (part is not Fact { Winner: not null })
            {
                here.Add(part);
            }
        }

        if (modalities.Count > 0 || here.Count > 1)
            return new Alternatives(chooser, [.. here], [.. modalities]);
        return here.Count == 1 ? here[0]
            : chooser == Player.Even ? Fact.Fails
            : Fact.Holds;
    }

    // If a modality names one action: that action, as far as its arguments are definite.
    private Instance? BeginningOf(Modality modality)
    {
        if (modality.Step.Condition is not { Operation: Operation.Equal, Operands: [var left, var right] })
            return null;
        if (
            left.Variable != _question.Label
            || _interpreter.ValueOf(right, modality.Bindings) is not Construction action
        )
        {
            return null;
        }

        var isUnordered = action.Constructor == Constructor.MultiAction && !action.IsCanonical;
        return new Instance(
            action.Constructor,
            isUnordered ? [] : [.. action.Arguments.TakeWhile(argument => argument.IsCanonical)]
        );
    }

    private Rule RuleOf(Subformula subformula, Bindings? bindings)
    {
        var citation = _claimed.Contains(subformula)
            ? _citations.GetValueOrDefault(InstanceOf(subformula, bindings))
            : null;
        var isLoop = subformula.Connective is Connective.Star or Connective.Plus || _structure.IsRecursive(subformula);
        if (isLoop)
            return citation is null ? Fact.Neither : new Recurrence(citation.Position);
        return citation ?? Define(subformula, bindings);
    }

    private Rule Define(Subformula subformula, Bindings? bindings)
    {
        var operands = subformula.Operands;
        var chooser = _structure.ChooserAt(subformula);
        switch (subformula.Connective)
        {
            case Connective.Val:
                var truth = _interpreter.ValueOf(subformula.Condition, bindings);
                if (truth != Value.True && truth != Value.False)
                    return Fact.Neither;
                return (truth == Value.True) == (chooser == Player.Even) ? Fact.Holds : Fact.Fails;
            case Connective.And or Connective.Or or Connective.Choice:
                return Choice(
                    chooser,
                    operands.OrderByDescending(_structure.IsAboutData).Select(operand => RuleOf(operand, bindings))
                );
            case Connective.Forall or Connective.Exists:
                if (_certificate.CasesOf(InstanceOf(subformula, bindings)) is not { } cases)
                    return Fact.Neither;
                return cases.Everywhere is null
                    ? new Quantified(chooser, subformula, bindings, cases)
                    : Over(cases.Everywhere, chooser, subformula, bindings);
            case Connective.Call:
                var arguments = _interpreter.ValuesOf(subformula.Arguments, bindings);
                return RuleOf(subformula.Target, Bindings.Of(subformula.Target.Bound, arguments, bindings));
            case Connective.Step:
                return new Alternatives(chooser, [], [new Modality(subformula, bindings)]);
            case Connective.Sequence when operands.Length == 0:
                return Later(subformula, bindings);
            case Connective.Star:
                return Choice(chooser, [After(subformula, bindings), RuleOf(operands[0], bindings)]);
            case Connective.Repeat:
                return Choice(chooser, [After(subformula.Parent!, bindings), RuleOf(subformula.Parent!, bindings)]);
            default:
                // A negation, a fixpoint, a modality, a sequence and a repetition all begin with their first operand.
                return RuleOf(operands[0], bindings);
        }
    }

    private Rule Over(Partition partition, Player chooser, Subformula quantifier, Bindings? bindings)
    {
        var outer = Hole.In(Bindings.ValuesOf(bindings, quantifier.Free));
        if (partition.Variables != quantifier.Bound || outer.Any(hole => hole.Owner == partition))
            return Fact.Neither;
        return Choice(
            chooser,
            partition.Cases.Select(values =>
                RuleOf(quantifier.Operands[0], Bindings.Of(quantifier.Bound, values, bindings))
            )
        );
    }

    private Rule After(Subformula regular, Bindings? bindings) => RuleOf(Structure.Successor(regular), bindings);

    // What follows nil may be shared by many choices, and follow any number of them, so it is defined only when it is
    // needed.
    private Rule Later(Subformula nil, Bindings? bindings)
    {
        var next = Structure.Successor(nil);
        if (next.Connective is Connective.Star or Connective.Plus)
            return RuleOf(next, bindings);
        var instance = InstanceOf(next, bindings);
        _citations.TryAdd(instance, new Citation(next, bindings, Citation.Unclaimed));
        return _citations[instance];
    }
}
