using System.CommandLine;
using System.Text.Json;
using ParityGames.Automata;

namespace ParityGames.Cli;

internal static class EmptinessCommand
{
    private const int MostNodesShown = 40;

    public static Command Create()
    {
        var automaton = Flags.InputFile("TREE-AUTOMATON", "A parity tree automaton");
        var witness = new Option<string>("--witness")
        {
            Description = "Write an accepted tree, as an automaton or, to a .dot or .gv file, for Graphviz; - is standard output",
            HelpName = "FILE",
        };
        return new Command("emptiness", "Look for a tree that a parity tree automaton accepts") { automaton, witness, Flags.Json }
            .Solving()
            .Does(invocation => Run(invocation, invocation.Get(automaton), invocation.Get(witness)));
    }

    private static ExitCode Run(Invocation invocation, string path, string? output)
    {
        invocation.CheckOutput(output);
        var automaton = Read(invocation, path);
        var options = invocation.SolverOptions;
        invocation.Announce("solving");
        var tree = TreeEmptiness.FindWitness(automaton, options, invocation.Token);
        if (output is not null) WriteWitness(invocation, tree, output);
        if (invocation.WantsJson) Invocation.PrintJson(json => WriteFields(json, automaton, tree, options.Verify, invocation.Elapsed));
        else if (output != "-") PrintSummary(automaton, tree, options.Verify);
        return tree is null ? ExitCode.No : ExitCode.Yes;
    }

    private static TreeAutomaton Read(Invocation invocation, string path)
    {
        using var input = invocation.Open(path);
        return TreeAutomatonReader.Read(input, invocation.Token);
    }

    private static void WriteWitness(Invocation invocation, RegularTree? tree, string path)
    {
        var isDot = Path.GetExtension(path).ToLowerInvariant() is ".dot" or ".gv";
        if (tree is null) Terminal.Error.WriteLine("parity: the automaton is empty, so no witness is written");
        else if (isDot) invocation.Write(path, stream => tree.WriteDot(stream, invocation.Token));
        else invocation.Write(path, stream => tree.Write(stream, invocation.Token));
    }

    private static void PrintSummary(TreeAutomaton automaton, RegularTree? tree, bool verified)
    {
        var text = Terminal.Out;
        text.WriteLine($"Automaton:  {automaton.Name}, {automaton.StateCount} states, {automaton.RuleCount} rules");
        text.WriteLine($"Verdict:    {(tree is null ? "empty" : "not empty")}, {(verified ? "verified" : "not verified")}");
        if (tree is null) return;
        var (nodes, shown) = (tree.NodeCount == 1 ? "1 node" : $"{tree.NodeCount} nodes", tree.NodeCount <= MostNodesShown);
        text.WriteLine($"Witness:    a graph of {nodes}{(shown ? "" : "; --witness writes it")}");
        for (var node = 0; shown && node < tree.NodeCount; node++) text.WriteLine($"  {tree.RuleAt(node)}");
    }

    private static void WriteFields(Utf8JsonWriter json, TreeAutomaton automaton, RegularTree? tree, bool verified, TimeSpan elapsed)
    {
        json.WriteBoolean("empty", tree is null);
        json.WriteNumber("states", automaton.StateCount);
        json.WriteNumber("rules", automaton.RuleCount);
        json.WriteNumber("witnessNodes", tree?.NodeCount ?? 0);
        json.WriteBoolean("verified", verified);
        json.WriteNumber("seconds", elapsed.TotalSeconds);
    }
}
