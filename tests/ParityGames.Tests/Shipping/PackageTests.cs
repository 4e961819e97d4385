using System.IO.Compression;

namespace ParityGames.Tests;

/// <summary>Packs and installs the product outside the checkout, as the README says. This takes minutes, so it must be asked for.</summary>
public sealed class PackageTests : IDisposable
{
    private readonly Scratch _scratch = Manual.WithExamples();

    [Fact]
    public void The_readme_works_in_a_clone()
    {
        var blocks = Manual.Blocks("README.md", "sh").ToList();
        var commands = string.Concat(blocks).Split('\n').Where(line => !line.StartsWith("dotnet test", StringComparison.Ordinal));
        var run = Shell($"git clone --quiet 'file://{Parity.Root}' clone; (cd clone\n{string.Join('\n', commands)}\n)");
        Assert.Contains("Solver:     auto, verified", run.Out);

        UseTool("home/.dotnet/tools/parity");
        Assert.Equal("Even\n", RunSamples("clone/out/packages", [Manual.Blocks("README.md", "csharp").First()]));
    }

    [Fact]
    public void Packages_built_here_give_a_native_and_a_portable_tool_and_run_every_sample()
    {
        Shell($"""
            '{Parity.Root}/pack.sh' --artifacts-path "$PWD/artifacts" -p:PackageOutputPath="$PWD/feed"
            dotnet tool install ParityGames.Cli --tool-path native --source feed
            """);
        ZipFile.ExtractToDirectory(
            Directory.GetFiles(_scratch.PathOf("feed"), "ParityGames.Cli.any.*.nupkg").Single(), _scratch.PathOf("portable"));
        UseTool("native/parity");
        UseTool("dotnet portable/tools/*/any/parity.dll");
        Assert.Empty(Directory.GetFiles(_scratch.PathOf("native"), "parity.dll", SearchOption.AllDirectories));
        Assert.Equal(3, Directory.GetFiles(_scratch.PathOf("feed"), "*.snupkg").Length);
        Assert.StartsWith("Even\n", RunSamples("feed", [.. Manual.Pages.SelectMany(page => Manual.Blocks(page, "csharp"))]));
    }

    [Fact]
    public void The_benchmark_commands_of_the_docs_are_valid()
    {
        const string Prefix = "dotnet run --project bench -c Release -- ";
        var commands = Manual.Pages.SelectMany(page => Manual.Blocks(page, "sh")).SelectMany(block => block.Split('\n'))
            .Where(line => line.Contains("--project bench", StringComparison.Ordinal)).ToList();
        Assert.NotEmpty(commands);
        Assert.All(commands, command => Assert.StartsWith(Prefix, command));

        // They take minutes and need the peers, so the parser's diagram directive only checks them.
        Shell($"dotnet build '{Parity.Root}/bench' --artifacts-path \"$PWD/artifacts\" -o bench\n"
            + string.Join('\n', commands.Select(command => $"bench/ParityGames.Bench [diagram] {command[Prefix.Length..]}")));
    }

    public void Dispose() => _scratch.Dispose();

    private void UseTool(string tool)
    {
        var version = typeof(Game).Assembly.GetName().Version.ToString(3);
        var run = Shell(
            $"{tool} --version; {tool} solve examples/counterexample.pg --solver zielonka -o -; rm -f out; {tool} batch examples/stall.pg -o out");
        Assert.Equal($"{version}\nparitysol 4;\n0 0 1;\n1 0 2;\n2 0 3;\n3 0;\n1 runs: 1 solved\n", run.Out);
    }

    // One new console project, whose Program.cs is each sample in turn.
    private string RunSamples(string feed, string[] samples)
    {
        Shell($"""
            dotnet new console -o app; cd app; dotnet new nugetconfig; dotnet nuget add source "$PWD/../{feed}"
            for package in ParityGames ParityGames.MuCalculus ParityGames.Automata; do dotnet add package $package --no-restore --version '*'; done
            dotnet restore
            """);
        return string.Concat(samples.Select(sample =>
        {
            _scratch.Write("app/Program.cs", sample);
            return Shell("dotnet run --project app --no-restore -p:TreatWarningsAsErrors=true").Out;
        }));
    }

    // A home of its own, so that nothing is installed for the user. Packages that the user has are still found.
    private Outcome Shell(string script)
    {
        Requires.That(Environment.GetEnvironmentVariable("PARITY_PACKAGE_TESTS") == "1", "set PARITY_PACKAGE_TESTS=1 to pack and install");
        var run = Parity.Shell(
            $"""
            set -e; mkdir -p home
            export NUGET_FALLBACK_PACKAGES="$HOME/.nuget/packages" NUGET_PACKAGES="$PWD/home/packages" DOTNET_CLI_HOME="$PWD/home" DOTNET_NOLOGO=1
            export DOTNET_ADD_GLOBAL_TOOLS_TO_PATH=false PATH="$PWD/home/.dotnet/tools:$PATH"
            {script}
            """,
            _scratch.Folder);
        Assert.True(run.Exit == 0, $"{script}\n{run.Out}{run.Error}");
        return run;
    }
}
