namespace ParityGames.MuCalculus;

/// <summary>A path from the initial state: finite, or a lasso whose loop repeats for ever.</summary>
public sealed class ModelTrace
{
    internal ModelTrace(List<Transition> stem, List<Transition> loop)
    {
        // A play enters its cycle only once the formula does, which may be some way round the model's loop.
        var shared = 0;
        while (loop.Count > 0 && shared < stem.Count && stem[^(shared + 1)] == loop[^((shared % loop.Count) + 1)]) shared++;
        var turn = loop.Count == 0 ? 0 : shared % loop.Count;
        Stem = [.. stem[..^shared]];
        Loop = [.. loop[^turn..], .. loop[..^turn]];
    }

    /// <summary>The steps that are taken once. None, if the initial state alone shows the verdict or lies on the loop.</summary>
    public IReadOnlyList<Transition> Stem { get; }

    /// <summary>The steps that then repeat. None, for a finite trace.</summary>
    public IReadOnlyList<Transition> Loop { get; }
}
