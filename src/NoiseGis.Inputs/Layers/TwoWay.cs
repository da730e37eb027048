namespace NoiseGis.Inputs.Layers;

/// <summary>
/// The two directions of a road, read as one. CRTN works on two-way flow: taken apart, each half would get too large a
/// correction for low flow. Vehicles are added, and speeds and heavy shares are weighted by them.
/// </summary>
/// <param name="isOneFeature">They are two rows of a joined table, so the feature's own columns are two-way.</param>
internal sealed class TwoWay(LayerRow first, LayerRow second, bool isOneFeature)
{
    private static readonly string[] Weighted = [CommonFields.Speed.Name, CommonFields.HeavyPct.Name];

    public LayerRow Second => second;

    /// <summary>The direction that speaks for the road's other fields.</summary>
    public LayerRow Leader(Scenario? scenario) =>
        scenario is null || first.IsPresent(scenario) || !second.IsPresent(scenario) ? first : second;

    /// <summary>A road is the scheme's if either direction is.</summary>
    public bool? Flag(FlagField field, Scenario? scenario) =>
        field == LinkFields.Scheme && second.OwnFlag(field, scenario) == true
            ? true
            : Leader(scenario).OwnFlag(field, scenario);

    public double? Number(NumberField field, Scenario? scenario)
    {
        if (!Combines(field, scenario))
        {
            return Leader(scenario).OwnNumber(field, scenario);
        }

        var (one, other) = (first.OwnNumber(field, scenario), second.OwnNumber(field, scenario));
        if (field.CountsVehicles)
        {
            return one + other;
        }

        var (weight, otherWeight) = (Vehicles(first, field, scenario), Vehicles(second, field, scenario));
        if (one == other || otherWeight == 0)
        {
            return one;
        }

        return weight == 0 ? other : (one * weight + other * otherWeight) / (weight + otherWeight);
    }

    /// <summary>Whether a value that is needed from either direction is empty.</summary>
    public bool IsEmpty(NumberField field, Scenario? scenario) =>
        Combines(field, scenario)
            ? first.OwnIsEmpty(field, scenario) || second.OwnIsEmpty(field, scenario)
            : Leader(scenario).OwnIsEmpty(field, scenario);

    private bool Combines(NumberField field, Scenario? scenario) =>
        (field.CountsVehicles || WeightedEnding(field) is not null)
        && (scenario is null || (first.IsPresent(scenario) && second.IsPresent(scenario)))
        && (!isOneFeature || first.Layer.Binding(field, scenario).Column?.Join?.Settings.Direction is not null);

    private static string? WeightedEnding(NumberField field) =>
        Array.Find(Weighted, ending => field.Name.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>The flow of the same period, as day_flow is for day_speed; else any that the direction has.</summary>
    private static double Vehicles(LayerRow row, NumberField field, Scenario? scenario)
    {
        var ownFlow = field.Name.Replace(WeightedEnding(field)!, RoadFields.Flow.Name);
        return row.Layer.Kind.Fields.OfType<NumberField>()
            .Where(flow => flow.CountsVehicles)
            .OrderByDescending(flow => flow.Name == ownFlow)
            .Select(flow => row.OwnNumber(flow, scenario))
            .FirstOrDefault(vehicles => vehicles is not null) ?? 1;
    }
}
