using NoiseGis.Acoustics.Validation;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Validating;

/// <summary>Day or night at a receptor: the profile's index for it, and the user's criterion.</summary>
internal sealed record AssessedPeriod(string Name, string Index, double? CriterionDb, Func<ReceptorLevels, double?> Unrounded)
{
    public static AssessedPeriod[] Of(Study study)
    {
        var criteria = study.Project.Validation.Criteria;
        return HasDayAndNight(study)
            ? [new(Comparison.Day, "LAeq,15h", criteria.DayDb, levels => levels.Indices.RoadDay?.Db),
                new(Comparison.Night, "LAeq,9h", criteria.NightDb, levels => levels.Indices.RoadNight?.Db)]
            : [new(Comparison.Day, "LAeq,18h", criteria.DayDb, levels => levels.Total?.Db),
                new(Comparison.Night, "Lnight", criteria.NightDb, levels => levels.Indices.RoadLnight?.Db)];
    }

    public static bool HasDayAndNight(Study study) => study.Project.Acoustics.IsNsw && study.LevelSource == LevelSource.Predicted;

    /// <summary>To 0.1 dB, as the layers show it, so that a count can be checked against them.</summary>
    public double? LevelDb(AssessedReceptor receptor, Scenario scenario) =>
        Unrounded(receptor.Levels[scenario.Index]) is { } db ? Guideline.Round(db) : null;

    public double? ChangeDb(AssessedReceptor receptor, Scenario noBuild, Scenario build) =>
        LevelDb(receptor, build) - LevelDb(receptor, noBuild) is { } change ? Guideline.Round(change) : null;
}

/// <summary>The receptors of one scenario and period, against the criterion and against the no-build case.</summary>
internal sealed class PeriodCount(Scenario scenario, AssessedPeriod period)
{
    /// <summary>The errors of level for which the sensitivity table counts receptors (section 3.3).</summary>
    public static IReadOnlyList<double> OffsetsDb { get; } = [-2, -1, 0, 1, 2];

    public Scenario Scenario => scenario;

    public AssessedPeriod Period => period;

    /// <summary>Those with a level.</summary>
    public long Receptors { get; private set; }

    /// <summary>One for each of <see cref="OffsetsDb"/>. All zero with no criterion.</summary>
    public long[] Above { get; } = new long[OffsetsDb.Count];

    /// <summary>As predicted. Null with no criterion.</summary>
    public long? AboveCriterion => period.CriterionDb is null ? null : Above[Above.Length / 2];

    public double? HighestDb { get; private set; }

    public double? GreatestChangeDb { get; private set; }

    public double? LeastChangeDb { get; private set; }

    public long Louder { get; private set; }

    public long Quieter { get; private set; }

    /// <summary>By more than <c>criteria.increase</c>.</summary>
    public long Increased { get; private set; }

    public long IncreasedAndAbove { get; private set; }

    /// <summary>With a level in the build case alone: new, or with no road in range before.</summary>
    public long Uncompared { get; private set; }

    public void Add(AssessedReceptor receptor, Scenario noBuild, double? increaseDb)
    {
        if (period.LevelDb(receptor, scenario) is not { } level)
        {
            return;
        }

        Receptors++;
        HighestDb = Math.Max(level, HighestDb ?? level);
        for (var offset = 0; offset < Above.Length; offset++)
        {
            Above[offset] += Math.Round(level + OffsetsDb[offset], 1) > period.CriterionDb ? 1 : 0;
        }

        if (period.ChangeDb(receptor, noBuild, scenario) is not { } change)
        {
            Uncompared++;
            return;
        }

        (GreatestChangeDb, LeastChangeDb) = (Math.Max(change, GreatestChangeDb ?? change), Math.Min(change, LeastChangeDb ?? change));
        Louder += change > 0 ? 1 : 0;
        Quieter += change < 0 ? 1 : 0;
        Increased += change > increaseDb ? 1 : 0;
        IncreasedAndAbove += change > increaseDb && level > period.CriterionDb ? 1 : 0;
    }
}

/// <summary>Counts receptors for the sensitivity table and for build against no-build.</summary>
internal static class CriteriaCounts
{
    /// <summary>Dwellings, schools, hospitals and care homes in the study area.</summary>
    public static bool Counts(AssessedReceptor assessed) => assessed.Receptor is { InStudyArea: true, Use: not ReceptorUse.Other };

    /// <returns>Period by period, each scenario in which some receptor has a level. Empty for a UK study with no criteria.</returns>
    public static IReadOnlyList<PeriodCount> Of(Study study, IEnumerable<AssessedReceptor> receptors, RunContext context)
    {
        var criteria = study.Project.Validation.Criteria;
        if (!criteria.Any && !AssessedPeriod.HasDayAndNight(study))
        {
            return [];
        }

        var counts = AssessedPeriod.Of(study)
            .SelectMany(period => study.Scenarios.All.Select(scenario => new PeriodCount(scenario, period))).ToList();
        foreach (var receptor in receptors.Where(Counts))
        {
            context.Cancel.ThrowIfCancellationRequested();
            counts.ForEach(count => count.Add(receptor, study.Scenarios.Without(count.Scenario), criteria.IncreaseDb));
        }

        foreach (var period in counts.GroupBy(count => count.Period)
            .Where(period => period.Key.CriterionDb is not null && period.All(count => count.Receptors == 0)))
        {
            context.Findings.Warn(
                "criterion_unused", $"criteria.{period.Key.Name}: no receptor has a level of {period.Key.Index} to compare with it.");
        }

        return counts.FindAll(count => count.Receptors > 0);
    }
}
