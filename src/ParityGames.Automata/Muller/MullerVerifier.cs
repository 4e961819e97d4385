namespace ParityGames.Automata;

/// <summary>Checks finite-memory strategies against the game's own edges and condition.</summary>
internal static class MullerVerifier
{
    /// <summary>Why the solution is wrong, or null if it is right.</summary>
    public static string? FaultOf(MullerSolution solution, CancellationToken cancellationToken) =>
        FaultOf(solution, Player.Even, cancellationToken) ?? FaultOf(solution, Player.Odd, cancellationToken);

    private static string? FaultOf(MullerSolution solution, Player player, CancellationToken cancellationToken)
    {
        var (graph, plays) = (solution.Game.Graph, new RowBuilder());
        for (var state = 0; state < graph.StateCount; state++)
        {
            for (var memory = 0; memory < solution.MemoryAt(state); memory++)
            {
                if (solution.Winners[state] == player && AddMoves(solution, state, memory, plays) is { } fault)
                {
                    return $"at state {state} with memory {memory}, {player.Name()}'s strategy {fault}";
                }

                plays.EndRow();
            }
        }

        var (edges, marks) = plays.Build();
        return CycleFinder.Find(graph with { Edges = edges, Marks = marks }, accepting: player == Player.Odd, cancellationToken) is null
            ? null
            : $"{player.Name()}'s strategy allows a cycle that {player.Opponent().Name()} wins";
    }

    private static string? AddMoves(MullerSolution solution, int state, int memory, RowBuilder plays)
    {
        var graph = solution.Game.Graph;
        var edges = solution.Edges.AsSpan(solution.MovesAt(state, memory));
        var complete = solution.IsChoice(state)
            ? edges is [var edge] && (uint)edge < graph.Edges[state].Length
            : edges.Length == graph.Edges[state].Length && Spans.CountsUpFrom(edges, 0);
        if (!complete) return "lacks a move";
        foreach (var place in edges)
        {
            var (target, next) = (graph.Edges[state][place], solution.NextMemory(state, memory, place));
            if (solution.Winners[target] != solution.Winners[state] || (uint)next >= solution.MemoryAt(target)) return "leaves its region";
            plays.Add(solution.FirstPositions[target] + next, graph.Marks[graph.Edges.Offsets[state] + place]);
        }

        return null;
    }
}
