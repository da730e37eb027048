namespace NoiseGis.Reporting.Validation;

/// <summary>The plots of sections 3.4 and 4 of the guideline.</summary>
internal static class ValidationCharts
{
    private const string ErrorTitle = "Predicted minus measured (dB)";

    public static IEnumerable<XyChart> Of(ModelValidation validation)
    {
        yield return OverTypicalScatter(validation);
        if (validation.Loggers.Max(logger => logger.DistanceM) is { } farthest)
        {
            yield return new XyChart(
                "Error against distance",
                new Axis("From the edge of the road (m)", NumberFormat.Whole) { Includes = [0] },
                new Axis(ErrorTitle, NumberFormat.TenthsChange) { Includes = [-3, 3] },
                [
                    new XySeries("±2 dB", Palette.Muted, Mark.DashedLine,
                        [(0, Guideline.LoggerLimitDb), (farthest, Guideline.LoggerLimitDb)]),
                    new XySeries("", Palette.Muted, Mark.DashedLine, [(0, -Guideline.LoggerLimitDb), (farthest, -Guideline.LoggerLimitDb)]),
                    .. Dots(validation.Comparisons.Where(each => each.Logger.DistanceM is not null),
                        (each, _) => (each.Logger.DistanceM!.Value, each.ErrorDb)),
                ])
            {
                Note = "A slope suggests the wrong share of soft ground. A level offset suggests the source: traffic, speed or pavement.",
            };
        }
    }

    private static XyChart OverTypicalScatter(ModelValidation validation)
    {
        var peak = Density(0);
        return new XyChart(
            "The errors over the scatter of a calibrated model",
            new Axis(ErrorTitle, NumberFormat.WholeChange),
            new Axis("Share of sites in each dB", new NumberFormat(0, Suffix: "%")) { Includes = [0] },
            [
                new XySeries("Typical scatter", Palette.Muted, Mark.Area,
                    [.. Enumerable.Range(-30, 61).Select(step => (step / 5.0, Density(step / 5.0)))]),
                new XySeries("±2 dB", Palette.Muted, Mark.DashedLine, [(-Guideline.LoggerLimitDb, 0), (-Guideline.LoggerLimitDb, peak)]),
                new XySeries("", Palette.Muted, Mark.DashedLine, [(Guideline.LoggerLimitDb, 0), (Guideline.LoggerLimitDb, peak)]),

                // Dots are spread upwards in table order, so that equal errors do not hide each other.
                .. Dots(validation.Comparisons, (each, index) =>
                    (each.ErrorDb, peak * (0.06 + 0.5 * index / validation.Comparisons.Count))),
            ])
        {
            Note = "The curve is a normal distribution with the guideline's standard deviation of 2 dB. A dot's height has no meaning.",
        };
    }

    private static IEnumerable<XySeries> Dots(IEnumerable<Comparison> comparisons, Func<Comparison, int, (double X, double Y)> place) =>
        comparisons.Select((each, index) => (each.Period, Point: place(each, index))).GroupBy(dot => dot.Period, dot => dot.Point)
            .OrderBy(period => period.Key, StringComparer.Ordinal)
            .Select((period, index) =>
                new XySeries(period.Key ?? "Loggers", Palette.Series[index % Palette.Series.Count], Mark.Dots, [.. period]));

    private static double Density(double errorDb) =>
        100 * Math.Exp(-0.5 * Math.Pow(errorDb / Guideline.TypicalScatterDb, 2)) / (Guideline.TypicalScatterDb * Math.Sqrt(2 * Math.PI));
}
