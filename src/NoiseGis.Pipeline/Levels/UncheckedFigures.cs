using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Levels;

/// <summary>The figures of status C, not checked against any source, that a study's predicted levels rest on.</summary>
internal static class UncheckedFigures
{
    public static List<string> Of(Study study)
    {
        var (scenery, acoustics) = (study.Spools.Scenery, study.Project.Acoustics);
        var (roads, railways) = (scenery.Roads.Count > 0, scenery.Railways.Count > 0);
        var walls = scenery.Buildings.Count + scenery.Barriers.Count;
        var screens = walls + (scenery.TerrainIn is null ? 0 : 1);
        var soft = scenery.Ground.Count > 0 || acoustics.Prediction.AbsorbentShare > 0;
        var traffic = study.Links.SelectMany(link => link.Road).OfType<RoadConditions>();
        (bool Used, string Figure)[] figures =
        [
            (traffic.Any(road => (road.EighteenHour ?? road.Day)?.SpeedKmh < Crtn.LowestSpeedKmh), "the lowest road speed, 20 km/h"),
            (roads && !acoustics.IsNsw, "the surface correction of any road without surface_db"),
            (traffic.Any(road => road.EighteenHour?.Vehicles is > 0 and < Crtn.LowFlow18Hour),
                "the 18-hour low-flow threshold, 4,000 vehicles"),
            (screens > 0 && soft, "taking the greater of ground and screening"),
            (scenery.Buildings.Count > 0, "treating a building as one edge"),
            (roads && screens > 1, "combining two obstacles"),
            (walls > 0 && acoustics.Prediction.Reflections, "the lowest reflector, 1.5 m"),
            (roads && !acoustics.IsNsw, "the conversions to Lden and Lnight"),
            (railways, "air absorption and angle of view for railways"),
            (railways && soft, "ground absorption for railways"),
            (railways && screens > 0, "screening for railways"),
            (railways && study.Links.Any(HasFullPower), "diesels at full power"),
        ];
        return [.. figures.Where(figure => figure.Used).Select(figure => figure.Figure)];
    }

    private static bool HasFullPower(Link link) =>
        link.Rail.Any(track => track?.Services.Any(service => service.FullPowerDb is not null) == true);
}
