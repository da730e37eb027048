using NetTopologySuite.Geometries;
using NoiseGis.Acoustics;
using NoiseGis.Appraisal.Distribution;
using NoiseGis.Gis.Overlay;
using NoiseGis.Pipeline.Appraising.Strategies;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Reads the <c>zones</c> layer.</summary>
internal static class ZoneReader
{
    public static readonly NumberField ImdRank = new("imd_rank", "", 1, 1_000_000);
    public static readonly NumberField ImdDecile = new("imd_decile", "", 1, 10) { Whole = true };
    public static readonly NumberField Density = new("density", "people per km²", 0, 1_000_000);
    public static readonly NumberField Gdhi = new("gdhi", "", 10, 2000);

    public static LayerSchema Schema { get; } = new(
        [Dimension.Surface],
        [
            CommonFields.Id, CommonFields.Name, ImdRank, ImdDecile, CommonFields.ImdQuintile, CommonFields.Population,
                CommonFields.Households,
            Density, Gdhi, .. StrategyZoneReader.Fields,
        ])
    {
        GeometryOptional = true,
    };

    public static List<Zone> Read(LayerReader layer, Project project)
    {
        var zones = new List<Zone>();
        var ranked = layer.Has(ImdRank) || layer.Has(ImdDecile) || layer.Has(CommonFields.ImdQuintile);
        var strategy = project.Scheme.Method == StudyMethod.Strategy ? new StrategyZoneReader(layer, project) : null;
        foreach (var row in layer.Rows())
        {
            if (layer.HasGeometry && row.Geometry is null)
            {
                row.Warn("no_geometry", "features have no usable geometry, so nothing lies in them.");
            }

            var quintile = QuintileOf(row, project.Appraisal.ImdAreas);
            if (ranked && quintile is null)
            {
                row.Warn("zone_without_quintile", "features have no deprivation rank, decile or quintile.");
            }

            var zone = new Zone(
                row.Id, row.Text(CommonFields.Name), row.Geometry, quintile, row.Scenarios.Map(scenario => FiguresOf(row, scenario)));
            row.RequireInBothCases(ScenarioMask.All, CommonFields.Households, scenario => zone.Scenarios[scenario.Index].Households);
            zones.Add(strategy?.Complete(zone, row) ?? zone);
        }

        WarnOfOverlaps(zones, layer.Findings);
        return zones;
    }

    /// <summary>Judged at a point well inside each zone, so that slivers along shared edges do not count.</summary>
    private static void WarnOfOverlaps(List<Zone> zones, Findings findings)
    {
        var locator = new ZoneLocator([.. zones.Select(zone => zone.Geometry ?? Polygon.Empty)]);
        foreach (var zone in zones.Where(zone => zone.Geometry?.InteriorPoint is { } inside && locator.CountAt(inside.X, inside.Y) > 1))
        {
            findings.Warn("zones_overlap", "zones: features lie over another zone. A dwelling there is put in the smaller one, "
                + "but a strategy counts the people of both.", zone.Id);
        }
    }

    private static int? QuintileOf(LayerRow row, int rankedAreas)
    {
        var scenario = row.Scenarios.LastDoMinimum;
        var rank = row.Number(ImdRank, scenario);
        if (rank > rankedAreas)
        {
            row.Problem(ImdRank.Name, FormattableString.Invariant($"imd_rank is {rank}, but the index ranks {rankedAreas} areas. ")
                + "Correct it, or set appraisal.imd_areas to the number of areas in the nation.");
            return null;
        }

        return (int?)row.Number(CommonFields.ImdQuintile, scenario)
            ?? (row.Number(ImdDecile, scenario) is { } decile ? Quintiles.FromDecile((int)decile)
            : rank is { } place ? Quintiles.FromRank(place, rankedAreas) : null);
    }

    private static ZoneFigures FiguresOf(LayerRow row, Scenario scenario) => new()
    {
        Households = row.Number(CommonFields.Households, scenario),
        Population = row.Number(CommonFields.Population, scenario),
        PeoplePerKm2 = row.Number(Density, scenario),
        Gdhi = row.Number(Gdhi, scenario),
    };
}
