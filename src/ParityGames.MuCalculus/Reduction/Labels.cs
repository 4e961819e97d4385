namespace ParityGames.MuCalculus;

/// <summary>
/// The values of a model's labels, and the menus of its states: which classes of labels each one offers.
/// </summary>
internal sealed class Labels(Question question, Evaluator evaluator)
{
    /// <summary>Stands for any state: it has every label of the model.</summary>
    public const int FullMenu = int.MaxValue;

    private readonly Value?[] _values = new Value?[question.Classes.Length];
    private readonly Interner<int> _menus = new();
    private readonly IntList _offered = new();
    private readonly Dictionary<int, ILookup<Instance, int>?> _byArgument = [];
    private int[]? _menuOfRow;

    public int Count => question.ClassOfLabel.Length;

    public int ClassCount => _values.Length;

    private int[] AllClasses => field ??= Arrays.Identity(ClassCount);

    public int ClassOf(int label) => question.ClassOfLabel[label];

    public Value ValueOf(int labelClass)
    {
        var (term, frame) = question.Classes[labelClass];
        return _values[labelClass] ??= term.Constant ?? evaluator.Evaluate(term, new Value?[frame.Size]);
    }

    /// <summary>
    /// Whether the condition of a step holds for a class of labels: true, false, unknown or undefined.
    /// </summary>
    public Value Matches(Term condition, Value?[] frame, int labelClass)
    {
        frame[question.Label.Slot] = ValueOf(labelClass);
        var matches = evaluator.Condition(condition, frame);
        frame[question.Label.Slot] = null;
        return matches;
    }

    /// <summary>If a condition just names one multi-action, its value.</summary>
    public Value? ActionOf(Term condition, Value?[] frame) =>
        condition.Operation == Operation.Equal && condition.Operands[0].Variable == question.Label
            ? evaluator.Evaluate(condition.Operands[1], frame)
            : null;

    public int MenuOf(State row)
    {
        _menuOfRow ??= Arrays.Filled(question.Model.RowCount, -1);
        if (_menuOfRow[row] >= 0)
            return _menuOfRow[row];
        _offered.Clear();
        foreach (var label in question.Model.LabelsFrom(row))
            _offered.Add(ClassOf(label));
        _menuOfRow[row] = _menus.Intern(_offered.Items[..Adjacency.Normalize(_offered.Items)]);
        return _menuOfRow[row];
    }

    /// <summary>The classes of a menu, or at least those for which a condition may hold.</summary>
    public ReadOnlySpan<int> Candidates(int menu, Term condition, Value?[] frame)
    {
        var all = menu == FullMenu ? AllClasses : _menus[menu];
        if (all.Length <= Tuning.ModelChecking.ShortList || ActionOf(condition, frame) is not Construction action)
            return all;
        if (!_byArgument.ContainsKey(menu))
            _byArgument[menu] = IndexByArgument(all.ToArray());
        if (_byArgument[menu] is not { } index)
            return all;
        var fewest = KeysOf(action).Select(key => index[key]).MinBy(classes => classes.Count());
        return fewest is null ? all : fewest.ToArray();
    }

    // A key is a canonical argument, with the constructors and places on the way to it.
    private static IEnumerable<Instance> KeysOf(Construction action)
    {
        var pending = new Stack<(Construction Part, Value[] Path)>([(action, [])]);
        while (pending.TryPop(out var next))
        {
            if (next.Part.Constructor == Constructor.MultiAction)
                continue;
            for (var i = 0; i < next.Part.Arguments.Length; i++)
            {
                var argument = next.Part.Arguments[i];
                if (argument.IsCanonical)
                    yield return new Instance(action.Constructor, [.. next.Path, Number.Of(i), argument]);
                if (argument is Construction inner && next.Path.Length < 2)
                    pending.Push((inner, [.. next.Path, Number.Of(i)]));
            }
        }
    }

    private ILookup<Instance, int>? IndexByArgument(int[] classes) =>
        Array.TrueForAll(classes, labelClass => ValueOf(labelClass).IsCanonical)
            ? classes
                .SelectMany(
                    labelClass => KeysOf((Construction)ValueOf(labelClass)),
                    (labelClass, key) => (labelClass, key)
                )
                .ToLookup(entry => entry.key, entry => entry.labelClass)
            : null;
}
