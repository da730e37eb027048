namespace NoiseGis.Inputs.Places;

/// <summary>Adds each zone's area and traffic for a strategy, and checks that it has a population density.</summary>
internal sealed class StrategyZoneReader
{
    private readonly List<ZoneTrafficFields> modes;

    /// <summary>Records the problems of the layer as a whole.</summary>
    public StrategyZoneReader(LayerReader layer)
    {
        var given = ZoneTrafficFields.In(layer);
        modes = given.FindAll(fields => fields.Require(layer));
        var fromLinks = Enum.GetValues<Mode>().Except(given.Select(fields => fields.Mode))
            .Select(LayerKind.Of).FirstOrDefault(layer.Project.Has);
        if (fromLinks is not null && !layer.HasGeometry)
        {
            layer.Problem($"has no geometry, so {fromLinks} cannot be cut by its zones. Give the zones as polygons.");
        }
        else if (fromLinks is null && given.Count == 0)
        {
            layer.Problem(
                "has no vehicle_km column, and the project has no [roads] or [railways]. "
                + "A strategy needs one or the other.");
        }

        if (given.Exists(fields => fields.Mode == Mode.Road) && !layer.Has(CommonFields.HeavyPct))
        {
            layer.Warn(
                Codes.NoHeavyVehicles, "there is no heavy_pct column, so all traffic was taken as light vehicles.");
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
                Road = modes.Find(fields => fields.Mode == Mode.Road)?.Read(row, scenario),
                Rail = modes.Find(fields => fields.Mode == Mode.Rail)?.Read(row, scenario),
            }),
        };
        CheckDensity(complete, row);
        return complete;
    }

    private static void CheckDensity(Zone zone, LayerRow row)
    {
        var scenarios = row.Scenarios;
        double? Density(Scenario scenario) => zone.PeoplePerKm2(scenario, row.Layer.Project.Appraisal.HouseholdSize);
        if (scenarios.All.Any(scenario => scenario.IsDoMinimum && Density(scenario) is null))
        {
            row.Problem(
                ZoneFields.Density,
                "the zone has no population density. "
                + "Give density in people per km², or population with the zone's polygon or area_km2.");
        }
        else if (scenarios.All.Any(each => Density(each) is { } own && own != Density(scenarios.Without(each))))
        {
            row.Warn(
                Codes.DensityDiffers,
                "features have another population with the strategy. The Do-Minimum's was used for both cases.");
        }
    }
}
