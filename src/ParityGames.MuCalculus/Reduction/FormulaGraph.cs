namespace ParityGames.MuCalculus;

/// <summary>
/// A formula as numbered positions to pair with the states of one model. They are made as play first reaches them.
/// </summary>
internal sealed class FormulaGraph
{
    /// <summary>The positions before this one are true and false, numbered as the player who wins there.</summary>
    public const int Constants = 2;

    private readonly Lessons _lessons;
    private readonly Dictionary<Instance, int> _numbers = [];
    private readonly Dictionary<Site, int> _doubts = [];
    private Position[] _positions = new Position[16];

    public FormulaGraph(Question question, NormalForm formula, Evaluator evaluator, Lessons lessons, Fuel fuel)
    {
        _lessons = lessons;
        Labels = new Labels(question, evaluator);
        Quantifiers = new Quantifiers(evaluator, Labels, lessons, fuel);
        Goals = new GoalBuilder(evaluator, Quantifiers, fuel);
        foreach (var winner in (Player[])[Player.Even, Player.Odd])
        {
            Add(new Position { Priority = new((int)winner), Choices = new Choices(this, winner.Opponent(), [], []) });
        }

        // The whole formula is never a constant itself, so that every state gets a vertex.
        var frame = new Value?[question.Label.Frame.Size];
        var goal = Goals.Build(formula.Root, frame);
        Root = PositionOf(
            goal.Kind <= GoalKind.Doubt ? new Goal(GoalKind.Deferred, formula.Root, frame, goal.Owner) : goal
        );
    }

    public Labels Labels { get; }

    public Quantifiers Quantifiers { get; }

    public GoalBuilder Goals { get; }

    public int Root { get; }

    public int Count { get; private set; }

    public bool HasDoubts => _doubts.Count > 0;

    public Position this[int position] => _positions[position];

    public Choices ChoicesAt(int position, State row) =>
        _positions[position].Choices ?? Expand(_positions[position], row);

    /// <summary>The position after a step along a class of labels: none, or a list of one.</summary>
    public int[] After(Goal step, int labelClass)
    {
        var matches = Labels.Matches(step.Node.Source.Condition, step.Frame, labelClass);
        if (matches == Value.False)
            return [];
        var after = step.After ??= [PositionOf(Goals.Build(step.Node.Next[0], step.Frame))];
        return matches == Value.True || after[0] == (int)step.Owner.Opponent() ? after : [DoubtOf(matches)];
    }

    public int DoubtOf(Value obstacle)
    {
        if (obstacle is Unknown unknown)
            _lessons.Learn(unknown.Split);
        var doubt = obstacle as Undefined ?? CaseSearch.Failure(((Unknown)obstacle).Split.Hole);
        if (_doubts.TryGetValue(doubt.Site, out var known))
            return known;
        _doubts[doubt.Site] = Count;
        return Add(
            new Position
            {
                Doubt = doubt,
                Priority = new(1),
                Choices = new Choices(this, Player.Even, [Count], []),
            }
        );
    }

    /// <summary>The fixpoint with parameters that has the most instances, if there is one.</summary>
    public Subformula? BusiestFixpoint() =>
        _positions
            .Take(Count)
            .Select(position => position.Node?.Source)
            .OfType<Subformula>()
            .Where(source => source.Connective is Connective.Mu or Connective.Nu && source.Bound.Length > 0)
            .CountBy(source => source)
            .DefaultIfEmpty()
            .MaxBy(entry => entry.Value)
            .Key;

    private int PositionOf(Goal goal)
    {
        if (goal.Kind == GoalKind.Won)
            return (int)goal.Owner;
        if (goal.Kind == GoalKind.Doubt)
            return DoubtOf(goal.Obstacle);
        var instance = Frames.InstanceOf(goal.Node.Source, goal.Frame);
        if (_numbers.TryGetValue(instance, out var known))
            return known;
        _numbers[instance] = Count;

        // Evidence shows a position's values, so it must not keep those of whoever reached it first.
        var frame = Frames.Restricted(goal.Frame, goal.Node.Source);
        return Add(
            new Position
            {
                Instance = instance,
                Node = goal.Node,
                Frame = frame,
                Priority = goal.Node.Priority,
                IsTest = goal.IsTest,
                Goal = frame == goal.Frame && goal.Kind != GoalKind.Deferred ? goal : null,
            }
        );
    }

    private int Add(Position position)
    {
        if (Count == _positions.Length)
            Array.Resize(ref _positions, 2 * Count);
        _positions[Count] = position;
        Count++;
        return Count - 1;
    }

    private Choices Expand(Position position, State row)
    {
        if (position.ChoicesByMenu?.TryGetValue(Labels.MenuOf(row), out var known) == true)
            return known!;
        position.Goal ??= Goals.Open(position.Node!, position.Frame);
        var choices =
            position.Latest is { } latest
            && latest.Premises!.TrueForAll(premise => CasesOf(premise.Quantifier, row) == premise.Cases)
                ? latest
                : Merge(position.Goal, row);
        if (choices.Premises is null)
        {
            position.Choices = choices;
            return choices;
        }

        position.ChoicesByMenu ??= [];
        position.ChoicesByMenu[Labels.MenuOf(row)] = choices;
        position.Latest = choices;
        return choices;
    }

    private Expansion CasesOf(Goal quantifier, State row) =>
        Quantifiers.For(quantifier.Node, quantifier.Frame, Labels.MenuOf(row));

    private Choices Merge(Goal goal, State row)
    {
        List<Goal> steps = [];
        List<int> inPlace = [];
        Goal? won = null;
        List<(Goal, Expansion)>? premises = null;
        var pending = new Queue<Goal>([goal]);
        while (pending.TryDequeue(out var part))
        {
            switch (part.Owner == goal.Owner || part.Kind == GoalKind.Won ? part.Kind : GoalKind.Deferred)
            {
                case GoalKind.Junction:
                    Array.ForEach(part.Parts, pending.Enqueue);
                    break;
                case GoalKind.Step:
                    steps.Add(part);
                    break;
                case GoalKind.Quantifier:
                    var cases = CasesOf(part, row);
                    premises ??= [];
                    premises.Add((part, cases));
                    pending.Enqueue(Goals.Cases(part.Node, part.Frame, cases));
                    break;
                case GoalKind.Won:
                    if (part.Owner != goal.Owner)
                        break;
                    won = part;
                    inPlace.Add((int)part.Owner);
                    break;
                default:
                    inPlace.Add(PositionOf(part));
                    break;
            }
        }

        int[] distinct = inPlace.Count < 2 ? [.. inPlace] : [.. inPlace.Distinct()];
        return new Choices(this, goal.Owner, distinct, [.. steps]) { Won = won, Premises = premises };
    }
}
