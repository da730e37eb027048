using NoiseGis.Inputs.Layers;

namespace NoiseGis.Inputs.Places;

/// <summary>Adds to each zone what a strategy needs: its area and its traffic. It checks that the zone has a population density.</summary>
internal sealed class StrategyZoneReader
{
    private readonly Project project;
    private readonly List<(ZoneTrafficFields Fields, bool HasLengths)> modes;

    /// <summary>Records the problems of the layer as a whole.</summary>
    public StrategyZoneReader(LayerReader layer, Project project)
    {
        this.project = project;
        var given = ZoneTrafficFields.In(layer, project);
        modes = [.. given.Where(fields => fields.Require(layer, project)).Select(fields => (fields, layer.Has(fields.NetworkKm)))];
        var fromLinks = Enum.GetValues<Mode>().Where(mode => given.TrueForAll(fields => fields.Mode != mode))
            .Select(LayerKind.Of).Where(project.Has).ToList();
        if (fromLinks.Count > 0 && !layer.HasGeometry)
        {
            layer.Findings.Problem(
                $"{layer.Source.Name} has no geometry, so {fromLinks[0]} cannot be cut by its zones. Give the zones as polygons.");
        }
        else if (fromLinks.Count + given.Count == 0)
        {
            layer.Findings.Problem($"{layer.Source.Name} has no vehicle_km column, and the project has no [roads] or [railways]. "
                + "A strategy needs one or the other.");
        }

        if (given.Exists(fields => fields.Mode == Mode.Road) && !layer.Has(CommonFields.HeavyPct))
        {
            layer.Findings.Warn(
                Codes.NoHeavyVehicles, "zones: there is no heavy_pct column, so all traffic was taken as light vehicles.");
        }
    }

    public Zone Complete(Zone zone, LayerRow row)
    {
        var opening = zone.Scenarios[0];
        var complete = zone with
        {
            AreaKm2 = zone.Geometry?.Area / 1e6 ?? row.Number(ZoneFields.AreaKm2)
                ?? (opening.PeoplePerKm2 > 0 ? opening.Population / opening.PeoplePerKm2 : null),
            Scenarios = row.Scenarios.Map(scenario => zone.Scenarios[scenario.Index] with
            {
                Road = Traffic(Mode.Road, row, scenario),
                Rail = Traffic(Mode.Rail, row, scenario),
            }),
        };
        CheckDensity(complete, row);
        return complete;
    }

    private ZoneTraffic? Traffic(Mode mode, LayerRow row, Scenario scenario) =>
        modes.Find(each => each.Fields.Mode == mode) is ({ } fields, var hasLengths) ? fields.Read(row, scenario, hasLengths) : null;

    private void CheckDensity(Zone zone, LayerRow row)
    {
        var density = row.Scenarios.Map(scenario => zone.PeoplePerKm2(scenario, project.Appraisal.HouseholdSize));
        if (row.Scenarios.All.Any(scenario => scenario.IsDoMinimum && density[scenario.Index] is null))
        {
            row.Problem("density", "the zone has no population density. Give density in people per km², "
                + "or population with the zone's polygon or area_km2.");
        }
        else if (row.Scenarios.All.Any(
            scenario => density[scenario.Index] is { } own && own != density[row.Scenarios.Without(scenario).Index]))
        {
            row.Warn(
                Codes.DensityDiffers, "features have another population with the strategy. The Do-Minimum's was used for both cases.");
        }
    }
}
