using NoiseGis.Gis.Overlay;
using NoiseGis.Inputs.Layers;
using static NoiseGis.Model.Catalogues.ZoneFields;

namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>zones</c> layer.</summary>
internal static class ZoneReader
{
    public static List<Zone> Read(LayerReader layer, Project project)
    {
        var zones = new List<Zone>();
        var ranked = layer.Has(ImdRank) || layer.Has(ImdDecile) || layer.Has(CommonFields.ImdQuintile);
        var strategy = project.Scheme.Method == StudyMethod.Strategy ? new StrategyZoneReader(layer, project) : null;
        foreach (var row in layer.Rows())
        {
            if (layer.HasGeometry && row.Geometry is null)
            {
                row.Warn(Codes.NoGeometry, "features have no usable geometry, so nothing lies in them.");
            }

            var quintile = QuintileOf(row, project.Appraisal.ImdAreas);
            if (ranked && quintile is null)
            {
                row.Warn(Codes.ZoneWithoutQuintile, "features have no deprivation rank, decile or quintile.");
            }

            var zone = new Zone(
                row.Id, row.Text(CommonFields.Name), row.Geometry, quintile, row.Scenarios.Map(scenario => FiguresOf(row, scenario)));
            row.RequireInBothCases(ScenarioMask.All, CommonFields.Households, scenario => zone.Scenarios[scenario.Index].Households);
            zones.Add(strategy?.Complete(zone, row) ?? zone);
        }

        if (strategy is not null)
        {
            layer.RequireSome(zones.Count);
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
            findings.Warn(Codes.ZonesOverlap, "zones: features lie over another zone. A dwelling there is put in the smaller one, "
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
