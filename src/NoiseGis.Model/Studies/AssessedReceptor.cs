using NoiseGis.Model.Scenes;

namespace NoiseGis.Model.Studies;

/// <summary>Why a receptor has, or lacks, a level.</summary>
internal enum ReceptorStatus
{
    /// <summary>It has a level in every scenario.</summary>
    Ok,

    /// <summary>Left out of totals. Only schools, hospitals and care homes have levels there.</summary>
    OutsideStudyArea,

    /// <summary>It does not exist in some scenarios, and has no level in those.</summary>
    Absent,

    /// <summary>In some scenario no source is within the search radius, so it counts as below 45 dB there.</summary>
    NoSourceInRange,

    /// <summary>It cannot be placed, so it is left out of totals.</summary>
    NoGeometry,

    /// <summary>The method calculates no levels, or none was supplied for a building that is not a dwelling.</summary>
    NoLevel,
}

/// <summary>A receptor with its residents and its supplied or predicted levels.</summary>
/// <param name="Residents">By scenario index.</param>
/// <param name="Receivers">By scenario index, floor by floor. None where it has no level.</param>
internal sealed record AssessedReceptor(
    Receptor Receptor,
    Residents[] Residents,
    Receiver[][] Receivers,
    ReceptorStatus Status,
    SiteNotes Notes,
    Spreading Spreading)
{
    private Levels?[]? loudest;

    /// <summary>The most that it holds in any scenario, so that demolished and new homes both count.</summary>
    public double Households => Residents.Max(residents => residents.Households);

    /// <summary>The share of its households at each receiver.</summary>
    public double[] Shares(int scenario) => Spreading.Shares(this, scenario, levels => levels.Loudness);

    /// <summary>Of the receivers that take its households. The default if it has none.</summary>
    public Receiver Loudest(int scenario)
    {
        var receivers = Receivers[scenario];
        var shares = Spreading.Facade == FacadeChoice.Loudest ? null : Shares(scenario);
        return receivers.Where((_, i) => shares is null || shares[i] > 0).DefaultIfEmpty()
            .MaxBy(receiver => receiver.Levels.Loudness ?? double.NegativeInfinity);
    }

    /// <summary>What stands for the whole receptor: the most that any of its households hears, in each index.</summary>
    /// <param name="option">What a Do-Minimum is compared with, since that may choose the facade.</param>
    public Levels LevelsIn(int scenario, string? option = null) =>
        option is not null && Spreading.Facade != FacadeChoice.Loudest
            ? Highest(scenario, option)
            : (loudest ??= new Levels?[Receivers.Length])[scenario] ??= Highest(scenario, null);

    private Levels Highest(int scenario, string? option) =>
        Array.ConvertAll(Spreading.Groups(this, scenario, option), group => group.Levels) switch
        {
            [] => default,
            [var only] => only,
            var several => Levels.Ranked(several, 1)[0],
        };
}
