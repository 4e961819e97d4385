using System.Globalization;

namespace ParityGames;

/// <summary>A priority of a max-parity condition. It is compared, and is neither an index nor a count.</summary>
internal readonly struct Priority(int value) : IEquatable<Priority>, IComparable<Priority>
{
    /// <summary>No priority is above this one.</summary>
    public static Priority Highest => new(int.MaxValue);

    public int Value { get; } = value;

    /// <summary>The player who wins a play if this is the highest priority that recurs.</summary>
    public Player Favours => Players.FavouredBy(Value);

    public static bool operator ==(Priority left, Priority right) => left.Value == right.Value;

    public static bool operator !=(Priority left, Priority right) => left.Value != right.Value;

    public static bool operator <(Priority left, Priority right) => left.Value < right.Value;

    public static bool operator >(Priority left, Priority right) => left.Value > right.Value;

    public static bool operator <=(Priority left, Priority right) => left.Value <= right.Value;

    public static bool operator >=(Priority left, Priority right) => left.Value >= right.Value;

    public static Priority Max(Priority left, Priority right) => left > right ? left : right;

    public int CompareTo(Priority other) => Value.CompareTo(other.Value);

    public bool Equals(Priority other) => this == other;

    public override bool Equals(object? obj) => obj is Priority other && this == other;

    public override int GetHashCode() => Value;

    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}
