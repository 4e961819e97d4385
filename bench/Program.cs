using System.CommandLine;
using ParityGames.Bench;

Command[] benchmarks =
[
    .. RealGames.Create(),
    .. Scale.Create(),
    HardCorpus.Create(),
    .. GeneratedGames.Create(),
    PaperCoverage.Create(),
    .. ModelCheckingBenchmarks.Create(),
    .. SynthesisBenchmarks.Create(),
    .. OmegaBenchmarks.Create(),
    .. LtlBenchmarks.Create(),
];

var root = new RootCommand("Measures the published parity binary, beside its peers, and prints Markdown tables.");
root.Directives.Add(new DiagramDirective()); // Lets the tests check the documented commands without running them.
foreach (var benchmark in benchmarks)
    root.Add(benchmark);
return root.Parse(args).Invoke();
