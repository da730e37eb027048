using NoiseGis.Model.Money;

namespace NoiseGis.Model.Results;

/// <summary>A count of people without and with the scheme.</summary>
internal readonly record struct CasePair(double DoMinimum, double DoSomething)
{
    public double Change => DoSomething - DoMinimum;

    public static CasePair operator +(CasePair a, CasePair b) =>
        new(a.DoMinimum + b.DoMinimum, a.DoSomething + b.DoSomething);

    public static CasePair operator *(double factor, CasePair pair) =>
        new(factor * pair.DoMinimum, factor * pair.DoSomething);
}

/// <summary>A running sum of pairs. Mutable: keep it in a field or an array.</summary>
internal struct PairTotal
{
    private Total doMinimum;
    private Total doSomething;

    public readonly CasePair Value => new(doMinimum.Value, doSomething.Value);

    public void Add(CasePair pair)
    {
        doMinimum.Add(pair.DoMinimum);
        doSomething.Add(pair.DoSomething);
    }
}

/// <param name="Households">By Do-Minimum band, then Do-Something band.</param>
internal sealed record CrossTabulation(int Year, BandSet Bands, double[][] Households);

/// <summary>The people in one band in the forecast year, and how many of them are annoyed.</summary>
internal sealed record AnnoyanceBand(Band Band, CasePair People, CasePair Annoyed);

/// <param name="AnnualBenefits">By modelled year, before growth and discounting.</param>
internal sealed record EffectResult(
    Effect Effect, IReadOnlyList<double> AnnualBenefits, IReadOnlyList<StreamYear> Stream, double PresentValue);

/// <summary>The result had levels been recorded at another resolution, or all been higher or lower.</summary>
internal sealed record Sensitivity(Resolution Resolution, double OffsetDb, double PresentValue, double AnnoyedChange);

/// <summary>People highly annoyed (by Lden) and highly sleep disturbed (by Lnight); null without that index.</summary>
internal sealed record HealthResult(Mode Mode, CasePair? HighlyAnnoyed, CasePair? HighlySleepDisturbed);

/// <summary>
/// One option against the Do-Minimum. Money is in pounds and positive for a benefit. Counts of people and households
/// are for the forecast year, 15 years after opening, unless they say otherwise.
/// </summary>
/// <param name="Effects">One for the built-in values; one for each column of a user's table.</param>
/// <param name="PresentValueExact">With no banding. Null where the input was already in bands.</param>
/// <param name="CrossTabulations">By modelled year, in the 3 dB bands unless the input's own do not fit them.</param>
/// <param name="AnnoyedByMode">Each mode that anybody hears, as if it were the only one.</param>
/// <param name="Above68">Households above 68 dB LAeq,18h.</param>
/// <param name="BeyondTables">Households above 81 dB in either case, in the modelled year that has most.</param>
/// <param name="Relocated">Households that exist only without the scheme (demolished) and only with it (new).</param>
/// <param name="Day">Households by the change in their 18-hour level.</param>
/// <param name="Night">Households by the change in Lnight. Null where there are no night levels.</param>
/// <param name="WorseOnlyAtNight">Households whose noise rises by night though not by day.</param>
/// <param name="Sensitivities">Each resolution with no offset; then ±2 dB, at the study's own and exactly.</param>
internal sealed record OptionResult(
    string Name,
    IReadOnlyList<EffectResult> Effects,
    double? PresentValueExact,
    IReadOnlyList<CrossTabulation> CrossTabulations,
    CasePair Annoyed,
    IReadOnlyList<(Mode Mode, CasePair Annoyed)> AnnoyedByMode,
    IReadOnlyList<AnnoyanceBand> AnnoyanceByBand,
    DistributionTable Distribution,
    CasePair Above68,
    CasePair Above80,
    double BeyondTables,
    CasePair Relocated,
    Shift Day,
    Shift? Night,
    double WorseOnlyAtNight,
    IReadOnlyList<HealthResult> Health,
    IReadOnlyList<Sensitivity> Sensitivities)
{
    /// <summary>By modelled year, all effects together, before growth and discounting.</summary>
    public IReadOnlyList<double> AnnualBenefits =>
        [.. Effects[0].AnnualBenefits.Select((_, i) => Effects.Sum(e => e.AnnualBenefits[i]))];

    public double PresentValue => Effects.Sum(effect => effect.PresentValue);

    /// <summary>The Appraisal Summary Table's qualitative entries.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];
}

/// <summary>One year of the appraisal period. Each factor runs from its base year.</summary>
/// <param name="Benefit">Before growth and discounting.</param>
internal sealed record StreamYear(int Year, double Benefit, double GrowthFactor, double DiscountFactor)
{
    public double GrownBenefit => Benefit * GrowthFactor;

    public double PresentValue => GrownBenefit * DiscountFactor;
}
