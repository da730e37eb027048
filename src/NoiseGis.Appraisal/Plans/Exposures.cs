using NoiseGis.Appraisal.Dwellings;

namespace NoiseGis.Appraisal.Plans;

/// <summary>Turns a receptor with its levels into the dwelling that the appraisal takes, for one option. Thread-safe.</summary>
internal sealed class Exposures(ScopedStudy study, string option)
{
    private readonly int[] doMinimum =
        [.. study.Scenarios.Years.Select(year => study.Scenarios.Of(ScenarioSet.DoMinimum, year).Index)];
    private readonly int[] doSomething = [.. study.Scenarios.Years.Select(year => study.Scenarios.Of(option, year).Index)];
    private readonly bool supplied = study.LevelSource == LevelSource.Supplied;

    public string Option => option;

    public static bool IsAppraised(AssessedReceptor assessed) => assessed.Receptor is { Use: ReceptorUse.Dwelling, InStudyArea: true };

    /// <summary>Whether a supplied Lnight or Lden is there in one case and empty in the other.</summary>
    public bool HasUnpairedIndex(AssessedReceptor assessed) => supplied && doMinimum.Zip(doSomething).Any(year =>
        !assessed.Receivers[year.First].SequenceEqual(Paired(assessed, year.First, year.Second))
        || !assessed.Receivers[year.Second].SequenceEqual(Paired(assessed, year.Second, year.First)));

    public Dwelling Of(AssessedReceptor assessed)
    {
        var (without, with) = (new Exposure[doMinimum.Length], new Exposure[doMinimum.Length]);
        for (var year = 0; year < without.Length; year++)
        {
            without[year] = In(assessed, doMinimum[year], doSomething[year]);
            with[year] = In(assessed, doSomething[year], doMinimum[year]);
        }

        return new Dwelling(without, with)
        {
            Quintile = assessed.Receptor.ImdQuintile,
            Gdhi = assessed.Receptor.Zone is { } zone ? study.Zones[zone].Scenarios[doMinimum[0]].Gdhi : null,
        };
    }

    private Exposure In(AssessedReceptor assessed, int scenario, int otherCase)
    {
        var (households, people) = assessed.Residents[scenario];
        return new(households, people, supplied ? Paired(assessed, scenario, otherCase) : assessed.Receivers[scenario]);
    }

    /// <summary>An empty cell is not silence, so an index that the other case lacks is left out of this one.</summary>
    private Receiver[] Paired(AssessedReceptor assessed, int scenario, int otherCase)
    {
        var mode = study.Project.Appraisal.Settings.Mode;
        var (own, other) = (assessed.LevelsIn(scenario)[mode], assessed.LevelsIn(otherCase)[mode]);
        var shared = own with
        {
            Lden = other.Lden is null ? null : own.Lden,
            Lnight = other.Lnight is null ? null : own.Lnight,
        };
        return shared == own || !assessed.Receptor.Present.Has(otherCase)
            ? assessed.Receivers[scenario]
            : Receiver.Sole(Levels.Of(mode, shared));
    }
}
