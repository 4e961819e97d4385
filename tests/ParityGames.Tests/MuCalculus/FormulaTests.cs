using ParityGames.MuCalculus;
using static ParityGames.Tests.MuCalculus.Checks;

namespace ParityGames.Tests.MuCalculus;

public class FormulaTests
{
    private const string Rich = """
        % Café
        sort D = struct d1 | d2;
        act put, get: D;
        form forall d: D, n: N. [true* . put(d)|log(n) + "SAY !x"] nu X. mu Y.
          <(!get(d) && val(n mod 2 == 1))+>Y || !<exists b: Bool. get(f([b, d]))>!X;

        """;

    [Theory]
    [InlineData("0 a 1", "true || false && false", true)]
    [InlineData("0 a 1", "false => false => false", true)]
    [InlineData("0 a 1", "true || true => false", false)]
    [InlineData("0 a 1", "[b]false && false", false)]
    [InlineData("0 a 1", "!true || true", true)]
    [InlineData("0 a 1", "<b>mu X. false || true", false)]
    [InlineData("0 a 1", "false && nu X. X || true", false)]
    [InlineData("0 a 1", "<b.c + a>true", true)]
    [InlineData("0 b 1; 1 c 2; 2 a 3", "<!a* . a>true", true)]
    [InlineData("0 a 1; 1 c 2", "<a || b . c>[true]false", true)]
    [InlineData("0 a 1; 1 a 2; 2 b 3", "<a+.b>true && ![a+ + c]<a>true && <a+b>true && [b+]false", true)]
    [InlineData("0 a 1", "<(a || b) && !c>true && <b => c>true && <nil>[b]false", true)]
    [InlineData("0 b|a 1", "<a|b>true && [a]false && [a|b|b]false", true)]
    [InlineData("0 a|a 1", "<a>true", false)]
    [InlineData("0 a(1) 1", "<a>true", false)]
    [InlineData("0 i 1", "[tau]false && <i>true", true)]
    [InlineData("0 tau 1", "<tau>true && <true>true && [i]false", true)]
    [InlineData("0 put(d1,  [1, -2]) 1", "<put( d1 , [1,1-3] )>true", true)]
    [InlineData("0 a b 1", "<ab>true", false)]
    [InlineData("0 SAY !\"hi, % you\" 1", "<\"SAY !\"hi, % you\"\">true", true)]
    [InlineData("0 a 0", @"νX. μY. ⟨a⟩X ∧ ¬ff ∨ <->Y /\ tt \/ [-]ff", true)]
    [InlineData("0 a 0", "NU X. <a>X && True", true)]
    [InlineData("0 a 0", "mu tt. <a>tt", false)]
    [InlineData("0 a(x) 1; 0 b(y) 1", "forall d: D. <a(d)>true", true)]
    [InlineData("0 a(x) 1; 0 b(y) 1", "forall d: D. <a(d)>true || [b(d)]false", false)]
    [InlineData("0 a(x) 1", "sort D = struct x | y; form forall d: D. <a(d)>true;", false)]
    [InlineData("0 a(x) 1", "form forall d: E. <a(d)>true; sort D = struct x | y; E = D;", false)]
    [InlineData("0 a(true) 1", "forall b: Bool. <a(b)>true", false)]
    [InlineData("0 a(pair(1, x)) 1; 0 a(pair(2, y)) 1", "exists n: N. val(n > 1) && <a(pair(n, x))>true", false)]
    [InlineData("0 a(pair(1, x)) 1; 0 a(pair(2, y)) 1", "exists n: N. val(n > 1) && <a(pair(n, y))>true", true)]
    [InlineData("0 a(1) 1; 1 a(2) 2", "exists n: N. <a(n) . a(n + 1)>true", true)]
    [InlineData("0 a(1) 1; 0 a(2) 1", "<forall n: N. a(n)>true", false)]
    [InlineData(
        "0 a 1",
        "val(1 + 2 * 3 == 7 && 7 - 2 - 1 == 4 && -7 div 2 == -4 && -7 mod 2 == 1 && 8 div 2 * 2 == 2)",
        true
    )]
    [InlineData("0 a(2) 1", "map f: Nat; eqn f = max(1, 2); form <a(f)>true && <a(succ(1))>true;", true)]
    [InlineData("0 a({y, x}, 1.5, succ(zero)) 1", "exists v: V. <a({x, y}, v, succ(zero))>true", true)]
    [InlineData("0 ff 1; 1 True 2; 2 nil 3", "<ff . True . nil>[TRUE]false && [FF]false && [True]false", true)]
    [InlineData("0 set(true) 1", "forall v: Bool. [!v && set(v)]false", true)]
    [InlineData("0 a 1", "<“a”>true && <a++>true && <->true", true)]
    public void A_formula_means_what_it_does_in_mCRL2(string model, string formula, bool holds) =>
        Assert.Equal(holds, Check(model, formula).Holds);

    [Theory]
    [InlineData("nu X. <a>Y", 10, "'Y' is a free variable")]
    [InlineData("(nu X. <a>X) && X", 17, "'X' is a free variable")]
    [InlineData("mu X. !X", 8, "not monotone")]
    [InlineData("nu X. X => true", 7, "not monotone")]
    [InlineData("nu X. !mu Y. Y && X", 19, "not monotone")]
    [InlineData("<a @ 3>true", 4, "timed")]
    [InlineData("[a]delay", 4, "timed")]
    [InlineData("<a>1/2", 4, "probabilities")]
    [InlineData("<a>true + <b>true", 9, "quantitative")]
    [InlineData("sup d: D. true", 1, "quantitative")]
    [InlineData("forall n: Nat. [a(other(n))]false", 19, "no data specification declares it")]
    [InlineData("exists n: Nat. val(n == N)", 25, "no data specification declares it")]
    [InlineData("(exists d: D. <a(d)>true) && [b(d)]false", 33, "'d' is not a variable here")]
    [InlineData("forall d: D. true", 8, "values of sort D are unknown")]
    [InlineData("forall b: Bool. b", 17, "val(")]
    [InlineData("<!(a . b)>true", 3, "regular formula")]
    [InlineData("<a>true <b>true", 9, "expected an operator")]
    [InlineData("<a", 3, "expected '>'")]
    [InlineData("", 1, "expected a formula")]
    [InlineData("val(x)", 5, "'x' is not a variable")]
    [InlineData("val(1 div 0 == 1)", 11, "positive divisor")]
    [InlineData("des (0,0,1)", 1, "this is an Aldebaran model")]
    public void A_faulty_formula_gets_its_position_and_cause(string formula, int column, string cause)
    {
        var error = Assert.Throws<InputException>(() => Check("0 a 1", formula));
        Assert.Contains(cause, error.Cause);
        Assert.Equal((1, column), (error.Line, error.Column));
    }

    [Theory]
    [InlineData("0 send 1", "[sned]false && [sned]false", "1:2: warning: the model never performs 'sned'")]
    [InlineData(
        "0 i 1",
        "true ||\n <tau>true",
        "2:3: warning: the model never performs 'tau'; CADP writes the internal action as 'i'"
    )]
    [InlineData("0 put(1) 1", "<put>true", "1:2: warning: the model never performs 'put'; it has \"put(1)\"")]
    [InlineData("0 a(x) 1", "exists d: D. val(d == z) && <a(d)>true", "1:23: warning: 'z' is not a variable")]
    [InlineData("0 a 1; 1 b 2", "<a> mu Y. [a]Y && <b>true", "1:5: warning: the body of this binder")]
    public void A_likely_slip_gets_one_warning(string model, string formula, string warning) =>
        Assert.StartsWith($"<formula>:{warning}", Assert.Single(Check(model, formula).Warnings));

    [Fact]
    public void A_sort_that_no_label_shows_gets_a_warning() =>
        Assert.Contains(
            "1:8: warning: no label of the model shows a value of sort D",
            Check("0 a 1", "forall d: D. [a(d)]false").Warnings[0]
        );

    [Fact]
    public void An_action_with_some_performed_instance_gets_no_warning() =>
        Assert.Empty(Check("0 a(x, y) 1", "forall d, e: D. [a(d, e)]false").Warnings);

    [Theory]
    [InlineData("", "(", "true", ")", "")]
    [InlineData("", "<a>", "true", "", "")]
    [InlineData("", "nu X. ", "<a>X", "", "")]
    [InlineData("<", "(", "a", ")*", ">true")]
    [InlineData("<", "", "a", "+", ">true")]
    [InlineData("<!a(", "f(", "x", ")", ")>true")]
    [InlineData("val(0 < ", "1+", "1", "", ")")]
    public void Nesting_is_safe_up_to_its_limit_and_refused_beyond(
        string before,
        string open,
        string core,
        string close,
        string after
    )
    {
        string Nested(int depth) =>
            before
            + string.Concat(Enumerable.Repeat(open, depth))
            + core
            + string.Concat(Enumerable.Repeat(close, depth))
            + after;
        Assert.True(Check("0 a 0", Nested(DeepStack.Levels - 10)).Holds);
        Assert.Contains(
            "nested deeper",
            Assert.Throws<InputException>(() => Formula.Parse(Nested(DeepStack.Levels + 10))).Cause
        );
    }

    [Fact]
    public void Long_chains_are_not_nesting_and_choices_are_not_exponential()
    {
        var result = Check("0 a 0; 0 b 0", $"<{string.Join('.', Enumerable.Repeat("(a + b)", 30_000))}>true");
        Assert.Equal(30_000, result.FindTrace().Stem.Count);
        Assert.Equal(30_001, result.ToGame().VertexCount);
    }

    [Fact]
    public void Quantified_variables_that_nothing_uses_are_not_written_out() =>
        Assert.True(Check("0 a 0", string.Concat(Enumerable.Repeat("forall b: Bool. ", 60)) + "<a>true").Holds);

    [Fact]
    public void A_formula_can_be_built_and_taken_apart()
    {
        var count = FormulaPart.Box(FormulaPart.Action("a"), FormulaPart.Variable("X(n + 1)"));
        var formula = new Formula(FormulaPart.Nu("X(n: Nat = 0)", FormulaPart.And(FormulaPart.Val("n < 2"), count)));

        Assert.True(ModelChecker.Check(Model("0 a 1"), formula).Holds);
        Assert.False(ModelChecker.Check(Model("0 a 0"), formula).Holds);
        Assert.Equal([FormulaKind.Val, FormulaKind.Box], formula.Root.Operands[0].Operands.Select(part => part.Kind));
        Assert.Equal("X(n + 1)", formula.Root.Operands[0].Operands[1].Operands[1].Text);
    }

    [Theory]
    [InlineData("true => false", false)]
    [InlineData("<a>true && true => (false => false) => [a]false", false)]
    [InlineData("<a => b>true", false)]
    [InlineData("!<a || b => b>true", true)]
    [InlineData("sort D = struct x | y; form(forall d: D. <a(d)>true) || false;", false, "a(x)")]
    [InlineData("form [a(y)]false && exists d: D. [a(d)]false; sort D = struct x | y;", true, "a(x)")]
    public void A_formula_that_is_rebuilt_from_its_parts_keeps_its_meaning(string text, bool holds, string label = "a")
    {
        static FormulaPart Rebuilt(FormulaPart part, int levels)
        {
            var operands = part
                .Operands.Select(operand => levels == 0 ? operand : Rebuilt(operand, levels - 1))
                .ToArray();
            return part.Kind switch
            {
                FormulaKind.Not => FormulaPart.Not(operands[0]),
                FormulaKind.And => FormulaPart.And(operands),
                FormulaKind.Or => FormulaPart.Or(operands),
                FormulaKind.Diamond => FormulaPart.Diamond(operands[0], operands[1]),
                _ => part,
            };
        }

        var root = Formula.Parse(text).Root;
        Assert.All([root, Rebuilt(root, 0), Rebuilt(root, 1), Rebuilt(root, 2), Rebuilt(root, 9)], part =>
            Assert.Equal(holds, ModelChecker.Check(Model($"0 {label} 0"), new Formula(part)).Holds)
        );
    }

    [Fact]
    public void Text_that_is_more_than_its_part_is_refused()
    {
        Func<FormulaPart>[] builds =
        [
            () => FormulaPart.Action("b || a"),
            () => FormulaPart.Action("a + b"),
            () => FormulaPart.Action("a>true || <b"),
            () => FormulaPart.Action("true"),
            () => FormulaPart.Val("true) || val(true"),
            () => FormulaPart.Variable("true || true"),
            () => FormulaPart.Variable("X(1) || X(2)"),
            () => FormulaPart.Forall("n: Nat. true || forall m: Nat", FormulaPart.True),
            () => FormulaPart.Mu("X. true || nu Y", FormulaPart.True),
            () => FormulaPart.And(Formula.Parse("sort D; form true;").Root, Formula.Parse("sort E; form true;").Root),
        ];
        Assert.All(builds, build => Assert.Throws<ArgumentException>(build));

        var commented = FormulaPart.And(FormulaPart.Val("true % always"), FormulaPart.False);
        Assert.False(ModelChecker.Check(Model("0 a 0"), new Formula(commented)).Holds);
    }

    [Fact]
    public void A_built_formula_that_is_too_deep_or_too_long_meets_a_limit()
    {
        var deep = Enumerable.Range(0, 100_000).Aggregate(FormulaPart.True, (part, _) => FormulaPart.Not(part));
        Assert.Contains("limit", Assert.Throws<InputException>(() => new Formula(deep)).Cause);
        Assert.Throws<LimitException>(() =>
            Enumerable.Range(0, 40).Aggregate(FormulaPart.True, (part, _) => FormulaPart.And(part, part))
        );
    }

    [Fact]
    public void A_formula_reads_the_same_however_it_was_saved() =>
        Assert.All(Mutations.AsSaved("% Café\nnu X. <café>X\n  && [b]false\n"), stream =>
            Assert.Equal(
                1,
                ModelChecker.Check(Model("0 café 0; 1 café 1; 1 b 1"), Formula.Read(stream)).SatisfyingStateCount
            )
        );

    [Fact]
    public void A_damaged_formula_gives_a_verdict_or_a_positioned_error()
    {
        var model = Model("0 put(d1)|log(1) 1; 1 get(f([true, d1])) 0; 1 SAY !x 2; 0 a 0; 2 b(3) 0");
        string[] samples =
        [
            Rich,
            "νX. μY. ⟨a⟩X ∨ <->Y",
            "exists n: N. <b(n)+.nil>val(-n * 2 <= 4 div n)",
            "[a*]<a>true",
        ];
        Mutations.Fuzz(samples, stream => ModelChecker.Check(model, Formula.Read(stream)).ToGame());
    }
}
