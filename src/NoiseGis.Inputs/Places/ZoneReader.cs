using NoiseGis.Gis.Overlay;
using static NoiseGis.Model.Catalogues.ZoneFields;

namespace NoiseGis.Inputs.Places;

/// <summary>Reads the <c>zones</c> layer.</summary>
internal static class ZoneReader
{
    public static List<Zone> Read(LayerReader layer)
    {
        var zones = new List<Zone>();
        var ranked = layer.Has(ImdRank) || layer.Has(ImdDecile) || layer.Has(CommonFields.ImdQuintile);
        var ranks = new ZoneRanks(layer);
        var strategy = layer.Project.Scheme.Method == StudyMethod.Strategy ? new StrategyZoneReader(layer) : null;
        foreach (var row in layer.Rows())
        {
            if (layer.HasGeometry && row.Geometry is null)
            {
                row.Warn(Codes.NoGeometry, "features have no usable geometry, so nothing lies in them.");
            }

            if (!ranks.Read(row) && ranked)
            {
                row.Warn(Codes.ZoneWithoutQuintile, "features have no deprivation rank, decile or quintile.");
            }

            var name = row.Text(CommonFields.Name);
            var figures = row.Scenarios.Map(scenario => FiguresOf(row, scenario));
            var zone = new Zone(row.Id, name, row.Geometry, ImdQuintile: null, figures);
            row.RequireInBothCases(ScenarioMask.All, CommonFields.Households, each => figures[each.Index].Households);
            zones.Add(strategy?.Complete(zone, row) ?? zone);
        }

        if (strategy is not null)
        {
            layer.RequireSome(zones.Count);
        }

        ranks.Complete(zones);
        WarnOfOverlaps(layer, zones);
        return zones;
    }

    public static ZoneLocator LocatorOf(List<Zone> zones) =>
        new([.. zones.Select(zone => zone.Geometry ?? Polygon.Empty)]);

    /// <summary>Judged at a point well inside each zone, so that slivers along shared edges do not count.</summary>
    private static void WarnOfOverlaps(LayerReader layer, List<Zone> zones)
    {
        var locator = LocatorOf(zones);
        bool Overlaps(Zone zone) => zone.Geometry?.InteriorPoint is { } at && locator.CountAt(at.X, at.Y) > 1;
        layer.WarnOfEach(
            Codes.ZonesOverlap,
            "features lie over another zone. "
            + "A dwelling there is put in the smaller one, but a strategy counts the people of both.",
            zones.Where(Overlaps).Select(zone => zone.Id));
    }

    private static ZoneFigures FiguresOf(LayerRow row, Scenario scenario) => new()
    {
        Households = row.Number(CommonFields.Households, scenario),
        Population = row.Number(CommonFields.Population, scenario),
        PeoplePerKm2 = row.Number(Density, scenario),
        Gdhi = row.Number(Gdhi, scenario),
    };
}
