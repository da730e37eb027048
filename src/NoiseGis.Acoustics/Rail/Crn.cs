using static System.Math;

namespace NoiseGis.Acoustics.Rail;

/// <summary>The source terms of Calculation of Railway Noise (1995). docs/acoustics.md gives each figure's status.</summary>
internal static class Crn
{
    /// <summary>Values of <c>vehicle_db</c>. Status B.</summary>
    public static IReadOnlyDictionary<string, double> VehicleDb { get; } = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase)
    {
        ["disc_braked_coach"] = 6.0,
        ["tread_braked_coach"] = 14.8,
        ["disc_braked_wagon"] = 8.0,
        ["tread_braked_wagon"] = 12.0,
        ["diesel_locomotive"] = 14.8,
    };

    /// <summary>Values of <c>track_db</c>. Status B. Steel bridges range from 4 to 9, so they have no one value.</summary>
    public static IReadOnlyDictionary<string, double> TrackDb { get; } = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase)
    {
        ["welded"] = 0,
        ["jointed"] = 2.5,
        ["points"] = 2.5,
        ["slab"] = 2,
        ["concrete_bridge"] = 1,
    };

    /// <summary>The sound exposure level of one train's wheels at 25 m.</summary>
    public static double RollingSelDb(TrainService service, double trackDb) =>
        31.2 + 20 * Log10(service.SpeedKmh) + service.VehicleDb + 10 * Log10(service.Vehicles) + trackDb;

    /// <summary>The sound exposure level of one diesel at full power at 25 m.</summary>
    public static double FullPowerSelDb(double speedKmh, double fullPowerDb) => 112.6 - 10 * Log10(speedKmh) + fullPowerDb;

    public static double TrainsIn(TrainService service, bool night) => night ? service.NightTrains ?? 0 : service.Trains;

    /// <summary>From one train's sound exposure level to the LAeq of all of them, over 6 hours or 18.</summary>
    public static double PeriodDb(double trains, bool night) => 10 * Log10(trains) - (night ? 43.3 : 48.1);

    /// <summary>The level at 25 m from 06:00 to 24:00, rolling and full power together. Null if no train runs.</summary>
    public static Laeq? Emission18Hour(RailConditions track) => Emission(track, night: false);

    /// <summary>The period's LAeq at 25 m from wheels alone, as an energy.</summary>
    public static double RollingEnergy(RailConditions track, bool night) =>
        PeriodEnergy(track, night, service => RollingSelDb(service, track.TrackDb));

    /// <summary>The period's LAeq at 25 m from diesels at full power alone, as an energy.</summary>
    public static double FullPowerEnergy(RailConditions track, bool night) =>
        PeriodEnergy(track, night,
            service => service.FullPowerDb is { } db ? FullPowerSelDb(service.SpeedKmh, db) : double.NegativeInfinity);

    private static Laeq? Emission(RailConditions track, bool night) =>
        RollingEnergy(track, night) + FullPowerEnergy(track, night) is > 0 and var energy ? new Laeq(SoundEnergy.ToDb(energy)) : null;

    private static double PeriodEnergy(RailConditions track, bool night, Func<TrainService, double> selDb) =>
        track.Services.Where(service => TrainsIn(service, night) > 0)
            .Sum(service => SoundEnergy.FromDb(selDb(service) + PeriodDb(TrainsIn(service, night), night)));
}
