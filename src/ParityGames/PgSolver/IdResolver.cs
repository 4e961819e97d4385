namespace ParityGames;

/// <summary>Turns statements, whose ids may have gaps, repeat and come in any order, into a game.</summary>
internal static class IdResolver
{
    /// <param name="table">The statements.</param>
    /// <param name="locate">The offset of a statement, or of a successor in it.</param>
    public static Game Resolve(VertexTable table, Func<int, int?, long> locate)
    {
        var rows = new Adjacency(table.Count, table.Offsets, table.Successors);
        if (table.IdsCountFromZero)
        {
            if (table.HighestSuccessor >= table.Count)
                RefuseUndefined(rows, id => id < table.Count, locate);
            var start = StartOf(table, id => id < table.Count ? id : -1);
            return new Game(rows, table.Priorities, table.Owners) { Start = start, Names = table.Names };
        }

        var order = DistinctRowsById(table, rows, locate);
        var ids = Array.ConvertAll(order, row => table.Ids[row]);
        var vertexOf = Lookup(ids);
        var offsets = new int[order.Length + 1];
        var targets = Arrays.Uninitialized<int>(rows.EdgeCount);
        for (int v = 0, edge = 0; v < order.Length; v++)
        {
            foreach (var id in rows[order[v]])
            {
                var target = vertexOf(id);
                targets[edge++] = target;
                if (target < 0)
                    RefuseUndefined(rows, other => vertexOf(other) >= 0, locate);
            }

            offsets[v + 1] = edge;
        }

        var priorities = Array.ConvertAll(order, row => table.Priorities[row]);
        return new Game(
            new Adjacency(order.Length, offsets, targets),
            priorities,
            Array.ConvertAll(order, row => table.Owners[row])
        )
        {
            Start = StartOf(table, vertexOf),
            Ids = ids[^1] == ids.Length - 1 ? null : ids,
            Names = table.Names.Select(order),
        };
    }

    private static int[] DistinctRowsById(VertexTable table, Adjacency rows, Func<int, int?, long> locate)
    {
        // Sorted descending and stably, so from the back a repeated id shows its later rows first.
        var sorted = PriorityOrder.Descending(table.Ids.AsSpan(0, table.Count));
        var distinct = new IntList();
        var firstConflict = int.MaxValue;
        for (var i = sorted.Length - 1; i >= 0; i--)
        {
            var row = sorted[i];
            if (i == 0 || table.Ids[sorted[i - 1]] != table.Ids[row])
                distinct.Add(row);
            else if (!Agree(table, rows, sorted[i - 1], row))
                firstConflict = Math.Min(firstConflict, row);
        }

        if (firstConflict == int.MaxValue)
            return distinct.Items.ToArray();
        var id = table.Ids[firstConflict];
        throw new InputFault(locate(firstConflict, null), $"vertex {id} was already defined, and differently");
    }

    private static bool Agree(VertexTable table, Adjacency rows, int a, int b) =>
        table.Priorities[a] == table.Priorities[b]
        && table.Owners[a] == table.Owners[b]
        && rows[a].SequenceEqual(rows[b])
        && table.Names[a] == table.Names[b];

    // From an id to its vertex, or to a negative number. A table is used only where the ids are dense.
    private static Func<int, int> Lookup(int[] ids)
    {
        if (ids[^1] / 8 > ids.Length)
            return id => ids.AsSpan().BinarySearch(id);
        var vertexOf = Arrays.Filled(ids[^1] + 1, -1);
        for (var v = 0; v < ids.Length; v++)
            vertexOf[ids[v]] = v;
        return id => id < vertexOf.Length ? vertexOf[id] : -1;
    }

    private static int? StartOf(VertexTable table, Func<int, int> vertexOf)
    {
        if (table.Start is not var (id, offset))
            return null;
        return vertexOf(id) is var vertex and >= 0
            ? vertex
            : throw new InputFault(offset, $"the initial vertex {id} is never defined");
    }

    private static void RefuseUndefined(Adjacency rows, Func<int, bool> isDefined, Func<int, int?, long> locate)
    {
        for (var row = 0; row < rows.VertexCount; row++)
        {
            foreach (var id in rows[row])
            {
                if (!isDefined(id))
                    throw new InputFault(locate(row, id), $"the successor {id} is never defined");
            }
        }
    }
}
