namespace NoiseGis.Scoping;

/// <summary>A link's noise at source in each period, with its surface and gradient. Good for comparing only.</summary>
internal static class PeriodLevels
{
    /// <summary>The main period first. Null where no traffic is stated; minus infinity where none runs.</summary>
    public static double?[] Of(Link link, Scenario scenario, ISourceLevels method)
    {
        if (link.IsRailway)
        {
            return link.Rail[scenario.Index] is { } track
                ? [Db(method.Emission(track)), Db(method.Emission(AtNight(track)))]
                : [];
        }

        if (link.Road[scenario.Index] is not { } road)
        {
            return [];
        }

        var correctionDb = road.SurfaceDb + method.GradientDb(road.GradientPercent ?? 0);
        Traffic?[] periods = [road.EighteenHour, road.Day, road.Night];
        return Array.ConvertAll(
            periods, double? (traffic) => traffic is null ? null : Db(method.Emission(traffic)) + correctionDb);
    }

    private static double Db(Laeq18h? level) => level?.Db ?? double.NegativeInfinity;

    private static RailConditions AtNight(RailConditions track) =>
        track with { Services = [.. track.Services.Select(each => each with { Trains = each.NightTrains ?? 0 })] };
}
