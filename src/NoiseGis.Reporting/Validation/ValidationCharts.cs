namespace NoiseGis.Reporting.Validation;

/// <summary>The plots of sections 3.4 and 4 of the guideline.</summary>
internal sealed class ValidationCharts(ModelValidation validation)
{
    private const string ErrorTitle = "Predicted minus measured (dB)";
    private const double LimitDb = Guideline.LoggerLimitDb;
    private const double ScatterDb = Guideline.TypicalScatterDb;

    public XyChart?[] All() =>
    [
        OverTypicalScatter(),
        validation.Loggers.Max(logger => logger.DistanceM) is { } farthest ? AgainstDistance(farthest) : null,
    ];

    private XyChart AgainstDistance(double farthest) => new(
        "Error against distance",
        new Axis("From the edge of the road (m)", Whole) { Includes = [0] },
        new Axis(ErrorTitle, TenthsChange) { Includes = [-3, 3] },
        [
            XySeries.Guide("±2 dB", (0, LimitDb), (farthest, LimitDb)),
            XySeries.Guide("", (0, -LimitDb), (farthest, -LimitDb)),
            .. Dots(
                validation.Comparisons.Where(each => each.Logger.DistanceM is not null),
                (each, _) => (each.Logger.DistanceM!.Value, each.ErrorDb)),
        ])
    {
        Note = "A slope suggests the wrong share of soft ground. "
            + "A level offset suggests the source: traffic, speed or pavement.",
    };

    private XyChart OverTypicalScatter()
    {
        var comparisons = validation.Comparisons;
        var peak = Density(0);
        var curve = Enumerable.Range(-30, 61).Select(step => (step / 5.0, Density(step / 5.0)));
        return new XyChart(
            "The errors over the scatter of a calibrated model",
            new Axis(ErrorTitle, WholeChange),
            new Axis("Share of sites in each dB", Percent with { Decimals = 0 }) { Includes = [0] },
            [
                new("Typical scatter", Palette.Muted, Mark.Area, [.. curve]),
                XySeries.Guide("±2 dB", (-LimitDb, 0), (-LimitDb, peak)),
                XySeries.Guide("", (LimitDb, 0), (LimitDb, peak)),

                // Dots are spread upwards in table order, so that equal errors do not hide each other.
                .. Dots(comparisons, (each, index) => (each.ErrorDb, peak * (0.06 + 0.5 * index / comparisons.Count))),
            ])
        {
            Note = "The curve is a normal distribution with the guideline's standard deviation of 2 dB. "
                + "A dot's height has no meaning.",
        };
    }

    private static IEnumerable<XySeries> Dots(
        IEnumerable<Comparison> comparisons, Func<Comparison, int, (double X, double Y)> place) =>
        comparisons.Index()
            .GroupBy(each => each.Item.Period, each => place(each.Item, each.Index))
            .OrderBy(period => period.Key, StringComparer.Ordinal)
            .Select((period, index) => new XySeries(
                period.Key ?? "Loggers", Palette.Series[index % Palette.Series.Count], Mark.Dots, [.. period]));

    private static double Density(double errorDb) =>
        100 * Math.Exp(-0.5 * Math.Pow(errorDb / ScatterDb, 2)) / (ScatterDb * Math.Sqrt(2 * Math.PI));
}
