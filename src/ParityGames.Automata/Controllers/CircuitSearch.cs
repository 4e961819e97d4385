namespace ParityGames.Automata;

/// <summary>
/// Looks for a small circuit that keeps to a machine. Half of the budget goes into drafts, each with its own merging of the
/// states and its own encoding; the rest goes into rewiring the best drafts.
/// </summary>
internal sealed class CircuitSearch
{
    // A unit of effort buys so many steps for each gate and latch of the first draft, up to the cap.
    private const long StepsPerGate = 200_000;
    private const long MostSteps = 100_000_000;

    private const long MergingSteps = 2_000_000_000;
    private const int Finalists = 4;

    private readonly Machine _machine;
    private readonly Bdd _diagrams;
    private readonly SeededRandom _random = new(0);
    private readonly List<Draft> _drafts = [];

    private CircuitSearch(Machine machine) => (_machine, _diagrams) = (machine, machine.Role.Diagrams);

    public static Circuit Smallest(Machine machine, int effort)
    {
        var search = new CircuitSearch(machine);
        var merged = search.Merge(new Budget(search._diagrams, MergingSteps), null);
        search.AddDraft(merged, StateEncoding.Counting(merged.StateCount), new Budget(search._diagrams, MostSteps), rewire: false);
        try
        {
            if (effort > 0) search.Improve(merged, effort * Math.Min(MostSteps, StepsPerGate * search._drafts[0].Size));
        }
        catch (LimitException)
        {
            // The drafts so far are all right, only larger.
        }

        return search._drafts.MinBy(draft => draft.Size)!.Circuit.Swept().Swept();
    }

    private void Improve(Machine merged, long steps)
    {
        var drafting = new Budget(_diagrams, steps / 2);
        for (var round = 0; drafting.IsLeft; round++)
        {
            var budget = new Budget(_diagrams, steps / 8);
            var machine = round < 3 ? merged : _random.Below(2) == 0 ? Merge(budget, _random) : _drafts[_random.Below(_drafts.Count)].Machine;
            var states = machine.StateCount;
            var encoding = (round % 8) switch
            {
                1 => StateEncoding.Counting(states),
                2 when states is > 2 and <= StateEncoding.MostLatches => StateEncoding.OneHot(states),
                _ => StateEncoding.Clustered(machine, states > 2 && round > 0 ? _random.Below(5) / 2 : 0, _random, budget),
            };
            AddDraft(machine, encoding, budget, rewire: true);
            drafting.Charge(budget.Charged + 20_000);
        }

        // Each heat halves the field.
        for (var field = Finalists; field > 0; field /= 2)
        {
            foreach (var draft in _drafts.OrderBy(draft => draft.Size).Take(field).ToList())
            {
                var (budget, lasting) = (new Budget(_diagrams, steps / 6 / field), _diagrams.NodeCount);
                draft.Circuit = Rewirer.Shrink(draft.Circuit, new EncodedMachine(draft.Machine, draft.Encoding), int.MaxValue, _random, budget);
                _diagrams.Collect(lasting);
            }
        }
    }

    // A second pass drops the states that later merges have made needless.
    private Machine Merge(Budget budget, SeededRandom? random)
    {
        var (larger, smaller) = (_machine, new StateMerger(_machine, budget, random).Merge());
        while (smaller.StateCount < larger.StateCount && budget.IsLeft) (larger, smaller) = (smaller, new StateMerger(smaller, budget, random).Merge());
        return smaller;
    }

    private void AddDraft(Machine machine, StateEncoding encoding, Budget budget, bool rewire)
    {
        var lasting = _diagrams.NodeCount;
        var encoded = new EncodedMachine(machine, encoding);
        var circuit = new LogicBuilder(encoded, budget).Build();
        _drafts.Add(new Draft(machine, encoding) { Circuit = rewire ? Rewirer.Shrink(circuit, encoded, 4, _random, budget) : circuit });
        _drafts.Sort((one, other) => one.Size - other.Size);
        if (_drafts.Count > Finalists) _drafts.RemoveAt(Finalists);
        _diagrams.Collect(lasting);
    }

    private sealed class Draft(Machine machine, StateEncoding encoding)
    {
        public Machine Machine => machine;

        public StateEncoding Encoding => encoding;

        public required Circuit Circuit { get; set => (field, Size) = (value, value.Swept().Size); }

        public int Size { get; private set; }
    }
}
