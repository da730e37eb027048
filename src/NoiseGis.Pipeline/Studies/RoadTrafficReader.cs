using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Reads what a road carries in one scenario: its traffic, gradient and surface.</summary>
/// <param name="needed">False where the roads serve only to draw corridors, so that traffic may be left out.</param>
/// <param name="ownSurfaces">The profile names its own pavements, and sets their corrections afterwards.</param>
internal sealed class RoadTrafficReader(LayerReader layer, bool needed, bool ownSurfaces)
{
    public static readonly NumberField Gradient = new("gradient", "%", -40, 40) { FractionsBelow = 0.15 };
    public static readonly Field Surface = new("surface");
    public static readonly NumberField SurfaceDb = new("surface_db", "dB", -15, 15);
    public static readonly NumberField TextureDepth = new("texture_depth", "mm", 0, 10);

    private bool given;

    public static IReadOnlyList<Field> Fields { get; } =
        [.. RoadFlows.Fields, CommonFields.Speed, CommonFields.HeavyPct, Gradient, Surface, SurfaceDb, TextureDepth];

    /// <summary>Call it before the first row.</summary>
    public void CheckColumns()
    {
        given = needed ? layer.RequireFlow() & layer.Require(CommonFields.Speed) : layer.HasFlow() && layer.Has(CommonFields.Speed);
        if (given && needed && !layer.HasHeavies())
        {
            layer.Findings.Warn(
                "no_heavy_vehicles", "roads: there is no heavy_pct or heavy_flow column, so all traffic was taken as light vehicles.");
        }
    }

    /// <param name="emits">False in a tunnel, where traffic may be left out.</param>
    public RoadConditions? Read(LayerRow row, Scenario scenario, bool emits)
    {
        if (!given || TrafficOf(row, scenario, needed && emits) is not { } traffic)
        {
            return null;
        }

        if (needed && emits)
        {
            WarnOfLimits(row, traffic);
        }

        return new RoadConditions
        {
            EighteenHour = traffic,
            GradientPercent = row.Number(Gradient, scenario),
            SurfaceDb = ownSurfaces ? 0 : SurfaceDbOf(row, scenario, traffic.SpeedKmh),
        };
    }

    public static double SurfaceDbOf(LayerRow row, Scenario scenario, double speedKmh) =>
        row.Number(SurfaceDb, scenario) ?? NamedSurfaceDb(row, scenario, speedKmh);

    private static Traffic? TrafficOf(LayerRow row, Scenario scenario, bool required)
    {
        if (RoadFlows.Vehicles(row, scenario, required) is not { } flow)
        {
            return null;
        }

        var speed = required && flow > 0 ? row.Required(CommonFields.Speed, scenario) : row.Number(CommonFields.Speed, scenario);
        if (required && flow > 0 && row.Number(CommonFields.Speed, scenario) == 0)
        {
            row.Problem(CommonFields.Speed.Name,
                $"speed is 0 in {scenario.Suffix}, but the link carries traffic. Give its mean speed in km/h.");
        }

        return speed is null && flow > 0 ? null : new Traffic(flow, speed ?? 0, flow > 0 ? RoadFlows.HeavyPercent(row, scenario) : 0);
    }

    private static void WarnOfLimits(LayerRow row, Traffic traffic)
    {
        if (Crtn.IsBelowReliableFlow18Hour(traffic.Vehicles))
        {
            row.Warn("low_flow", "links carry under 1,000 vehicles in 18 hours, where CRTN is unreliable. They were still included.");
        }

        if (traffic is { Vehicles: > 0, SpeedKmh: < Crtn.LowestSpeedKmh })
        {
            row.Warn("low_speed", "links are slower than 20 km/h, and were taken at that speed.");
        }
    }

    private static double NamedSurfaceDb(LayerRow row, Scenario scenario, double speedKmh)
    {
        var name = row.Text(Surface, scenario);
        var correction = RoadSurfaces.CorrectionDb(name, speedKmh, row.Number(TextureDepth, scenario));
        if (correction is null)
        {
            row.Problem(Surface.Name, $"surface is \"{name}\" but must be one of {string.Join(", ", RoadSurfaces.Names)}. "
                + "Correct it, map it in roads.values.surface, or give surface_db.");
        }

        return correction ?? 0;
    }
}
