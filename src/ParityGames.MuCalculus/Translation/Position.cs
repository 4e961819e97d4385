namespace ParityGames.MuCalculus;

/// <summary>A subformula that gets vertices in the game, with its choices as numbers of other positions.</summary>
internal sealed class Position
{
    private readonly Dictionary<int, int[]> _afterListed = [];
    private readonly int[] _afterOthers;
    private int[][]? _afterLabel;

    public Position(Subformula subformula, List<(LabelSet? Labels, int Next)> choices, Budget budget)
    {
        (Owner, Origin) = (subformula.Owner, subformula.Origin);
        InPlace = [.. choices.Where(choice => choice.Labels is null).Select(choice => choice.Next).Distinct()];
        _afterOthers = [.. choices.Where(choice => choice.Labels is { IsComplement: true }).Select(choice => choice.Next)];
        HasSteps = choices.Exists(choice => choice.Labels is not null);

        Dictionary<int, List<int>> afterListed = [];
        foreach (var (labels, next) in choices)
        {
            foreach (var label in labels?.Listed ?? [])
            {
                if (!afterListed.TryGetValue(label, out var nexts))
                {
                    budget.Spend(_afterOthers.Length, Origin!.Syntax);
                    afterListed[label] = nexts = [.. _afterOthers];
                }

                if (labels!.IsComplement) nexts.Remove(next);
                else nexts.Add(next);
            }
        }

        foreach (var (label, nexts) in afterListed) _afterListed[label] = [.. nexts.Distinct()];
        _afterOthers = [.. _afterOthers.Distinct()];
    }

    public Player Owner { get; }

    public Origin? Origin { get; }

    public int Priority { get; set; }

    /// <summary>The positions that can follow in the same state.</summary>
    public int[] InPlace { get; }

    /// <summary>Whether any choice takes a transition.</summary>
    public bool HasSteps { get; }

    /// <summary>The positions that can follow a transition with this label.</summary>
    public int[] After(int label) => _afterLabel?[label] ?? _afterListed.GetValueOrDefault(label, _afterOthers);

    /// <summary>Makes <see cref="After"/> one array access, for a position that is asked often.</summary>
    public void Tabulate(int labelCount) => _afterLabel = [.. Enumerable.Range(0, labelCount).Select(After)];
}
