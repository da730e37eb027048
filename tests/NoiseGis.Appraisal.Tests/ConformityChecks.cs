using NoiseGis.Appraisal.Annoyance;
using NoiseGis.Appraisal.Distribution;
using NoiseGis.Appraisal.Plans;
using static NoiseGis.Appraisal.Tests.Homes;

namespace NoiseGis.Appraisal.Tests;

/// <param name="Tolerance">How far ours may be from the expected figure, in its unit.</param>
internal sealed record Check(string Name, double Expected, double Ours, double Tolerance, string Note = "");

/// <summary>Every figure on the conformity page. Each is also a test.</summary>
internal static class ConformityChecks
{
    /// <summary>Found by fitting to the three published present values. It is not a published rate.</summary>
    public const double FittedGrowthPercent = 1.7176;

    private const double Penny = 0.005;

    private static readonly double[] Hindhead1Db = [43_925.20, 33_974.50];
    private static readonly double[] Hindhead3Db = [50_779.40, 32_062.10];
    private static readonly double[] Hindhead5Db = [42_168.30, 32_191.60];

    private static readonly AppraisalSettings BuiltInGrowth = Exact with { CurrentYear = 2011 };
    private static readonly AppraisalSettings Fitted = BuiltInGrowth with { Growth = GrowthSeries.Constant(FittedGrowthPercent) };

    // Annex A, Table 4: households in each 3 dB band from <45 to 78-81.
    private static readonly double Table4In2012 = FromTotals(
        [14, 37, 111, 94, 75, 141, 97, 131, 9, 34, 18, 11, 0], [35, 54, 108, 114, 74, 130, 96, 107, 38, 14, 2, 0, 0]);

    private static readonly double Table4In2027 = FromTotals(
        [14, 40, 93, 109, 75, 127, 89, 144, 16, 43, 14, 8, 0], [35, 19, 97, 134, 91, 89, 122, 100, 69, 14, 2, 0, 0]);

    public static IReadOnlyList<Check> Matched { get; } =
    [
        new("One household, 75 to 60 dB (A.2.6), £ a year", 996.10, Appraise(Exact, Moving(75, 60)).AnnualBenefits[0], Penny),
        new("Eight households, 75 to 60 dB (A.2.6), £ a year", 7_968.80, Appraise(Exact, Moving(75, 60, 8)).AnnualBenefits[0], Penny),
        new("Band 51-53.9 to 45-47.9 (A.2.15), £ a year", 113.80, Appraise(Banded, Moving(53.9, 45)).AnnualBenefits[0], Penny),
    ];

    public static IReadOnlyList<Check> Unmatched { get; } =
    [
        new("Hindhead in 3 dB bands, 2012 (A.2.17), £ a year", Hindhead3Db[0], Table4In2012, Hindhead3Db[0] / 100, "1"),
        new("Hindhead in 3 dB bands, 2027 (A.2.17), £ a year", Hindhead3Db[1], Table4In2027, Hindhead3Db[1] / 100, "1"),
        new("Present value, 1 dB data (A.2.10), built-in growth, £", 1_164_000, PresentValue(BuiltInGrowth, Hindhead1Db), 93_000, "2"),
        new("Present value, 1 dB data (A.2.10), fitted growth, £", 1_164_000, PresentValue(Fitted, Hindhead1Db), 500, "3"),
        new("Present value, 3 dB data (A.2.18), fitted growth, £", 1_157_000, PresentValue(Fitted, Hindhead3Db), 500, "3"),
        new("Present value, 5 dB data (A.2.22), fitted growth, £", 1_106_000, PresentValue(Fitted, Hindhead5Db), 500, "3"),
    ];

    public static IReadOnlyList<Check> WorkedSeparately { get; } =
    [
        new("Annex A Table 4 totals at band midpoints, 2012, £ a year", 51_133.05, Table4In2012, Penny),
        new("Annex A Table 4 totals at band midpoints, 2027, £ a year", 32_356.85, Table4In2027, Penny),
        new(
            "Present value of the A.2.7 benefits, no growth, current year 2006, £", 685_939,
            PresentValue(Exact with { CurrentYear = 2006, Growth = GrowthSeries.Constant(0) }, Hindhead1Db), 0.5),
        new("The same, built-in growth, current year 2011, £", 1_072_363, PresentValue(BuiltInGrowth, Hindhead1Db), 107),
        new("The A.2.7 benefits, fitted growth, current year 2011, £", 1_164_131, PresentValue(Fitted, Hindhead1Db), 0.5),
        new("The A.2.17 benefits, fitted growth, current year 2011, £", 1_156_549, PresentValue(Fitted, Hindhead3Db), 0.5),
        new("The A.2.21 benefits, fitted growth, current year 2011, £", 1_106_446, PresentValue(Fitted, Hindhead5Db), 0.5),
        new(
            "Highly annoyed by road: 387,500, 286,000, 191,800, 72,200 and 7,700 people at 57.5, 62.5 ... 77.5 Lden", 174_232,
            new[] { 387_500, 286_000, 191_800, 72_200, 7_700 }
                .Select((people, i) => people * HealthEffects.HighlyAnnoyedPercent(Mode.Road, new Lden(57.5 + 5 * i)) / 100).Sum(), 0.5),
    ];

    /// <summary>Table 3 of the unit: its rows A, B and C, and its separately given shares of the population.</summary>
    public static DistributionTable Table3 { get; } = Grading.Table(
        [new(2000, 500, 500), new(1000, 2000, 1000), new(500, 3000, 1000), new(1000, 2500, 500), new(500, 2000, 1000)],
        default, [22, 25, 15, 28, 10]);

    public static IReadOnlyList<(double NetWinners, double SharePercent, string Assessment)> Table3AsPublished { get; } =
    [
        (-1500, -30, "Large Adverse"), (1000, 20, "Slight Beneficial"), (2500, 50, "Large Beneficial"),
        (-1500, 30, "Moderate Beneficial"), (1500, 30, "Large Beneficial"),
    ];

    private static double FromTotals(double[] doMinimum, double[] doSomething)
    {
        var cells = Cascade.Rebuild(doMinimum, doSomething).SelectMany((row, dm) =>
            row.Select((households, ds) => Moving(BandSet.ThreeDb.Midpoint(dm), BandSet.ThreeDb.Midpoint(ds), households)));
        return Appraise(Banded, cells).AnnualBenefits[0];
    }
}
