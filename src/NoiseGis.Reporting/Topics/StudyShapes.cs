using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries.Utilities;

namespace NoiseGis.Reporting.Topics;

/// <summary>The geometry that a study's layers and maps share.</summary>
internal static class StudyShapes
{
    public static GeometryKind ReceptorKind(this ScopedStudy study) => study.ReceptorContents switch
    {
        { Points: true, Polygons: true } => GeometryKind.Mixed,
        { Points: true } => GeometryKind.Point,
        { Polygons: true } => GeometryKind.MultiPolygon,
        _ => GeometryKind.None,
    };

    public static GeometryKind ZoneKind(this ScopedStudy study) =>
        study.Zones.Any(zone => zone.Geometry is not null) ? GeometryKind.MultiPolygon : GeometryKind.None;

    /// <summary>The box around the study area. Null where distance does not decide what is appraised.</summary>
    public static Envelope? Focus(this RunResults run) => Extent(run)?.EnvelopeInternal;

    /// <summary>A map of results over the study's buildings, under its roads and railways.</summary>
    public static Map MapOf(this RunResults run, string title, params MapLayer[] results)
    {
        var study = run.Study;
        var buildings = study.ReceptorContents.Polygons
            ? study.Receptors.Select(receptor => receptor.ReadGeometry()).OfType<IPolygonal>()
            : [];
        var edge = Extent(run) is { } band ? Shells(band) : [];
        MapLayer[] layers =
        [
            MapLayer.Plain("Other buildings", Palette.Backdrop, buildings.Cast<Geometry>()),
            MapLayer.Plain("Cut", Palette.Cut, Earthworks(cut: true)),
            MapLayer.Plain("Fill", Palette.Fill, Earthworks(cut: false)),
            .. results,
            MapLayer.Plain("Other roads and railways", Palette.Road, Links(scheme: false)) with { Size = 0.7 },
            MapLayer.Plain("Study area", Palette.Muted, edge) with { Dashed = true },
            MapLayer.Plain("Scheme links", Palette.Ink, Links(scheme: true)) with { Size = 1.6 },
            MapLayer.Plain("Barriers", Palette.Barrier, study.Scenery.Barriers.Select(Shape)) with { Size = 1.6 },
        ];
        return new Map(title, layers) { Extent = run.Focus() };

        IEnumerable<Geometry> Links(bool scheme) =>
            study.Links.Where(link => IsSingledOut(study, link) == scheme).Select(link => link.Geometry);

        IEnumerable<Geometry> Earthworks(bool cut) =>
            study.Earthworks.Where(each => each.IsCut == cut).Select(each => each.Shape);
    }

    public static Geometry Shape(this NoiseBarrier barrier) => new MultiLineString(Array.ConvertAll(
        barrier.Lines, line => new LineString(Array.ConvertAll(line, point => new Coordinate(point.X, point.Y)))));

    /// <summary>A shape whose outer edge is the study area's.</summary>
    private static Geometry? Extent(RunResults run) =>
        run.Study.LevelSource != LevelSource.Supplied
        && run.Appraisal.Corridors.LastOrDefault(band => band.Shape is not null)?.Shape is { IsEmpty: false } outer
            ? run.Study.Area.Widenings.Any() ? run.Study.Area.Outline.Value : outer
            : null;

    /// <summary>A scheme link, in a study where not every link is one.</summary>
    private static bool IsSingledOut(ScopedStudy study, Link link) =>
        study.Area.Rule != SchemeLinkRule.All && study.Area.IsSchemeLink(link);

    /// <summary>The outer edge of a ring-shaped band. A shell in another's hole is an island, not an edge.</summary>
    private static IEnumerable<Geometry> Shells(Geometry band)
    {
        var filled = PolygonExtracter.GetPolygons(band)
            .Select(part => band.Factory.CreatePolygon(((Polygon)part).Shell))
            .ToList();
        return filled.Where(part => !filled.Exists(other => Encloses(other, part))).Select(part => part.Shell);

        static bool Encloses(Polygon outer, Polygon inner) =>
            !ReferenceEquals(outer, inner)
            && SimplePointInAreaLocator.Locate(inner.Coordinate, outer) == Location.Interior;
    }
}
