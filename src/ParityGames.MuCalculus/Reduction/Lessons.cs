namespace ParityGames.MuCalculus;

/// <summary>
/// What earlier attempts at the game showed about the cases of quantifiers. One case, with a hole, stands for all
/// values that nothing tells apart. Where play then meets a label or a guard that does, the next attempt has that case
/// divided.
/// </summary>
internal sealed class Lessons
{
    private readonly Dictionary<Origin, Lesson> _lessons = [];
    private readonly Dictionary<Variable, int> _widths = [];
    private readonly HashSet<Variable> _tooNarrow = [];

    /// <summary>Whether this attempt found values or bounds that the next should tell apart.</summary>
    public bool HasNews { get; private set; }

    /// <summary>Whether the values of some variable are being tried in turn.</summary>
    public bool IsSearching => _widths.Count > 0;

    /// <summary>How many cases may be spent on trying values in turn.</summary>
    public int WidthOf(Variable[] variables) =>
        variables.Max(variable => _widths.GetValueOrDefault(variable, Tuning.ModelChecking.FirstSearchedCases));

    public void Learn(Split split)
    {
        var origin = split.Hole.Origin;
        if (!_lessons.TryGetValue(origin, out var lesson))
        {
            lesson = new Lesson();
            _lessons[origin] = lesson;
        }

        if (split.IsSearch)
            _tooNarrow.Add(origin.Variable);
        var isNew =
            split.Kind >= SplitKind.Shapes
                ? lesson.Kinds.Add(split.Kind)
                : split.Kind == SplitKind.AtMost && lesson.Bounds.Add(split.Bound);
        foreach (var value in split.Values())
            isNew |= value is Hole ? lesson.Kinds.Add(SplitKind.Among) : lesson.Values.Add(value);
        HasNews |= isNew && !split.IsSearch;
    }

    /// <summary>
    /// The next split of a hole that a lesson asks for. <paramref name="peers"/> are the other holes in scope.
    /// </summary>
    public Split? SplitOf(Hole hole, IEnumerable<Hole> peers)
    {
        if (!_lessons.TryGetValue(hole.Origin, out var lesson))
            return null;
        if (lesson.Values.Where(hole.CanName).ToArray() is [_, ..] values)
            return Split.Among(hole, values);
        foreach (var bound in lesson.Bounds)
        {
            var cuts =
                hole.Sort == Sort.Real
                    ? hole.Admits(Number.Of(bound))
                    : hole.Range?.Contains(bound) == true && hole.Range.Contains(bound + 1);
            if (cuts)
                return Split.AtMost(hole, bound);
        }

        if (lesson.Kinds.Contains(SplitKind.Shapes))
            return Split.Shapes(hole);
        if (lesson.Kinds.Contains(SplitKind.Blind))
            return Split.Blind(hole);
        if (!lesson.Kinds.Contains(SplitKind.Among))
            return null;
        if (hole.Size < SortValues.Infinite)
            return Split.Blind(hole);
        Value[] older =
        [
            .. peers.Where(peer => peer.Origin.Variable.Slot < hole.Origin.Variable.Slot && hole.CanName(peer)),
        ];
        return older.Length > 0 ? Split.Among(hole, older) : null;
    }

    /// <summary>Gets ready for another attempt, and tells whether that could go any differently.</summary>
    public bool Advance()
    {
        var differs = HasNews;
        foreach (var variable in _tooNarrow)
        {
            var width = WidthOf([variable]);
            _widths[variable] = Math.Min(
                width * Tuning.ModelChecking.SearchWidening,
                Tuning.ModelChecking.SearchedCases
            );
            differs |= _widths[variable] > width;
        }

        _tooNarrow.Clear();
        HasNews = false;
        return differs;
    }

    private sealed class Lesson
    {
        public HashSet<Value> Values { get; } = [];

        public SortedSet<Rational> Bounds { get; } = [];

        /// <summary>Here Among means: among the other holes in scope.</summary>
        public HashSet<SplitKind> Kinds { get; } = [];
    }
}
