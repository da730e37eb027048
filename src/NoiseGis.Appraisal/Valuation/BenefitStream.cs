namespace NoiseGis.Appraisal.Valuation;

/// <summary>One year of the appraisal period. Each rate is on the year before; each factor runs from its base year.</summary>
/// <param name="Benefit">Before growth and discounting.</param>
internal sealed record StreamYear(
    int Year, double Benefit, double GrowthPercent, double GrowthFactor, double DiscountPercent, double DiscountFactor)
{
    public double GrownBenefit => Benefit * GrowthFactor;

    public double PresentValue => GrownBenefit * DiscountFactor;
}

/// <summary>Turns the modelled years' benefits into a stream over the appraisal period, and its present value (A.1.7 to A.1.11).</summary>
internal sealed class BenefitStream
{
    private readonly IReadOnlyList<int> modelledYears;
    private readonly StreamYear[] factors;
    private readonly double[] weights;

    public BenefitStream(AppraisalSettings settings, DiscountSchedule discount)
    {
        modelledYears = settings.Years;
        factors =
        [
            .. Enumerable.Range(settings.OpeningYear, settings.Period).Select(year => new StreamYear(
                year, 0,
                year < settings.Growth.FirstYear ? 0 : settings.Growth.Percent(year),
                settings.Growth.Factor(settings.Values.Year, year),
                discount.Percent(year, settings.CurrentYear), discount.Factor(year, settings.BaseYear, settings.CurrentYear))),
        ];
        weights = [.. modelledYears.Select(
            (_, i) => factors.Sum(f => Shares(modelledYears, f.Year)[i] * f.GrowthFactor * f.DiscountFactor))];
    }

    /// <summary>The present value of £1 of annual benefit in each modelled year. Present value is linear in those benefits.</summary>
    public ReadOnlySpan<double> Weights => weights;

    /// <summary>How much of each modelled year makes up another year: a straight line between two, and flat after the last.</summary>
    public static double[] Shares(IReadOnlyList<int> modelledYears, int year)
    {
        var shares = new double[modelledYears.Count];
        var before = Math.Max(0, modelledYears.Count(modelled => modelled <= year) - 1);
        shares[before] = 1;
        if (before + 1 < shares.Length && year > modelledYears[before])
        {
            shares[before + 1] = (double)(year - modelledYears[before]) / (modelledYears[before + 1] - modelledYears[before]);
            shares[before] -= shares[before + 1];
        }

        return shares;
    }

    public IReadOnlyList<StreamYear> Years(IReadOnlyList<double> annualBenefits) =>
        [.. factors.Select(year => year with { Benefit = Weighted(annualBenefits, Shares(modelledYears, year.Year)) })];

    public double PresentValue(IReadOnlyList<double> annualBenefits) => Weighted(annualBenefits, weights);

    private static double Weighted(IReadOnlyList<double> values, double[] by) => values.Zip(by, (value, weight) => value * weight).Sum();
}
