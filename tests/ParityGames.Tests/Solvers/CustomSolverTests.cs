using ParityGames.Automata;

namespace ParityGames.Tests;

public class CustomSolverTests
{
    // Even wins everywhere, but only by leaving the loop of vertex 0.
    private static readonly Game Choice = GameFile.Parse("0 1 0 0,1; 1 2 1 1;");

    [Fact]
    public void A_right_answer_is_verified_and_reported()
    {
        List<SolveRun> runs = [];
        var solution = Solver.Solve(Choice, new() { CustomSolver = new BuiltInSolver("tl"), OnSolved = runs.Add });
        Assert.True(solution.IsVerified);
        Assert.Equal(nameof(BuiltInSolver), Assert.Single(runs).Solver.Name);
    }

    [Fact]
    public void Right_winners_without_moves_are_lent_a_strategy()
    {
        var solution = Solver.Solve(Choice, With(game => new Solution(game, _ => Player.Even, _ => null)));
        Assert.True(BruteForce.IsProof(solution));
    }

    [Fact]
    public void Each_kind_of_wrong_answer_is_blamed_on_the_custom_solver()
    {
        AssertRefuted(game => new Solution(game, _ => Player.Odd, _ => null), "Stub is wrong on 2 of 2 vertices");
        AssertRefuted(game => new Solution(game, _ => Player.Even, _ => 0), "allows the cycle 0 -> 0");
        AssertRefuted(game => new Solution(game, _ => null, _ => null), "vertex 0 has no winner");
        AssertRefuted(_ => null, "no solution of this game");
        AssertRefuted(_ => Solver.Solve(GameFile.Parse("0 1 1 0; 1 1 1 1;")), "failed its check");
    }

    [Fact]
    public void A_partial_answer_need_not_be_closed()
    {
        var stub = new Stub(game => new Solution(game, v => v == 0 ? Player.Even : null, _ => 1), IsPartial: true);
        Assert.Equal("0?", Solver.Solve(Choice, new() { CustomSolver = stub }).WinnerText());
    }

    [Fact]
    public void A_partial_answer_that_proves_its_part_keeps_its_moves()
    {
        var stub = new Stub(game => new Solution(game, v => v == 1 ? Player.Even : null, v => v), IsPartial: true);
        var solution = Solver.Solve(GameFile.Parse("0 2 0 0; 1 0 0 0,1;"), new() { CustomSolver = stub });
        Assert.True(solution.IsVerified);
        Assert.Equal(1, solution.MoveOf(1));
    }

    [Fact]
    public void A_reduction_checks_it_even_when_asked_to_check_nothing()
    {
        var automaton = TreeAutomaton.Read(Path.Combine(Parity.Root, "examples/tree-automata/server.pta"));
        var pessimist = With(game => new Solution(game, _ => Player.Odd, _ => null)) with { Verify = false };
        Assert.True(
            Assert.Throws<VerificationException>(() => TreeEmptiness.FindWitness(automaton, pessimist)).IsExpected
        );
    }

    [Fact]
    public void An_outside_program_can_be_the_solver()
    {
        using var program = new ProgramSolver($"'{Parity.Binary}' solve {{game}} -o -");
        Assert.Equal(1, Solver.Solve(Choice, new() { CustomSolver = program }).MoveOf(0));
    }

    [Theory]
    [InlineData("ZLK", "zielonka")]
    [InlineData("npp", "promotion")]
    [InlineData("rtl", "recursive-tangle")]
    [InlineData("fastest", null)]
    public void Oinks_names_choose_the_solver_of_the_same_kind(string alias, string? name) =>
        Assert.Equal(name, Solver.Find(alias)?.Name);

    private static SolverOptions With(Func<Game, Solution> solve) => new() { CustomSolver = new Stub(solve) };

    private static void AssertRefuted(Func<Game, Solution> solve, string cause)
    {
        var exception = Assert.Throws<VerificationException>(() => Solver.Solve(Choice, With(solve)));
        Assert.True(exception.IsExpected);
        Assert.Contains(cause, exception.Message);
    }

    private sealed record Stub(Func<Game, Solution> Answer, bool IsPartial = false) : IGameSolver
    {
        public Solution Solve(Game game, CancellationToken cancellationToken) => Answer(game);
    }
}
