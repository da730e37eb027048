using static System.Math;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>
/// The source terms and index conversions of Calculation of Road Traffic Noise (1988). docs/acoustics.md gives each
/// figure's status.
/// </summary>
internal static class Crtn
{
    /// <summary>From LA10 to LAeq, for an hour or a period's mean hour. The NSW guideline fixes it.</summary>
    public const double HourlyLaeqDb = -3;

    /// <summary>Slower traffic is taken to move at this speed.</summary>
    public const double LowestSpeedKmh = 20;

    /// <summary>Below these flows the low-flow correction applies near the road.</summary>
    public const double LowFlow18Hour = 4000, LowFlowHourly = 200;

    /// <summary>Below this share of the low flow, CRTN is unreliable and its correction grows no further.</summary>
    private const double LowestFlowShare = 0.25;

    /// <summary>At 10 m from the kerb, for light vehicles at 75 km/h, from the flow between 06:00 and 24:00.</summary>
    public static La10 BasicLevel18Hour(double vehicles) => new(29.1 + 10 * Log10(vehicles));

    public static La10 BasicLevelHourly(double vehiclesPerHour) => new(42.2 + 10 * Log10(vehiclesPerHour));

    /// <summary>Correction for mean speed and heavy vehicles. Zero at 75 km/h with no heavies.</summary>
    public static double SpeedAndHeaviesDb(double kmh, double heavyPercent)
    {
        var speed = Max(kmh, LowestSpeedKmh);
        return 33 * Log10(speed + 40 + 500 / speed) + 10 * Log10(1 + 5 * heavyPercent / speed) - 68.8;
    }

    public static double GradientDb(double gradientPercent) => 0.3 * Abs(gradientPercent);

    /// <summary>An estimated speed, lowered for the gradient. A measured speed needs no such change.</summary>
    public static double SpeedOnGradientKmh(double kmh, double heavyPercent, double gradientPercent)
    {
        var heavy = heavyPercent / 100;
        return kmh - (0.73 + (2.3 - 1.15 * heavy) * heavy) * Abs(gradientPercent);
    }

    /// <summary>The basic level with the correction for speed and heavies.</summary>
    public static La10 Emission18Hour(Traffic traffic) =>
        new(BasicLevel18Hour(traffic.Vehicles).Db + SpeedAndHeaviesDb(traffic.SpeedKmh, traffic.HeavyPercent));

    /// <summary>Some traffic runs, but too little for CRTN to be reliable: under 1,000 in 18 hours.</summary>
    public static bool IsBelowReliableFlow18Hour(double vehicles) =>
        vehicles is > 0 and < LowFlow18Hour * LowestFlowShare;

    /// <summary>Some traffic runs, but too little for CRTN to be reliable: under 50 an hour.</summary>
    public static bool IsBelowReliableFlowHourly(double vehiclesPerHour) =>
        vehiclesPerHour is > 0 and < LowFlowHourly * LowestFlowShare;

    /// <summary>
    /// The low-flow correction, -16.6 lg(30/d') (lg C)², scales energy by (d'/30) to this power within 30 m.
    /// </summary>
    /// <param name="flowShare">C: the flow over <see cref="LowFlow18Hour"/> or <see cref="LowFlowHourly"/>.</param>
    public static double LowFlowExponent(double flowShare) =>
        1.66 * Pow(Log10(Clamp(flowShare, LowestFlowShare, 1)), 2);

    /// <summary>TRL's method 3, for the free-field subtotal of one type of road.</summary>
    public static Lden ToLden(La10 eighteenHour, bool motorway) =>
        new(motorway ? 0.90 * eighteenHour.Db + 9.69 : 0.92 * eighteenHour.Db + 4.20);

    /// <summary>TRL's method 3, for the free-field subtotal of one type of road.</summary>
    public static Lnight ToLnight(La10 eighteenHour, bool motorway) =>
        new(motorway ? 0.87 * eighteenHour.Db + 4.24 : 0.90 * eighteenHour.Db - 3.77);
}
