namespace ParityGames;

/// <summary>A place on the trail of a <see cref="Subgame"/>. It stands for the subgame before that removal.</summary>
internal readonly struct Mark(int index) : IEquatable<Mark>
{
    public static Mark Start => new(0);

    public static Mark BeforeAll => new(-1);

    public static Mark AfterAll => new(int.MaxValue);

    /// <summary>The number of vertices before it.</summary>
    public int Index { get; } = index;

    /// <summary>The number of vertices between two marks.</summary>
    public static int operator -(Mark end, Mark start) => end.Index - start.Index;

    public static Mark operator +(Mark mark, int vertices) => new(mark.Index + vertices);

    public static Mark operator ++(Mark mark) => new(mark.Index + 1);

    public static bool operator ==(Mark left, Mark right) => left.Index == right.Index;

    public static bool operator !=(Mark left, Mark right) => left.Index != right.Index;

    public static bool operator <(Mark left, Mark right) => left.Index < right.Index;

    public static bool operator >(Mark left, Mark right) => left.Index > right.Index;

    public static bool operator <=(Mark left, Mark right) => left.Index <= right.Index;

    public static bool operator >=(Mark left, Mark right) => left.Index >= right.Index;

    public static Mark Max(Mark left, Mark right) => new(Math.Max(left.Index, right.Index));

    public bool Equals(Mark other) => this == other;

    public override bool Equals(object? obj) => obj is Mark other && this == other;

    public override int GetHashCode() => Index;
}
