using NoiseGis.Appraisal.Distribution;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Says where the zones' quintiles may have given the wrong grades.</summary>
internal static class QuintileDoubts
{
    public static void Warn(AppraisalResults results, ScopedStudy study, Findings findings)
    {
        var zones = results.Strategy is null
            ? results.Zones.Where(row => row.Households > 0).Select(row => row.Zone).OfType<Zone>()
            : study.Zones;
        var nations = zones.Where(zone => zone is { Nation: not null, ImdQuintile: not null })
            .DistinctBy(zone => zone.Nation).ToList();
        if (nations.Count > 1)
        {
            findings.Warn(
                Codes.ImdNationsMixed,
                "zones: the study has homes in more than one nation, and each nation ranks only its own areas. "
                + "A quintile does not mean the same income in each, so the results by quintile mix unlike things.");
        }

        var readings = zones.Select(zone => zone.PossibleQuintiles.Count).DefaultIfEmpty().Max();
        var changesGrade = results.Zones.GroupBy(row => row.Option).Any(rows =>
            Enumerable.Range(0, readings).Any(reading => !Grades(rows, reading).SequenceEqual(Grades(rows, 0))));
        findings.Weigh(Codes.ImdAreasAssumed, changesGrade ? 1 : 0, 1);
    }

    /// <param name="reading">Which of each zone's possible quintiles to take.</param>
    private static IEnumerable<Grade> Grades(IEnumerable<ZoneResult> rows, int reading)
    {
        var people = new Shift[Quintiles.Count + 1];
        foreach (var row in rows)
        {
            var possible = row.Zone is { } zone && zone.ImdQuintile == row.Quintile ? zone.PossibleQuintiles : [];
            people[reading < possible.Count ? possible[reading] : row.Quintile ?? 0] += row.People;
        }

        return Grading.Table(people[1..], people[0]).Rows.Select(row => row.Grade);
    }
}
