namespace ParityGames.MuCalculus;

/// <summary>An instance of a subformula that gets vertices in the game: or true, or false, or a doubt.</summary>
internal sealed class Position
{
    /// <summary>Null for true, false and doubts.</summary>
    public Instance? Instance { get; init; }

    public Node? Node { get; init; }

    /// <summary>The values of its free variables, and no others.</summary>
    public Value?[] Frame { get; init; } = [];

    public Priority Priority { get; init; }

    /// <summary>Whether it needs no vertex where it is reached without a step; see <see cref="Goal.IsTest"/>.</summary>
    public bool IsTest { get; init; }

    /// <summary>
    /// For a doubt, what could not be decided. Play stays here for ever, and the game is solved for either winner.
    /// </summary>
    public Undefined? Doubt { get; init; }

    public Goal? Goal { get; set; }

    /// <summary>Its choices, if they are known and the same in every state.</summary>
    public Choices? Choices { get; set; }

    public Dictionary<int, Choices>? ChoicesByMenu { get; set; }

    /// <summary>The last entry that was made for a menu. The next menu often has the same.</summary>
    public Choices? Latest { get; set; }
}
