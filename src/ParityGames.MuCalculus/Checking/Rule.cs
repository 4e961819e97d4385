namespace ParityGames.MuCalculus;

/// <summary>What it takes for a subformula to hold, or to fail, in a state.</summary>
internal abstract class Rule;

/// <summary>Data decides it. Without a winner the data is undefined, and nothing follows.</summary>
internal sealed class Fact(Player? winner) : Rule
{
    public static readonly Fact Holds = new(Player.Even);
    public static readonly Fact Fails = new(Player.Odd);
    public static readonly Fact Neither = new(null);

    public Player? Winner => winner;
}

/// <summary>Another instance of a subformula, about which the certificate may have a claim.</summary>
internal sealed class Citation(Subformula subformula, Bindings? bindings, int position) : Rule
{
    public const int Unclaimed = -1;

    public Subformula Subformula => subformula;

    public Bindings? Bindings => bindings;

    public int Position => position;

    /// <summary>The subformula one level down, once it has been needed.</summary>
    public Rule? Definition { get; set; }

    /// <summary>The attempt and the row in which its definition was last tried, and the outcome.</summary>
    public (long Attempt, State Row, bool Follows) LastTrial { get; set; }

    /// <summary>Whether its claims have needed the definitions of other claimed subformulas.</summary>
    public bool LooksThrough { get; set; }
}

/// <summary>
/// A fixpoint that play comes back to. Only a claim can stand for it, so every cycle passes through claims.
/// </summary>
internal sealed class Recurrence(int position) : Rule
{
    public int Position => position;
}

/// <summary>A quantifier, whose cases the certificate supplies.</summary>
internal sealed class Quantified(Player chooser, Subformula subformula, Bindings? bindings, QuantifierCases cases)
    : Rule
{
    public Player Chooser => chooser;

    public Subformula Subformula => subformula;

    public Bindings? Bindings => bindings;

    public QuantifierCases Cases => cases;

    public Dictionary<Partition, Rule> Expanded { get; } = [];
}

/// <summary>An action formula with the values of its variables.</summary>
internal sealed class Modality(Subformula step, Bindings? bindings)
{
    public Subformula Step => step;

    public Bindings? Bindings => bindings;

    public Rule? Continuation { get; set; }
}

/// <summary>
/// What must hold after a transition. If it is not sure that the label matches, only the other player may take it.
/// </summary>
internal readonly record struct Sequel(Rule Rule, bool IsSure);

/// <summary>A disjunction for Even or a conjunction for Odd: of rules in the same state, and of transitions.</summary>
internal sealed class Alternatives(Player chooser, Rule[] here, Modality[] modalities) : Rule
{
    public Player Chooser => chooser;

    public Rule[] Here => here;

    public Modality[] Modalities => modalities;

    /// <summary>The sequels of each class of labels, kept once they have been asked for often enough.</summary>
    public Sequel[]?[]? Sequels { get; set; }

    public int Asked { get; set; }

    /// <summary>
    /// Where there are many modalities: those that name one action, by how it begins, and all others under null.
    /// </summary>
    public ILookup<Instance?, Modality>? ByBeginning { get; set; }
}
