using NoiseGis.Appraisal;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Studies;

namespace NoiseGis.Pipeline.Appraising;

/// <summary>A school, hospital or care home under one option (TAG 3.3.2, 1.7.9, 3.4.5 and 3.5.2).</summary>
/// <param name="Year">The modelled year nearest to the forecast year.</param>
/// <param name="DoMinimumDb">LAeq,18h to 0.1 dB. Null where it is absent or no source is in range.</param>
/// <param name="Status">"existing", "planned", "closing", "built with the scheme", "closed by the scheme" or "absent".</param>
/// <param name="WithinStudyDistance">Null where its distance from the scheme is not known.</param>
internal sealed record SensitiveResult(
    Receptor Receptor, string Option, int Year, double? DoMinimumDb, double? DoSomethingDb, string Status, bool? WithinStudyDistance)
{
    public const string Existing = "existing";

    public double? ChangeDb => Decibels.Change(DoMinimumDb, DoSomethingDb);

    /// <summary>+1 or -1 where it is open in both cases and its noise rises or falls by more than 1 dB; otherwise 0.</summary>
    public int Direction => Status is Existing or "planned" ? Decibels.Direction(DoMinimumDb, DoSomethingDb, cutOff: 0) : 0;

    public static SensitiveResult Of(AssessedReceptor assessed, string option, Study study, AppraisalSettings settings)
    {
        var (receptor, scenarios) = (assessed.Receptor, study.Scenarios);
        var year = scenarios.Years.MinBy(modelled => (Math.Abs(modelled - settings.ForecastYear), -modelled));
        var (without, with) = (scenarios.Of(ScenarioSet.DoMinimum, year).Index, scenarios.Of(option, year).Index);
        var status = (receptor.Present.Has(without), receptor.Present.Has(with), Earlier: receptor.Present.Has(0)) switch
        {
            (true, true, true) => Existing,
            (true, true, false) => "planned",
            (false, true, _) => "built with the scheme",
            (true, false, _) => "closed by the scheme",
            (false, false, true) => "closing",
            _ => "absent",
        };
        bool? within = study.Area.Lines.Count > 0 && receptor.Wkb is not null ? receptor.DistanceM <= study.Area.DistanceM : null;
        return new SensitiveResult(receptor, option, year, LevelIn(without), LevelIn(with), status, within);

        double? LevelIn(int scenario) => receptor.Present.Has(scenario) ? Decibels.Round(assessed.Levels[scenario].Total?.Db) : null;
    }
}
