using NoiseGis.Inputs.Layers;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads what a road carries in one scenario: its 18-hour traffic and its gradient.</summary>
/// <param name="needed">False where the roads serve only to draw corridors, so that traffic may be left out.</param>
internal sealed class RoadTrafficReader(LayerReader layer, bool needed)
{
    private bool given;

    /// <summary>Call it before the first row.</summary>
    public void CheckColumns()
    {
        given = needed ? layer.RequireFlow() & layer.Require(CommonFields.Speed) : layer.HasFlow() && layer.Has(CommonFields.Speed);
        if (given && needed && !layer.HasHeavies())
        {
            layer.Findings.Warn(
                Codes.NoHeavyVehicles, "roads: there is no heavy_pct or heavy_flow column, so all traffic was taken as light vehicles.");
        }
    }

    /// <param name="emits">False in a tunnel, where traffic may be left out.</param>
    public RoadConditions? Read(LayerRow row, Scenario scenario, bool emits)
    {
        if (!given || TrafficOf(row, scenario, needed && emits) is not { } traffic)
        {
            return null;
        }

        return new RoadConditions { EighteenHour = traffic, GradientPercent = row.Number(RoadFields.Gradient, scenario) };
    }

    /// <summary>Call it for a road that carries traffic.</summary>
    public static void RefuseStandstill(LayerRow row, Scenario scenario, double? speedKmh)
    {
        if (speedKmh == 0)
        {
            row.Problem(
                CommonFields.Speed.Name,
                $"speed is 0 in {scenario.Suffix}, but the link carries traffic. Give its mean speed in km/h.");
        }
    }

    private static Traffic? TrafficOf(LayerRow row, Scenario scenario, bool required)
    {
        if (RoadFlows.Vehicles(row, scenario, required) is not { } flow)
        {
            return null;
        }

        var speed = required && flow > 0 ? row.Required(CommonFields.Speed, scenario) : row.Number(CommonFields.Speed, scenario);
        if (required && flow > 0)
        {
            RefuseStandstill(row, scenario, row.Number(CommonFields.Speed, scenario));
        }

        return speed is null && flow > 0 ? null : new Traffic(flow, speed ?? 0, flow > 0 ? RoadFlows.HeavyPercent(row, scenario) : 0);
    }
}
