using static NoiseGis.Model.Catalogues.CommonFields;
using static NoiseGis.Model.Catalogues.RoadFields;

namespace NoiseGis.Inputs.Links;

/// <summary>Reads a road's traffic: over 18 hours, in whichever form it is given, or in a profile's periods.</summary>
internal static class RoadTrafficReader
{
    public static bool HasFlow(LayerReader layer) => layer.Has(Flow) || layer.Has(DailyFlow);

    /// <summary>Whether every scenario has a flow and a speed. No factor is assumed: it differs by road.</summary>
    public static bool Require(LayerReader layer)
    {
        var lacksFactor = layer.Scenarios.All.Any(scenario =>
            Rank(layer, DailyFlow, scenario).CompareTo(Rank(layer, Flow, scenario)) > 0
            && !layer.Binding(Factor, scenario).Exists);
        if (lacksFactor)
        {
            layer.Problem(
                "has daily traffic, but CRTN needs the flow from 06:00 to 24:00. "
                + $"State their ratio in {layer.Section}.defaults.{Factor.Name}, or in a {Factor.Name} column.");
        }

        var (hasFlow, hasSpeed) = (layer.RequireEither(Flow, DailyFlow), layer.Require(Speed));
        var hasAll = hasFlow && hasSpeed && !lacksFactor;
        if (hasAll && !layer.Has(HeavyPct) && !layer.Has(HeavyFlow))
        {
            layer.Warn(
                Codes.NoHeavyVehicles,
                "there is no heavy_pct or heavy_flow column, so all traffic was taken as light vehicles.");
        }

        return hasAll;
    }

    /// <summary>The periods, or none if the layer lacks a column that they need.</summary>
    public static IReadOnlyList<TrafficPeriod> Require(LayerReader layer, IReadOnlyList<TrafficPeriod> periods)
    {
        var speeds = periods.Select(period => layer.Has(period.Speed) ? period.Speed : Speed).Distinct();
        if (!layer.Require([.. periods.Select(period => period.Flow), .. speeds]))
        {
            return [];
        }

        foreach (var period in periods.Where(each => !layer.Has(each.Heavy) && !layer.Has(HeavyPct)))
        {
            layer.Warn(
                Codes.NoHeavyVehicles,
                $"there is no {period.Heavy.Name} or heavy_pct column, "
                + "so all that traffic was taken as light vehicles.");
        }

        return periods;
    }

    /// <summary>Over 18 hours. Null if it is left out and not required.</summary>
    public static Traffic? Read(LayerRow row, Scenario scenario, bool required)
    {
        if (Vehicles(row, scenario, required) is not { } flow)
        {
            return null;
        }

        var speed = row.Number(Speed, scenario, required && flow > 0);
        if (flow == 0)
        {
            return new(flow, speed ?? 0, 0);
        }

        if (required)
        {
            RefuseStandstill(row, scenario, row.Number(Speed, scenario));
        }

        return speed is null ? null : new Traffic(flow, speed.Value, HeavyPercent(row, scenario));
    }

    public static Traffic Read(LayerRow row, Scenario scenario, TrafficPeriod period)
    {
        var flow = row.Required(period.Flow, scenario);
        var speed = row.Number(period.Speed, scenario) ?? row.Number(Speed, scenario);
        if (flow == 0)
        {
            return new(0, speed ?? 0, 0);
        }

        RefuseStandstill(row, scenario, speed);
        speed ??= row.Required(row.Layer.Has(Speed) ? Speed : period.Speed, scenario);
        var heavy = row.Number(period.Heavy, scenario)
            ?? row.OrDefault(row.Layer.Has(HeavyPct) ? HeavyPct : period.Heavy, scenario);
        return new(flow, speed.Value, heavy);
    }

    /// <summary>Call it for a road that carries traffic.</summary>
    private static void RefuseStandstill(LayerRow row, Scenario scenario, double? speedKmh)
    {
        if (speedKmh == 0)
        {
            row.Problem(
                Speed, $"speed is 0 in {scenario.Suffix}, but the link carries traffic. Give its mean speed in km/h.");
        }
    }

    private static double? Vehicles(LayerRow row, Scenario scenario, bool required)
    {
        var field = Choose(row, DailyFlow, Flow, scenario);
        var vehicles = row.Number(field, scenario, required);
        return field == DailyFlow && vehicles > 0 ? vehicles * row.Number(Factor, scenario, required) : vehicles;
    }

    private static double HeavyPercent(LayerRow row, Scenario scenario)
    {
        if (Choose(row, HeavyFlow, HeavyPct, scenario) == HeavyPct)
        {
            return row.OrDefault(HeavyPct, scenario);
        }

        var heavy = row.OrDefault(HeavyFlow, scenario);
        var all = row.Number(Choose(row, DailyFlow, Flow, scenario), scenario) ?? double.PositiveInfinity;
        if (heavy > all)
        {
            row.Problem(
                HeavyFlow,
                $"heavy_flow is {Cells.Text(heavy)} in {scenario.Suffix}, more than the whole flow of "
                + $"{Cells.Text(all)}. The flow must include heavy vehicles, over the same hours.");
        }

        return Math.Min(100, Math.Round(100 * heavy / all, 9));
    }

    /// <summary>The form of higher rank. In a tie it is the usual one, unless the road has only the other.</summary>
    private static NumberField Choose(LayerRow row, NumberField other, NumberField usual, Scenario scenario) =>
        Rank(row.Layer, other, scenario).CompareTo(Rank(row.Layer, usual, scenario)) switch
        {
            > 0 => other,
            0 when row.Number(usual, scenario) is null && row.Number(other, scenario) is not null => other,
            _ => usual,
        };

    /// <summary>The more particular form wins, as daily_flow_ds over flow. Then a column beats a default.</summary>
    private static (GivenFor GivenFor, bool IsColumn) Rank(LayerReader layer, Field field, Scenario scenario) =>
        (layer.Binding(field, scenario).GivenFor, layer.HasColumn(field, scenario));
}
