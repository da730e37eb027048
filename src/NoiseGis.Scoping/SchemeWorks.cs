using NetTopologySuite.Algorithm;

namespace NoiseGis.Scoping;

/// <summary>Finds the barriers, buildings, ground cover and earthworks that differ in an option.</summary>
internal static class SchemeWorks
{
    /// <summary>Buildings in one such square are kept as one shape, so that a new town fits in memory.</summary>
    private const double SquareM = 100;

    /// <summary>None unless levels are predicted, since nothing else is changed by them.</summary>
    public static IReadOnlyList<Geometry> Of(Study study, MovedGround moved)
    {
        if (study.LevelSource != LevelSource.Predicted)
        {
            return [];
        }

        var scenarios = study.Scenarios;
        var barriers = study.Barriers.Where(barrier => scenarios.Differ(barrier.Present.Has))
            .SelectMany(barrier => barrier.Lines)
            .Select(line => new LineString(Coordinates(line)));
        var ground = study.Ground.Where(patch => scenarios.Differ(patch.Present.Has))
            .SelectMany(patch => patch.Rings)
            .Select(ring => new LinearRing(Coordinates(ring)))
            .Where(ring => ring.IsCCW)
            .Select(shell => new Polygon(shell));
        var buildings = study.Buildings
            .Where(building => scenarios.Differ(each => Roof(building.Present.Has(each), building.HeightsM[each])))
            .Select(building => Coordinates(building.Rings.SelectMany(ring => ring)));
        var outlines = (study.ReceptorContents.Polygons ? study.Receptors : [])
            .Where(outline => outline.Standing != default && scenarios.Differ(each =>
                (Roof(outline.Standing.Has(each), outline.Figures[each].HeightM), outline.Figures[each].Storeys)))
            .Select(outline => outline.ReadGeometry()!.Coordinates);
        return [.. barriers, .. ground, .. moved.Works, .. Gathered(buildings.Concat(outlines))];
    }

    private static double? Roof(bool stands, double? heightM) => stands ? heightM ?? 0 : null;

    private static Coordinate[] Coordinates(IEnumerable<PlanPoint> points) =>
        [.. points.Select(point => new Coordinate(point.X, point.Y))];

    private static List<Geometry> Gathered(IEnumerable<Coordinate[]> footprints)
    {
        var hulls = new SortedDictionary<(double, double), Geometry>();
        foreach (var corners in footprints)
        {
            var centre = new Envelope(corners).Centre;
            var square = (Math.Floor(centre.X / SquareM), Math.Floor(centre.Y / SquareM));
            Coordinate[] all = [.. corners, .. hulls.GetValueOrDefault(square)?.Coordinates ?? []];
            hulls[square] = new ConvexHull(all, GeometryFactory.Default).GetConvexHull();
        }

        return [.. hulls.Values];
    }
}
