namespace ParityGames.Automata;

/// <summary>An edge of a complete deterministic automaton under the max-even parity condition.</summary>
internal readonly record struct ParityEdge(int Letters, int Target, int Priority);

/// <summary>
/// Checks that a deterministic parity automaton has the language of a nondeterministic one, by three inclusions:
/// source ⊆ result ⊆ Büchi cover ⊆ source. The cover is only a certificate, and a wrong one fails the check.
/// </summary>
internal static class EquivalenceCheck
{
    /// <summary>
    /// Why the languages may differ, or null if they are the same. The caller has borrowed the source's labels.
    /// </summary>
    public static string? FaultOf(
        Automaton source,
        Automaton result,
        BuchiCover cover,
        CancellationToken cancellationToken
    )
    {
        if (!result.Propositions.SequenceEqual(source.Propositions))
            return "its propositions differ";
        if (result.Starts is not [var start])
            return "it is not deterministic";
        if (ParityChain.RanksOf(result.Graph.Colouring) is not { } ranks)
            return "its condition is not a parity condition";
        if (!IsIncluded(cover, source, cancellationToken))
            return "its Büchi automaton accepts a word that the input rejects";

        var diagrams = source.Labels.Diagrams;
        var imported = Import(result, source);
        int LettersOf(int edge) => imported[result.EdgeLabels[edge]];
        if (Completed(result, LettersOf, ranks, diagrams) is not { } rows)
            return "it is not deterministic";
        if (!IsIncluded(source, source.LettersOf, start, state => rows[state], diagrams, cancellationToken))
        {
            return "it rejects a word that the input accepts";
        }

        var slices = new RankedSlices(cover, edge => source.LettersOf(cover.EdgeOrigins[edge]), diagrams);
        return IsIncluded(result, LettersOf, slices.Start, slices.EdgesOf, diagrams, cancellationToken)
            ? null
            : "it accepts a word that the input rejects";
    }

    // Each run of the cover is a run of the source, and its accepting cycles satisfy the source's condition.
    private static bool IsIncluded(BuchiCover cover, Automaton source, CancellationToken cancellationToken)
    {
        if (!cover.Starts.All(start => source.Starts.Contains(cover.Origins[start])))
            return false;
        var graph = source.Graph;
        for (var copy = 0; copy < cover.Edges.VertexCount; copy++)
        {
            var state = cover.Origins[copy];
            for (var edge = cover.Edges.Offsets[copy]; edge < cover.Edges.Offsets[copy + 1]; edge++)
            {
                var original = cover.EdgeOrigins[edge];
                if (original < graph.Edges.Offsets[state] || original >= graph.Edges.Offsets[state + 1])
                    return false;
                if (graph.Edges.Targets[original] != cover.Origins[cover.Edges.Targets[edge]])
                    return false;
            }
        }

        var marked = new MarkedGraph(
            cover.Edges,
            Array.ConvertAll(cover.EdgeOrigins, edge => graph.Marks[edge]),
            graph.Colouring
        );
        var priorities = Array.ConvertAll(cover.IsAccepting, isAccepting => isAccepting ? 2 : 1);
        return !CycleFinder.HasDispute(marked, priorities, seekAccepted: false, seekRejected: true, cancellationToken);
    }

    // No cycle of the product is accepted on the left and rejected on the right.
    private static bool IsIncluded(
        Automaton left,
        Func<int, int> lettersOf,
        int rightStart,
        Func<int, List<ParityEdge>> rightEdgesOf,
        Bdd diagrams,
        CancellationToken cancellationToken
    )
    {
        var pairs = new Interner<int>();
        var rows = new RowBuilder();
        var priorities = new IntList();
        foreach (var start in left.Starts)
            pairs.Intern(start, rightStart);
        for (var pair = 0; pair < pairs.Count; pair++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var state = pairs[pair][0];
            foreach (var right in rightEdgesOf(pairs[pair][1]))
            {
                for (var edge = left.Graph.Edges.Offsets[state]; edge < left.Graph.Edges.Offsets[state + 1]; edge++)
                {
                    if (!diagrams.Intersects(lettersOf(edge), right.Letters))
                        continue;
                    rows.Add(pairs.Intern(left.Graph.Edges.Targets[edge], right.Target), left.Graph.Marks[edge]);
                    priorities.Add(right.Priority);
                }
            }

            rows.EndRow();
            if (rows.EdgeCount > Tuning.Omega.CheckedEdges)
            {
                throw new LimitException(
                    $"the check of the translation passes the limit of {Tuning.Omega.CheckedEdges} edges"
                );
            }
        }

        var (edges, marks) = rows.Build();
        var product = new MarkedGraph(edges, marks, left.Graph.Colouring);
        return !CycleFinder.HasDispute(
            product,
            priorities.Items.ToArray(),
            seekAccepted: true,
            seekRejected: false,
            cancellationToken
        );
    }

    // The letters without an edge lead to one more state, which rejects everything. Null if a letter has two edges.
    private static List<ParityEdge>[]? Completed(
        Automaton automaton,
        Func<int, int> lettersOf,
        int[] ranks,
        Bdd diagrams
    )
    {
        var graph = automaton.Graph;
        var sink = graph.StateCount;
        var rows = new List<ParityEdge>[sink + 1];
        rows[sink] = [new(Bdd.True, sink, Priority: 1)];
        for (var state = 0; state < sink; state++)
        {
            rows[state] = [];
            var missing = Bdd.True;
            for (var edge = graph.Edges.Offsets[state]; edge < graph.Edges.Offsets[state + 1]; edge++)
            {
                if (diagrams.Intersects(lettersOf(edge), Bdd.Not(missing)))
                    return null;
                rows[state].Add(new(lettersOf(edge), graph.Edges.Targets[edge], ranks[graph.Marks[edge]]));
                missing = diagrams.And(missing, Bdd.Not(lettersOf(edge)));
            }

            rows[state].Add(new(missing, sink, Priority: 1));
        }

        return rows;
    }

    // The labels of one automaton, as functions among the diagrams of another with the same propositions.
    private static int[] Import(Automaton from, Automaton into)
    {
        var theirs = from.Labels.Diagrams;
        var ours = into.Labels.Diagrams;
        var variableAt = Enumerable
            .Range(0, from.Propositions.Count)
            .ToDictionary(from.Labels.LevelOf, into.Labels.VariableOf);
        int[] functions = [.. Enumerable.Range(0, from.Labels.Count).Select(label => from.Labels[label])];
        var copies = new Dictionary<int, int> { [Bdd.False] = Bdd.False };
        foreach (var node in theirs.NodesOf(functions))
        {
            var (low, high) = theirs.Split(node, theirs.LevelOf(node));
            copies[node] = ours.IfThenElse(variableAt[theirs.LevelOf(node)], CopyOf(high), CopyOf(low));
        }

        return Array.ConvertAll(functions, CopyOf);

        int CopyOf(int function) =>
            copies.TryGetValue(function, out var copy) ? copy : Bdd.Not(copies[Bdd.Not(function)]);
    }
}
