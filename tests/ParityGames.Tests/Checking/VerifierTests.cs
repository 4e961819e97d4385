namespace ParityGames.Tests;

public class VerifierTests
{
    [Fact]
    public void Mutated_solutions_are_refused_exactly_when_brute_force_refuses_them()
    {
        var random = new Random(1);
        var kinds = new List<string>();
        for (var i = 0; i < 6000; i++)
        {
            var size = random.Next(2, 30);
            var game = TestGames.Random(random, size, random.Next(2, 30), 3);
            var right = Solver.Solve(game);
            var victim = random.Next(size);
            var mutation = random.Next(6);
            var claim = new Solution(
                game,
                v =>
                    v != victim || mutation > 1 ? right.WinnerOf(v)
                    : mutation == 0 ? right.WinnerOf(v).Value.Opponent()
                    : null,
                v =>
                    v == victim && mutation == 2 ? random.Next(size)
                    : mutation > 2 && random.Next(3) == 0 ? MoveInRegion(right, v, random)
                    : right.MoveOf(v)
            );

            var refutation = Verifier.Verify(claim);
            Assert.Equal(BruteForce.IsProof(claim), refutation is null);
            if (refutation is { Cycle.Count: > 0 })
                AssertLosingCycle(claim, refutation);
            kinds.Add(
                refutation is null ? "valid"
                : refutation.Cycle.Count > 0 ? "cycle"
                : "local"
            );
        }

        Assert.Equal(3, kinds.CountBy(kind => kind).Count(kind => kind.Value > 500));
    }

    [Theory]
    [InlineData("0 0 1; 1 0;", "vertex 2 has no winner")]
    [InlineData("0 0; 1 0; 2 0;", "Even owns and claims vertex 0, but has no move there")]
    [InlineData("0 0 0; 1 0; 2 0;", "Even owns and claims vertex 0, but moves to 0, and the game has no such edge")]
    [InlineData("0 0 2; 1 0; 2 1 0;", "Even owns and claims vertex 0, but moves to 2, outside Even's region")]
    [InlineData("0 1; 1 0; 2 1 0;", "Odd claims vertex 0, but Even can leave that region by moving to 1")]
    [InlineData(
        "0 0 1,2; 1 0; 2 0;",
        "Even's strategy allows the cycle 2 -> 0 -> 2, which Odd wins by the priority of vertex 2"
    )]
    public void A_refutation_names_the_vertex_or_the_cycle(string solution, string message) =>
        Assert.Equal(
            message,
            Verifier.Verify(GameFile.Parse("0 0 0 1,2; 1 2 1 0; 2 1 1 0;").ParseSolution(solution)).Message
        );

    [Fact]
    public void One_losing_cycle_is_found_among_many_nested_priorities()
    {
        // Odd may turn back anywhere on a line whose odd priorities each stand before a higher even one.
        const int Size = 300_000;
        Solution EvenWinsAll(int trap) =>
            new(
                TestGames.Build(
                    Size,
                    v => v + 1,
                    _ => Player.Odd,
                    v => v % 2 == 1 || v == trap ? [(v + 1) % Size, v / 2] : [v + 1]
                ),
                _ => Player.Even,
                _ => null
            );

        Assert.Null(Verifier.Verify(EvenWinsAll(trap: -1)));
        Assert.Equal(123_456, Verifier.Verify(EvenWinsAll(trap: 123_456)).Vertex);
    }

    [Fact]
    public void Sweeps_trimming_and_bisection_each_agree_with_brute_force()
    {
        var random = new Random(2);
        var proofs = 0;
        var swept = 0;
        for (var i = 0; i < 3000; i++)
        {
            var size = random.Next(2, i % 20 == 0 ? 150 : 30);
            var right = Solver.Solve(TestGames.Random(random, size, random.Next(2, 12), 3));
            var claim = new Solution(right.Game, right.WinnerOf, v =>
                random.Next(size) < 3 ? MoveInRegion(right, v, random) : right.MoveOf(v)
            );

            var isProof = BruteForce.IsProof(claim);
            var suspects = CycleSweeps.Suspects(claim, threads: i % 50 == 0 ? 3 : 1, default);
            var isSwept = suspects.All(word => word == 0);
            Assert.Equal(isProof, new LosingCycles(claim, default).Find(null) is null);
            Assert.Equal(isProof, new LosingCycles(claim, default).Find(suspects) is null);
            Assert.Equal(
                isProof,
                new LosingCycles(claim, default).Find(ForwardTrimming.Suspects(claim, default)) is null
            );
            Assert.True(isProof || !isSwept);
            proofs += isProof ? 1 : 0;
            swept += isSwept ? 1 : 0;
        }

        Assert.InRange(proofs, 500, 2800);
        Assert.InRange(swept, proofs / 4, proofs);
    }

    [Fact]
    public void A_move_must_be_an_edge_of_its_own_vertex_in_rows_of_every_length()
    {
        const int Size = 40;
        var game = TestGames.Build(
            Size,
            _ => 0,
            _ => Player.Even,
            v => [.. new SeededRandom(v).Permutation(Size).Take(1 + (v % 20))]
        );
        for (var vertex = 0; vertex < Size; vertex++)
        {
            for (var move = 0; move < Size; move++)
            {
                var claim = new Solution(game, _ => Player.Even, v => v == vertex ? move : game.Outgoing[v][0]);
                Assert.Equal(game.Outgoing[vertex].Contains(move), Verifier.Verify(claim) is null);
            }
        }
    }

    [Fact]
    public void Every_thread_count_finds_the_same_fault()
    {
        const int Size = 32 * Tuning.Threading.VerticesPerThread;
        var game = TestGames.Build(Size, v => v == 0 ? 4 : v % 4, _ => Player.Even, v => [v, (v + 1) % Size]);
        Solution Claim(Func<int, int?> deviation) => new(game, _ => Player.Even, v => deviation(v) ?? (v + 1) % Size);
        foreach (var threads in (int[])[1, 3])
        {
            Assert.Null(Verifier.VerifyOnThreads(Claim(_ => null), threads, default));
            Assert.Equal(
                [200_001],
                Verifier.VerifyOnThreads(Claim(v => v == 200_001 ? v : null), threads, default).Cycle
            );
            Assert.Equal(
                100_000,
                Verifier.VerifyOnThreads(Claim(v => v is 100_000 or 250_000 ? 7 : null), threads, default).Vertex
            );
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void A_vertex_may_list_very_many_moves(int lastPriority)
    {
        const int Size = 200_000;
        var spokes = Enumerable.Range(1, Size - 1).ToArray();
        var game = TestGames.Build(
            Size,
            v =>
                v == 0 ? 2
                : v == Size - 1 ? lastPriority
                : 1,
            v => v == 0 ? Player.Even : Player.Odd,
            v => v == 0 ? spokes : [0]
        );
        var claim = game.ParseSolution(
            $"0 0 {string.Join(',', spokes)};{string.Concat(spokes.Select(v => $"{v} 0;"))}"
        );
        Assert.Equal(lastPriority == 3 ? [Size - 1, 0] : null, Verifier.Verify(claim)?.Cycle);
    }

    private static int MoveInRegion(Solution solution, int vertex, Random random) =>
        solution
            .Game.SuccessorsOf(vertex)
            .ToArray()
            .OrderBy(_ => random.Next())
            .First(w => solution.WinnerOf(w) == solution.WinnerOf(vertex));

    private static void AssertLosingCycle(Solution claim, Refutation refutation)
    {
        var game = claim.Game;
        var cycle = refutation.Cycle;
        Assert.Equal(game.PriorityOf(refutation.Vertex), cycle.Max(game.PriorityOf));
        Assert.NotEqual((int)claim.WinnerOf(refutation.Vertex), game.PriorityOf(refutation.Vertex) % 2);
        foreach (var (vertex, next) in cycle.Zip(cycle.Skip(1).Append(cycle[0])))
        {
            Assert.Contains(next, claim.MoveOf(vertex) is { } move ? [move] : game.SuccessorsOf(vertex).ToArray());
        }
    }
}
