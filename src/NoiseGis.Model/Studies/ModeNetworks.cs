namespace NoiseGis.Model.Studies;

/// <summary>One mode's network in one zone and scenario.</summary>
/// <param name="EmissionDb">The zone's mean LAeq,18h in the first corridor; null where nothing runs.</param>
/// <param name="CorridorKm2">The area of each corridor inside the zone, nearest first.</param>
/// <param name="Km">Its length in the open.</param>
internal sealed record ZoneNetwork(double? EmissionDb, IReadOnlyList<double> CorridorKm2, double Km = 0)
{
    /// <summary>For links of unknown shape: length times width, nearest first, until the zone is full.</summary>
    public static double[] CorridorAreasKm2(double networkKm, IReadOnlyList<double> corridorsM, double? zoneKm2)
    {
        return [.. corridorsM.Select((reach, i) => Within(reach) - Within(i == 0 ? 0 : corridorsM[i - 1]))];

        double Within(double reachM) => Math.Min(networkKm * 2 * reachM / 1000, zoneKm2 ?? double.PositiveInfinity);
    }
}

/// <summary>Where one mode's figures came from.</summary>
/// <param name="TrafficFromLinks">Links were cut by zones; otherwise the zones gave their own totals.</param>
/// <param name="TrueCorridors">Corridors are buffers of the links; otherwise length times width.</param>
internal sealed record StrategyMode(Mode Mode, bool TrafficFromLinks, bool TrueCorridors);

/// <param name="ByScenario">Each zone's network, in the scenarios that make up the forecast year.</param>
internal sealed record ModeNetworks(StrategyMode Source, IReadOnlyDictionary<Scenario, ZoneNetwork[]> ByScenario);
