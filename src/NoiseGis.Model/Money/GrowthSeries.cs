using static System.FormattableString;

namespace NoiseGis.Model.Money;

/// <summary>Real growth in the value of noise, in percent on the year before. The last rate holds for ever.</summary>
/// <param name="Source">Where the rates came from, for reports.</param>
internal sealed record GrowthSeries(string Source, int FirstYear, IReadOnlyList<double> Percents)
{
    public static GrowthSeries BuiltIn { get; } = new(
        "Real GDP per household, DfT WebTAG Data Book (November 2014)", 2003,
        [
            3.873, 2.216, 2.013, 2.500, 1.774, -1.224, -4.840, 1.222, 1.143, -0.181, 1.502, 1.615, // 2003 to 2014
            1.231, 1.539, 1.549, 1.461, 1.481, 1.466, 1.450, 1.435, 1.444, 1.504, 1.512, 1.519, // to 2026
            1.527, 1.534, 1.611, 1.617, 1.623, 1.629, 1.634, 2.063, 2.074, 2.083, 2.091, // to 2037
            .. Years(2038, 2041, 2.104), .. Years(2042, 2046, 2.122), .. Years(2047, 2051, 2.150),
            .. Years(2052, 2056, 2.186), .. Years(2057, 2061, 2.212), 2.218, .. Years(2063, 2066, 2.214),
            .. Years(2067, 2071, 2.196), .. Years(2072, 2076, 2.175), .. Years(2077, 2081, 2.166),
            .. Years(2082, 2086, 2.171), 2.174, .. Years(2088, 2092, 2.176), 2.171,
        ]);

    public int LastYear => FirstYear + Percents.Count - 1;

    public static GrowthSeries Constant(double percent) => new(Invariant($"{percent}% a year"), 0, [percent]);

    public double Percent(int year) => Percents[Math.Min(year, LastYear) - FirstYear];

    public double Factor(int fromYear, int toYear) => Compound.Between(fromYear, toYear, Percent);

    private static IEnumerable<double> Years(int first, int last, double percent) =>
        Enumerable.Repeat(percent, last - first + 1);
}
