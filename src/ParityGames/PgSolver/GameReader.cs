using System.Runtime.ExceptionServices;

namespace ParityGames;

/// <summary>
/// Reads a PGSolver game. Threads take turns to fetch a block and to claim its place in the table. They parse it, and
/// fill the place, side by side.
/// </summary>
internal sealed class GameReader(Input input, ReadOptions options, CancellationToken cancellationToken)
{
    private readonly int _blockSize = options.BlockSize ?? StatementBlocks.SizeFor(input);
    private readonly VertexTable _table = new();
    private readonly Lock _fetching = new();
    private readonly Lock _failing = new();
    private volatile int _claimed;
    private volatile Failure? _failure;

    public static Game Read(Input input, ReadOptions options, CancellationToken cancellationToken) =>
        input.Parse(() =>
        {
            var game = new GameReader(input, options, cancellationToken).ReadGame();
            return options.MinParity ? game.Mirrored() : game;
        });

    // The tables are sized from the first block. Too little room costs a copy. Spare room costs only addresses, except
    // in a small game, where it shares huge pages with the rest, and in a vast one, where addresses count against
    // limits.
    private double Slack => input.StoredLength is > 16L << 20 and < 1L << 30 ? 1.5 : 1.1;

    private Game ReadGame()
    {
        using (var text = input.Open(InputKind.Game))
        {
            var blocks = new StatementBlocks(text, _blockSize);
            var small =
                input.StoredLength > 0 && input.StoredLength < (long)Tuning.Threading.BlocksBeforeThreads * _blockSize;
            var threads = small ? 1 : Math.Min(options.Threads, Tuning.Threading.MostReaders);
            Team.For(threads, threads, _ => Work(blocks));
            _failure?.Cause.Throw();
        }

        if (_table.Count == 0)
            throw new InputFault(0, "the game has no vertices");
        var game = IdResolver.Resolve(_table, Locate);
        if (!_table.HasSkippedNames || game.VertexCount == _table.Count)
            return game;

        // Two definitions of one id must agree in their names too, so a rare file is read again for that.
        new GameReader(input, options with { KeepNames = true }, cancellationToken).ReadGame();
        return game;
    }

    private void Work(StatementBlocks blocks)
    {
        var block = new StatementBlock();
        var rows = new BlockRows(options.KeepNames);
        var vectors = options.Vectorized ? new VectorStatements() : null;
        try
        {
            while (_failure is null && Fetch(blocks, block) is { } fractionRead)
            {
                cancellationToken.ThrowIfCancellationRequested();
                GameGrammar.Parse(block, rows, vectors);
                if (!AwaitTurn(block))
                    return;
                var place = _table.Claim(rows, GrowthAfter(fractionRead));
                _claimed++;
                _table.Fill(rows, place, fractionRead);
            }
        }
        catch (Exception exception)
        {
            // All earlier blocks are in some thread's hands, so the fault that is kept is the file's first.
            lock (_failing)
            {
                if (_failure is null || block.Index < _failure.Block)
                    _failure = new Failure(block.Index, ExceptionDispatchInfo.Capture(exception));
            }
        }
    }

    // Returns false if some block has failed.
    private bool AwaitTurn(StatementBlock block)
    {
        var wait = new SpinWait();
        while (_claimed != block.Index && _failure is null)
            wait.SpinOnce(Tuning.Threading.SpinsBeforeSleep);
        return _failure is null;
    }

    // Returns the share of the input that has been read with this block, or null at its end.
    private double? Fetch(StatementBlocks blocks, StatementBlock block)
    {
        lock (_fetching)
        {
            if (!blocks.TryRead(block))
                return null;
            return blocks.IsExhausted ? 1 : input.FractionRead;
        }
    }

    private double GrowthAfter(double fractionRead) =>
        fractionRead switch
        {
            0 => 2,
            1 => 1,
            _ => Slack / fractionRead,
        };

    // The text is gone by the time that ids are resolved, so an error reads it once more.
    private long Locate(int row, int? successor)
    {
        using var text = input.Open();
        var blocks = new StatementBlocks(text, _blockSize);
        var block = new StatementBlock();
        var rows = new BlockRows(keepsNames: false);
        var vectors = options.Vectorized ? new VectorStatements() : null;
        for (; blocks.TryRead(block); row -= rows.Count)
        {
            GameGrammar.Parse(block, rows, vectors);
            if (row < rows.Count)
                return GameGrammar.Locate(block, row, successor);
        }

        return 0;
    }

    private sealed record Failure(int Block, ExceptionDispatchInfo Cause);
}
