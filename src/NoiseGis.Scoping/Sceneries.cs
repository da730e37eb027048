using static System.FormattableString;

namespace NoiseGis.Scoping;

/// <summary>Decides what the engine is given: the sources with their offsets, and the heights of buildings.</summary>
internal static class Sceneries
{
    /// <param name="links">As they are assessed.</param>
    public static Scenery Of(Study study, IEnumerable<Link> links, Findings findings)
    {
        var acoustics = study.Project.Acoustics;
        foreach (var building in study.Buildings)
        {
            WarnIfHeightless(LayerKind.Buildings, building, acoustics, findings);
        }

        var outlines = study.ReceptorContents.Polygons && study.LevelSource == LevelSource.Predicted
            ? study.Receptors.Where(each => each.Standing != default)
                .Select(each => AsBuilding(each, each.ReadGeometry()!.Rings(), acoustics))
            : [];
        var roofs = new Roofs(study);
        var buildings =
            from building in outlines.Concat(study.Buildings)
            from roof in study.Scenarios.Forms(building.Present, each => roofs.Of(building, each))
            select new Building(building.Id, building.Rings, roof.Form, roof.Scenarios);
        return new Scenery(
            links.Where(link => !link.IsRailway).SelectMany(link => Roads(link, study.Project)),
            links.Where(link => link.IsRailway).SelectMany(Railways),
            buildings,
            study.Barriers,
            study.Ground,
            study.Landform.Existing is { Lattice: { } lattice } ? box => Cut(study.Landform, lattice, box) : null);
    }

    private static Terrain Cut(Landform landform, Lattice lattice, Envelope box)
    {
        var (origin, spacingM) = lattice;
        box = box.Intersection(landform.Existing!.Bounds) is { IsNull: false } met ? met : new(0, 0, 0, 0);
        var (column, row) = ((int)((box.MinX - origin.X) / spacingM) - 3, (int)((box.MinY - origin.Y) / spacingM) - 3);
        var (columns, rows) = ((int)(box.Width / spacingM) + 7, (int)(box.Height / spacingM) + 7);
        var ground = landform.In(new Envelope(
            box.MinX - 4 * spacingM, box.MaxX + 4 * spacingM, box.MinY - 4 * spacingM, box.MaxY + 4 * spacingM), null);
        var heights = Enumerable.Range(0, columns * rows).Select(i => (float)ground(
            new(origin.X + (column + i % columns) * spacingM, origin.Y + (row + i / columns) * spacingM)));
        return new Terrain(origin, spacingM, column, row, columns, rows, [.. heights]);
    }

    public static GivenBuilding AsBuilding(GivenReceptor outline, PlanPoint[][] rings, AcousticsSettings acoustics) =>
        new(outline.Id, rings, outline.Standing, [.. outline.Figures.Select(each => Roofs.GivenM(each, acoustics))]);

    public static void WarnIfHeightless(
        LayerKind layer, GivenBuilding building, AcousticsSettings acoustics, Findings findings)
    {
        var heightsM = building.HeightsM.Where((_, scenario) => building.Present.Has(scenario));
        if (heightsM.Any(heightM => heightM is null or 0))
        {
            findings.Warn(
                Codes.BuildingHeightDefaulted,
                Invariant($"{layer}: buildings have no height, and were taken as {acoustics.BuildingHeightM} m ")
                + "(acoustics.building_height).",
                building.Id);
        }
    }

    /// <summary>Offsets come last, so that they cannot make a link count as changed by the scheme.</summary>
    private static IEnumerable<RoadLink> Roads(Link link, Project project)
    {
        var riskDb = project.Acoustics.RiskAllowanceDb;
        var conditions = project.Scenarios.Map(scenario =>
        {
            var (dayDb, nightDb) = project.Validation.OffsetsIn(scenario, link.Calibrations);
            return link.Road[scenario.Index] is { } road
                ? road with { DayOffsetDb = dayDb + riskDb, NightOffsetDb = nightDb + riskDb }
                : null;
        });
        return link.Forms.Select(form => link.AsRoad(form.Form, form.Scenarios.Keep(conditions)));
    }

    private static IEnumerable<RailLink> Railways(Link link) => link.Forms.Select(form =>
        new RailLink(link.Id, link.Geometry.Lines(), form.Form.HeightM, form.Scenarios.Keep(link.Rail)));
}
