using NoiseGis.Inputs.Layers;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads a road's traffic in the periods of a profile's own, such as day and night.</summary>
internal sealed class PeriodTrafficReader
{
    private readonly LayerReader layer;
    private readonly IReadOnlyList<TrafficPeriod> periods;

    public PeriodTrafficReader(LayerReader layer, IReadOnlyList<TrafficPeriod> periods)
    {
        var speeds = periods.Select(period => layer.Has(period.Speed) ? period.Speed : CommonFields.Speed).Distinct();
        this.layer = layer;
        this.periods = layer.Require([.. periods.Select(period => period.Flow), .. speeds]) ? periods : [];
        foreach (var period in this.periods.Where(each => !layer.Has(each.Heavy) && !layer.Has(CommonFields.HeavyPct)))
        {
            layer.Findings.Warn(
                Codes.NoHeavyVehicles,
                $"roads: there is no {period.Heavy.Name} or heavy_pct column, "
                + "so all that traffic was taken as light vehicles.");
        }
    }

    /// <param name="road">Null where the road gives no 18-hour traffic.</param>
    public RoadConditions? AddTo(RoadConditions? road, LayerRow row, Scenario scenario)
    {
        foreach (var period in periods)
        {
            road ??= new RoadConditions { GradientPercent = row.Number(RoadFields.Gradient, scenario) };
            road = road.With(period, TrafficOf(row, scenario, period));
        }

        return road;
    }

    private Traffic TrafficOf(LayerRow row, Scenario scenario, TrafficPeriod period)
    {
        var flow = row.Required(period.Flow, scenario);
        var speed = row.Number(period.Speed, scenario) ?? row.Number(CommonFields.Speed, scenario);
        if (flow == 0)
        {
            return new Traffic(0, speed ?? 0, 0);
        }

        RoadTrafficReader.RefuseStandstill(row, scenario, speed);
        speed ??= row.Required(layer.Has(CommonFields.Speed) ? CommonFields.Speed : period.Speed, scenario);
        var heavy = row.Number(period.Heavy, scenario)
            ?? row.OrDefault(layer.Has(CommonFields.HeavyPct) ? CommonFields.HeavyPct : period.Heavy, scenario);
        return new Traffic(flow, speed.Value, heavy);
    }
}
