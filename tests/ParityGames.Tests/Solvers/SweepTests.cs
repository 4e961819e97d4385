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
            var sweeps = new SweepingZielonka(game, context, random.Next(1, 30) * game.Size, threads: 1);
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

    [Fact]
    public void Threads_that_share_the_sweeps_find_the_same_winners()
    {
        var random = new Random(4);
        const int Size = 4 * Tuning.Solving.SweptPerThread;
        var game = TestGames.Build(
            Size,
            _ => random.Next(6),
            _ => (Player)random.Next(2),
            _ => [random.Next(Size), random.Next(Size)]
        );
        var solutions = Array.ConvertAll([1, 3], threads =>
            new SweepingZielonka(game, new SolveContext(threads, null, default), long.MaxValue, threads).Solve()
        );
        Assert.Equal(solutions[0].WinnerText(), solutions[1].WinnerText());
        Assert.All(solutions, solution => Assert.Null(Verifier.Verify(solution)));
    }

    [Fact]
    public void Sweeps_give_up_on_a_recursion_that_is_too_deep()
    {
        var game = TestGames.Build(500, v => v, v => (Player)(v % 2), v => [v]);
        Assert.Null(new SweepingZielonka(game, new SolveContext(1, null, default), long.MaxValue, threads: 1).Solve());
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
