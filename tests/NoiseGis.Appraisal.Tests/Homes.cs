using NoiseGis.Appraisal.Dwellings;
using NoiseGis.Appraisal.Valuation;

namespace NoiseGis.Appraisal.Tests;

/// <summary>Short ways to make dwellings and appraise them.</summary>
internal static class Homes
{
    public static AppraisalSettings Exact { get; } = new([2012, 2027]) { Resolution = Resolution.Exact };

    public static AppraisalSettings Banded { get; } = new([2012, 2027]);

    public static Exposure Road(double? db, double households = 1) => Exposure.To(Mode.Road, At(db), households, households * 2.36);

    public static ModeLevels At(double? day, double? sixteenHour = null, double? lden = null, double? lnight = null) => new(
        day is null ? null : new(day.Value),
        sixteenHour is null ? null : new(sixteenHour.Value),
        lden is null ? null : new(lden.Value),
        lnight is null ? null : new(lnight.Value));

    public static Exposure Hearing(double households, double people, ModeLevels road, ModeLevels rail) =>
        new(households, people, HouseholdGroup.Sole(new Levels(road, rail)));

    /// <summary>The same in both modelled years.</summary>
    public static Dwelling Moving(Exposure dm, Exposure ds) => new([dm, dm], [ds, ds]);

    public static Dwelling Moving(double? dm, double? ds, double households = 1) => Moving(Road(dm, households), Road(ds, households));

    public static OptionResult Appraise(AppraisalSettings settings, params IEnumerable<Dwelling> dwellings)
    {
        var accumulator = new OptionAccumulator("ds", new Appraiser(settings));
        foreach (var dwelling in dwellings)
        {
            accumulator.Add(dwelling);
        }

        return accumulator.Result();
    }

    public static double PresentValue(AppraisalSettings settings, params double[] annualBenefits) =>
        new BenefitStream(settings, DiscountSchedule.Standard).PresentValue(annualBenefits);
}
