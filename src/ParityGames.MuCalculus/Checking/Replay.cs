using System.Runtime.CompilerServices;

namespace ParityGames.MuCalculus;

/// <summary>
/// Checks single claims on the model itself: that by the formula's own meaning, each follows from the claims that the
/// certificate gives as its reasons. The winner needs one choice that works; against the other player, all must.
/// </summary>
internal sealed class Replay(Question question, Certificate certificate, Semantics semantics)
{
    private readonly int[] _offsets = question.Model.Targets.Offsets;
    private readonly int[] _targets = question.Model.Targets.Targets;
    private readonly int[] _labels = question.Model.LabelOf;
    private readonly int[] _classOfLabel = question.ClassOfLabel;
    private long[] _reasons = new long[Tuning.ModelChecking.ScannedReasons];
    private int _reasonCount;
    private Player _winner;
    private bool _looksThrough;
    private long _attempt;

    /// <summary>Whether a claim follows from its reasons.</summary>
    public bool Follows(Citation claim, State row, Player winner, ReadOnlySpan<int> reasons)
    {
        Assume(winner, reasons);
        var definition = semantics.DefinitionOf(claim);
        if (!claim.LooksThrough && Attempt(definition, row, looksThrough: false))
            return true;
        claim.LooksThrough = true;
        return Attempt(definition, row, looksThrough: true);
    }

    /// <summary>Whether the verdict of the whole formula in a row is that of a vertex.</summary>
    public bool Concludes(Rule formula, State row, Player winner, int vertex)
    {
        Assume(winner, [vertex]);
        return Attempt(formula, row, looksThrough: true);
    }

    private static long KeyOf(State row, int position) => ((long)position << 32) | (uint)(int)row;

    private void Assume(Player winner, ReadOnlySpan<int> reasons)
    {
        _winner = winner;
        _reasonCount = reasons.Length;
        Arrays.Reserve(ref _reasons, 0, reasons.Length);
        for (var i = 0; i < reasons.Length; i++)
        {
            var (row, position) = certificate.PairOf(reasons[i]);
            _reasons[i] = KeyOf(row, position);
        }

        if (reasons.Length > Tuning.ModelChecking.ScannedReasons)
            _reasons.AsSpan(0, reasons.Length).Sort();
    }

    private bool Attempt(Rule rule, State row, bool looksThrough)
    {
        _attempt++;
        _looksThrough = looksThrough;
        return Wins(rule, row, hasStepped: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsReason(State row, int position)
    {
        var key = KeyOf(row, position);
        var reasons = _reasons.AsSpan(0, _reasonCount);
        if (reasons.Length > Tuning.ModelChecking.ScannedReasons)
            return reasons.BinarySearch(key) >= 0;
        foreach (var reason in reasons)
        {
            if (reason == key)
                return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Wins(Rule rule, State row, bool hasStepped) =>
        rule is Recurrence recurrence ? IsReason(row, recurrence.Position) : WinsOther(rule, row, hasStepped);

    private bool WinsOther(Rule rule, State row, bool hasStepped) =>
        rule switch
        {
            Alternatives alternatives => WinsAmong(alternatives, row, hasStepped),
            Fact fact => fact.Winner == _winner,
            Citation citation => IsReason(row, citation.Position) || WinsByDefinition(citation, row, hasStepped),
            _ => Wins(semantics.CasesIn((Quantified)rule, row), row, hasStepped),
        };

    // A subformula may have claims in some states and be passed through in others.
    private bool WinsByDefinition(Citation citation, State row, bool hasStepped)
    {
        if (citation.Position != Citation.Unclaimed && !_looksThrough)
            return false;
        var attempt = hasStepped ? -_attempt : _attempt;
        if (citation.LastTrial.Attempt == attempt && citation.LastTrial.Row == row)
            return citation.LastTrial.Follows;
        citation.LastTrial = (attempt, row, false);
        var follows =
            RuntimeHelpers.TryEnsureSufficientExecutionStack()
            && Wins(semantics.DefinitionOf(citation), row, hasStepped);
        citation.LastTrial = (attempt, row, follows);
        return follows;
    }

    // One claim is justified by at most one transition on each of its branches.
    private bool WinsAmong(Alternatives alternatives, State row, bool hasStepped)
    {
        var chooses = alternatives.Chooser == _winner;
        foreach (var part in alternatives.Here)
        {
            if (Wins(part, row, hasStepped) == chooses)
                return chooses;
        }

        if (alternatives.Modalities.Length == 0)
            return !chooses;
        if (hasStepped)
            return false;
        var end = _offsets[row + 1];
        for (var transition = _offsets[row]; transition < end; transition++)
        {
            var labelClass = _classOfLabel[_labels[transition]];
            foreach (
                var (rule, isSure) in alternatives.Sequels?[labelClass] ?? semantics.SequelsOf(alternatives, labelClass)
            )
            {
                if (chooses && !isSure)
                    continue;
                if (Wins(rule, new State(_targets[transition]), hasStepped: true) == chooses)
                    return chooses;
            }
        }

        return !chooses;
    }
}
