namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>The source level of one class of vehicle at one height, as the terms that add up to it.</summary>
/// <param name="ShareDb">The part of heavy vehicles' sound that comes from this height.</param>
internal readonly record struct RoadSourceLevel(
    string Vehicles,
    double BasicDb,
    double SpeedAndHeaviesDb,
    double GradientDb,
    double SurfaceDb,
    double ShareDb,
    double OffsetDb)
{
    public double TotalDb => BasicDb + SpeedAndHeaviesDb + GradientDb + SurfaceDb + ShareDb + OffsetDb;
}

/// <summary>Turns a road's traffic into LA10 at the reference distance.</summary>
internal static class RoadEmission
{
    public static IEnumerable<EmissionTerm> Terms(RoadLink road, int scenario, Scene scene)
    {
        if (road.Scenarios[scenario] is not { } conditions)
        {
            yield break;
        }

        var settings = scene.Settings;
        var eighteenHour = road.Motorway ? Channel.Motorway18Hour : Channel.Road18Hour;
        Channel[] channels = settings.Lanes is null
            ? [eighteenHour, Channel.RoadDay, Channel.RoadNight]
            : [Channel.RoadDay, eighteenHour, Channel.RoadNight];
        var followsTerrain = conditions.GradientPercent is null
            && (scene.Terrain is not null || road.AltitudesM is not null);
        var heard = Array.FindAll(channels, channel => TrafficOf(conditions, channel) is not null);
        foreach (var channel in heard)
        {
            var hours = HoursOf(channel);
            var toLaeqDb = hours is null ? new La10(0).ToLaeq18h().Db : Crtn.HourlyLaeqDb;
            var lowVehicles = hours * Crtn.LowFlowHourly ?? Crtn.LowFlow18Hour;
            var lowFlow = Crtn.LowFlowExponent(TrafficOf(conditions, channel)!.Vehicles / lowVehicles);

            // Links and facades are ranked on the first channel that has traffic.
            var loudness = channel == heard[0] ? SoundEnergy.FromDb(toLaeqDb) : 0;
            for (var layer = 0; layer < (settings.Lanes is null ? 1 : SourceLayers.Most); layer++)
            {
                var energy = Energy(conditions, channel, layer, conditions.GradientPercent ?? 0, settings)
                    / LinesOf(road, settings);
                if (energy > 0)
                {
                    yield return new EmissionTerm(scenario, channel, layer, energy, lowFlow, followsTerrain, loudness);
                }
            }
        }
    }

    public static int LinesOf(RoadLink road, PredictionSettings settings) =>
        settings.Lanes is null ? 1 : Math.Max(1, road.Lanes);

    /// <summary>Of the whole road, from one height.</summary>
    public static double Energy(
        RoadConditions conditions, Channel channel, int layer, double gradientPercent, PredictionSettings settings) =>
        Levels(conditions, channel, layer, gradientPercent, settings).Sum(level => SoundEnergy.FromDb(level.TotalDb));

    /// <summary>The classes of vehicle that sound from one height. A class with no traffic is left out.</summary>
    public static IEnumerable<RoadSourceLevel> Levels(
        RoadConditions conditions, Channel channel, int layer, double gradientPercent, PredictionSettings settings)
    {
        var traffic = TrafficOf(conditions, channel)!;
        var heavies = traffic.Vehicles * traffic.HeavyPercent / 100;
        RoadSourceLevel[] levels = (settings.Lanes, layer) switch
        {
            (null, _) => [Level("all traffic", traffic.Vehicles, traffic.HeavyPercent, conditions.SurfaceDb, 0)],
            ({ } split, 0) =>
            [
                Level("cars", traffic.Vehicles - heavies, 0, conditions.SurfaceDb, 0),
                Level("heavies' tyres", heavies, 100, conditions.SurfaceDb, split.TyresDb),
            ],
            ({ } split, 1) => [Level("heavies' engines", heavies, 100, 0, split.EngineDb)],
            ({ } split, _) => [Level("heavies' exhausts", heavies, 100, 0, split.ExhaustDb)],
        };
        return levels.Where(level => double.IsFinite(level.BasicDb));

        RoadSourceLevel Level(string name, double vehicles, double heavyPercent, double surfaceDb, double shareDb)
        {
            var basic = HoursOf(channel) is { } hours
                ? Crtn.BasicLevelHourly(vehicles / hours)
                : Crtn.BasicLevel18Hour(vehicles);
            var speed = settings.EstimatedSpeeds
                ? Crtn.SpeedOnGradientKmh(traffic.SpeedKmh, heavyPercent, gradientPercent)
                : traffic.SpeedKmh;
            var offsetDb = channel == Channel.RoadNight ? conditions.NightOffsetDb : conditions.DayOffsetDb;
            return new(
                name,
                basic.Db,
                Crtn.SpeedAndHeaviesDb(speed, heavyPercent),
                Crtn.GradientDb(gradientPercent),
                surfaceDb,
                shareDb,
                offsetDb);
        }
    }

    public static Traffic? TrafficOf(RoadConditions conditions, Channel channel) => channel switch
    {
        Channel.RoadDay => conditions.Day,
        Channel.RoadNight => conditions.Night,
        _ => conditions.EighteenHour,
    };

    /// <summary>The length of a period that uses the hourly formula; null for the 18-hour formula.</summary>
    private static double? HoursOf(Channel channel) => channel switch
    {
        Channel.RoadDay => 15,
        Channel.RoadNight => 9,
        _ => null,
    };
}
