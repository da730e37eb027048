using NoiseGis.Appraisal.Dwellings;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Turns a receptor into the dwelling that the appraisal takes, for one option. Thread-safe.</summary>
internal sealed class Exposures(ScopedStudy study, string option)
{
    private readonly ScenarioPair[] years =
        [.. study.Scenarios.Years.Select(year => study.Scenarios.Pair(option, year))];
    private readonly bool supplied = study.LevelSource == LevelSource.Supplied;

    public static bool IsAppraised(AssessedReceptor assessed) =>
        assessed.Receptor is { Use: ReceptorUse.Dwelling, InStudyArea: true };

    /// <summary>Whether a supplied Lnight or Lden is there in one case and empty in the other.</summary>
    public bool HasUnpairedIndex(AssessedReceptor assessed) => supplied && years.Any(year =>
        assessed.LevelsIn(year.Without) != Paired(assessed, year.Without, year.With)
        || assessed.LevelsIn(year.With) != Paired(assessed, year.With, year.Without));

    public Dwelling Of(AssessedReceptor assessed) => new(
        Array.ConvertAll(years, year => In(assessed, year.Without, year.With)),
        Array.ConvertAll(years, year => In(assessed, year.With, year.Without)),
        assessed.Receptor.Zone is { } zone ? study.Zones[zone].Scenarios[0].Gdhi : null,
        assessed.Receptor.ImdQuintile);

    public Move[] Moves(AssessedReceptor assessed, AppraisalSettings settings) =>
        new Appraiser(settings).Moves(Of(assessed));

    private Exposure In(AssessedReceptor assessed, int scenario, int otherCase)
    {
        var (households, people) = assessed.Residents[scenario];
        var groups = supplied
            ? HouseholdGroup.Sole(Paired(assessed, scenario, otherCase))
            : assessed.Spreading.Groups(assessed, scenario, option);
        return new(households, people, groups);
    }

    /// <summary>An empty cell is not silence, so an index that the other case lacks is left out of this one.</summary>
    private Levels Paired(AssessedReceptor assessed, int scenario, int otherCase)
    {
        var mode = study.Project.Appraisal.Settings.Mode;
        var (own, other) = (assessed.LevelsIn(scenario)[mode], assessed.LevelsIn(otherCase)[mode]);
        var shared = own with
        {
            Lden = other.Lden is null ? null : own.Lden,
            Lnight = other.Lnight is null ? null : own.Lnight,
        };
        return Levels.Of(mode, assessed.Receptor.Present.Has(otherCase) ? shared : own);
    }
}
