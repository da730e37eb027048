using NoiseGis.Inputs.Columns;
using NoiseGis.Inputs.Layers;
using static NoiseGis.Model.Catalogues.RoadFields;

namespace NoiseGis.Inputs.Links;

/// <summary>A road's 18-hour flow and heavy share, from whichever form its traffic is given in.</summary>
internal static class RoadFlows
{
    public static bool HasFlow(this LayerReader layer) => layer.Has(Flow) || layer.Has(DailyFlow);

    public static bool HasHeavies(this LayerReader layer) => layer.Has(CommonFields.HeavyPct) || layer.Has(HeavyFlow);

    /// <summary>Whether every scenario has a flow. No factor is assumed, since it differs from road to road.</summary>
    public static bool RequireFlow(this LayerReader layer)
    {
        var lacksFactor = layer.Scenarios.All.Any(scenario => Prefers(layer, DailyFlow, Flow, scenario)
            && !layer.Binding(Factor, scenario).Exists);
        if (lacksFactor)
        {
            layer.Findings.Problem(
                $"{layer.Source.Name} has daily traffic, but CRTN needs the flow from 06:00 to 24:00. State their ratio in "
                + $"{layer.Section}.defaults.{Factor.Name}, or in a {Factor.Name} column.");
        }

        return layer.RequireEither(Flow, DailyFlow) && !lacksFactor;
    }

    /// <summary>Null if it is empty and not required.</summary>
    public static double? Vehicles(LayerRow row, Scenario scenario, bool required)
    {
        var field = Choose(row, DailyFlow, Flow, scenario);
        var vehicles = required ? row.Required(field, scenario) : row.Number(field, scenario);
        return field == Flow || vehicles is not > 0
            ? vehicles
            : vehicles * (required ? row.Required(Factor, scenario) : row.Number(Factor, scenario));
    }

    /// <summary>Call it only for a road that carries traffic.</summary>
    public static double HeavyPercent(LayerRow row, Scenario scenario)
    {
        if (Choose(row, HeavyFlow, CommonFields.HeavyPct, scenario) != HeavyFlow)
        {
            return row.OrDefault(CommonFields.HeavyPct, scenario);
        }

        var heavy = row.OrDefault(HeavyFlow, scenario);
        var all = row.Number(Choose(row, DailyFlow, Flow, scenario), scenario) ?? double.PositiveInfinity;
        if (heavy > all)
        {
            row.Problem(HeavyFlow.Name, FormattableString.Invariant(
                $"heavy_flow is {heavy} in {scenario.Suffix}, more than the whole flow of {all}. ")
                + "The flow must include heavy vehicles, over the same hours.");
        }

        return Math.Min(100, Math.Round(100 * heavy / all, 9));
    }

    /// <summary>The preferred form, unless this road has only the other.</summary>
    private static NumberField Choose(LayerRow row, NumberField other, NumberField usual, Scenario scenario)
    {
        var (first, second) = Prefers(row.Layer, other, usual, scenario) ? (other, usual) : (usual, other);
        var isAsParticular = Rank(row.Layer, second, scenario) == Rank(row.Layer, first, scenario);
        return isAsParticular && row.Number(first, scenario) is null && row.Number(second, scenario) is not null ? second : first;
    }

    private static bool Prefers(LayerReader layer, NumberField other, NumberField usual, Scenario scenario) =>
        Rank(layer, other, scenario).CompareTo(Rank(layer, usual, scenario)) > 0;

    /// <summary>The more particular form wins, as daily_flow_ds does over flow. Then a column beats a default.</summary>
    private static (GivenFor GivenFor, bool IsColumn) Rank(LayerReader layer, NumberField field, Scenario scenario) =>
        (layer.Binding(field, scenario).GivenFor, layer.Binding(field, scenario).Column is not null);
}
