using NoiseGis.Acoustics.Rail;
using NoiseGis.Acoustics.Road;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>What a link's traffic alone says about its noise, with no propagation.</summary>
internal static class LinkEmissions
{
    /// <summary>False where the link leaves its 18-hour traffic unstated. A flow of zero is stated.</summary>
    public static bool HasTraffic(this Link link, Scenario scenario) =>
        link.IsRailway ? link.Rail[scenario.Index] is not null : link.Road[scenario.Index]?.EighteenHour is not null;

    /// <summary>LAeq,18h at the standard distance: 10 m from a road's kerb, 25 m from a track. Null where nothing is heard.</summary>
    public static double? EmissionDb(this Link link, Scenario scenario) =>
        !link.Emits(scenario) ? null
        : link.IsRailway ? (link.Rail[scenario.Index] is { } track ? Crn.Emission18Hour(track)?.Db : null)
        : link.Road[scenario.Index]?.EighteenHour?.EmissionDb();

    public static double? EmissionDb(this Traffic traffic) =>
        traffic.Vehicles > 0 ? Crtn.ToLaeq18Hour(Crtn.Emission18Hour(traffic)).Db : null;
}
