using System.Text.RegularExpressions;

namespace ParityGames.Tests;

/// <summary>
/// Runs the shared cases as their tables say: a command in a copy of the folder, its exit code, and a pattern.
/// </summary>
public class CaseTests
{
    [Theory]
    [InlineData("released")]
    [InlineData("faults")]
    [InlineData("command")]
    [InlineData("data")]
    [InlineData("ltl")]
    public void Every_case_ends_as_its_table_says(string folder) => Run(folder, row => !LimitsAddresses(row));

    [Fact]
    public void The_native_binary_meets_a_limit_on_addresses()
    {
        Requires.That(
            !File.Exists(Parity.Binary + ".dll"),
            "the .NET runtime cannot start under it; set PARITY_BINARY"
        );
        Run("faults", LimitsAddresses);
    }

    private static bool LimitsAddresses(Dictionary<string, string> row) => row["command"].Contains("ulimit -v");

    private static void Run(string folder, Predicate<Dictionary<string, string>> isWanted)
    {
        var failures = new List<string>();
        var rows = Requires.Table($"cases/{folder}/expected.tsv").FindAll(isWanted);
        foreach (var row in rows)
        {
            using var scratch = new Scratch();
            var script =
                $"cp -r '{Requires.Shared($"cases/{folder}")}/.' . && chmod -R u+w . && exec 2>&1\n{row["command"]}";
            var outcome = Parity.Shell(script, scratch.PathOf(""));
            var pattern = row["output"].Replace(@"\Z", @"\z");
            if (row["exits"].Split(' ').Contains($"{outcome.Exit}") && Regex.IsMatch(outcome.Out, pattern))
                continue;
            failures.Add(
                $"{row["case"]}: exit {outcome.Exit}: {outcome.Out[..Math.Min(outcome.Out.Length, 200)].ReplaceLineEndings(" ")}"
            );
        }

        Assert.NotEmpty(rows);
        Assert.True(failures.Count == 0, string.Join('\n', failures));
    }
}
