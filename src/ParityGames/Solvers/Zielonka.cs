namespace ParityGames;

/// <summary>
/// Zielonka's recursive algorithm (1998). Remove the region of the highest priority and solve the rest. If the
/// opponent's winnings there attract part of the region, remove their attractor and solve again.
/// </summary>
internal sealed class Zielonka(Ledger ledger) : RecursiveSearch(ledger, Name)
{
    public const string Name = "zielonka";

    private readonly Stack<Region> _calls = new();

    protected override IEnumerable<Pause> Round()
    {
        _calls.Clear();
        Heads.Clear();
        var top = 0;
        do
        {
            while (!Rest.IsEmpty && FindTop(Undecided, ref top))
            {
                _calls.Push(RemoveRegion(Undecided, ref top));
                Claim(_calls.Peek().Player, _calls.Peek().Start);
                yield return default;
            }

            var region = _calls.Pop();
            if (!Holds(region))
            {
                if (_calls.Count == 0)
                {
                    Award(region.Player.Opponent(), LostBelow(region));
                    yield break;
                }

                Concede(region, LostBelow(region));
                top = region.Top;
            }

            Heads.Count = region.FirstHead;
            yield return default;
        }
        while (_calls.Count > 0);

        Ledger.AwardAll(Winners, Rest.Moves, Stage);
    }
}
