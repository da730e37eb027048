using NoiseGis.Model.Money;

namespace NoiseGis.Model.Results;

/// <summary>A count of people without and with the scheme.</summary>
internal readonly record struct CasePair(double DoMinimum, double DoSomething)
{
    public double Change => DoSomething - DoMinimum;

    public static CasePair operator +(CasePair a, CasePair b) => new(a.DoMinimum + b.DoMinimum, a.DoSomething + b.DoSomething);

    public static CasePair operator *(double factor, CasePair pair) => new(factor * pair.DoMinimum, factor * pair.DoSomething);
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

/// <summary>People highly annoyed (from Lden) and highly sleep disturbed (from Lnight) by one mode; null without that index.</summary>
internal sealed record HealthResult(Mode Mode, CasePair? HighlyAnnoyed, CasePair? HighlySleepDisturbed);

/// <summary>
/// One option against the Do-Minimum. Money is in pounds and positive for a benefit. Counts of people and households are for
/// the forecast year, 15 years after opening, unless they say otherwise.
/// </summary>
internal sealed record OptionResult
{
    public required string Name { get; init; }

    /// <summary>One for the built-in values; one for each column of a user's table.</summary>
    public required IReadOnlyList<EffectResult> Effects { get; init; }

    /// <summary>By modelled year, all effects together, before growth and discounting.</summary>
    public IReadOnlyList<double> AnnualBenefits =>
        [.. Effects[0].AnnualBenefits.Select((_, i) => Effects.Sum(e => e.AnnualBenefits[i]))];

    public double PresentValue => Effects.Sum(effect => effect.PresentValue);

    /// <summary>With no banding. Null where the input was already in bands.</summary>
    public required double? PresentValueExact { get; init; }

    /// <summary>One for each modelled year, in the 3 dB bands unless the input's own bands do not fit them.</summary>
    public required IReadOnlyList<CrossTabulation> CrossTabulations { get; init; }

    public required CasePair Annoyed { get; init; }

    /// <summary>Each mode that anybody hears, as if it were the only one.</summary>
    public required IReadOnlyList<(Mode Mode, CasePair Annoyed)> AnnoyedByMode { get; init; }

    public required IReadOnlyList<AnnoyanceBand> AnnoyanceByBand { get; init; }

    public required DistributionTable Distribution { get; init; }

    /// <summary>Households above 68 dB LAeq,18h.</summary>
    public required CasePair Above68 { get; init; }

    public required CasePair Above80 { get; init; }

    /// <summary>Households above 81 dB in either case, in the modelled year that has most.</summary>
    public required double BeyondTables { get; init; }

    /// <summary>Households that exist only without the scheme (demolished) and only with it (new).</summary>
    public required CasePair Relocated { get; init; }

    /// <summary>Households by the change in their 18-hour level.</summary>
    public required Shift Day { get; init; }

    /// <summary>Households by the change in Lnight. Null where there are no night levels.</summary>
    public required Shift? Night { get; init; }

    /// <summary>Households whose noise rises by night though not by day.</summary>
    public required double WorseOnlyAtNight { get; init; }

    public required IReadOnlyList<HealthResult> Health { get; init; }

    /// <summary>Each resolution with no offset; then 2 dB higher and lower, at the study's own resolution and exactly.</summary>
    public required IReadOnlyList<Sensitivity> Sensitivities { get; init; }

    /// <summary>The Appraisal Summary Table's qualitative entries.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];
}

/// <summary>One year of the appraisal period. Each rate is on the year before; each factor runs from its base year.</summary>
/// <param name="Benefit">Before growth and discounting.</param>
internal sealed record StreamYear(
    int Year, double Benefit, double GrowthPercent, double GrowthFactor, double DiscountPercent, double DiscountFactor)
{
    public double GrownBenefit => Benefit * GrowthFactor;

    public double PresentValue => GrownBenefit * DiscountFactor;
}
