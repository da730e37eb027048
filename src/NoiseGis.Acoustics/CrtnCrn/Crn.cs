using static System.Math;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>The source terms of Calculation of Railway Noise (1995). docs/acoustics.md gives each figure's status.</summary>
internal static class Crn
{
    /// <summary>The sound exposure level of one train's wheels at 25 m.</summary>
    public static double RollingSelDb(TrainService service, double trackDb) =>
        31.2 + 20 * Log10(service.SpeedKmh) + service.VehicleDb + 10 * Log10(service.Vehicles) + trackDb;

    /// <summary>The sound exposure level of one diesel at full power at 25 m.</summary>
    public static double FullPowerSelDb(double speedKmh, double fullPowerDb) => 112.6 - 10 * Log10(speedKmh) + fullPowerDb;

    public static double TrainsIn(TrainService service, bool night) => night ? service.NightTrains ?? 0 : service.Trains;

    /// <summary>From one train's sound exposure level to the LAeq of all of them, over 6 hours or 18.</summary>
    public static double PeriodDb(double trains, bool night) => 10 * Log10(trains) - (night ? 43.3 : 48.1);

    /// <summary>The level at 25 m from 06:00 to 24:00, rolling and full power together. Null if no train runs.</summary>
    public static Laeq18h? Emission18Hour(RailConditions track)
    {
        var energy = RollingEnergy(track, night: false) + FullPowerEnergy(track, night: false);
        return energy > 0 ? new Laeq18h(SoundEnergy.ToDb(energy)) : null;
    }

    /// <summary>Adds Lnight and Lden, with trains taken to run evenly through the 18 hours and through the 6.</summary>
    /// <param name="facadeDb">The correction that the two levels include.</param>
    public static ModeLevels WithNight(ModeLevels rail, Laeq6h? sixHour, double facadeDb)
    {
        var (day, early) = (Energy(rail.Laeq18h?.Db), Energy(sixHour?.Db));
        var night = (2 * day + 6 * early) / 8;
        var weighted = (12 * day + 4 * day * Energy(5) + 8 * night * Energy(10)) / 24;
        return night > 0 ? rail with { Lden = new(FreeField(weighted)), Lnight = new(FreeField(night)) } : rail;

        static double Energy(double? db) => db is { } level ? SoundEnergy.FromDb(level) : 0;
        double FreeField(double energy) => SoundEnergy.ToDb(energy) - facadeDb;
    }

    /// <summary>The period's LAeq at 25 m from wheels alone, as an energy.</summary>
    public static double RollingEnergy(RailConditions track, bool night) =>
        PeriodEnergy(track, night, service => RollingSelDb(service, track.TrackDb));

    /// <summary>The period's LAeq at 25 m from diesels at full power alone, as an energy.</summary>
    public static double FullPowerEnergy(RailConditions track, bool night) =>
        PeriodEnergy(track, night,
            service => service.FullPowerDb is { } db ? FullPowerSelDb(service.SpeedKmh, db) : double.NegativeInfinity);

    private static double PeriodEnergy(RailConditions track, bool night, Func<TrainService, double> selDb) =>
        track.Services.Where(service => TrainsIn(service, night) > 0)
            .Sum(service => SoundEnergy.FromDb(selDb(service) + PeriodDb(TrainsIn(service, night), night)));
}
