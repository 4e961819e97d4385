using static ParityGames.Prose;

namespace ParityGames;

/// <summary>Tells a run of <see cref="Paper"/> in the paper's notation, and refutes its first wrong award.</summary>
internal sealed class PaperNarrator(NarratedGame subject, Solution truth, Mistake? mistake)
    : Narrator(Paper.Name, subject),
        IPaperObserver
{
    private const int LongestCycleTold = 8;

    private readonly Player[] _awarded = Arrays.Filled(subject.Game.VertexCount, Solution.Nobody);
    private Player _player;
    private Priority? _d;
    private string _nameOfUd = "";
    private int _k;
    private int _round = 1;
    private int _awards;
    private bool _isSecondTry;

    protected override bool SeesItThrough => true;

    private string Turn => _isSecondTry ? $"Round {_round} goes on to" : $"Round {_round} first tries";

    void IPaperObserver.RemovedLoops(Ledger ledger)
    {
        RemovedLoops(ledger);
        foreach (var vertex in ledger.Decided)
            _awarded[vertex] = ledger.WinnerOf(vertex);
        ClaimOf = v => _awarded[v];
    }

    public void Tries(Player player, VertexSet ud, VertexSet aStar)
    {
        // The solver counts in mirrored priorities. As written, d is the weakest priority in U_d.
        var weakest = Subject.Game.VerticesByPriority.ToArray().Last(ud.Contains);
        var d = Subject.PriorityOf(weakest);
        _player = player;
        _d = d;
        _nameOfUd = $"U{Subscript(d.Value)}";
        _k = 0;
        var p = player.Name();
        var targets = Set(_nameOfUd, ud);
        Tell(
            $"{Turn} {p}, with {(_isSecondTry ? "d̂" : "d̄")} = {_d}, the {Subject.Weakest} {Parity(player)} priority in G: "
                + $"{targets.Name} holds the vertices of {Parity(player)} priority.",
            targets
        );
        Tell(
            $"A* excuses the {Parity(player.Opponent())} priorities {Subject.Stronger} than {_d} "
                + $"from which {p} can force a still {Subject.Stronger} {Parity(player)} one.",
            targets,
            Set("A*", aStar)
        );
    }

    public void Refines(VertexSet u, VertexSet a, VertexSet aPrime, VertexSet next)
    {
        if (u.IsEmpty)
            return;
        var p = _player.Name();
        var q = _player.Opponent().Name();
        var dropped = u.Count - next.Count;
        var uk = Set($"U{Superscript(_k)}", u);
        var ak = Set($"A{Superscript(_k)}", a);
        var bad = Set($"A′({ak.Name})", aPrime);
        Tell(
            $"{ak.Name} is {p}'s attractor of {uk.Name}{(_k == 0 ? $" = {_nameOfUd}" : "")}: "
                + $"from there {p} can force the play into {uk.Name}.",
            ak,
            uk
        );
        Tell(
            $"{bad.Name} is {q}'s attractor of the {Parity(_player.Opponent())} priorities in {ak.Name} "
                + $"that are {Subject.Stronger} than {_d} and not excused by A*.",
            ak,
            bad
        );

        var kept = Set($"U{Superscript(++_k)}", next);
        var escape = $"force the play out of {ak.Name} or into {bad.Name}";
        if (dropped == 0)
        {
            Tell($"From no vertex of {uk.Name} can {q} {escape}, so {ak.Name} is the limit.", ak, kept);
        }
        else
        {
            Tell(
                $"From {Vertices(dropped)} of {uk.Name}, {q} can {escape}; the rest is {kept.Name}.",
                ak,
                kept,
                Set("dropped", u - next)
            );
        }
    }

    public void Awards(VertexSet won, Player winner)
    {
        if (_d is null)
            Tell($"{Turn} {winner.Name()}, who has no priority in G and so gets the empty set.");
        else if (won.IsEmpty)
            Tell($"U{Superscript(_k)} is empty, so A(G, {_d}) is empty, and {winner.Name()} gets nothing.");
        else
            Remove(won, winner);

        _d = null;
        _isSecondTry = won.IsEmpty && !_isSecondTry;
        if (!won.IsEmpty)
            _round++;
    }

    protected override string EndingOf(Solution answer)
    {
        var wrong = Where(v => answer.Winners[v] == truth.Winners[v].Opponent()).Count;
        var verdict = wrong == 0 ? "which is right" : $"which is wrong for {Vertices(wrong)}";
        return answer.IsComplete
            ? $"paper ends, and {Shares(answer)}, {verdict}."
            : $"paper stalls with {Vertices(answer.UndecidedCount)} undecided: both sets are empty, against its Lemma 4"
                + (wrong == 0 ? "." : $", and it is wrong for {Vertices(wrong)}.");
    }

    private void Remove(VertexSet won, Player winner)
    {
        foreach (var vertex in won)
            _awarded[vertex] = winner;
        var set = Set($"A(G, {_d})", won);
        var sentence =
            $"The paper takes {set.Name} for a dominion, gives its {Vertices(set.Count)} to {winner.Name()}, and removes it.";
        if (_awards++ == mistake?.Award)
        {
            Insist(Draw(sentence, [set]));
            Insist(Draw(Refute(mistake), [Set("wrong", mistake.Vertices)], mistake.Cycle));
        }
        else
        {
            Tell(sentence, set);
        }

        Arena -= set.Members;
    }

    private string Refute(Mistake found)
    {
        var game = Subject.Game;
        var cycle = found.Cycle;
        var q = found.Winner;
        var stops = cycle.Take(LongestCycleTold).Select(v => $"#{game.IdOf(v)}").ToList();
        if (cycle.Length > LongestCycleTold)
            stops.Add($"({Number(cycle.Length - LongestCycleTold)} more)");
        var decisive = Subject.PriorityOf(new Vertex(cycle.MaxBy(game.PriorityOf)));
        return $"Giving A(G, {_d}) to {_player.Name()} is wrong: {q.Name()} wins {Number(found.Vertices.Length)} of its vertices, "
            + $"with a strategy that wins every cycle left to {_player.Name()}, such as {string.Join(" → ", stops)} → {stops[0]}, "
            + $"whose {Subject.Strongest} priority, {decisive}, is {Parity(q)}.";
    }
}
