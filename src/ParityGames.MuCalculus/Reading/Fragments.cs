namespace ParityGames.MuCalculus;

/// <summary>
/// Checks the text that a program gives for one piece of a formula. Text that were more than that piece would bind
/// differently once it stands among the others.
/// </summary>
internal static class Fragments
{
    public static string Action(string action) =>
        Checked(action, nameof(action), "one action", text =>
            Parse($"<{text}>true") is { Operator: Operator.Diamond, Operands: [var step, { Operator: Operator.True }] }
            && step.Operator is Operator.MultiAction or Operator.QuotedLabel
        );

    public static string Condition(string condition) =>
        Checked(condition, nameof(condition), "one data expression", text =>
            Parse($"val({text})").Operator == Operator.Val
        );

    public static string Use(string use) =>
        Checked(use, nameof(use), "one variable", text =>
            Parse($"nu {text.Split('(')[0]}. {text}").Operands is [{ Operator: Operator.Variable }]
        );

    public static string Declared(string keyword, string variables, string parameter) =>
        Checked(variables, parameter, $"what '{keyword}' declares", text =>
            Parse($"{keyword} {text}. true").Operands is [{ Operator: Operator.True }]
        );

    private static string Checked(string text, string parameter, string expected, Predicate<string> isExpected)
    {
        ArgumentNullException.ThrowIfNull(text, parameter);

        // A comment runs to the end of its line.
        var closed = text.Contains('%') ? text + "\n" : text;
        try
        {
            return isExpected(closed) ? closed : throw new ArgumentException($"'{text}' is not {expected}.", parameter);
        }
        catch (InputException fault)
        {
            throw new ArgumentException($"'{text}' is not {expected}: {fault.Cause}.", parameter, fault);
        }
    }

    private static Syntax Parse(string formula)
    {
        var state = new ParseState(SourceText.Of("<formula>", formula)) { LastUse = [], Warnings = [] };
        return DeepStack.Run(() => state.Run(() => new StateParser(state).File(new SectionParser(state))));
    }
}
