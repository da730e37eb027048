namespace NoiseGis.Acoustics.CrtnCrn;

/// <summary>The terms of an emission, as <c>explain</c> shows them.</summary>
internal static class EmissionSheet
{
    public static (LevelIndex Index, string Title) IndexOf(Channel channel) => channel switch
    {
        Channel.RoadDay => (LevelIndex.Day, "Road by day, hourly LA10"),
        Channel.RoadNight => (LevelIndex.Night, "Road by night, hourly LA10"),
        Channel.Rail18Hour => (LevelIndex.Rail, "Rail, LAeq,18h"),
        Channel.RailNight => (LevelIndex.RailNight, "Rail by night, LAeq,6h"),
        _ => (LevelIndex.La10, "Road, LA10,18h"),
    };

    public static IEnumerable<SourceTerms> Of(RoadConditions road, EmissionTerm term, PredictionSettings settings) =>
        from level in RoadEmission.Levels(road, term.Channel, term.Layer, road.GradientPercent ?? 0, settings)
        select new SourceTerms(
            level.Vehicles,
            [
                new("basic_level", "Basic level", level.BasicDb),
                new("speed_and_heavies", "Speed and heavies", level.SpeedAndHeaviesDb),
                new("gradient", "Gradient", level.GradientDb),
                new("surface", "Surface", level.SurfaceDb),
                new("height_share", "Height share", level.ShareDb),
                new("offset", "Offset", level.OffsetDb),
            ]);

    public static IEnumerable<SourceTerms> Of(RailConditions track, EmissionTerm term)
    {
        var (fullPower, night) = (term.Layer == SourceLayers.FullPower, term.Channel == Channel.RailNight);
        foreach (var train in Crn.Heard(track, fullPower, night))
        {
            var (kind, selDb, trackDb) = fullPower
                ? ("diesels at full power", Crn.FullPowerSelDb(train), 0)
                : ($"trains of {Wording.Number(train.Vehicles)} vehicles", Crn.RollingSelDb(train, 0), track.TrackDb);
            yield return new SourceTerms(
                $"{Wording.Number(Crn.TrainsIn(train, night))} {kind} at {Wording.Number(train.SpeedKmh)} km/h",
                [
                    new("sel", "SEL", selDb),
                    new("track", "Track", trackDb),
                    new("trains_in_period", "Trains in period", Crn.PeriodDb(train, night)),
                ]);
        }
    }
}
