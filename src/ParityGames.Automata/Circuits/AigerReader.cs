namespace ParityGames.Automata;

/// <summary>Reads both forms of AIGER, and renumbers the variables as <see cref="Circuit"/> wants them.</summary>
internal ref struct AigerReader(ReadOnlySpan<byte> text)
{
    private const int Unvisited = -1, Open = -2;

    private readonly ReadOnlySpan<byte> _text = text;

    // The place of each variable's definition: the constant, then inputs, latches and gates in the order of the file.
    private readonly Dictionary<int, int> _places = new() { [0] = 0 };
    private readonly List<Placed> _nexts = [], _outputs = [], _operands = [];
    private readonly IntList _resets = new();
    private Scanner _scanner = new(text);
    private bool _binary;
    private int _highest;

    public static Circuit Read(Input input, CancellationToken cancellationToken) =>
        input.Parse(() => new AigerReader(input.ReadAll(FileKind.Circuit, AutomataLimits.TextLength, cancellationToken).Span).Read());

    private Circuit Read()
    {
        var (inputs, latches, outputs, gates) = ReadHeader();
        for (var i = 0; i < inputs; i++)
        {
            Define("an input");
            if (!_binary) EndLine();
        }

        for (var i = 0; i < latches; i++) ReadLatch();
        for (var i = 0; i < outputs; i++)
        {
            _outputs.Add(Literal("an output"));
            EndLine();
        }

        for (var i = 0; i < gates; i++) ReadGate();
        var (inputNames, outputNames) = (new string?[inputs], new string?[outputs]);
        ReadSymbols(inputNames, new string?[latches], outputNames);
        return Assemble(inputNames, outputNames);
    }

    private (int Inputs, int Latches, int Outputs, int Gates) ReadHeader()
    {
        if (_scanner.TryKeyword("unrealizable"u8)) throw new InputFault(0, "this is the verdict UNREALIZABLE, not a circuit");
        _scanner.TryKeyword("realizable"u8);
        var start = _scanner.Offset;
        _binary = _scanner.TryKeyword("aig"u8);
        if (!_binary && !_scanner.TryKeyword("aag"u8)) throw _scanner.Unexpected("'aag' or 'aig'");
        _highest = _scanner.Number("the highest variable");
        var (inputs, latches) = (_scanner.Number("the number of inputs"), _scanner.Number("the number of latches"));
        var (outputs, gates) = (_scanner.Number("the number of outputs"), _scanner.Number("the number of gates"));
        while (!AtLineEnd())
        {
            if (_scanner.Number("the end of the line") != 0) throw new InputFault(start, "a controller has no properties or constraints");
        }

        EndLine();
        if (inputs > AutomataLimits.Variables) throw new InputFault(start, $"there can be at most {AutomataLimits.Variables} inputs");
        if ((long)inputs + latches + gates > _highest) throw new InputFault(start, $"{_highest} variables are too few for these counts");
        return (inputs, latches, outputs, gates);
    }

    private void ReadLatch()
    {
        Define("a latch");
        _nexts.Add(Literal("the latch's next value"));
        var reset = AtLineEnd() ? default : Literal("the latch's first value");
        if (reset.Value > 1) throw new InputFault(reset.Offset, "a controller's latch must start at 0 or 1");
        _resets.Add(reset.Value);
        EndLine();
    }

    private void ReadGate()
    {
        var literal = Define("a gate");
        for (var operand = 0; operand < 2; operand++)
        {
            _operands.Add(_binary ? new(Offset: _scanner.Position, Value: literal -= Delta(literal)) : Literal("the gate's operand"));
        }

        if (!_binary) EndLine();
    }

    private int Delta(int most)
    {
        var (start, delta) = (_scanner.Position, 0L);
        for (var shift = 0; shift < 35 && _scanner.Position < _text.Length; shift += 7)
        {
            var next = _text[_scanner.Position++];
            delta |= (long)(next & 0x7F) << shift;
            if (next < 0x80 && delta <= most) return (int)delta;
            if (next < 0x80) break;
        }

        throw new InputFault(start, "the binary gates are damaged or cut short");
    }

    private int Define(string what)
    {
        var (literal, offset) = _binary ? new Placed(2 * _places.Count, 0) : Literal(what);
        if (literal < 2 || literal % 2 == 1) throw new InputFault(offset, $"{what} needs an even literal above 0, not {literal}");
        return _places.TryAdd(literal >> 1, _places.Count) ? literal : throw new InputFault(offset, $"literal {literal} is defined twice");
    }

    private Placed Literal(string what)
    {
        var (offset, literal) = ((int)_scanner.Offset, _scanner.Number(what));
        return literal >> 1 <= _highest
            ? new(literal, offset)
            : throw new InputFault(offset, $"literal {literal} is above the header's bound");
    }

    private bool AtLineEnd()
    {
        while (_scanner.Position < _text.Length && _text[_scanner.Position] is (byte)' ' or (byte)'\t') _scanner.Position++;
        return _scanner.Position == _text.Length || _text[_scanner.Position] is (byte)'\n' or (byte)'\r';
    }

    // Takes exactly one line end, as binary gates may follow.
    private void EndLine()
    {
        if (!AtLineEnd()) throw _scanner.Unexpected("the end of the line");
        _scanner.Position = Math.Min(_text.Length, _scanner.Position + (_text[_scanner.Position..].StartsWith("\r\n"u8) ? 2 : 1));
    }

    private void ReadSymbols(string?[] inputs, string?[] latches, string?[] outputs)
    {
        while (!_scanner.AtEnd && !_scanner.TryKeyword("c"u8))
        {
            var offset = _scanner.Offset;
            var names = _scanner.TryKeyword("i"u8) ? inputs : _scanner.TryKeyword("l"u8) ? latches : _scanner.TryKeyword("o"u8) ? outputs
                : throw _scanner.Unexpected("a symbol, a comment or the end of the text");
            var index = _scanner.Number("the symbol's position");
            if (index >= names.Length) throw new InputFault(offset, $"this symbol names position {index} of only {names.Length}");
            var rest = _text[_scanner.Position..];
            var name = rest.IndexOfAny("\r\n"u8) is >= 0 and var length ? rest[..length] : rest;
            names[index] = AigerFile.Symbol(Input.Decode(name));
            _scanner.Position += name.Length;
        }
    }

    private readonly int PlaceOf(Placed literal) => _places.TryGetValue(literal.Value >> 1, out var place)
        ? place
        : throw new InputFault(literal.Offset, $"literal {literal.Value} is never defined");

    // Depth first, so that each gate comes after its operands. A latch that starts at 1 is stored negated.
    private readonly Circuit Assemble(string?[] inputs, string?[] outputs)
    {
        var (firstLatch, firstGate) = (1 + inputs.Length, 1 + inputs.Length + _nexts.Count);
        var (renamed, gates, path) = (Arrays.Filled(_places.Count, Unvisited), new List<(int, int)>(), new IntList());
        for (var place = 0; place < firstGate; place++)
        {
            renamed[place] = (2 * place) + (place < firstLatch ? 0 : _resets[place - firstLatch]);
        }

        for (var root = firstGate; root < renamed.Length; root++)
        {
            if (renamed[root] == Unvisited) path.Add(root);
            while (path.Count > 0)
            {
                var gate = path[path.Count - 1];
                renamed[gate] = Open;
                var (left, right) = (_operands[2 * (gate - firstGate)], _operands[(2 * (gate - firstGate)) + 1]);
                var waiting = renamed[PlaceOf(left)] < 0 ? left : right;
                if (renamed[PlaceOf(waiting)] == Open)
                {
                    throw new InputFault(waiting.Offset, $"the gates form a cycle through literal {waiting.Value}");
                }

                if (renamed[PlaceOf(waiting)] == Unvisited)
                {
                    path.Add(PlaceOf(waiting));
                    continue;
                }

                renamed[path.Pop()] = 2 * (firstGate + gates.Count);
                gates.Add((Renamed(left, renamed), Renamed(right, renamed)));
            }
        }

        var roots = new int[outputs.Length + _nexts.Count];
        for (var i = 0; i < outputs.Length; i++) roots[i] = Renamed(_outputs[i], renamed);
        for (var i = 0; i < _nexts.Count; i++) roots[outputs.Length + i] = Renamed(_nexts[i], renamed) ^ _resets[i];
        return new Circuit(inputs, outputs, roots, [.. gates]);
    }

    private readonly int Renamed(Placed literal, int[] renamed) => renamed[PlaceOf(literal)] ^ (literal.Value & 1);
}
