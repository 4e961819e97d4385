namespace ParityGames.MuCalculus;

/// <summary>
/// Priorities by dependent alternation depth. A fixpoint outranks only those inside it that lead back to it, which are
/// the ones in its loop. Loops nest, so they are found innermost first and then merged, as in Tarjan's test for
/// reducible flow graphs.
/// </summary>
internal static class Alternation
{
    /// <summary>Gives each node the priority of the innermost loop that holds it, or 0 outside all loops.</summary>
    public static void AssignPriorities(List<Node> nodes)
    {
        var predecessors = Predecessors(nodes);
        var isLoop = new bool[nodes.Count];
        var mergedInto = Arrays.Identity(nodes.Count);
        var members = new IntList();
        for (var head = nodes.Count - 1; head >= 0; head--)
        {
            var fixpoint = nodes[head];
            members.Clear();
            foreach (var user in predecessors[head])
            {
                if (user < head || user >= fixpoint.BodyEnd)
                    continue;
                isLoop[head] = true;
                Merge(user, head);
            }

            if (!isLoop[head])
                continue;
            var highest = new Priority(0);
            for (var i = 0; i < members.Count; i++)
            {
                highest = Priority.Max(highest, nodes[members[i]].Priority);
                foreach (var predecessor in predecessors[members[i]])
                    Merge(predecessor, head);
            }

            fixpoint.Priority = highest.Favours == fixpoint.Favours ? highest : new Priority(highest.Value + 1);
            foreach (var member in members.Items)
            {
                if (!isLoop[member])
                    nodes[member].Priority = fixpoint.Priority;
            }
        }

        void Merge(int member, int head)
        {
            while (mergedInto[member] != member)
            {
                mergedInto[member] = mergedInto[mergedInto[member]];
                member = mergedInto[member];
            }

            if (member == head)
                return;
            mergedInto[member] = head;
            members.Add(member);
        }
    }

    private static Adjacency Predecessors(List<Node> nodes)
    {
        var sources = new IntList();
        var targets = new IntList();
        foreach (var node in nodes)
        {
            foreach (var next in node.Next)
            {
                sources.Add(node.Index);
                targets.Add(next.Index);
            }
        }

        return Adjacency.FromEdges(nodes.Count, targets.Items, sources.Items);
    }
}
