namespace ParityGames.MuCalculus;

/// <summary>
/// Puts the moves of a proof in the formula's own terms: which part each is for, and with which data.
/// </summary>
internal sealed class Commentary(Proof proof, Formula formula)
{
    private readonly CheckingGame _game = proof.Game;
    private readonly FormulaGraph _graph = proof.Game.Formula;
    private readonly Dictionary<Goal, Note> _notes = [];

    /// <summary>
    /// The parameters and quantified variables around a subformula that a frame has values for, outermost first.
    /// </summary>
    public static DataBinding[] ValuesAt(Subformula subformula, Value?[] frame)
    {
        List<DataBinding> values = [];
        var binder = subformula.Connective is Connective.Forall or Connective.Exists ? subformula.Parent : subformula;
        for (; binder is not null && frame.Length > 1; binder = binder.Parent)
        {
            var known = binder.Bound.Where(variable => frame[variable.Slot] is not null);
            values.InsertRange(
                0,
                known.Select(variable => new DataBinding(variable.Name, frame[variable.Slot]!.ToString()))
            );
        }

        return [.. values];
    }

    public EvidenceStep Explain(ProofStep step)
    {
        var goal = GoalOf(step);
        if (!_notes.TryGetValue(goal, out var note))
        {
            var source = goal.Node.Source;
            note = new Note(
                new Lazy<FormulaPart>(() => formula.PartAt(source.Site)),
                ValuesAt(source, goal.Frame).AsReadOnly()
            );
            _notes[goal] = note;
        }

        return new EvidenceStep(
            _game.Model.TransitionFrom(_game.Pairs[step.Vertex].Row, step.Move.Transition),
            note.Part,
            note.Values
        );
    }

    /// <summary>What decides at the end of a finite trace.</summary>
    public EvidenceEnd? EndOf(Trace trace)
    {
        if (trace.End is not { } vertex)
            return null;
        var (row, position) = _game.Pairs[vertex];
        Goal? decisive;
        if (position < FormulaGraph.Constants)
        {
            // After a test the formula has nothing more to say.
            if (trace.Stem is not [.., var last])
                return null;
            var step = GoalOf(last);
            row = _game.Model.TargetOf(last.Move.Transition);
            decisive = _graph.Goals.Build(step.Node.Next[0], step.Frame);
        }
        else
        {
            decisive = DecisiveGoal(row, position);
        }

        if (decisive is null || decisive.Node.Constant is not null)
            return null;
        var node = decisive.Node;
        var holds =
            node.Kind == NodeKind.Step ? node.Owner == proof.Prover : (proof.Prover == Player.Even) != node.IsNegated;
        return new EvidenceEnd(
            _game.Model.StateOf(row),
            formula.PartAt(node.Source.Site),
            holds,
            ValuesAt(node.Source, decisive.Frame)
        );
    }

    // The step is the vertex's own, or that of a test which has no vertex.
    private Goal GoalOf(ProofStep step)
    {
        var (row, position) = _game.Pairs[step.Vertex];
        var choices = _graph.ChoicesAt(position, row);
        if (choices is { Steps: [var only] } && step.Move.Position >= FormulaGraph.Constants)
            return only;
        var labelClass = _graph.Labels.ClassOf(_game.Model.LabelOf[step.Move.Transition]);
        var tests = choices.InPlace.Where(next => _graph[next].IsTest).Select(test => _graph.ChoicesAt(test, row));
        return tests
            .Prepend(choices)
            .SelectMany(among => among.Candidates(labelClass))
            .First(goal => _graph.After(goal, labelClass).Contains(step.Move.Position));
    }

    // Follows the prover's choices down from an evident pair, as long as one part is to blame.
    private Goal? DecisiveGoal(State row, int position)
    {
        for (
            var depth = 0;
            depth <= Tuning.ModelChecking.DeepestEvidentClaim && position >= FormulaGraph.Constants;
            depth++
        )
        {
            var choices = _graph.ChoicesAt(position, row);
            if (choices.Won is { } won)
                return won;
            if (choices.Owner != proof.Prover && (choices.InPlace.Length != 1 || choices.Steps.Length > 0))
            {
                return choices is { InPlace: [], Steps: [var only] } ? only : _graph[position].Goal;
            }

            position = Array.Find(choices.InPlace, next => proof.IsEvident(row, next));
        }

        return null;
    }

    private sealed record Note(Lazy<FormulaPart> Part, IReadOnlyList<DataBinding> Values);
}
