using System.Collections;

namespace ParityGames.MuCalculus;

/// <summary>
/// Explains a verdict on request. That evaluates data again, so one request runs at a time, on a deep stack.
/// </summary>
internal sealed class Evidence(Verdicts verdicts, Formula formula, Fuel fuel)
{
    private readonly Lock _working = new();

    public ModelTrace? Trace(CancellationToken cancellationToken) =>
        WithProof(
            proof =>
            {
                if (new TraceSearch(proof).Find() is not { } trace)
                    return null;
                var commentary = new Commentary(proof, formula);
                return new ModelTrace(
                    trace.Stem.ConvertAll(commentary.Explain),
                    trace.Loop.ConvertAll(commentary.Explain),
                    commentary.EndOf(trace)
                );
            },
            cancellationToken
        );

    /// <summary>Which transitions the proof takes; those of its trace, if it has one.</summary>
    public BitArray Transitions(CancellationToken cancellationToken) =>
        WithProof(
            proof =>
            {
                var taken = new BitArray(verdicts.Game.Model.TransitionCount);
                var steps = new TraceSearch(proof).Find() is { } trace ? trace.Stem.Concat(trace.Loop) : proof.Steps();
                foreach (var step in steps)
                    taken[step.Move.Transition] = true;
                return taken;
            },
            cancellationToken
        );

    public IEnumerable<EvidenceStep> Steps(CancellationToken cancellationToken)
    {
        var proof = new Proof(verdicts.Game, verdicts.Solution, cancellationToken);
        var commentary = new Commentary(proof, formula);
        using var batches = proof
            .Steps()
            .Select(commentary.Explain)
            .Chunk(Tuning.ModelChecking.ExplainedAtOnce)
            .GetEnumerator();
        while (Alone(batches.MoveNext, cancellationToken))
        {
            foreach (var step in batches.Current)
                yield return step;
        }
    }

    public Game NamedGame(CancellationToken cancellationToken) =>
        Alone(() => VertexNaming.Named(verdicts.Game, cancellationToken), cancellationToken);

    private T WithProof<T>(Func<Proof, T> work, CancellationToken cancellationToken) =>
        Alone(() => work(new Proof(verdicts.Game, verdicts.Solution, cancellationToken)), cancellationToken);

    private T Alone<T>(Func<T> work, CancellationToken cancellationToken)
    {
        lock (_working)
        {
            fuel.Renew(cancellationToken);
            return DeepStack.Run(() => Fuel.Located(work));
        }
    }
}
