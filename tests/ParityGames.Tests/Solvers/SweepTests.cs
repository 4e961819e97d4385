namespace ParityGames.Tests;

/// <summary>The forms of Zielonka's algorithm on bit sets, which <c>auto</c> tries before all others.</summary>
public class SweepTests
{
    [Fact]
    public void Sweeps_give_a_proof_or_hand_over_what_they_decided()
    {
        var random = new Random(1);
        var solved = 0;
        var handedOver = 0;
        for (var i = 0; i < 3000; i++)
        {
            var game = TestGames.Random(random, random.Next(1, 300), random.Next(2, 20), random.Next(1, 4));
            var context = new SolveContext(1, null, default);
            var sweeps = new SweepingZielonka(game, context, random.Next(1, 30) * game.Size, isScattered: false);
            if (sweeps.Solve() is { } solution)
            {
                Assert.Null(Verifier.Verify(solution));
                solved++;
                continue;
            }

            var ledger = new Ledger(game, context);
            sweeps.AwardDecided(ledger);
            Assert.Null(Verifier.VerifyDecided(ledger.ToSolution()));
            handedOver += ledger.DecidedCount > 0 ? 1 : 0;
        }

        Assert.InRange(solved, 500, 2900);
        Assert.InRange(handedOver, 50, 2500);
    }

    [Theory]
    [InlineData(50, 2, false)]
    [InlineData(50, 6, true)]
    [InlineData(5000, 6, true)]
    [InlineData(100_000, 6, true)]
    public void Threads_that_share_the_sweeps_find_the_winners_of_a_queue(int reach, int priorities, bool isScattered)
    {
        var random = new Random(4);
        const int Size = 16 * Tuning.Threading.VerticesPerThread;
        int Near(int vertex) => (vertex + Size + random.Next(-reach, reach)) % Size;
        var game = TestGames.Build(
            Size,
            _ => random.Next(priorities),
            _ => (Player)random.Next(2),
            v => [Near(v), Near(v)]
        );
        var expected = Solver.Solve(game, new SolverOptions { Solver = "zielonka", Threads = 1 }).WinnerText();
        foreach (var threads in (int[])[1, 2, 5])
        {
            var context = new SolveContext(threads, null, default);
            var solution = new SweepingZielonka(game, context, long.MaxValue, isScattered).Solve();
            Assert.Equal(expected, solution.WinnerText());
            Assert.Null(Verifier.VerifyOnThreads(solution, threads, default));

            // Some moves are bent inside their region, which closes several losing cycles.
            int? BentMove(int v) =>
                v % 50 == 0 && solution.Winners[game.Outgoing[v][0]] == solution.Winners[v]
                    ? game.Outgoing[v][0]
                    : solution.Moves[v];
            var bent = new Solution(game, v => solution.Winners[v], BentMove);
            Assert.Equal(
                Verifier.VerifyOnThreads(bent, 1, default)?.Message,
                Verifier.VerifyOnThreads(bent, threads)?.Message
            );
            Assert.Equal(new LosingCycles(bent, default).Find(null) is null, Verifier.Verify(bent) is null);
        }
    }

    [Fact]
    public void Sweeps_give_up_on_a_recursion_that_is_too_deep()
    {
        var game = TestGames.Build(500, v => v, v => (Player)(v % 2), v => [v]);
        Assert.Null(
            new SweepingZielonka(game, new SolveContext(1, null, default), long.MaxValue, isScattered: false).Solve()
        );
    }

    [Fact]
    public void Games_of_one_word_get_a_proof()
    {
        var random = new Random(2);
        for (var i = 0; i < 2000; i++)
        {
            var game = TestGames.Random(random, 1 + (i % WordZielonka.Capacity), random.Next(2, 70), 3);
            var order = new SeededRandom(i).Permutation(game.VertexCount);
            var moves = new int[game.VertexCount];
            var wonByOdd = new WordZielonka(game).Solve(order.AsVertices(), new Strategy(moves)).Value;
            var solution = new Solution(game, v => (Player)((wonByOdd >> Array.IndexOf(order, v)) & 1), v => moves[v]);
            Assert.True(BruteForce.IsProof(solution));
        }
    }

    [Fact]
    public void Bit_sets_agree_with_plain_sets_whether_dense_or_sparse()
    {
        var random = new Random(3);
        for (var i = 0; i < 500; i++)
        {
            var range = int.MaxValue >> random.Next(30);
            var values = Enumerable.Range(0, random.Next(1, 400)).Select(_ => random.Next(range)).ToArray();
            var members = Enumerable.Range(0, values.Length).Where(_ => random.Next(1 + (i % 30)) == 0).ToArray();
            var set = new BitSet(values.Length);
            foreach (var member in members)
                set.Words[member / 64] |= 1UL << member;
            int Highest(int parity) =>
                members.Select(v => values[v]).Where(value => value % 2 == parity).Append(-1).Max();
            Assert.Equal((Highest(0), Highest(1)), set.HighestOf(values));

            var threshold = values[0];
            var above = new IntList();
            set.SetToThoseAbove(set, values, threshold);
            set.AddTo(above);
            Assert.Equal(members.Where(v => values[v] > threshold), above.Items.ToArray());
        }
    }
}
