using NetTopologySuite.Geometries;
using NoiseGis.Appraisal.Distribution;
using NoiseGis.Pipeline.Appraising.Strategies;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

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
            CommonFields.Id, CommonFields.Name, ImdRank, ImdDecile, CommonFields.ImdQuintile, CommonFields.Population, CommonFields.Households,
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

            var zone = new Zone(row.Id, row.Text(CommonFields.Name), row.Geometry, quintile, row.Scenarios.Map(scenario => FiguresOf(row, scenario)));
            zones.Add(strategy?.Complete(zone, row) ?? zone);
        }

        return zones;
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
