namespace ParityGames.MuCalculus;

/// <summary>
/// Cases that between them cover every tuple of values of some variables. A case gives each variable a value, which
/// may have holes. It starts as one case of holes and changes only by dividing one, so it covers whatever is chosen.
/// </summary>
internal sealed class Partition
{
    private readonly List<Value[]> _cases = [];

    private Partition(Variable[] variables) => Variables = variables;

    public Variable[] Variables { get; }

    public IReadOnlyList<Value[]> Cases => _cases;

    /// <summary>How many cases have been made, divided ones included.</summary>
    public int Made { get; private set; }

    /// <summary>How many constructors dividing has put into the case at hand.</summary>
    public int Unfolded { get; private set; }

    /// <summary>
    /// Divides each case, oldest first, by the split that <paramref name="choose"/> gives, until that is null.
    /// </summary>
    public static Partition Of(Variable[] variables, Func<Partition, Value[], Split?> choose)
    {
        var partition = new Partition(variables);
        var whole = variables.Select(variable => Hole.ForAll(partition, variable.Origin)).OfType<Value>().ToArray();
        var pending = new Queue<(Value[] Values, int Unfolded)>();
        if (whole.Length == variables.Length)
            pending.Enqueue((whole, 0));
        while (pending.TryDequeue(out var next))
        {
            var values = next.Values;
            partition.Unfolded = next.Unfolded;
            if (choose(partition, values) is not { } split)
            {
                partition._cases.Add(values);
                continue;
            }

            if (split.Hole.Owner != partition)
                throw new InvalidOperationException("Only a partition's own holes can be divided.");
            foreach (var part in split.Hole.Divide(split))
            {
                var filled = Array.ConvertAll(values, value => Filled(value, split.Hole, part));
                pending.Enqueue((filled, next.Unfolded + (part is Construction { IsPartial: true } ? 1 : 0)));
                partition.Made++;
            }
        }

        return partition;
    }

    private static Value Filled(Value value, Hole hole, Value part)
    {
        if (value == hole)
            return part;
        if (value is not Construction { IsPartial: true } made)
            return value;

        // Cases share the parts that a division leaves alone.
        var arguments = Array.ConvertAll(made.Arguments, argument => Filled(argument, hole, part));
        var isSame = arguments.AsSpan().SequenceEqual(made.Arguments, ReferenceEqualityComparer.Instance);
        return isSame ? made : Construction.Of(made.Constructor, arguments);
    }
}

/// <summary>Bounds the making of one partition.</summary>
internal sealed class CaseSearch(
    int searched = Tuning.ModelChecking.SearchedCases,
    int most = Tuning.ModelChecking.MostCases
)
{
    private int _searched;
    private int? _madeBeforeSearch;

    /// <summary>Whether a split is of the partition's own hole, and within the limits.</summary>
    public bool Allows(Partition partition, Split? split)
    {
        _searched += partition.Made - _madeBeforeSearch ?? 0;
        _madeBeforeSearch = null;
        var isTooLarge = partition.Made > most || partition.Unfolded > Tuning.ModelChecking.LargestCase;
        if (split?.Hole.Owner != partition || isTooLarge)
            return false;
        if (!split.IsSearch)
            return true;
        _searched++;
        _madeBeforeSearch = partition.Made;
        return _searched < 3 * searched;
    }

    /// <summary>What a quantifier is when its cases ran out before one settled it.</summary>
    public static Undefined Failure(Hole hole)
    {
        var variable = hole.Origin.Variable;
        return Undefined.Failure(
            variable.Site,
            $"the quantifier over {variable.Name}: {variable.Sort} is not settled: no label or guard bounds it, and a search "
                + "of its values did not decide it"
        );
    }

    /// <summary>What a quantifier is when not enough is known of a sort to list it. Null if it can be listed.</summary>
    public static Undefined? Unlistable(Variable[] variables) =>
        Array.Find(variables, variable => !variable.Sort.IsListable()) is { } unknown
            ? Undefined.Failure(
                unknown.Site,
                $"the values of sort {unknown.Sort} are unknown, so {unknown.Name} cannot range over them"
            )
            : null;
}
