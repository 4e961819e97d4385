using System.Collections;
using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>
/// Checks a certificate as a proof about the model and the formula. Each claim must follow from its reasons, the whole
/// formula must follow from the claims, and no cycle of reasons may have a fixpoint of the wrong kind outermost.
/// </summary>
internal sealed class EvidenceChecker
{
    private const int LookAhead = Tuning.ModelChecking.LookAhead;

    private readonly Question _question;
    private readonly Certificate _certificate;
    private readonly Solution _solution;
    private readonly Structure _structure;
    private readonly Semantics _semantics;
    private readonly Replay _replay;
    private readonly CancellationToken _cancellationToken;

    public EvidenceChecker(Question question, Certificate certificate, long steps, CancellationToken cancellationToken)
    {
        _question = question;
        _certificate = certificate;
        _solution = certificate.Solution;
        _cancellationToken = cancellationToken;
        _structure = new Structure(question.Root);
        _semantics = new Semantics(
            question,
            certificate,
            _structure,
            new Interpreter(new Fuel(steps, cancellationToken))
        );
        _replay = new Replay(question, certificate, _semantics);
    }

    /// <exception cref="VerificationException">The certificate proves less than it claims.</exception>
    public void Check(int threads)
    {
        if (threads > 1 && _solution.Game.VertexCount >= Tuning.ModelChecking.SmallestSharedCheck)
        {
            Workers.Run(2, worker => (worker == 0 ? (Action)CheckClaims : CheckCycles)());
            return;
        }

        CheckCycles();
        CheckClaims();
    }

    private static VerificationException Failure(string cause) =>
        new($"the verdict failed its check against the model and formula: {cause}");

    // Also shows that a claim's reasons are claims of the same player.
    private void CheckCycles()
    {
        var rankOfPosition = Array.ConvertAll(_semantics.Claims, claim =>
            claim is null ? -1 : _structure.RankOf(claim.Subformula)
        );
        var ranks = Arrays.Uninitialized<int>(_solution.Game.VertexCount);
        for (var vertex = 0; vertex < ranks.Length; vertex++)
        {
            var rank = rankOfPosition[_certificate.PairOf(vertex).Position];
            ranks[vertex] =
                rank >= 0 && IsClaimed(vertex) ? rank
                : _solution.Winners[vertex] == Player.Even ? 0
                : 1;
        }

        var reasons = new Solution(_solution.Game.With(priorities: ranks), _solution.Winners, _solution.Moves);
        if (Verifier.VerifyOnThreads(reasons, threads: 1, _cancellationToken) is { } refutation)
            throw Failure(refutation.Message);
    }

    private void CheckClaims()
    {
        var formula = _semantics.WholeFormula();
        var model = _question.Model;
        if (_certificate.RootRows == 0)
        {
            CheckConclusion(formula, model.InitialRow, 0);
            CheckReachableClaims();
            return;
        }

        for (var row = 0; row < model.RowCount; row++)
            CheckConclusion(formula, new State(row), row);
        var count = _solution.Game.VertexCount;
        for (var vertex = 0; vertex < count; vertex++)
        {
            if (count - vertex > 2 * LookAhead)
                Prefetch(soon: vertex + LookAhead, later: vertex + (2 * LookAhead));
            CheckClaim(vertex);
        }
    }

    private void CheckReachableClaims()
    {
        var reached = new BitArray(_solution.Game.VertexCount) { [0] = true };
        var order = new IntList();
        order.Add(0);
        for (var i = 0; i < order.Count; i++)
        {
            if (order.Count - i > 2 * LookAhead)
                Prefetch(soon: order[i + LookAhead], later: order[i + (2 * LookAhead)]);
            CheckClaim(order[i]);
            foreach (var reason in ReasonsOf(order[i]))
            {
                if (!reached[reason])
                    order.Add(reason);
                reached[reason] = true;
            }
        }
    }

    // Asks for the memory that two claims to come will need.
    private void Prefetch(int soon, int later)
    {
        _question.Model.PrefetchOffset(_certificate.PairOf(later).Row);
        _question.Model.PrefetchTransitions(_certificate.PairOf(soon).Row);
        foreach (var reason in ReasonsOf(soon))
        {
            if (reason >= _certificate.RootRows)
                _certificate.Pairs.Prefetch(reason - _certificate.RootRows);
        }
    }

    private void CheckConclusion(Rule formula, State row, int vertex)
    {
        if (!IsClaimed(vertex) || _replay.Concludes(formula, row, _solution.Winners[vertex], vertex))
            return;
        throw Failure($"nothing is claimed about the whole formula in state {_question.Model.StateOf(row)}");
    }

    private void CheckClaim(int vertex)
    {
        if (vertex % 4096 == 0)
            _cancellationToken.ThrowIfCancellationRequested();
        var (row, position) = _certificate.PairOf(vertex);
        if (_semantics.Claims[position] is not { } claim || !IsClaimed(vertex))
            return;
        if (_replay.Follows(claim, row, _solution.Winners[vertex], ReasonsOf(vertex)))
            return;
        throw Failure(
            $"the evidence about '{claim.Subformula.Site.Excerpt}' in state {_question.Model.StateOf(row)} does not bear it out"
        );
    }

    private bool IsClaimed(int vertex) => _certificate.Side is null || _certificate.Side == _solution.Winners[vertex];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> ReasonsOf(int vertex)
    {
        if (_solution.Game.Owners[vertex] != _solution.Winners[vertex])
            return _solution.Game.Outgoing[vertex];
        return _solution.Moves[vertex] == Solution.NoMove ? [] : new ReadOnlySpan<int>(in _solution.Moves[vertex]);
    }
}
