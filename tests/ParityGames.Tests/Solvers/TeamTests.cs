namespace ParityGames.Tests;

public class TeamTests
{
    [Fact]
    public void Loops_that_run_side_by_side_each_do_every_part_once() => Workers.Run(3, caller =>
        {
            var random = new Random(caller);
            for (var round = 0; round < 300; round++)
            {
                var calls = new int[random.Next(200)];
                Team.For(calls.Length, random.Next(1, 5), part => Interlocked.Increment(ref calls[part]));
                Assert.All(calls, count => Assert.Equal(1, count));
            }
        });

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_loop_runs_on_no_more_threads_than_it_was_given(int threads)
    {
        Team.For(8, 8, _ => Thread.Sleep(1));
        var ids = new int[40];
        Team.For(ids.Length, threads, part =>
        {
            ids[part] = Environment.CurrentManagedThreadId;
            Thread.Sleep(1);
        });
        Assert.InRange(ids.Distinct().Count(), 1, threads);
    }

    [Fact]
    public void An_exception_in_any_part_reaches_the_caller()
    {
        for (var failing = 0; failing < 50; failing++)
        {
            Assert.Throws<ArgumentOutOfRangeException>(() =>
                Team.For(50, 3, part => ArgumentOutOfRangeException.ThrowIfEqual(part, failing))
            );
        }
    }
}
