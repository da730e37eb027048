using NoiseGis.Appraisal.Annoyance;

namespace NoiseGis.Appraisal.Strategy;

/// <summary>One mode's network in one zone and scenario.</summary>
/// <param name="EmissionDb">The zone's mean LAeq,18h in the first corridor; null where nothing runs.</param>
/// <param name="CorridorKm2">The area of each corridor inside the zone, nearest first.</param>
internal sealed record ZoneNetwork(double? EmissionDb, IReadOnlyList<double> CorridorKm2);

/// <summary>The people in a zone's corridors, and how many of them are annoyed.</summary>
internal readonly record struct ZoneOutcome(CasePair Exposed, CasePair Annoyed);

/// <summary>The broad-brush method for strategies, from zonal traffic and population density (TAG 3.3.2, 1.8).</summary>
internal static class StrategyMethod
{
    private const double DbLessInEachCorridor = 3;

    // Above this level the response is taken as a straight line (1.8.6).
    private const double LinearAboveDb = 65;

    /// <summary>How far each corridor reaches to each side of a link (1.8.5).</summary>
    public static IReadOnlyList<double> DefaultCorridorsM { get; } = [50, 100, 200, 400];

    /// <summary>Corridor areas where the links' shapes are unknown: length times width, nearest first, until the zone is full.</summary>
    public static double[] CorridorAreasKm2(double networkKm, IReadOnlyList<double> corridorsM, double? zoneKm2)
    {
        return [.. corridorsM.Select((reach, i) => Within(reach) - Within(i == 0 ? 0 : corridorsM[i - 1]))];

        double Within(double reachM) => Math.Min(networkKm * 2 * reachM / 1000, zoneKm2 ?? double.PositiveInfinity);
    }

    public static ZoneOutcome Assess(Mode mode, double peoplePerKm2, ZoneNetwork doMinimum, ZoneNetwork doSomething)
    {
        CasePair exposed = default, annoyed = default;
        for (var corridor = 0; corridor < doMinimum.CorridorKm2.Count; corridor++)
        {
            var people = peoplePerKm2 * new CasePair(doMinimum.CorridorKm2[corridor], doSomething.CorridorKm2[corridor]);
            var drop = corridor * DbLessInEachCorridor;
            var percent = PercentAnnoyed(mode, doMinimum.EmissionDb - drop, doSomething.EmissionDb - drop);
            exposed += people;
            annoyed += new CasePair(people.DoMinimum * percent.DoMinimum / 100, people.DoSomething * percent.DoSomething / 100);
        }

        return new(exposed, annoyed);
    }

    private static CasePair PercentAnnoyed(Mode mode, double? beforeDb, double? afterDb)
    {
        var (before, after) = (FromTable(beforeDb), FromTable(afterDb));
        return beforeDb > LinearAboveDb && afterDb - beforeDb is { } change
            ? new(before, Math.Clamp(before + change * (mode == Mode.Road ? 3 : 2), 0, 100))
            : new(before, after);

        double FromTable(double? db) => db is { } level ? AnnoyanceCurve.Percent(mode, level) : 0;
    }
}
