namespace ParityGames;

/// <summary>
/// Interleaves searches on one ledger, so that a dominion found by one shrinks the game for all. Each gets a fixed share
/// of the counted steps, in growing slices. The whole therefore takes at most a constant times what its best search
/// takes, and the share of <see cref="QuasiPolynomial"/> bounds the worst case.
/// </summary>
internal sealed class Portfolio
{
    // Starting a thread costs about as much as this many steps.
    private const long StepsBeforeThreads = 200_000;

    private readonly Ledger _ledger;
    private readonly List<Lane> _lanes = [];
    private readonly long _size;

    private Portfolio(Ledger ledger)
    {
        (_ledger, _size) = (ledger, (long)ledger.Game.VertexCount + ledger.Game.EdgeCount);
        if (OnePlayer.ChooserOf(ledger.Game) is { } chooser) Add(8, () => new OnePlayer(ledger, chooser));
        Add(2, () => new Zielonka(ledger));
        Add(16, () => new RecursiveTangleLearning(ledger));
        Add(4, () => new RecursiveTangleLearning(ledger, Player.Even));
        Add(4, () => new RecursiveTangleLearning(ledger, Player.Odd));
        Add(8, () => new PriorityPromotion(ledger));
        Add(4, () => new TangleLearning(ledger));
        Add(1, () => new Peel(ledger));
        Add(2, () => new FixpointIteration(ledger));
        Add(1, () => new QuasiPolynomial(ledger));
    }

    private bool IsDone => _ledger.UndecidedCount <= _ledger.Game.VertexCount / 2;

    /// <summary>Decides at least half of a game.</summary>
    public static void Halve(Ledger ledger)
    {
        var portfolio = new Portfolio(ledger);
        portfolio.Work(StepsBeforeThreads);
        if (!portfolio.IsDone) Workers.Run(Math.Min(ledger.Context.Threads, portfolio._lanes.Count / 2), _ => portfolio.Work(long.MaxValue));
    }

    private void Add(int share, Func<Search> create) => _lanes.Add(new Lane(share, create, patience: 32 * _size));

    private void Work(long steps)
    {
        for (Lane? lane = null; steps > 0 && !IsDone && (lane = Exchange(lane)) is not null;)
        {
            steps -= lane.Run(Math.Max(4 * _size, 4096));
            if (steps <= 0 || IsDone) lane.IsTaken = false;
        }
    }

    // Hands a lane back, and takes the one that is furthest behind its share.
    private Lane? Exchange(Lane? finished)
    {
        lock (_lanes)
        {
            finished?.IsTaken = false;
            Lane? next = null;
            foreach (var lane in _lanes)
            {
                if (!lane.IsTaken && !lane.IsExhausted && (next is null || lane.Clock < next.Clock)) next = lane;
            }

            next?.IsTaken = true;
            return next;
        }
    }

    private sealed class Lane(int share, Func<Search> create, long patience)
    {
        private Search? _search;
        private long _lastRestart;

        public bool IsTaken { get; set; }

        public bool IsExhausted => _search is { IsExhausted: true };

        public long Clock => (_search?.Steps ?? 0) / share;

        public long Run(long leastSlice)
        {
            _search ??= create();
            var start = _search.Steps;

            // Starting again on the smaller game loses work, so the patience doubles each time, and long rounds still end.
            if (_search.IsStale && start - _lastRestart > patience)
            {
                _search.AbandonRound();
                (_lastRestart, patience) = (start, 2 * patience);
            }

            _search.Advance(Math.Max(leastSlice, start / 32));
            return _search.Steps - start;
        }
    }
}
