using System.Text;

namespace ParityGames.MuCalculus;

/// <summary>
/// A node of a formula's tree: a state formula, a regular formula or an action formula. Immutable.
/// Get one from <see cref="Formula.Root"/> or from evidence, or build one and give it to a new <see cref="Formula"/>.
/// Actions, data and declarations are written in mCRL2's syntax, and text that is anything else is an
/// <see cref="ArgumentException"/>. A part of a formula whose file declares data brings those declarations along.
/// </summary>
public sealed class FormulaPart
{
    // Its text, as strings and further parts. Joining them at each level would take quadratic room.
    private readonly Func<object[]> _pieces;
    private readonly Func<IReadOnlyList<FormulaPart>> _operands;

    internal FormulaPart(
        FormulaKind kind,
        Range place,
        Func<object[]> pieces,
        Func<IReadOnlyList<FormulaPart>> operands
    )
    {
        Kind = kind;
        Start = place.Start.Value;
        Length = place.End.Value - Start;
        _pieces = pieces;
        _operands = operands;
    }

    /// <summary>The formula that holds in every state.</summary>
    public static FormulaPart True => Built(FormulaKind.True, "true");

    /// <summary>The formula that holds in no state.</summary>
    public static FormulaPart False => Built(FormulaKind.False, "false");

    /// <summary>Its operator.</summary>
    public FormulaKind Kind { get; }

    /// <summary>
    /// Where it starts in the text of its <see cref="Formula"/>, in characters. 0 for a part that was built.
    /// </summary>
    public int Start { get; }

    /// <summary>Its length there.</summary>
    public int Length { get; }

    /// <summary>
    /// Its text, as it was written. The left side of an implication is given the negation that it stands for.
    /// </summary>
    public string Text
    {
        get
        {
            var text = new StringBuilder();
            var waiting = new Stack<object>([this]);
            while (waiting.TryPop(out var next))
            {
                if (next is not FormulaPart part)
                {
                    text.Append(next);
                    continue;
                }

                foreach (var piece in Enumerable.Reverse(part._pieces()))
                    waiting.Push(piece);
            }

            return text.ToString();
        }
    }

    /// <summary>The parts directly below it. Data expressions are not parts.</summary>
    public IReadOnlyList<FormulaPart> Operands => field ??= _operands();

    /// <summary>The formula whose declarations it is read with, if that has any.</summary>
    internal Formula? Declarer { get; init; }

    /// <summary>The negation of a state formula or an action formula.</summary>
    public static FormulaPart Not(FormulaPart operand) => Built(FormulaKind.Not, ["!", .. Enclosed(operand)]);

    /// <summary>A conjunction, which is true without operands.</summary>
    public static FormulaPart And(params FormulaPart[] operands) => Joined(FormulaKind.And, " && ", "true", operands);

    /// <summary>A disjunction, which is false without operands.</summary>
    public static FormulaPart Or(params FormulaPart[] operands) => Joined(FormulaKind.Or, " || ", "false", operands);

    /// <summary>A universal quantifier over variables such as <c>m, n: Nat</c>.</summary>
    public static FormulaPart Forall(string variables, FormulaPart body) =>
        Binder(FormulaKind.Forall, "forall", variables, nameof(variables), body);

    /// <summary>An existential quantifier over variables such as <c>m, n: Nat</c>.</summary>
    public static FormulaPart Exists(string variables, FormulaPart body) =>
        Binder(FormulaKind.Exists, "exists", variables, nameof(variables), body);

    /// <summary>A condition on data, such as <c>n &lt; 3</c>.</summary>
    public static FormulaPart Val(string condition) => Built(FormulaKind.Val, $"val({Fragments.Condition(condition)})");

    /// <summary>A least fixpoint. The variable is <c>X</c>, or with parameters <c>X(n: Nat = 0)</c>.</summary>
    public static FormulaPart Mu(string variable, FormulaPart body) =>
        Binder(FormulaKind.Mu, "mu", variable, nameof(variable), body);

    /// <summary>A greatest fixpoint. The variable is <c>X</c>, or with parameters <c>X(n: Nat = 0)</c>.</summary>
    public static FormulaPart Nu(string variable, FormulaPart body) =>
        Binder(FormulaKind.Nu, "nu", variable, nameof(variable), body);

    /// <summary>A use of a fixpoint's variable, such as <c>X</c> or <c>X(n + 1)</c>.</summary>
    public static FormulaPart Variable(string use) => Built(FormulaKind.Variable, Fragments.Use(use));

    /// <summary>The claim that <paramref name="after"/> holds at the end of every path that matches.</summary>
    public static FormulaPart Box(FormulaPart path, FormulaPart after) =>
        Built(FormulaKind.Box, ["[", path ?? throw new ArgumentNullException(nameof(path)), "]", .. Enclosed(after)]);

    /// <summary>The claim that <paramref name="after"/> holds at the end of some path that matches.</summary>
    public static FormulaPart Diamond(FormulaPart path, FormulaPart after) =>
        Built(
            FormulaKind.Diamond,
            ["<", path ?? throw new ArgumentNullException(nameof(path)), ">", .. Enclosed(after)]
        );

    /// <summary>Paths, one after the other.</summary>
    public static FormulaPart Sequence(params FormulaPart[] paths) => Joined(FormulaKind.Sequence, " . ", "nil", paths);

    /// <summary>Any one of the paths.</summary>
    public static FormulaPart Choice(params FormulaPart[] paths) => Joined(FormulaKind.Choice, " + ", "false", paths);

    /// <summary>A path, any number of times.</summary>
    public static FormulaPart Star(FormulaPart path) => Built(FormulaKind.Star, [.. Enclosed(path), "*"]);

    /// <summary>A path, at least once.</summary>
    public static FormulaPart Plus(FormulaPart path) => Built(FormulaKind.Plus, [.. Enclosed(path), "+"]);

    /// <summary>
    /// An action such as <c>put(d)</c>, a multi-action such as <c>a|b</c>, or a label in double quotes.
    /// </summary>
    public static FormulaPart Action(string action) => Built(FormulaKind.Action, Fragments.Action(action));

    /// <summary>Its <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    private static FormulaPart Built(FormulaKind kind, params object[] pieces)
    {
        var operands = pieces.OfType<FormulaPart>().ToArray();
        var length = pieces.Sum(piece => (long)(piece is FormulaPart part ? part.Length : ((string)piece).Length));
        if (length > Tuning.ModelChecking.LongestText)
            throw new LimitException($"the formula is longer than {Tuning.ModelChecking.LongestText >> 20} MiB");
        var declarers = operands.Select(operand => operand.Declarer).OfType<Formula>().Distinct().ToArray();
        if (declarers.Length > 1)
            throw new ArgumentException("These parts come from two formulas that each declare data.");
        return new FormulaPart(kind, ..(int)length, () => pieces, operands.AsReadOnly)
        {
            Declarer = declarers.FirstOrDefault(),
        };
    }

    private static FormulaPart Binder(
        FormulaKind kind,
        string keyword,
        string variables,
        string parameter,
        FormulaPart body
    ) => Built(kind, [$"{keyword} {Fragments.Declared(keyword, variables, parameter)}. ", .. Enclosed(body)]);

    private static FormulaPart Joined(FormulaKind kind, string symbol, string empty, FormulaPart[] operands)
    {
        ArgumentNullException.ThrowIfNull(operands);
        return operands is []
            ? Built(kind, empty)
            : Built(kind, [.. operands.SelectMany(operand => Enclosed(operand).Prepend(symbol)).Skip(1)]);
    }

    private static object[] Enclosed(FormulaPart operand)
    {
        ArgumentNullException.ThrowIfNull(operand);
        return operand.Operands.Count == 0 ? [operand] : ["(", operand, ")"];
    }
}
