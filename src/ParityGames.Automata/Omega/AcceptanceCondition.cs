namespace ParityGames.Automata;

internal enum TermKind : byte
{
    False,
    True,
    Inf,
    Fin,
    And,
    Or,
}

/// <summary>
/// A node of a formula. Inf and Fin hold an atom in <paramref name="Left"/>; And and Or hold two earlier terms.
/// </summary>
internal readonly record struct Term(TermKind Kind, int Left = 0, int Right = 0);

/// <summary>
/// An Emerson–Lei condition: a Boolean formula on which colours recur for ever. Büchi, parity, Rabin, Streett and
/// Muller conditions are all of this kind.
/// </summary>
public sealed class AcceptanceCondition
{
    // An atom is what Inf and Fin speak of: a colour c, or its absence, with the key ~c. Atoms are numbered by first
    // use.
    private readonly Dictionary<int, int> _atoms;
    private readonly int[] _absences;
    private readonly string _text;

    internal AcceptanceCondition(Term[] terms, Dictionary<int, int> atoms, string text)
    {
        Terms = terms;
        _atoms = atoms;
        _text = text;
        AtomKeys = new int[atoms.Count];
        var absences = new List<int>();
        foreach (var (key, atom) in atoms)
        {
            AtomKeys[atom] = key;
            if (key < 0)
                absences.Add(~key);
        }

        _absences = [.. absences];
        Parity = absences.Count == 0 ? ParityOrder.Recognise(terms, AtomKeys) : null;
    }

    /// <summary>Operands come before their operator, and the whole formula last.</summary>
    internal Term[] Terms { get; }

    /// <summary>For each atom its colour c, or ~c if it speaks of the edges without c.</summary>
    internal int[] AtomKeys { get; }

    internal int AtomCount => _atoms.Count;

    /// <summary>The priorities of the colours, if the formula has the shape of a parity condition.</summary>
    internal ParityOrder? Parity { get; }

    /// <summary>Reads a formula in HOA's syntax, such as <c>Fin(0) &amp; Inf(1) | Inf(2)</c>.</summary>
    /// <exception cref="InputException">The text is not a condition.</exception>
    public static AcceptanceCondition Parse(string text)
    {
        using var input = Input.FromText(text);
        return input.Parse(() =>
        {
            var lexer = new HoaLexer(input.ReadAll(null, AutomataLimits.TextLength, default));
            try
            {
                var condition = new ConditionParser(lexer, int.MaxValue).Condition();
                return lexer.Peek() < 0 ? condition : throw lexer.Unexpected("'&', '|' or the end");
            }
            catch (AbortedAutomaton)
            {
                throw new InputFault(lexer.Position, "the condition is aborted");
            }
        });
    }

    /// <summary>The Muller condition that holds when the recurring colours are exactly one of the given sets.</summary>
    /// <param name="colourCount">The colours that count are those below this number.</param>
    /// <param name="winningSets">The sets of colours that win.</param>
    public static AcceptanceCondition Muller(int colourCount, IEnumerable<IEnumerable<int>> winningSets)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(colourCount);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(colourCount, AutomataLimits.Variables);
        ArgumentNullException.ThrowIfNull(winningSets);
        var colours = Enumerable.Range(0, colourCount);
        return Parse(string.Join(" | ", winningSets.Select(set => Exactly(set.ToHashSet())).DefaultIfEmpty("f")));

        string Exactly(HashSet<int> set) =>
            set.IsSubsetOf(colours)
                ? string.Join(
                    " & ",
                    colours
                        .Select(colour => set.Contains(colour) ? $"Inf({colour})" : $"Fin({colour})")
                        .DefaultIfEmpty("t")
                )
                : throw new ArgumentException(
                    $"A set holds a colour outside 0 to {colourCount - 1}.",
                    nameof(winningSets)
                );
    }

    /// <summary>The formula in HOA's syntax.</summary>
    public override string ToString() => _text;

    /// <summary>The atoms that an edge with the given ascending colours shows, ascending.</summary>
    internal int[] AtomsOf(ReadOnlySpan<int> colours)
    {
        var atoms = new List<int>();
        foreach (var colour in colours)
        {
            if (_atoms.TryGetValue(colour, out var atom))
                atoms.Add(atom);
        }

        foreach (var colour in _absences)
        {
            if (colours.BinarySearch(colour) < 0)
                atoms.Add(_atoms[~colour]);
        }

        atoms.Sort();
        return [.. atoms];
    }

    /// <summary>
    /// The value of each term of a formula, where Inf holds of the atoms in one set and Fin fails of those in another.
    /// </summary>
    internal static bool[] Evaluate(Term[] terms, ReadOnlySpan<int> infinite, ReadOnlySpan<int> notFinite)
    {
        var values = new bool[terms.Length];
        for (var i = 0; i < terms.Length; i++)
        {
            var (kind, left, right) = terms[i];
            values[i] = kind switch
            {
                TermKind.Inf => infinite.BinarySearch(left) >= 0,
                TermKind.Fin => notFinite.BinarySearch(left) < 0,
                TermKind.And => values[left] && values[right],
                TermKind.Or => values[left] || values[right],
                _ => kind == TermKind.True,
            };
        }

        return values;
    }

    /// <summary>Whether it holds when exactly the given ascending atoms recur.</summary>
    internal bool Holds(ReadOnlySpan<int> atoms) => Evaluate(Terms, atoms, atoms)[^1];
}
