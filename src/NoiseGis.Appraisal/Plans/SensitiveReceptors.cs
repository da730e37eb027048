namespace NoiseGis.Appraisal.Plans;

/// <summary>Says what an option does at a school, hospital or care home.</summary>
internal static class SensitiveReceptors
{
    public static SensitiveResult Of(AssessedReceptor assessed, string option, ScopedStudy study)
    {
        var (receptor, forecastYear) = (assessed.Receptor, study.Project.Appraisal.Settings.ForecastYear);
        var year = study.Scenarios.Years.MinBy(modelled => (Math.Abs(modelled - forecastYear), -modelled));
        var (without, with) = study.Scenarios.Pair(option, year);
        var present = receptor.Present;
        var status = (present.Has(without), present.Has(with), Earlier: present.Has(0)) switch
        {
            (true, true, true) => SensitiveResult.Existing,
            (true, true, false) => "planned",
            (false, true, _) => "built with the scheme",
            (true, false, _) => "closed by the scheme",
            (false, false, true) => "closing",
            _ => "absent",
        };
        bool? within = study.Area.Lines.Count > 0 && receptor.Given.Wkb is not null
            ? receptor.DistanceM <= study.Area.DistanceM
            : null;
        return new SensitiveResult(receptor, option, year, LevelIn(without), LevelIn(with), status, within);

        double? LevelIn(int scenario) =>
            present.Has(scenario) ? Decibels.Round(assessed.LevelsIn(scenario, option).Total?.Db) : null;
    }
}
