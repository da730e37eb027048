namespace NoiseGis.Validation;

/// <summary>How a logger stands to the road, in plan. Terrain is not considered.</summary>
internal static class RoadView
{
    /// <summary>What lies further off is no part of a logger's site.</summary>
    public const double NearbyM = 600;

    public static double DistanceToEdgeM(PlanPoint from, RoadLink road) =>
        Math.Max(0, from.DistanceTo(Nearest(from, road)) - road.WidthM / 2);

    /// <summary>Of the 180° that face the road, those in which a road is met before any building or barrier.</summary>
    /// <param name="road">The one that it hears most. Others count too, since a road is often many links.</param>
    public static double OpenDegrees(PlanPoint logger, RoadLink road, Scene scene, int scenario)
    {
        var nearest = Nearest(logger, road);
        var facing = Math.Atan2(nearest.Y - logger.Y, nearest.X - logger.X);
        var roads = Segments(
            scene.Roads.Where(each => each.Scenarios[scenario] is not null).SelectMany(each => each.Lines));
        var obstacles = Segments(
            scene.Buildings.Where(each => each.Present.Has(scenario)).SelectMany(each => each.Rings)
                .Concat(scene.Barriers.Where(each => each.Present.Has(scenario)).SelectMany(each => each.Lines)));
        return Enumerable.Range(-90, 180).Count(degree =>
        {
            var ray = Math.SinCos(facing + double.DegreesToRadians(degree + 0.5));
            var toRoadM = FirstHitM(logger, ray, roads);
            return toRoadM <= Math.Min(NearbyM, scene.Settings.SearchRadiusM)
                && toRoadM < FirstHitM(logger, ray, obstacles);
        });
    }

    private static (PlanPoint From, PlanPoint To)[] Segments(IEnumerable<PlanPoint[]> paths) =>
        [.. paths.SelectMany(path => path.Zip(path.Skip(1)))];

    private static PlanPoint Nearest(PlanPoint point, RoadLink road) =>
        Segments(road.Lines).Select(segment => point.NearestOn(segment.From, segment.To)).MinBy(point.DistanceTo);

    private static double FirstHitM(
        PlanPoint origin, (double Sin, double Cos) ray, (PlanPoint From, PlanPoint To)[] segments)
    {
        var first = double.PositiveInfinity;
        foreach (var (from, to) in segments)
        {
            var (x, y, runX, runY) = (from.X - origin.X, from.Y - origin.Y, to.X - from.X, to.Y - from.Y);
            var cross = ray.Cos * runY - ray.Sin * runX;
            var (range, along) = ((x * runY - y * runX) / cross, (x * ray.Sin - y * ray.Cos) / cross);
            first = range >= 0 && range < first && along is >= 0 and <= 1 ? range : first;
        }

        return first;
    }
}
