namespace ParityGames.MuCalculus;

/// <summary>Which values a sort has: how many, which ones, and whether a given value is among them.</summary>
internal static class SortValues
{
    public const long Infinite = long.MaxValue;

    /// <summary>
    /// The count of a sort that is finite but too large to count, or of which even that is not known.
    /// </summary>
    public const long Uncounted = long.MaxValue - 1;

    public static long Count(this Sort sort)
    {
        if (sort.IsNumber)
            return Infinite;
        if (sort.Size is { } known)
            return known;
        if (sort.Kind == SortKind.Open)
            return sort.Shown?.Count ?? Uncounted;
        if (sort == Sort.Bool)
            return 2;
        if (!sort.IsListable())
            return Uncounted;

        // A sort that is met again while it is counted is recursive.
        sort.Size = Infinite;
        sort.Size = sort.Kind switch
        {
            SortKind.Structured => sort.Constructors.Select(CountOf).Aggregate(0L, Sum),
            SortKind.FSet or SortKind.Set => Power(2, sort.Element.Count()),
            SortKind.Function => Power(sort.Element.Count(), sort.Domain.Count()),
            _ => sort.Element.Count() == 0 ? 1 : Infinite,
        };
        return sort.Size.Value;
    }

    /// <summary>Whether all is known about the values of a sort that a quantifier needs.</summary>
    public static bool IsListable(this Sort sort)
    {
        if (sort.IsNumber || sort.Size is not null || sort == Sort.Bool)
            return true;
        HashSet<Sort> seen = [sort];
        var pending = new Stack<Sort>([sort]);
        while (pending.TryPop(out var next))
        {
            if (next.Kind == SortKind.Any || next.Parameters.Length > 1 || next is { Kind: SortKind.Open, Shown: null })
                return false;
            if (next.Constructors.Exists(constructor => constructor.HasEquations))
                return false;
            if (next.IsMapping && next.Domain.Equality is not null)
                return false;
            var parts = next.Constructors.SelectMany(constructor => constructor.Parameters).Concat(next.Parameters);
            foreach (var part in next.Element is null ? parts : parts.Append(next.Element))
            {
                if (seen.Add(part))
                    pending.Push(part);
            }
        }

        return true;
    }

    /// <summary>All values of a finite sort; distinct values of an infinite one, small ones first.</summary>
    public static IEnumerable<Value> Values(this Sort sort)
    {
        if (sort.IsNumber)
            return Numbers(sort, int.MaxValue - 2);
        if (sort.Count() < Infinite)
            return Upto(sort, Tuning.ModelChecking.DeepestSample);
        return Enumerable
            .Range(0, Tuning.ModelChecking.DeepestSample)
            .SelectMany(depth => Upto(sort, depth).Take(Tuning.ModelChecking.ListedDomain))
            .Distinct();
    }

    /// <summary>Whether a value without holes or undefined parts is of a sort.</summary>
    public static bool Contains(this Sort sort, Value value) =>
        sort.Kind switch
        {
            SortKind.Any => true,
            SortKind.Pos => value is Number { Amount: { IsWhole: true, Sign: > 0 } },
            SortKind.Nat => value is Number { Amount: { IsWhole: true, Sign: >= 0 } },
            SortKind.Int => value is Number { Amount.IsWhole: true },
            SortKind.Real => value is Number,
            SortKind.Open => sort.Shown?.ContainsKey(value) ?? true,
            SortKind.List => Construction.ItemsOf(value, out var end).TrueForAll(sort.Element.Contains)
                && end.Equals(Construction.EmptyList),
            SortKind.Structured => value is Construction made
                && (made.Constructor.Sort == sort || sort.Constructors.Contains(made.Constructor))
                && made.Arguments.Zip(made.Constructor.Parameters).All(pair => pair.Second.Contains(pair.First)),
            _ => value is Mapping mapping && Contains(sort, mapping),
        };

    private static bool Contains(Sort sort, Mapping mapping)
    {
        if (mapping.Sort.IsSet != sort.IsSet || mapping.Sort.IsBag != sort.IsBag)
            return false;
        if (mapping is not Table table)
            return true;
        if (sort.Kind is SortKind.FSet or SortKind.FBag && !table.IsFinite && !table.IsOverlay)
            return false;
        var hasResults = sort.Kind == SortKind.Function && table.IsCanonical;
        if (hasResults && !table.Entries.Append(table.Rest).All(sort.Element.Contains))
            return false;
        return Array.TrueForAll(table.Keys, sort.Domain.Contains);
    }

    private static long CountOf(Constructor constructor) => constructor.Parameters.Select(Count).Aggregate(1L, Product);

    private static long Capped(Int128 count, long x, long y) =>
        x == Infinite || y == Infinite ? Infinite : (long)Int128.Min(count, Uncounted);

    private static long Sum(long x, long y) => Capped((Int128)x + y, x, y);

    private static long Product(long x, long y) => x == 0 || y == 0 ? 0 : Capped((Int128)x * y, x, y);

    private static long Power(long x, long exponent) =>
        exponent == Infinite && x > 1
            ? Infinite
            : Enumerable.Repeat(x, (int)Math.Min(exponent, 64)).Aggregate(1L, Product);

    // Only an infinite sort heeds the depth.
    private static IEnumerable<Value> Upto(Sort sort, int depth) =>
        sort.Kind switch
        {
            SortKind.Open => sort.Shown?.Keys.AsEnumerable() ?? [],
            <= SortKind.Real => Numbers(sort, depth),
            _ when sort.Count() == 0 || (depth < 0 && sort.Count() == Infinite) => [],
            SortKind.Structured or SortKind.List => sort.Shapes()
                .SelectMany(shape =>
                    Tuples(Array.ConvertAll(sort.ArgumentsOf(shape), part => Upto(part, depth - 1)))
                        .Select(arguments => Construction.Of(shape, arguments))
                ),
            _ => Tables(sort, depth),
        };

    // Fractions go by the sum of numerator and denominator, each once.
    private static IEnumerable<Value> Numbers(Sort sort, int depth) =>
        from size in Enumerable.Range(1, Math.Max(0, depth + 2))
        from denominator in Enumerable.Range(1, sort.Kind == SortKind.Real ? size : 1)
        let amount = Rational.Of(size - denominator, denominator)
        where amount.Denominator == denominator
        from number in amount.Sign == 0 ? [Number.Zero] : (Value[])[Number.Of(amount), Number.Of(-amount)]
        where sort.Contains(number)
        select number;

    private static IEnumerable<Value> Tables(Sort sort, int depth)
    {
        var keys = Upto(sort.Domain, depth - 1).Distinct().Take(Tuning.ModelChecking.FewValues).ToList();
        var range = Upto(
            sort.IsSet ? Sort.Bool
                : sort.IsBag ? Sort.Nat
                : sort.Element,
            depth - 1
        );
        if (range.FirstOrDefault() is not { } rest)
            return [];
        return Tuples([.. keys.Select(_ => range)])
            .Select(entries => Table.Of(sort, keys.Zip(entries, KeyValuePair.Create), rest));
    }

    private static IEnumerable<Value[]> Tuples(IEnumerable<Value>[] columns)
    {
        IEnumerable<Value[]> tuples =
        [
            [],
        ];
        foreach (var column in columns)
            tuples = tuples.SelectMany(_ => column, (Value[] row, Value next) => (Value[])[.. row, next]);
        return tuples;
    }
}
