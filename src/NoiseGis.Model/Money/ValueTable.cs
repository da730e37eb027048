namespace NoiseGis.Model.Money;

/// <summary>One thing that noise costs, such as amenity or sleep, with the index that it is valued on.</summary>
internal sealed record Effect(string Name, Metric Metric, DiscountSchedule Discount, ValueCurve Curve);

/// <summary>An edition of noise values, in pounds for each household, decibel and year.</summary>
/// <param name="Name">As the project file names it.</param>
/// <param name="Source">Who published it, for reports.</param>
/// <param name="Year">The year of its prices and values, from which they grow.</param>
/// <param name="Superseded">Whether its publisher is known to have replaced it.</param>
internal sealed record ValueTable(string Name, string Source, int Year, bool Superseded, IReadOnlyList<Effect> Effects)
{
    public static ValueTable Tag2011 { get; } = Published(
        "tag-2011", "DfT TAG Unit 3.3.2 (April 2011), Table 2", 2002,
        [
            8.4, 11.1, 13.7, 16.3, 19.0, 21.6, 24.2, 26.9, 29.5, 32.1, 34.8, 37.4, 40.0, 42.7, 45.3, 48.0, 50.6, 53.2,
            55.9, 58.5, 61.1, 63.8, 66.4, 69.0, 71.7, 74.3, 76.9, 79.6, 82.2, 84.9, 87.5, 90.1, 92.8, 95.4, 98.0, 98.0,
        ]);

    public static ValueTable Tag2014 { get; } = Published(
        "tag-2014", "DfT WebTAG Data Book (November 2014), Table A3.1", 2010,
        [
            10.91, 14.41, 17.79, 21.16, 24.67, 28.04, 31.42, 34.93, 38.30, 41.68, 45.18, 48.56,
            51.93, 55.44, 58.82, 62.32, 65.70, 69.07, 72.58, 75.95, 79.33, 82.84, 86.21, 89.59,
            93.09, 96.47, 99.84, 103.35, 106.73, 110.23, 113.61, 116.98, 120.49, 123.86, 127.24, 127.24,
        ]);

    public static IReadOnlyList<ValueTable> BuiltIn { get; } = [Tag2011, Tag2014];

    public bool IsOwn => !BuiltIn.Contains(this);

    private static ValueTable Published(string name, string source, int year, double[] poundsFrom45Db)
    {
        var curve = new ValueCurve(
            poundsFrom45Db.Select((pounds, i) => new ValueStep(Decibels.CutOff + i, Decibels.CutOff + i + 1, pounds)));
        return new(name, source, year, true, [new("noise", Metric.Laeq18Hour, DiscountSchedule.Standard, curve)]);
    }
}
