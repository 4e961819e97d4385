namespace ParityGames.MuCalculus;

/// <summary>The steps that evaluation may still take, so that an equation or a search without end stops.</summary>
internal sealed class Fuel(long steps, CancellationToken cancellationToken)
{
    private readonly long _steps = steps;
    private CancellationToken _cancellationToken = cancellationToken;
    private long _reserve = steps;
    private long _atHand;

    /// <summary>The function that was called last, to blame.</summary>
    public Function? Caller { get; set; }

    /// <summary>Runs some work, and makes an error with a line and a column of its running out.</summary>
    public static T Located<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (OutOfFuelException exhausted)
        {
            throw exhausted.Site.Error(exhausted.Message);
        }
    }

    /// <summary>Starts afresh, for work that is asked for later.</summary>
    public void Renew(CancellationToken token)
    {
        _reserve = _steps;
        _cancellationToken = token;
    }

    public void Spend(long cost, in Site site)
    {
        _atHand -= cost;
        if (_atHand < 0)
            Refill(site);
    }

    private void Refill(Site site)
    {
        _cancellationToken.ThrowIfCancellationRequested();
        _reserve -= Tuning.ModelChecking.StepsBetweenCheckpoints - _atHand;
        _atHand = Tuning.ModelChecking.StepsBetweenCheckpoints;
        if (_reserve >= 0)
            return;
        var culprit = Caller is null ? "" : $", last in {Caller.Name}";
        throw new OutOfFuelException(site, $"evaluating '{site.Excerpt}' passes the limit of {_steps} steps{culprit}");
    }
}

internal sealed class OutOfFuelException(Site site, string cause) : Exception(cause)
{
    public Site Site => site;
}
