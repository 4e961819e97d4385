using System.Text;
using ParityGames.Automata;

namespace ParityGames.Tests.Trees;

public class EmptinessTests
{
    [Fact]
    public void Random_automata_agree_with_brute_force_and_their_witnesses_are_accepted()
    {
        var empty = 0;
        for (var seed = 0; seed < 1500; seed++)
        {
            var small = new SmallAutomaton(new Random(seed));
            var tree = TreeEmptiness.FindWitness(TreeAutomaton.Parse(small.Text));
            Assert.True(small.IsEmpty == tree is null, small.Text);
            if (tree is null)
            {
                empty++;
                continue;
            }

            Assert.True(small.Accepts(tree), small.Text);
            using var written = new MemoryStream();
            tree.Write(written);
            var again = TreeAutomaton.Parse(Encoding.UTF8.GetString(written.ToArray()));
            Assert.Equal((tree.NodeCount, tree.NodeCount), (again.StateCount, again.RuleCount));
            Assert.True(small.Accepts(TreeEmptiness.FindWitness(again)), small.Text);
        }

        Assert.InRange(empty, 300, 1200);
    }

    [Theory]
    [InlineData(1, 1, false, "not initial")]
    [InlineData(0, 0, false, "parity condition")]
    [InlineData(0, 1, true, "no such rule")]
    [InlineData(0, 1, false, null)]
    public void The_check_refutes_a_wrong_witness(int root, int childOfRoot, bool forged, string? fault)
    {
        var automaton = TreeAutomaton.Parse(
            "Ops f:1 Automaton a States p:1 q:2 Initial States p Transitions p -> f(p) p -> f(q) q -> f(q)"
        );
        var tree = new RegularTree(
            automaton,
            [new(root), new(1)],
            [0, 0],
            new Adjacency(2, [0, 1, 2], [childOfRoot, forged ? 0 : 1])
        );
        var found = TreeChecker.FaultOf(tree, automaton, default);
        if (fault is null)
            Assert.Null(found);
        else
            Assert.Contains(fault, found);
    }

    [Fact]
    public void A_fault_in_the_reduction_never_gives_a_wrong_verdict()
    {
        var random = new Random(5);
        PlantedFaults.Sweep(3000, () =>
        {
            var small = new SmallAutomaton(random);
            return verify =>
                TreeEmptiness.FindWitness(TreeAutomaton.Parse(small.Text), new() { Verify = verify }) is { } tree
                    ? !small.IsEmpty && (!verify || small.Accepts(tree))
                    : small.IsEmpty;
        });
    }

    [Fact]
    public void An_automaton_is_built_inspected_and_written_in_code()
    {
        TreeRule[] rules = [new("p", "f", "p", "q"), new("q", "leaf"), new("q", "leaf")];
        var built = new TreeAutomaton("a", [("f", 2), ("leaf", 0)], [("p", 1), ("q", 0)], ["p"], rules)
        {
            AcceptsOdd = true,
        };
        using var written = new MemoryStream();
        built.Write(written);
        var again = TreeAutomaton.Parse(Encoding.UTF8.GetString(written.ToArray()));
        Assert.Equal(["p -> f(p, q)", "q -> leaf"], again.Rules.Select(rule => $"{rule}"));
        Assert.Equal([("p", 1), ("q", 0)], again.States);
        Assert.Equal("f", TreeEmptiness.FindWitness(again).SymbolOf(0));
        Assert.Throws<ArgumentException>(() =>
            new TreeAutomaton("a", [("f", 1), ("leaf", 0)], [("p", 1), ("q", 0)], ["p"], rules)
        );
        Assert.Throws<ArgumentException>(() => new TreeAutomaton("a", [], [("p q", 1)], ["p q"], []));
    }

    [Fact]
    public void The_command_writes_a_witness_that_reads_back_and_none_for_an_empty_automaton()
    {
        using var scratch = new Scratch();
        var witness = scratch.PathOf("tree.pta");
        var none = scratch.PathOf("none.pta");
        var outcome = Parity.Run("emptiness", "examples/tree-automata/server.pta", "--witness", witness, "--json");
        Assert.Equal(0, outcome.Exit);
        Assert.False(outcome.Json.GetProperty("empty").GetBoolean());
        Assert.True(outcome.Json.GetProperty("verified").GetBoolean());
        Assert.Equal("grant", TreeEmptiness.FindWitness(TreeAutomaton.Read(witness)).SymbolOf(1));
        Assert.Equal(1, Parity.Run("emptiness", "examples/tree-automata/starving.pta", "--witness", none).Exit);
        Assert.False(File.Exists(none));
    }

    [Fact]
    public void Graphviz_draws_the_witness()
    {
        using var scratch = new Scratch();
        Assert.Equal(
            0,
            Parity.Run("emptiness", "examples/tree-automata/server.pta", "--witness", scratch.PathOf("tree.dot")).Exit
        );
        var drawn = Parity.RunProgram(Requires.Program("dot"), ["-Tplain", scratch.PathOf("tree.dot")]);
        Assert.Equal((0, ""), (drawn.Exit, drawn.Error));
        Assert.Contains(@"grant\npending:1", drawn.Out);
    }
}
