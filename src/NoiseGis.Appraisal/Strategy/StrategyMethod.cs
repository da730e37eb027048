using NoiseGis.Appraisal.Annoyance;

namespace NoiseGis.Appraisal.Strategy;

/// <summary>The broad-brush method, from zonal traffic and population density (TAG 3.3.2, 1.8).</summary>
internal static class StrategyMethod
{
    private const double DbLessInEachCorridor = 3;

    // Above this level the response is taken as a straight line (1.8.6).
    private const double LinearAboveDb = 65;

    public static ZoneOutcome Assess(Mode mode, double peoplePerKm2, ZoneNetwork doMinimum, ZoneNetwork doSomething)
    {
        CasePair exposed = default, annoyed = default;
        for (var corridor = 0; corridor < doMinimum.CorridorKm2.Count; corridor++)
        {
            var people =
                peoplePerKm2 * new CasePair(doMinimum.CorridorKm2[corridor], doSomething.CorridorKm2[corridor]);
            var drop = corridor * DbLessInEachCorridor;
            var percent = PercentAnnoyed(mode, doMinimum.EmissionDb - drop, doSomething.EmissionDb - drop);
            exposed += people;
            annoyed += new CasePair(
                people.DoMinimum * percent.DoMinimum / 100, people.DoSomething * percent.DoSomething / 100);
        }

        return new(exposed, annoyed);
    }

    private static CasePair PercentAnnoyed(Mode mode, double? beforeDb, double? afterDb)
    {
        var (before, after) = (FromTable(beforeDb), FromTable(afterDb));
        return beforeDb > LinearAboveDb && afterDb - beforeDb is { } change
            ? new(before, Math.Clamp(before + change * (mode == Mode.Road ? 3 : 2), 0, 100))
            : new(before, after);

        double FromTable(double? db) => db is { } level ? AnnoyanceCurve.Percent(mode, new Laeq18h(level)) : 0;
    }
}
