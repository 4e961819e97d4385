namespace ParityGames.MuCalculus;

/// <summary>
/// The moves from a position. Choices that one player makes in a row are merged, so
/// <c>mu Y. &lt;a&gt;X || &lt;b&gt;Y</c> is one position and not four.
/// </summary>
internal sealed class Choices(FormulaGraph graph, Player owner, int[] inPlace, Goal[] steps)
{
    private int[]?[]? _afterLabel;
    private int _asked;
    private Dictionary<Value, List<Goal>>? _stepsByAction;
    private List<Goal>? _otherSteps;

    public Player Owner => owner;

    /// <summary>The positions that can follow in the same state.</summary>
    public int[] InPlace => inPlace;

    public Goal[] Steps => steps;

    /// <summary>
    /// The quantifiers among them whose cases depend on the state, each with the cases that were taken.
    /// </summary>
    public List<(Goal Quantifier, Expansion Cases)>? Premises { get; init; }

    /// <summary>The goal that data decided, if that is all there is to choose.</summary>
    public Goal? Won { get; init; }

    /// <summary>The positions that can follow a transition with this label.</summary>
    public int[] After(int label) => _afterLabel?[label] ?? Follow(label);

    /// <summary>The steps that may match a class of labels.</summary>
    public IEnumerable<Goal> Candidates(int labelClass)
    {
        if (
            steps.Length <= Tuning.ModelChecking.ShortList
            || graph.Labels.ValueOf(labelClass) is not { IsCanonical: true } label
        )
        {
            return steps;
        }

        if (_stepsByAction is null)
            IndexSteps();
        return _stepsByAction!.TryGetValue(label, out var named) ? named.Concat(_otherSteps!) : _otherSteps!;
    }

    private int[] Follow(int label)
    {
        _asked++;
        if (_afterLabel is null && _asked > 1 + (graph.Labels.Count / Tuning.ModelChecking.LabelTableShare))
            _afterLabel = new int[graph.Labels.Count][];
        var labelClass = graph.Labels.ClassOf(label);
        int[] after = [];
        HashSet<int>? several = null;
        foreach (var step in Candidates(labelClass))
        {
            var next = graph.After(step, labelClass);
            if (after.Length > 0 && next.Length > 0)
                several ??= [after[0]];
            if (next.Length == 0)
                continue;
            several?.Add(next[0]);
            after = next;
        }

        if (several is not null)
            after = [.. several];
        _afterLabel?[label] = after;
        return after;
    }

    private void IndexSteps()
    {
        _stepsByAction = [];
        _otherSteps = [];
        foreach (var step in steps)
        {
            var actions = ActionsOf(step.Node.Source.Condition, step.Frame);
            if (actions is null)
                _otherSteps.Add(step);
            foreach (var action in actions ?? [])
            {
                _stepsByAction.TryAdd(action, []);
                _stepsByAction[action].Add(step);
            }
        }
    }

    // The only labels that a condition can hold for, if it names them.
    private List<Value>? ActionsOf(Term condition, Value?[] frame)
    {
        if (condition.Operation is not (Operation.And or Operation.Or))
        {
            return graph.Labels.ActionOf(condition, frame) is { IsCanonical: true } action ? [action] : null;
        }

        var parts = Array.ConvertAll(condition.Operands, operand => ActionsOf(operand, frame));
        if (condition.Operation == Operation.And)
            return Array.Find(parts, part => part is not null);
        return parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];
    }
}
