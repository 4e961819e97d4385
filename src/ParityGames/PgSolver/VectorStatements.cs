using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ParityGames;

/// <summary>
/// The fast reader of vertex statements. It checks the grammar on 64 numbers at a time, as bit masks of what follows
/// them, and then deals the numbers out to the columns. It only accepts or declines a block: <see cref="GameGrammar"/>
/// reads what it declines, and words the error.
/// </summary>
internal sealed class VectorStatements
{
    // The id, the priority and the owner.
    private const int HeadLength = 3;

    private readonly NumberLexer _numbers = new();

    public static bool IsSupported => Vector128.IsHardwareAccelerated && BitConverter.IsLittleEndian;

    /// <summary>Reads the statements from a position on into rows that are empty, and stay so if it declines.</summary>
    public bool TryParse(StatementBlock block, int position, BlockRows rows)
    {
        if (!_numbers.TryRead(block, position) || CountStatements() is not { } count)
            return false;
        rows.Reserve(count, _numbers.Count - (HeadLength * count) + Vector256<int>.Count);
        if (!TryDeal(rows))
            return false;
        rows.Count = count;
        AddNames(block, rows);
        if (HasDisorder())
            new Adjacency(count, rows.Offsets, rows.Successors).Normalize();
        return true;
    }

    // Null unless exactly the head of each statement is followed by blanks, and the last number by a semicolon.
    private int? CountStatements()
    {
        var count = 0;
        var endsBefore = 1UL << 63;
        for (var first = 0; first < _numbers.Count; first += ByteWindow.Length)
        {
            var followers = new ByteWindow(_numbers.Followers, first);
            var present = PresentFrom(first);
            var ends = followers.Where(';') & present;
            var heads = (ends << 1) | (ends << 2) | (ends << 3);
            heads |= (endsBefore >> 63) | (endsBefore >> 62) | (endsBefore >> 61);
            if (((heads ^ ~followers.Where(',', ';')) & present) != 0)
                return null;
            count += BitOperations.PopCount(ends);
            endsBefore = ends;
        }

        return _numbers.Count == 0 || _numbers.Followers[_numbers.Count - 1] == ';' ? count : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong PresentFrom(int first) => ulong.MaxValue >> Math.Max(0, first + ByteWindow.Length - _numbers.Count);

    // Returns false if an owner is neither player.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryDeal(BlockRows rows)
    {
        var values = _numbers.Values;
        var ids = rows.Ids;
        var priorities = rows.Priorities;
        var owners = rows.Owners;
        var offsets = rows.Offsets;
        var successors = rows.Successors;
        var anyOwner = 0;
        for (int first = 0, row = 0, head = 0, edge = 0; first < _numbers.Count; first += ByteWindow.Length)
        {
            var ends = new ByteWindow(_numbers.Followers, first).Where(';') & PresentFrom(first);
            for (; ends != 0; ends &= ends - 1)
            {
                var statement = values.Between(head, head + HeadLength + Vector256<int>.Count);
                ids.At(row) = statement.At(0);
                priorities.At(row) = statement.At(1);
                owners.At(row) = (Player)statement.At(2);
                anyOwner |= statement.At(2);

                var next = first + BitOperations.TrailingZeroCount(ends) + 1;
                var degree = next - head - HeadLength;
                successors.Store(edge, values.Load<int, Vector256<int>>(head + HeadLength));
                for (var i = Vector256<int>.Count; i < degree; i += Vector256<int>.Count)
                    successors.Store(edge + i, values.Load<int, Vector256<int>>(head + HeadLength + i));
                edge += degree;
                offsets.At(++row) = edge;
                head = next;
            }
        }

        return anyOwner <= 1;
    }

    // Whether some successor is followed by one that is no larger.
    private bool HasDisorder()
    {
        var values = _numbers.Values;
        for (var first = 0; first < _numbers.Count; first += ByteWindow.Length)
        {
            var commas = new ByteWindow(_numbers.Followers, first).Where(',') & PresentFrom(first);
            var ascents = 0UL;
            for (var i = 0; i < ByteWindow.Length; i += Vector256<int>.Count)
            {
                var some = values.Load<int, Vector256<int>>(first + i);
                var next = values.Load<int, Vector256<int>>(first + i + 1);
                ascents |= (ulong)Vector256.LessThan(some, next).ExtractMostSignificantBits() << i;
            }

            if ((commas & ~ascents) != 0)
                return true;
        }

        return false;
    }

    private void AddNames(StatementBlock block, BlockRows rows)
    {
        rows.HasNames = _numbers.NamedNumbers.Count > 0;
        if (!rows.KeepsNames)
            return;
        for (int i = 0, row = 0; i < _numbers.NamedNumbers.Count; i++)
        {
            while (rows.Offsets[row + 1] + (HeadLength * (row + 1)) <= _numbers.NamedNumbers[i])
                row++;
            var name = block.Buffer.AsSpan(_numbers.NameStarts[i]);
            rows.Names.Add(row, name[..name.IndexOf((byte)'"')]);
        }
    }
}
