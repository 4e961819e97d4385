namespace ParityGames.Tests;

/// <summary>Small games end in the first stage of <c>auto</c>, so these go to the later ones directly.</summary>
public class PortfolioTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Components_and_portfolio_give_proofs(int threads)
    {
        var random = new Random(threads);
        for (var i = 0; i < 1500; i++)
        {
            var size = random.Next(2, i % 50 == 0 ? 20_000 : 200);
            var ledger = NewLedger(
                GameFamily
                    .All[i % 2]
                    .Create(new FamilyParameters(size, i, random.Next(2, size + 1), 1, random.Next(2, 4))),
                threads
            );
            ComponentWise.Solve(ledger, Portfolio.Halve);
            Assert.Null(Verifier.Verify(ledger.ToSolution()));
            Assert.Equal(size, ledger.Context.Stages.Sum(stage => stage.Decided));
        }
    }

    [Fact]
    public void Searches_that_take_turns_and_are_cut_off_at_random_stay_sound()
    {
        var random = new Random(4);
        for (var i = 0; i < 3000; i++)
        {
            var ledger = NewLedger(TestGames.Random(random, 60, random.Next(2, 60), 3), 1);
            Search[] searches =
            [
                new Zielonka(ledger),
                new TangleLearning(ledger),
                new RecursiveTangleLearning(ledger),
                new RecursiveTangleLearning(ledger, Player.Even),
                new RecursiveTangleLearning(ledger, Player.Odd),
                new PriorityPromotion(ledger),
                new Peel(ledger),
                new FixpointIteration(ledger),
                new QuasiPolynomial(ledger),
            ];
            while (ledger.UndecidedCount > 0)
            {
                var search = searches[random.Next(searches.Length)];
                if (random.Next(8) == 0)
                    search.AbandonRound();
                search.Advance(random.Next(1, 200));
            }

            Assert.Null(Verifier.Verify(ledger.ToSolution()));
        }
    }

    [Fact]
    public void One_player_games_agree_with_brute_force()
    {
        var random = new Random(5);
        for (var i = 0; i < 2000; i++)
        {
            var chooser = (Player)(i % 2);
            var edges = TestGames.Random(random, 8, 8, 2);
            var game = TestGames.Build(
                8,
                edges.PriorityOf,
                v => edges.SuccessorsOf(v).Length > 1 ? chooser : edges.OwnerOf(v),
                v => edges.SuccessorsOf(v).ToArray()
            );
            var ledger = NewLedger(game, 1);
            new OnePlayer(ledger, OnePlayer.ChooserOf(game).Value).Advance();
            Assert.Equal(BruteForce.Winners(game), ledger.ToSolution().WinnerText());
            Assert.True(BruteForce.IsProof(ledger.ToSolution()));
        }
    }

    [Fact]
    public void Strategies_are_recovered_from_the_winners_alone()
    {
        var random = new Random(6);
        for (var i = 0; i < 300; i++)
        {
            var game = TestGames.Random(random, 25, 12, 3);
            var rest = new Subgame(game);
            var winners = Solver.Solve(game).Winners;
            Array.Fill(rest.Moves.Numbers, Solution.NoMove);
            foreach (var player in new[] { Player.Even, Player.Odd })
            {
                _ = new StrategyRecovery(rest, Mark.Start, winners, player, new(1, null, default)).Run().Count();
            }
            Assert.True(BruteForce.IsProof(new Solution(game, winners, rest.Moves.Numbers)));
        }
    }

    [Fact]
    public void The_steps_of_auto_grow_polynomially_on_every_hard_family()
    {
        foreach (var family in GameFamily.All.Where(family => !family.IsRandom))
        {
            var steps = Array.ConvertAll([24, 48], size =>
                SolveRun.Execute(family.Create(size), new() { Threads = 1 }, default).Stages.Sum(stage => stage.Steps)
            );
            Assert.InRange(steps[1], 1, 32 * steps[0]);
        }
    }

    [Fact]
    public void One_thread_repeats_exactly_and_more_threads_keep_the_winners()
    {
        var game = HardGames.TwoCounters(24).Shuffled(3);
        var single = Solver.Solve(game, new() { Threads = 1 });
        Assert.Equal(single.Text(), Solver.Solve(game, new() { Threads = 1 }).Text());
        Assert.Equal(single.WinnerText(), Solver.Solve(game, new() { Threads = 4 }).WinnerText());
    }

    private static Ledger NewLedger(Game game, int threads) => new(game, new SolveContext(threads, null, default));
}
