using NoiseGis.Acoustics.Road;
using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Nsw;

/// <summary>Reads what the <c>nsw</c> profile needs of a road: its day and night traffic, and its pavement.</summary>
internal sealed class NswRoadReader
{
    private static readonly PeriodFields Day = new("day", ClockPeriod.Day15), Night = new("night", ClockPeriod.Night9);

    private readonly LayerReader layer;
    private readonly bool given;
    private RoadPavements? pavements;

    /// <param name="needed">False where no level is predicted, so that day and night traffic is not read.</param>
    public NswRoadReader(LayerReader layer, bool needed)
    {
        this.layer = layer;
        given = needed && layer.Require([Day.Flow, Night.Flow,
            .. new[] { Day, Night }.Select(period => layer.Has(period.Speed) ? period.Speed : CommonFields.Speed).Distinct()]);
        foreach (var period in new[] { Day, Night }.Where(period => given && !layer.Has(period.Heavy) && !layer.Has(CommonFields.HeavyPct)))
        {
            layer.Findings.Warn("no_heavy_vehicles",
                $"roads: there is no {period.Heavy.Name} or heavy_pct column, so all that traffic was taken as light vehicles.");
        }
    }

    public static IReadOnlyList<Field> Fields { get; } =
        [Day.Flow, Day.Speed, Day.Heavy, Night.Flow, Night.Speed, Night.Heavy, .. RoadPavements.Fields];

    /// <param name="eighteenHour">By scenario; null where the road gives no 18-hour traffic.</param>
    public RoadConditions?[] Read(LayerRow row, Link link, RoadConditions?[] eighteenHour)
    {
        var conditions = row.Scenarios.Map(scenario => given && link.Emits(scenario)
            ? (eighteenHour[scenario.Index] ?? new RoadConditions { GradientPercent = row.Number(RoadTrafficReader.Gradient, scenario) })
                with
            { Day = TrafficOf(row, scenario, Day), Night = TrafficOf(row, scenario, Night) }
            : eighteenHour[scenario.Index]);
        if (given && row.Scenarios.All.Any(scenario => link.Emits(scenario) && row.Number(RoadReader.Lanes, scenario) is null))
        {
            Departures.Add(row, "links have no lanes field, so the lanes were estimated from the width. "
                + "The standard is a source in the centre of each real lane.");
        }

        pavements = new RoadPavements(row, conditions);
        return row.Scenarios.Map(
            scenario => conditions[scenario.Index] is { } road ? road with { SurfaceDb = pavements.AssessedDb(scenario) } : null);
    }

    /// <summary>The correction of the pavement that lay on the road last read, during logging.</summary>
    public double LoggedSurfaceDb(Scenario logged) => pavements!.ActualDb(logged);

    private Traffic TrafficOf(LayerRow row, Scenario scenario, PeriodFields period)
    {
        var flow = row.Required(period.Flow, scenario);
        if (flow == 0)
        {
            return new Traffic(0, row.Number(period.Speed, scenario) ?? row.Number(CommonFields.Speed, scenario) ?? 0, 0);
        }

        var speed = row.Number(period.Speed, scenario)
            ?? row.Required(layer.Has(CommonFields.Speed) ? CommonFields.Speed : period.Speed, scenario);
        if ((row.Number(period.Speed, scenario) ?? row.Number(CommonFields.Speed, scenario)) == 0)
        {
            row.Problem(CommonFields.Speed.Name,
                $"speed is 0 in {scenario.Suffix}, but the link carries traffic. Give its mean speed in km/h.");
        }

        if (Crtn.IsBelowReliableFlowHourly(flow / period.Clock.Hours))
        {
            row.Warn("low_flow",
                $"links carry under 50 vehicles an hour by {period.Name}, where CRTN is unreliable. They were still included.");
        }

        if (speed is > 0 and < Crtn.LowestSpeedKmh)
        {
            row.Warn("low_speed", "links are slower than 20 km/h, and were taken at that speed.");
        }

        var heavy = row.Number(period.Heavy, scenario)
            ?? row.Number(layer.Has(CommonFields.HeavyPct) ? CommonFields.HeavyPct : period.Heavy, scenario, 0);
        return new Traffic(flow, speed, heavy);
    }

    private sealed record PeriodFields(string Name, ClockPeriod Clock)
    {
        public NumberField Flow { get; } = new($"{Name}_flow", "vehicles", 0, 1_000_000);

        public NumberField Speed { get; } = CommonFields.Speed with { Name = $"{Name}_speed" };

        public NumberField Heavy { get; } = CommonFields.HeavyPct with { Name = $"{Name}_heavy_pct" };
    }
}
