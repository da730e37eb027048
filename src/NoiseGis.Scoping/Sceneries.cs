using NoiseGis.Scoping.Shaping;
using static System.FormattableString;

namespace NoiseGis.Scoping;

/// <summary>Decides what the engine is given: the sources with their offsets, and the heights of buildings.</summary>
internal static class Sceneries
{
    /// <param name="links">As they are laid.</param>
    public static Scenery Of(
        Study study, IEnumerable<Link> links, IEnumerable<NoiseBarrier> barriers, Landform landform, Findings findings)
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
            from roof in study.Scenarios.Forms(building.Present, each => roofs.Over(building, each))
            select new Building(building.Id, building.Rings, roof.Form.RoofM, roof.Scenarios)
            {
                MinHeightM = roof.Form.OpenM,
            };
        return new Scenery(
            links.Where(link => !link.IsRailway).SelectMany(link => Roads(link, study.Project)),
            links.Where(link => link.IsRailway).SelectMany(Railways),
            buildings,
            barriers,
            study.Ground,
            landform.IsFlat ? null : new TerrainCutter(landform, study.Scenarios.Count).In);
    }

    public static GivenBuilding AsBuilding(GivenReceptor outline, PlanPoint[][] rings, AcousticsSettings acoustics) =>
        new(outline.Id, rings, outline.Standing, [.. outline.Figures.Select(each => Roofs.GivenM(each, acoustics))])
        {
            MinHeightsM = Array.ConvertAll(outline.Figures, each => each.MinHeightM ?? 0),
        };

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
        return link.Laid.Select(course => link.AsRoad(course, conditions));
    }

    private static IEnumerable<RailLink> Railways(Link link) => link.Laid.Select(course =>
        new RailLink(link.Id, course.Lines, Math.Max(0, course.Form.HeightM), course.Scenarios.Keep(link.Rail))
        {
            AltitudesM = course.AltitudesM,
            WidthM = course.Form.WidthM,
            Gaps = course.Gaps,
        });
}
