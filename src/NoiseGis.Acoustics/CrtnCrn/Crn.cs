using static System.Math;

namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>Source terms of Calculation of Railway Noise (1995). docs/acoustics.md gives their status.</summary>
internal static class Crn
{
    /// <summary>The sound exposure level of one train's wheels at 25 m.</summary>
    public static double RollingSelDb(TrainService service, double trackDb) =>
        31.2 + 20 * Log10(service.SpeedKmh) + service.VehicleDb + 10 * Log10(service.Vehicles) + trackDb;

    /// <summary>The sound exposure level of one diesel at full power at 25 m.</summary>
    public static double FullPowerSelDb(TrainService service) =>
        112.6 - 10 * Log10(service.SpeedKmh) + service.FullPowerDb!.Value;

    public static double TrainsIn(TrainService service, bool night) =>
        night ? service.NightTrains ?? 0 : service.Trains;

    /// <summary>From one train's sound exposure level to the LAeq of all of them, over 6 hours or 18.</summary>
    public static double PeriodDb(TrainService service, bool night) =>
        10 * Log10(TrainsIn(service, night)) - (night ? 43.3 : 48.1);

    /// <summary>At 25 m from 06:00 to 24:00, rolling and full power together. Null if no train runs.</summary>
    public static Laeq18h? Emission18Hour(RailConditions track)
    {
        var energy = Energy(track, fullPower: false, night: false) + Energy(track, fullPower: true, night: false);
        return energy > 0 ? new Laeq18h(SoundEnergy.ToDb(energy)) : null;
    }

    /// <summary>Adds Lnight and Lden, with trains taken to run evenly through the 18 hours and through the 6.</summary>
    /// <param name="facadeDb">The correction that the two levels include.</param>
    public static ModeLevels WithNight(ModeLevels rail, Laeq6h? sixHour, double facadeDb)
    {
        var (day, early) = (FromDb(rail.Laeq18h?.Db), FromDb(sixHour?.Db));
        var night = (2 * day + 6 * early) / 8;
        var weighted = (12 * day + 4 * day * FromDb(5) + 8 * night * FromDb(10)) / 24;
        return night > 0 ? rail with { Lden = new(FreeField(weighted)), Lnight = new(FreeField(night)) } : rail;

        static double FromDb(double? db) => db is { } level ? SoundEnergy.FromDb(level) : 0;
        double FreeField(double energy) => SoundEnergy.ToDb(energy) - facadeDb;
    }

    /// <summary>The period's LAeq at 25 m, as an energy: from wheels alone, or diesels at full power alone.</summary>
    public static double Energy(RailConditions track, bool fullPower, bool night) =>
        Heard(track, fullPower, night).Sum(service =>
        {
            var selDb = fullPower ? FullPowerSelDb(service) : RollingSelDb(service, track.TrackDb);
            return SoundEnergy.FromDb(selDb + PeriodDb(service, night));
        });

    /// <summary>The services that give such sound in the period.</summary>
    public static IEnumerable<TrainService> Heard(RailConditions track, bool fullPower, bool night) =>
        track.Services.Where(each => TrainsIn(each, night) > 0 && (!fullPower || each.FullPowerDb is not null));
}
