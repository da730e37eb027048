namespace NoiseGis.Appraisal.Valuation;

/// <summary>Turns the modelled years' benefits into a stream, and its present value (A.1.7 to A.1.11).</summary>
internal sealed class BenefitStream(AppraisalSettings settings, DiscountSchedule discount)
{
    private readonly StreamYear[] factors =
    [
        .. Enumerable.Range(settings.OpeningYear, settings.Period).Select(year => new StreamYear(
            year,
            Benefit: 0,
            settings.Growth.Factor(settings.Values.Year, year),
            discount.Factor(year, settings.BaseYear, settings.CurrentYear))),
    ];

    /// <summary>The present value of £1 in each modelled year. Present value is linear in those benefits.</summary>
    public double[] Weights => field ??=
    [
        .. settings.Years.Select((_, modelled) =>
            factors.Sum(each => settings.SharesOf(each.Year)[modelled] * each.GrowthFactor * each.DiscountFactor)),
    ];

    public IReadOnlyList<StreamYear> Years(IReadOnlyList<double> annualBenefits) =>
        [.. factors.Select(year => year with { Benefit = Weighted(annualBenefits, settings.SharesOf(year.Year)) })];

    public double PresentValue(IReadOnlyList<double> annualBenefits) => Weighted(annualBenefits, Weights);

    private static double Weighted(IReadOnlyList<double> values, double[] by) =>
        values.Zip(by, (value, weight) => value * weight).Sum();
}
