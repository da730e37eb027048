using static System.Math;

namespace NoiseGis.Testing.Samples;

/// <summary>
/// The NSW method in closed form, for a long straight road over flat open ground. It shares no code with the product, so
/// it can stand in for measurement in samples and tests.
/// </summary>
/// <param name="Ground">CRTN's I.</param>
internal sealed record StraightRoad(int Lanes, double WidthM, double SurfaceDb, double Ground)
{
    private const double RadiusM = 2000;

    /// <summary>How far it runs each way.</summary>
    public double[] ToEndsM { get; init; } = [RadiusM, RadiusM];

    /// <summary>The free-field LAeq of one hour's traffic, at a distance from the centre line.</summary>
    public double LaeqDb(double vehiclesPerHour, double heavyPercent, double kmh, double distanceM, double heightM = 1.5)
    {
        var heavies = vehiclesPerHour * heavyPercent / 100;
        (double HeightM, double Db)[] sources =
        [
            (0.5, BasicDb(vehiclesPerHour - heavies, 0, kmh) + SurfaceDb),
            (0.5, BasicDb(heavies, 100, kmh) - 3.0 + SurfaceDb),
            (1.5, BasicDb(heavies, 100, kmh) - 3.6),
            (3.6, BasicDb(heavies, 100, kmh) - 11.6),
        ];
        var energy =
            from lane in Enumerable.Range(0, Lanes)
            let s = distanceM + WidthM * ((lane + 0.5) / Lanes - 0.5)
            from source in sources
            select Pow(10, (source.Db + PropagationDb(s, source.HeightM, heightM, vehiclesPerHour)) / 10) / Lanes;
        return 10 * Log10(energy.Sum()) - 3;
    }

    private static double BasicDb(double vehiclesPerHour, double heavyPercent, double kmh) =>
        42.2 + 10 * Log10(vehiclesPerHour) + 33 * Log10(kmh + 40 + 500 / kmh) + 10 * Log10(1 + 5 * heavyPercent / kmh) - 68.8;

    private double PropagationDb(double s, double sourceM, double receptorM, double vehiclesPerHour)
    {
        var (slant, rayM) = (Sqrt(s * s + Pow(receptorM - sourceM, 2)), Max(0.75, (sourceM + receptorM) / 2));
        var ground = rayM >= (s + 1.5) / 6 ? 0 : 5.2 * Ground * Log10((6 * rayM - 1.5) / s);
        var lowFlow = slant < 30 ? -16.6 * Log10(30 / slant) * Pow(Log10(Clamp(vehiclesPerHour / 200, 0.25, 1)), 2) : 0;
        var view = ToEndsM.Sum(endM => Min(Atan(endM / s), Acos(s / RadiusM)));
        return -10 * Log10(slant / 13.5) + 10 * Log10(view / PI) + ground + lowFlow;
    }
}
