namespace ParityGames;

/// <summary>One of the two players. The values are those of PGSolver files.</summary>
public enum Player : byte
{
    /// <summary>Wins the plays whose highest recurring priority is even.</summary>
    Even = 0,

    /// <summary>Wins the plays whose highest recurring priority is odd.</summary>
    Odd = 1,
}

internal static class Players
{
    public static Player Opponent(this Player player) => (Player)((int)player ^ 1);

    /// <summary>The player whom a priority favours.</summary>
    public static Player FavouredBy(int priority) => (Player)(priority & 1);

    /// <summary>The name in prose. Enum.ToString would load reflection data at start-up.</summary>
    public static string Name(this Player player) => player == Player.Even ? "Even" : "Odd";
}
