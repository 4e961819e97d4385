using System.Globalization;

namespace ParityGames;

/// <summary>A state of a model or an automaton. It indexes flat arrays, but no other number passes for it.</summary>
internal readonly struct State(int index) : IEquatable<State>
{
    private readonly int _index = index;

    public static implicit operator int(State state) => state._index;

    public static bool operator ==(State left, State right) => left._index == right._index;

    public static bool operator !=(State left, State right) => left._index != right._index;

    public bool Equals(State other) => this == other;

    public override bool Equals(object? obj) => obj is State other && this == other;

    public override int GetHashCode() => _index;

    public override string ToString() => _index.ToString(CultureInfo.InvariantCulture);
}
