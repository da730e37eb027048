namespace NoiseGis.Appraisal.Plans;

/// <summary>Says what an option does at a school, hospital or care home.</summary>
internal static class SensitiveReceptors
{
    public static SensitiveResult Of(AssessedReceptor assessed, string option, ScopedStudy study, AppraisalSettings settings)
    {
        var (receptor, scenarios) = (assessed.Receptor, study.Scenarios);
        var year = scenarios.Years.MinBy(modelled => (Math.Abs(modelled - settings.ForecastYear), -modelled));
        var (without, with) = (scenarios.Of(ScenarioSet.DoMinimum, year).Index, scenarios.Of(option, year).Index);
        var status = (receptor.Present.Has(without), receptor.Present.Has(with), Earlier: receptor.Present.Has(0)) switch
        {
            (true, true, true) => SensitiveResult.Existing,
            (true, true, false) => "planned",
            (false, true, _) => "built with the scheme",
            (true, false, _) => "closed by the scheme",
            (false, false, true) => "closing",
            _ => "absent",
        };
        bool? within = study.Area.Lines.Count > 0 && receptor.Given.Wkb is not null ? receptor.DistanceM <= study.Area.DistanceM : null;
        return new SensitiveResult(receptor, option, year, LevelIn(without), LevelIn(with), status, within);

        double? LevelIn(int scenario) => receptor.Present.Has(scenario) ? Decibels.Round(assessed.LevelsIn(scenario).Total?.Db) : null;
    }
}
