using ParityGames.Automata;
using ParityGames.Tests.Automata;

namespace ParityGames.Tests.Synthesis;

public class SynthesisTests
{
    [Fact]
    public void Every_corpus_verdict_is_right_and_the_first_drafts_are_smaller_than_Knors_circuits()
    {
        var ours = 0;
        var theirs = 0;
        foreach (var row in Requires.Table("corpus/automata/expected.tsv"))
        {
            var specification = Specification.Read(Requires.Shared($"corpus/automata/{row["file"]}"));
            var isSmall = specification.Automaton.EdgeCount < 3000;
            var options = new SynthesisOptions
            {
                Effort = 0,
                BuildController = isSmall,
                BuildCounterStrategy = isSmall,
            };
            var result = Synthesizer.Solve(specification, options);
            Assert.Equal((row["file"], row["realizable"] == "true"), (row["file"], result.IsRealizable));
            Assert.True(result.IsVerified);
            Assert.Empty(specification.Warnings);
            if (result.Controller is null)
                continue;
            ours += result.Controller.Size;
            theirs += int.Parse(row["knor_size"]);
        }

        Assert.InRange(ours, 1, theirs);
    }

    [Fact]
    public void Random_specifications_get_the_verdict_of_the_explicit_game_and_a_circuit_that_wins()
    {
        var random = new Random(3);
        var realizable = 0;
        for (var round = 0; round < 300; round++)
        {
            var model = SmallAutomaton.Random(random, deterministic: true);
            var options = new SynthesisOptions { Effort = round % 3 * 2, BuildCounterStrategy = true };
            var result = Synthesizer.Solve(Specification.Parse($"{model}"), options);
            Assert.True(model.IsRealizable() == result.IsRealizable, $"{model}");
            Assert.True(model.IsWonBy(result.Circuit, result.IsRealizable), $"{model}");
            if (result.IsRealizable)
                realizable++;
        }

        Assert.InRange(realizable, 60, 240);
    }

    [Fact]
    public void A_fault_planted_in_the_game_never_gives_a_wrong_verdict()
    {
        var random = new Random(5);
        PlantedFaults.Sweep(900, () =>
        {
            var model = SmallAutomaton.Random(random, deterministic: true);
            var specification = Specification.Parse($"{model}");
            var expected = model.IsRealizable();
            return verify =>
                expected
                == Synthesizer
                    .Solve(
                        specification,
                        new()
                        {
                            BuildController = false,
                            Solving = new() { Verify = verify },
                        }
                    )
                    .IsRealizable;
        });
    }

    [Fact]
    public void A_nondeterministic_specification_is_judged_by_its_language()
    {
        // Either the input is true for ever from some step on, or it is not: a player of the automaton would have to
        // guess.
        var specification = Wide(
            1,
            1,
            "State: 0 [1] 0 [0&1] 1 [1] 2 State: 1 [0&1] 1 {0} State: 2 [!0&1] 2 {0} [0&1] 2",
            "1 Inf(0)"
        );
        var result = Synthesizer.Solve(specification);
        Assert.True(result.IsVerified);
        Assert.Equal([CircuitBuilder.True], result.Controller.OutputLiterals);
    }

    [Fact]
    public void A_specification_can_be_built_in_code()
    {
        AutomatonEdge[] edges = [new(0, "0 & !1 | !0 & 1", 0)];
        var automaton = new Automaton(["out", "in"], 1, [0], edges, AcceptanceCondition.Parse("t"));
        var controller = Synthesizer.Solve(new Specification(automaton, ["out"])).Controller;
        Assert.Equal([true, false], [.. controller.Step([false], []), .. controller.Step([true], [])]);
        Assert.Throws<ArgumentException>(() => new Specification(automaton, ["other"]));
        Assert.Equal(edges, automaton.EdgesOf(0));
    }

    [Theory]
    [InlineData("a", true)]
    [InlineData("b", false)]
    public void A_specification_is_written_with_its_own_outputs(string output, bool isRealizable)
    {
        var automaton = HoaFile.Parse(
            """HOA: v1 Start: 0 AP: 2 "a" "b" controllable-AP: 0 Acceptance: 0 t --BODY-- State: 0 [0] 0 --END--"""
        );
        using var text = new MemoryStream();
        new Specification(automaton, [output]).Write(text);
        var read = Specification.Read(new MemoryStream(text.ToArray()));
        Assert.Equal([output], read.Outputs);
        Assert.Equal(isRealizable, Synthesizer.Solve(read).IsRealizable);
    }

    [Fact]
    public void Progress_reports_the_verdict_and_then_circuits_that_win_and_do_not_grow()
    {
        var reports = new List<SynthesisResult>();
        var final = Synthesizer.Solve(Arbiter(), new() { Progress = reports.Add });
        Assert.All(reports, report => Assert.True(report.IsRealizable && report.IsVerified));
        Assert.Null(reports[0].Circuit);
        Assert.All(reports[1..], report => Assert.Null(ControllerVerifier.Verify(Arbiter(), report.Circuit)));
        Assert.InRange(final.Circuit.Size, 1, reports[1].Circuit.Size);
    }

    [Fact]
    public void The_circuit_does_not_depend_on_the_number_of_threads()
    {
        var alone = Synthesizer
            .Solve(
                Arbiter(),
                new()
                {
                    Solving = new() { Solver = "zielonka", Threads = 1 },
                }
            )
            .Circuit;
        var shared = Synthesizer
            .Solve(
                Arbiter(),
                new()
                {
                    Solving = new() { Solver = "zielonka", Threads = 2 },
                }
            )
            .Circuit;
        Assert.Equal(alone.Gates, shared.Gates);
        Assert.Equal(alone.Roots, shared.Roots);
    }

    [Fact]
    public void A_machine_of_independent_bits_gets_a_latch_for_each_and_linear_logic()
    {
        // The output holds once each of seven inputs has held. The states are the sets seen, in a shuffled order.
        const int Bits = 7;
        const int All = (1 << Bits) - 1;
        var states =
            from seen in Enumerable.Range(0, All + 1)
            let edges = Enumerable
                .Range(0, All + 1)
                .Where(next => (next & seen) == seen)
                .Select(next => Edge(seen, next))
            select $"State: {Shuffled(seen)} {string.Concat(edges)}";
        var controller = Synthesizer.Solve(Wide(Bits, 1, string.Concat(states))).Controller;
        Assert.InRange(controller.Size, Bits, (3 * Bits) - 1);

        static int Shuffled(int state) => state * 37 & All;

        static string Edge(int seen, int next)
        {
            var open = Enumerable.Range(0, Bits).Where(bit => !SmallCondition.Has(seen, bit));
            var literals = open.Select(bit => SmallCondition.Has(next, bit) ? $"{bit} & " : $"!{bit} & ");
            return $"[{string.Concat(literals)}{(next == All ? "" : "!")}{Bits}] {Shuffled(next)} ";
        }
    }

    [Fact]
    public void A_circuit_that_leans_on_an_assumption_is_still_checked()
    {
        // The output is the datum whose select line holds, if exactly one does. All select lines come first in the
        // order.
        const int Lines = 26;
        var lines = Enumerable.Range(0, Lines).ToList();
        var selected = lines.ConvertAll(line =>
            string.Join('&', lines.Select(other => other == line ? $"{other}" : $"!{other}"))
        );
        var copies = lines.Select(line =>
            $"[{selected[line]} & ({Lines + line}&{2 * Lines} | !{Lines + line}&!{2 * Lines})] 0 "
        );
        var specification = Wide(
            2 * Lines,
            1,
            $"State: 0 [!({string.Join('|', selected)})] 1 {string.Concat(copies)} State: 1 [t] 1"
        );
        var controller = Synthesizer.Solve(specification, new() { Effort = 2 }).Controller;
        Assert.InRange(controller.Size, Lines, 3 * Lines);
        Assert.Equal([true], controller.Step([.. lines.Concat(lines).Select(line => line == 5)], []));
    }

    [Fact]
    public void Parts_that_keep_the_same_bit_share_its_latch()
    {
        var both = LatchCorrespondence.Merge(
            Circuit.Compose(["a", "b"], ["x", "y", "z"], [Delay("a", "x"), Delay("b", "y"), Delay("a", "z")])
        );
        var latches = new bool[2];
        Assert.Equal([false, false, false], both.Step([true, false], latches));
        Assert.Equal([true, false, true], both.Step([false, true], latches));
        Assert.Equal([false, true, false], both.Step([false, false], latches));

        static Circuit Delay(string input, string output) => new([input], [output], [4, 2], []);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Sixty_propositions_are_no_obstacle_in_whatever_order_they_are_first_used(int usedEarly)
    {
        // Output i copies input i, and the inputs are all declared first.
        var early = string.Concat(Enumerable.Range(0, usedEarly).Select(i => $"{i} & "));
        var copies = string.Join(" & ", Enumerable.Range(0, 30).Select(i => $"({i} & {30 + i} | !{i} & !{30 + i})"));
        var controller = Synthesizer.Solve(Wide(30, 30, $"State: 0 [{early}f] 0 [{copies}] 0")).Controller;
        var inputs = SmallAutomaton.Bits(0x2AB3_1C59, 30);
        Assert.Equal(inputs, controller.Step(inputs, []));
        Assert.Equal(0, controller.AndGateCount);
    }

    [Fact]
    public void Inputs_that_only_add_choices_do_not_multiply_the_game()
    {
        // The controller may go to state i + 1 when input i holds, which makes 2^40 different sets of moves.
        var edges = Enumerable.Range(0, 40).Select(i => $"[{i} & {OutputsSpell(i + 1)}] {i + 1}");
        var idle = $"[{string.Join('&', Enumerable.Range(0, 40).Select(i => $"!{i}"))}] 0";
        var specification = Wide(
            40,
            6,
            $"State: 0 {idle} {string.Concat(edges)} {string.Concat(Enumerable.Range(1, 40).Select(i => $"State: {i} [t] 0 "))}"
        );
        Assert.InRange(Synthesizer.GameOf(specification).VertexCount, 41, 200);
        Assert.True(Synthesizer.Solve(specification, new() { Effort = 1 }).IsRealizable);

        static string OutputsSpell(int number) =>
            string.Join('&', SmallAutomaton.Bits(number, 6).Select((holds, bit) => $"{(holds ? "" : "!")}{40 + bit}"));
    }

    [Theory]
    [InlineData(3002, true)]
    [InlineData(3001, false)]
    public void Thousands_of_colours_are_read_in_order(int top, bool realizable)
    {
        var ring = string.Concat(
            Enumerable.Range(0, top + 1).Select(i => $"State: {i} [0] {(i + 1) % (top + 1)} {{{i}}} [!0] {i} {{1}} ")
        );
        var condition = SmallCondition.Parity(max: true, even: true, 3003).Text;
        var specification = Specification.Parse(
            $"HOA: v1 Start: 0 AP: 1 \"go\" controllable-AP: 0 Acceptance: 3003 {condition} --BODY-- {ring} --END--"
        );
        Assert.Equal(realizable, Synthesizer.Solve(specification, new() { Effort = 0 }).IsRealizable);
    }

    [Fact]
    public void Without_an_initial_state_nothing_is_accepted()
    {
        var specification = Specification.Parse("HOA: v1 controllable-AP: Acceptance: 0 t --BODY-- --END--");
        var result = Synthesizer.Solve(specification, new() { BuildCounterStrategy = true });
        Assert.False(result.IsRealizable);
        Assert.Contains("no initial state", ControllerVerifier.Verify(specification, result.CounterStrategy).Message);
    }

    [Fact]
    public void Threads_can_share_a_specification_and_a_cancelled_run_leaves_it_usable()
    {
        var specification = Arbiter();
        Assert.ThrowsAny<OperationCanceledException>(() =>
            Synthesizer.Solve(specification, null, new CancellationToken(canceled: true))
        );
        Workers.Run(3, _ => Assert.True(Synthesizer.Solve(specification, new() { Effort = 1 }).IsRealizable));
    }

    private static Specification Arbiter() =>
        Specification.Read(Path.Combine(Parity.Root, "examples/synthesis/arbiter.ehoa"));

    private static Specification Wide(int inputs, int outputs, string body, string acceptance = "0 t") =>
        Specification.Parse(
            $"HOA: v1 Start: 0 AP: {inputs + outputs} {string.Concat(Enumerable.Range(0, inputs + outputs).Select(j => $"\"p{j}\" "))}"
                + $"controllable-AP: {string.Join(' ', Enumerable.Range(inputs, outputs))} Acceptance: {acceptance} --BODY-- {body} --END--"
        );
}
