namespace NoiseGis.Validation;

/// <summary>Counts receptors for the sensitivity table and for build against no-build.</summary>
internal static class CriteriaCounts
{
    /// <returns>By period, each scenario with any level. Empty for a UK study with no criteria.</returns>
    public static IReadOnlyList<PeriodCount> Of(
        ScopedStudy study, IEnumerable<AssessedReceptor> receptors, RunContext context)
    {
        var criteria = study.Project.Validation.Criteria;
        var predicted = study.LevelSource == LevelSource.Predicted;
        if (!criteria.Any && !(predicted && study.Project.Profile.OwnPeriods.Count > 0))
        {
            return [];
        }

        var (day, night) = predicted ? study.Project.Profile.Assessed : (LevelIndex.Level, LevelIndex.SuppliedLnight);
        AssessedPeriod[] periods =
            [new(Comparison.Day, day, criteria.DayDb), new(Comparison.Night, night, criteria.NightDb)];
        var counts = periods
            .SelectMany(period => study.Scenarios.All.Select(scenario => new PeriodCount(scenario, period))).ToList();
        foreach (var receptor in receptors.Where(AssessedPeriod.Counts))
        {
            context.Cancel.ThrowIfCancellationRequested();
            counts.ForEach(count => count.Add(receptor, study.Scenarios.Without(count.Scenario), criteria.IncreaseDb));
        }

        var found = counts.FindAll(count => count.Receptors > 0);
        var unheard = periods.Except(found.Select(count => count.Period));
        foreach (var period in unheard.Where(period => period.CriterionDb is not null))
        {
            context.Findings.Warn(
                Codes.CriterionUnused,
                $"criteria.{period.Name}: no receptor has a level of {period.Index} to compare with it.");
        }

        return found;
    }
}
