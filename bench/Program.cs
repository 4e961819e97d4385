using System.CommandLine;
using ParityGames.Bench;

var root = new RootCommand("Measures the published parity binary, beside its peers, and prints Markdown tables.")
{
    RealGames.Create(),
    HardCorpus.Create(),
    GeneratedGames.Growth(),
    GeneratedGames.Random(),
    GeneratedGames.Scale(),
    PaperCoverage.Create(),
};

foreach (var command in (Command[])[.. LogicBenchmarks.Create(), .. AutomataBenchmarks.Create()]) root.Add(command);

return root.Parse(args).Invoke();
