namespace ParityGames.MuCalculus;

/// <summary>The operations on lists. Each looks only at the cells that it needs. Null is no result.</summary>
internal static class ListOperations
{
    public static Value? Apply(Term term, Value[] operands, ISymbolicEquality equality, Fuel fuel)
    {
        var list = operands[term.Operation == Operation.InList ? 1 : 0];
        if (term.Operation is Operation.Head or Operation.Tail)
        {
            return CellOf(list) is { } cell ? cell[term.Operation == Operation.Head ? 0 : 1] : Blocked(list);
        }

        if (term.Operation == Operation.Index)
            return ItemAt(term, list, operands[1], fuel);
        var items = Construction.ItemsOf(list, out var end);
        fuel.Spend(items.Count, term.Site);
        if (term.Operation == Operation.InList)
            return Holds(items, end, operands[0], equality);
        if (term.Operation == Operation.Length && end is Hole rest)
            return new Unknown(Split.Shapes(rest), new Interval(items.Count, null));
        if (!end.Equals(Construction.EmptyList))
            return Blocked(end);
        if (term.Operation is Operation.Concatenate or Operation.AllButLast)
            fuel.Spend(Tuning.ModelChecking.StepsPerCell * items.Count, term.Site);
        return term.Operation switch
        {
            Operation.Length => Number.Of(items.Count),
            Operation.Concatenate => Construction.List(items, operands[1]),
            _ when items.Count == 0 => null,
            Operation.Last => items[^1],
            _ => Construction.List(items[..^1]),
        };
    }

    private static Value[]? CellOf(Value list) =>
        list is Construction cell && cell.Constructor == Constructor.Cons ? cell.Arguments : null;

    private static Value? Blocked(Value end) =>
        end is Hole hole ? new Unknown(Split.Shapes(hole)) : Unknown.Blocking(end);

    private static Value? ItemAt(Term term, Value list, Value index, Fuel fuel)
    {
        if (index is not Number { Amount: { IsWhole: true, Sign: >= 0 } amount })
            return null;
        for (var left = amount < int.MaxValue ? (int)amount.Numerator : int.MaxValue; CellOf(list) is { } cell; left--)
        {
            if (left == 0)
                return cell[0];
            fuel.Spend(1, term.Site);
            list = cell[1];
        }

        return Blocked(list);
    }

    private static Value? Holds(List<Value> items, Value end, Value sought, ISymbolicEquality equality)
    {
        Value? undecided = null;
        foreach (var item in items)
        {
            var equal = Comparison.Equal(sought, item, equality);
            if (equal == Value.True)
                return equal;
            if (equal != Value.False)
                undecided = Unknown.Either(undecided, equal);
        }

        if (end.Equals(Construction.EmptyList))
            return undecided ?? Value.False;
        return Blocked(end) is { } blocked ? Unknown.Either(undecided, blocked) : null;
    }
}
