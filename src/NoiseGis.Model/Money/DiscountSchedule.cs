namespace NoiseGis.Model.Money;

/// <summary>The declining discount rates of HM Treasury's Green Book.</summary>
internal sealed record DiscountSchedule(string Name, IReadOnlyList<(int UpToYears, double Percent)> Steps)
{
    /// <summary>The schedules go no further than this many years after the current year.</summary>
    public const int Horizon = 200;

    public static DiscountSchedule Standard { get; } =
        new("standard", [(30, 3.5), (75, 3.0), (125, 2.5), (Horizon, 2.0)]);

    public static DiscountSchedule Health { get; } =
        new("health", [(30, 1.5), (75, 1.29), (125, 1.07), (Horizon, 0.86)]);

    /// <summary>The rate that takes the year before to this one.</summary>
    public double Percent(int year, int currentYear) =>
        Steps.First(step => year - currentYear <= step.UpToYears).Percent;

    /// <summary>What a pound in <paramref name="year"/> is worth in the base year.</summary>
    public double Factor(int year, int baseYear, int currentYear) =>
        1 / Compound.Between(baseYear, year, y => Percent(y, currentYear));
}
