using NoiseGis.Model.Studies;
using NoiseGis.Model.Surveys;

namespace NoiseGis.Model.Results;

/// <summary>Day or night at a receptor: the profile's index for it, and the user's criterion.</summary>
internal sealed record AssessedPeriod(string Name, LevelIndex Level, double? CriterionDb)
{
    public string Index => Level.Name;

    /// <summary>Dwellings, schools, hospitals and care homes in the study area.</summary>
    public static bool Counts(AssessedReceptor assessed) =>
        assessed.Receptor is { InStudyArea: true, Use: not ReceptorUse.Other };

    /// <summary>To 0.1 dB, as the layers show it, so that a count can be checked against them.</summary>
    /// <param name="against">The build case that a no-build one is compared with.</param>
    public double? LevelDb(AssessedReceptor receptor, Scenario scenario, Scenario? against = null) =>
        Guideline.Round(Level.Db(
            receptor.LevelsIn(scenario.Index, against is { IsDoMinimum: false } ? against.Case : null)));

    public double? ChangeDb(AssessedReceptor receptor, Scenario noBuild, Scenario build) =>
        Guideline.Round(LevelDb(receptor, build) - LevelDb(receptor, noBuild, build));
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

        GreatestChangeDb = Math.Max(change, GreatestChangeDb ?? change);
        LeastChangeDb = Math.Min(change, LeastChangeDb ?? change);
        Louder += change > 0 ? 1 : 0;
        Quieter += change < 0 ? 1 : 0;
        Increased += change > increaseDb ? 1 : 0;
        IncreasedAndAbove += change > increaseDb && level > period.CriterionDb ? 1 : 0;
    }
}
