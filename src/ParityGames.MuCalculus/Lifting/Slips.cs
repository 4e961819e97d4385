namespace ParityGames.MuCalculus;

/// <summary>Finds the ways in which a formula may say less than its author meant.</summary>
internal sealed class Slips(Question question, GameMaker maker, Verdicts verdicts)
{
    private readonly Labels _labels = verdicts.Game.Formula.Labels;
    private readonly List<Warning> _warnings = [];
    private readonly List<Site> _unperformed = [];
    private long _matches;

    // Every variable is undefined here, so only what is false for all its values is false.
    private Value?[] AnyValues =>
        field ??= [.. Enumerable.Repeat(Undefined.Failure(question.Root.Site, "any value"), question.Label.Frame.Size)];

    private HashSet<Value> Performed =>
        field ??= [.. Enumerable.Range(0, question.Classes.Length).Select(_labels.ValueOf)];

    public List<Warning> Find(bool hasStrategy, CancellationToken cancellationToken)
    {
        maker.Fuel.Renew(cancellationToken);
        try
        {
            FindUnperformed();
            if (verdicts.Holds)
                FindVacuous(hasStrategy, cancellationToken);
        }
        catch (OutOfFuelException)
        {
            // The verdict stands, and is worth more than the rest of the warnings.
        }

        return _warnings;
    }

    private void FindUnperformed()
    {
        var isPlain = question.Classes.All(label => label.Term.Constant?.IsCanonical == true);
        foreach (var (site, term) in question.Actions)
        {
            var action = maker.Evaluator.Evaluate(term, [.. AnyValues]);
            var isPerformed =
                isPlain && action.IsCanonical
                    ? Performed.Contains(action)
                    : AnyClass(labelClass => Comparison.Equal(_labels.ValueOf(labelClass), action, maker.Evaluator));
            if (isPerformed)
                continue;
            _unperformed.Add(site);
            _warnings.Add(new(site.Start, $"the model never performs '{site.Excerpt}'{Hint(site)}"));
        }
    }

    private void FindVacuous(bool hasStrategy, CancellationToken cancellationToken)
    {
        var boxes = maker.Formula.Nodes.Where(IsSuspect).ToList();
        var empty = boxes.FindAll(box =>
            !AnyClass(labelClass => _labels.Matches(box.Source.Condition, [.. AnyValues], labelClass))
        );
        foreach (var box in empty)
            Warn(box, "matches no label of the model");
        var guards = boxes.Except(empty).Where(GuardsSomething).ToHashSet();
        if (hasStrategy && guards.Count > 0)
        {
            var proof = new Proof(verdicts.Game, verdicts.Solution, cancellationToken);
            foreach (var box in NeverTaken(guards, proof))
                Warn(box, "matches no transition of the states where it is asked");
        }
    }

    private static Subformula ModalityOf(Subformula step)
    {
        while (step.Connective is not (Connective.Box or Connective.Diamond))
            step = step.Parent!;
        return step;
    }

    // To match nothing is the very claim of [a]false, and it is how a loop such as mu X. [!a]X ends.
    private static bool GuardsSomething(Node box) =>
        ModalityOf(box.Source).Operands[1]
            is not ({ Condition.Constant: not null } or { Connective: Connective.Call, Operands: [] });

    private bool IsSuspect(Node node)
    {
        if (node is not { Kind: NodeKind.Step, Owner: Player.Odd, Source.Condition.Constant: null })
            return false;
        var parent = node.Source.Parent!;
        while (parent.Connective is Connective.Sequence or Connective.Plus)
            parent = parent.Parent!;
        var site = ModalityOf(node.Source).Operands[0].Site;
        return parent.Connective is Connective.Box or Connective.Diamond
            && !_unperformed
                .Take(Tuning.ModelChecking.FewValues)
                .Any(other => other.Start >= site.Start && other.End <= site.End);
    }

    private bool AnyClass(Func<int, Value> matches)
    {
        var first = question.ClassOfLabel.Contains(0) ? 0 : 1;
        for (var labelClass = first; labelClass < question.Classes.Length; labelClass++)
        {
            _matches++;
            if (_matches > Tuning.ModelChecking.MatchesForWarnings || matches(labelClass) != Value.False)
                return true;
        }

        return false;
    }

    // Of the boxes that the proof comes to, those that it never gets past.
    private HashSet<Node> NeverTaken(HashSet<Node> boxes, Proof proof)
    {
        var game = verdicts.Game;
        HashSet<Node> asked = [];
        foreach (var (count, vertex) in proof.Vertices().Index())
        {
            if (boxes.Count == 0 || count == Tuning.ModelChecking.VacuitySearch)
                return [];
            var (row, position) = game.Pairs[vertex];
            var choices = game.Formula.ChoicesAt(position, row);
            if (choices.Owner == Player.Even)
                continue;
            if (game.Formula[position].Goal is { } goal)
                Ask(goal);
            foreach (var step in choices.Steps)
                asked.Add(step.Node);
            foreach (var label in game.Model.LabelsFrom(row))
            {
                var labelClass = _labels.ClassOf(label);
                foreach (var step in choices.Candidates(labelClass))
                {
                    if (boxes.Contains(step.Node) && game.Formula.After(step, labelClass).Length > 0)
                        boxes.Remove(step.Node);
                }
            }
        }

        boxes.IntersectWith(asked);
        return boxes;

        // A quantifier has no case at all in a state where its box matches nothing.
        void Ask(Goal goal)
        {
            if (goal is { Kind: GoalKind.Quantifier, Owner: Player.Odd })
                asked.Add(goal.Node.Next[0]);
            if (goal.Owner == Player.Odd)
                Array.ForEach(goal.Parts, Ask);
        }
    }

    private void Warn(Node box, string fact) =>
        _warnings.Add(
            new(
                box.Source.Site.Start,
                $"'{box.Source.Site.Excerpt}' {fact}, so this part of the formula holds vacuously"
            )
        );

    private string Hint(Site action)
    {
        var labels = question.Model.Labels;
        var name = LabelShapes.NameAtStart(action.Excerpt.TrimStart('"', '(')).ToString();
        if (name == "tau" && labels.Contains("i"))
            return "; CADP writes the internal action as 'i', which the model has";
        if (_warnings.Count > Tuning.ModelChecking.FewValues)
            return "";
        var similar = labels.FirstOrDefault(label =>
            LabelShapes.NameAtStart(label).Equals(name, StringComparison.OrdinalIgnoreCase)
        );
        return similar is null ? "" : $"; it has \"{Quotation.Shorten(similar)}\"";
    }
}
