namespace ParityGames.MuCalculus;

internal enum NodeKind
{
    Condition,
    Junction,
    Quantifier,
    Call,
    Step,
}

/// <summary>
/// A subformula in positive normal form, seen as a choice: Even's for <c>||</c>, <c>exists</c> and diamonds, Odd's for
/// their duals. A player without a choice loses. A condition is won by its owner if it is true.
/// </summary>
internal sealed class Node(int index, NodeKind kind, Subformula source, Player owner, bool isNegated)
{
    /// <summary>Counts up in the order of creation, in which a fixpoint comes before its body.</summary>
    public int Index => index;

    public NodeKind Kind => kind;

    public Subformula Source => source;

    public Player Owner => owner;

    public bool IsNegated => isNegated;

    public Node[] Next { get; set; } = [];

    /// <summary>For a fixpoint, who wins by unfolding it for ever: Even for nu, Odd for mu.</summary>
    public Player? Favours { get; set; }

    /// <summary>For a fixpoint, the index after the last node of its body.</summary>
    public int BodyEnd { get; set; }

    /// <summary>Whether each instance is a position of its own, never merged into another.</summary>
    public bool StandsAlone { get; set; }

    /// <summary>Whether it is made of conditions only, and so is decided before its siblings are looked at.</summary>
    public bool IsData { get; set; }

    /// <summary>
    /// The player who makes all its choices up to the next transition, once data has had its say; else null.
    /// </summary>
    public Player? SoleChooser { get; set; }

    /// <summary>
    /// Whether a case of this quantifier that matches no label of a state costs that state no vertex.
    /// </summary>
    public bool IsOneChoice => SoleChooser == owner;

    public Priority Priority { get; set; }

    /// <summary>Who wins, if it is plain true or false.</summary>
    public Player? Constant =>
        kind == NodeKind.Condition && source.Condition.Constant is { } truth
            ? truth == Value.True
                ? owner
                : owner.Opponent()
            : null;
}

/// <summary>
/// Pushes negations inward and writes regular formulas as fixpoints. What follows a modality is shared, never copied.
/// </summary>
internal sealed class NormalForm
{
    private readonly List<Node> _nodes = [];
    private readonly Dictionary<Subformula, Node> _fixpoints = [];

    public NormalForm(Subformula formula)
    {
        Root = Translate(formula, negated: false);
        Alternation.AssignPriorities(_nodes);
    }

    public Node Root { get; }

    public IReadOnlyList<Node> Nodes => _nodes;

    private Node Translate(Subformula formula, bool negated)
    {
        var even = negated ? Player.Odd : Player.Even;
        var odd = even.Opponent();
        var operands = formula.Operands;
        return formula.Connective switch
        {
            Connective.Not => Translate(operands[0], !negated),
            Connective.Val => Over(NodeKind.Condition, even),
            Connective.Or => Over(NodeKind.Junction, even),
            Connective.And => Over(NodeKind.Junction, odd),
            Connective.Exists => Over(NodeKind.Quantifier, even),
            Connective.Forall => Over(NodeKind.Quantifier, odd),
            Connective.Diamond => Modality(even, operands[0], Translate(operands[1], negated)),
            Connective.Box => Modality(odd, operands[0], Translate(operands[1], negated)),
            Connective.Call => operands.Length > 0 ? Over(NodeKind.Call, even) : Variable(formula, negated),
            _ => Fixpoint(formula, formula.Connective == Connective.Nu ? even : odd, negated),
        };

        Node Over(NodeKind kind, Player owner)
        {
            var node = Create(kind, formula, owner, negated);
            node.Next = Array.ConvertAll(operands, operand => Translate(operand, negated));
            node.IsData = kind <= NodeKind.Junction && Array.TrueForAll(node.Next, next => next.IsData);
            var choosers = node.Next.Where(next => !next.IsData).Select(next => next.SoleChooser).ToList();
            if (kind == NodeKind.Junction && choosers is [var only])
                node.SoleChooser = only;
            else if (kind != NodeKind.Call && choosers.TrueForAll(chooser => chooser == owner))
                node.SoleChooser = owner;
            return node;
        }
    }

    private Node Variable(Subformula use, bool negated)
    {
        var node = Create(NodeKind.Call, use, Player.Even, negated);
        node.Next = [_fixpoints[use.Target]];
        node.Next[0].StandsAlone = true;
        return node;
    }

    private Node Fixpoint(Subformula formula, Player favoured, bool negated)
    {
        var node = Create(NodeKind.Junction, formula, Player.Even, negated);
        _fixpoints[formula] = node;
        node.Next = [Translate(formula.Operands[0], negated)];
        return Closed(node, favoured);
    }

    // <R>next for Even and [R]next for Odd. Whoever walks along a repetition must leave it in the end.
    private Node Modality(Player walker, Subformula regular, Node next)
    {
        var parts = regular.Operands;
        if (regular.Connective == Connective.Sequence)
        {
            for (var i = parts.Length - 1; i >= 0; i--)
                next = Modality(walker, parts[i], next);
            return next;
        }

        var node = Create(
            regular.Connective == Connective.Step ? NodeKind.Step : NodeKind.Junction,
            regular,
            walker,
            false
        );
        switch (regular.Connective)
        {
            case Connective.Step:
                node.Next = [next];
                node.SoleChooser = walker;
                return node;
            case Connective.Choice:
                node.Next = Array.ConvertAll(parts, part => Modality(walker, part, next));
                if (Array.TrueForAll(node.Next, part => part.SoleChooser == walker))
                    node.SoleChooser = walker;
                next.StandsAlone |=
                    next.Kind != NodeKind.Condition && Array.Exists(parts, part => part.Connective != Connective.Step);
                return node;
            case Connective.Star:
                node.Next = [next, Modality(walker, parts[0], node)];
                break;
            default:
                var repeat = Create(NodeKind.Junction, parts[1], walker, false);
                repeat.Next = [next, node];
                node.Next = [Modality(walker, parts[0], repeat)];
                break;
        }

        node.StandsAlone = true;
        return Closed(node, walker.Opponent());
    }

    private Node Closed(Node fixpoint, Player favoured)
    {
        fixpoint.Favours = favoured;
        fixpoint.BodyEnd = _nodes.Count;
        return fixpoint;
    }

    private Node Create(NodeKind kind, Subformula source, Player owner, bool negated)
    {
        _nodes.Add(new Node(_nodes.Count, kind, source, owner, negated));
        return _nodes[^1];
    }
}
