using ParityGames.Automata;

namespace ParityGames.Tests.Automata;

public class DeterminisationTests
{
    [Fact]
    public void Determinised_automata_accept_the_same_lasso_words()
    {
        var random = new Random(6);
        var accepted = 0;
        for (var round = 0; round < 300; round++)
        {
            var source = Small(random);
            var translation = AutomatonTranslator.Translate(HoaFile.Parse($"{source}"));
            Assert.True(translation.IsVerified);
            foreach (var (word, loop) in Lassos(source, random))
            {
                Assert.True(source.Accepts(word, loop) == Accepts(translation.Automaton, word, loop), $"{source}");
                if (source.Accepts(word, loop))
                    accepted++;
            }
        }

        Assert.InRange(accepted, 500, 5000);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_check_refuses_each_damaged_result_with_another_language(bool deterministic)
    {
        var random = new Random(7);
        var harmful = new int[3];
        for (var round = 0; round < 450; round++)
        {
            var small = Small(random, deterministic);
            var source = HoaFile.Parse($"{small}");
            var result = AutomatonTranslator.Translate(source).Automaton;
            if (result.EdgeCount == 0 || source.IsDeterministic() != deterministic)
                continue;
            var damaged = Damaged(result, round % 3, random);
            if (
                Lassos(small, random)
                    .All(lasso => small.Accepts(lasso.Word, lasso.Loop) == Accepts(damaged, lasso.Word, lasso.Loop))
            )
            {
                continue;
            }

            harmful[round % 3]++;
            Assert.NotNull(
                deterministic
                    ? CoveringCheck.FaultOf(source, damaged, default)
                    : EquivalenceCheck.FaultOf(source, damaged, Degeneralisation.Of(source, default), default)
            );
        }

        Assert.All(harmful, count => Assert.InRange(count, 5, 150));
    }

    [Fact]
    public void The_check_refuses_a_certificate_that_accepts_too_much()
    {
        var source = new Automaton([], 1, [0], [new(0, "t", 0), new(0, "t", 0)], AcceptanceCondition.Parse("Inf(0)"));
        var everything = new Automaton([], 1, [0], [new(0, "t", 0, 0)], AcceptanceCondition.Parse("Inf(0)"));
        var forged = new BuchiCover(new Adjacency(1, [0, 1], [0]), [0], [true], [0], [0]);
        Assert.Contains("Büchi automaton accepts", EquivalenceCheck.FaultOf(source, everything, forged, default));
    }

    [Fact]
    public void The_check_refuses_a_result_in_which_a_letter_has_two_edges()
    {
        AutomatonEdge[] edges = [new(0, "!0", 0, 0), new(0, "0", 0), new(0, "0", 0, 0)];
        var source = new Automaton(["a"], 1, [0], edges, AcceptanceCondition.Parse("Inf(0)"));
        var copy = new Automaton(["a"], 1, [0], edges, source.Condition);
        var cover = Degeneralisation.Of(source, default);
        Assert.Equal("it is not deterministic", EquivalenceCheck.FaultOf(source, copy, cover, default));
    }

    [Theory]
    [InlineData("-Q1..5 -A Buchi -e0.3")]
    [InlineData("-Q1..4 -A 'random 0..3' -e0.3")]
    [InlineData("-Q1..3 -A 'Streett 2' -e0.4")]
    [InlineData("-Q1..4 -A 'parity rand rand 1..4' -e0.3 -S")]
    [InlineData("-Q1..8 -A 'random 0..5' -D")]
    public void Spot_finds_the_translations_equivalent_and_deterministic(string shape)
    {
        Requires.Program("autfilt");
        using var scratch = new Scratch();
        var outcome = Parity.Shell(
            $$"""
            set -e
            randaut -n20 --seed=1 -a0.3 {{shape}} 2 > in.hoa
            parity translate in.hoa -o out.hoa
            for i in $(seq 20); do
              autfilt -N$i in.hoa > one.hoa
              autfilt -N$i out.hoa | autfilt --trust-hoa=no --is-deterministic --acceptance-is=parity --equivalent-to=one.hoa -c
            done
            """,
            scratch.PathOf("")
        );
        Assert.Equal((0, string.Concat(Enumerable.Repeat("1\n", 20))), (outcome.Exit, outcome.Out));
    }

    [Fact]
    public void An_automaton_is_built_and_inspected_in_code()
    {
        AutomatonEdge[] edges = [new(1, "0", 1, 0), new(0, "t", 0), new(0, "0", 1)];
        var persistence = new Automaton(["a"], 2, [0], edges, AcceptanceCondition.Parse("Inf(0)"));
        Assert.Equal(
            (false, false, 1),
            (persistence.IsDeterministic(), persistence.IsComplete(), persistence.ColourCount)
        );
        Assert.Equal([("t", 0), ("0", 1)], persistence.EdgesOf(0).Select(edge => (edge.Label, edge.Target)));

        var parity = AutomatonTranslator.Translate(persistence).Automaton;
        Assert.Equal((true, false), (Accepts(parity, [0, 1], 1), Accepts(parity, [0, 1], 0)));
        Assert.Throws<ArgumentException>(() => new Automaton(["a"], 1, [0], [new(0, "1", 0)], persistence.Condition));
        Assert.Throws<ArgumentException>(() =>
            new Automaton(["a"], 1, [0], [new(0, "0] 0 [t", 0)], persistence.Condition)
        );
    }

    [Fact]
    public void A_state_that_is_entered_but_never_listed_draws_a_warning()
    {
        var automaton = HoaFile.Parse("HOA: v1 Start: 0 Acceptance: 0 t --BODY-- State: 0\n[t] 11 [t] 12 --END--");
        Assert.StartsWith("<text>:2:5: warning: state 11 is never listed", Assert.Single(automaton.Warnings));
    }

    private static SmallAutomaton Small(Random random, bool deterministic = false)
    {
        while (true)
        {
            var automaton = SmallAutomaton.Random(random, deterministic);
            if (automaton.States <= 3 && automaton.Inputs + automaton.Outputs <= 2)
                return automaton;
        }
    }

    private static List<(int[] Word, int Loop)> Lassos(SmallAutomaton automaton, Random random) =>
        [
            .. from sample in Enumerable.Range(0, 20)
            let word = Enumerable
                .Range(0, random.Next(1, 7))
                .Select(_ => random.Next(1 << (automaton.Inputs + automaton.Outputs)))
                .ToArray()
            select (word, random.Next(word.Length)),
        ];

    // One edge gets the next priority, another target, or no letter at all.
    private static Automaton Damaged(Automaton automaton, int kind, Random random)
    {
        var (edges, marks, _) = automaton.Graph;
        int[] targets = [.. edges.Targets];
        int[] priorities = [.. marks];
        int[] labels = [.. automaton.EdgeLabels];
        var victim = random.Next(automaton.EdgeCount);
        if (kind == 0)
            priorities[victim]++;
        if (kind == 1)
            targets[victim] = random.Next(automaton.StateCount);
        if (kind == 2)
            labels[victim] = automaton.Labels.Add(Bdd.False, "f"u8.ToArray());
        var graph = MarkedGraph.MaxEven(new Adjacency(automaton.StateCount, edges.Offsets, targets), priorities);
        return new Automaton(graph, automaton.Labels, labels, [.. automaton.Propositions])
        {
            Starts = automaton.Starts,
        };
    }

    // Runs a deterministic max-even automaton through its public edges, whose labels are sums of products.
    private static bool Accepts(Automaton automaton, int[] word, int loop)
    {
        var visited = new List<(int State, int Place)>();
        var colours = new List<int>();
        var now = (State: automaton.InitialStates.Single(), Place: 0);
        while (!visited.Contains(now))
        {
            var edge = automaton.EdgesOf(now.State).SingleOrDefault(edge => Allows(edge.Label, word[now.Place]));
            if (edge is null)
                return false;
            visited.Add(now);
            colours.Add(edge.Colours.Single());
            now = (edge.Target, now.Place + 1 < word.Length ? now.Place + 1 : loop);
        }

        return colours.Skip(visited.IndexOf(now)).Max() % 2 == 0;
    }

    private static bool Allows(string label, int letter) =>
        label
            .Split(" | ")
            .Any(cube =>
                cube.Split('&')
                    .All(literal =>
                        literal is "t" or "f"
                            ? literal == "t"
                            : SmallCondition.Has(letter, int.Parse(literal.TrimStart('!'))) != (literal[0] == '!')
                    )
            );
}
