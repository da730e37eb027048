namespace NoiseGis.Appraisal.Valuation;

/// <summary>Turns the modelled years' benefits into a stream over the appraisal period, and its present value (A.1.7 to A.1.11).</summary>
internal sealed class BenefitStream
{
    private readonly AppraisalSettings settings;
    private readonly StreamYear[] factors;
    private readonly double[] weights;

    public BenefitStream(AppraisalSettings settings, DiscountSchedule discount)
    {
        this.settings = settings;
        factors =
        [
            .. Enumerable.Range(settings.OpeningYear, settings.Period).Select(year => new StreamYear(
                year, 0,
                year < settings.Growth.FirstYear ? 0 : settings.Growth.Percent(year),
                settings.Growth.Factor(settings.Values.Year, year),
                discount.Percent(year, settings.CurrentYear), discount.Factor(year, settings.BaseYear, settings.CurrentYear))),
        ];
        weights = [.. settings.Years.Select(
            (_, i) => factors.Sum(f => settings.SharesOf(f.Year)[i] * f.GrowthFactor * f.DiscountFactor))];
    }

    /// <summary>The present value of £1 of annual benefit in each modelled year. Present value is linear in those benefits.</summary>
    public ReadOnlySpan<double> Weights => weights;

    public IReadOnlyList<StreamYear> Years(IReadOnlyList<double> annualBenefits) =>
        [.. factors.Select(year => year with { Benefit = Weighted(annualBenefits, settings.SharesOf(year.Year)) })];

    public double PresentValue(IReadOnlyList<double> annualBenefits) => Weighted(annualBenefits, weights);

    private static double Weighted(IReadOnlyList<double> values, double[] by) => values.Zip(by, (value, weight) => value * weight).Sum();
}
