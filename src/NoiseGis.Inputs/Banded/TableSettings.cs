namespace NoiseGis.Inputs.Banded;

/// <summary>One <c>[[tables]]</c> section: households by noise band for one year and option.</summary>
/// <param name="Section">Such as <c>tables.2</c>.</param>
/// <param name="Fields">Our column name to theirs.</param>
internal sealed record TableSettings(
    string Section,
    SourceSettings Source,
    int Year,
    string Option,
    bool CountsPeople,
    bool LevelsAreLa10,
    IReadOnlyDictionary<string, string> Fields)
{
    public static IReadOnlyList<TableSettings> ReadAll(SettingsTable root, SchemeSettings scheme)
    {
        var tables = root.Tables(ProjectKeys.Tables)
            .Select((table, index) => Read(table, $"tables.{index + 1}", scheme.Scenarios)).ToList();
        if (tables.Count == 0)
        {
            return [];
        }

        root.ProblemIf(
            scheme.Method != StudyMethod.Plan || root.Has(ProjectKeys.Of(LayerKind.Receptors)),
            ProjectKeys.Tables,
            "take the place of [receptors] in a study whose method is \"plan\". Remove one or the other.");
        foreach (var (_, option, year) in scheme.Scenarios.WithScheme)
        {
            var count = tables.Count(table => table.Year == year && table.Option == option);
            root.ProblemIf(
                count != 1,
                ProjectKeys.Tables,
                $"has {(count == 0 ? "no table" : "several tables")} for option {option} in {year}. "
                + "Give one for each option and modelled year.");
        }

        return tables;
    }

    private static TableSettings Read(SettingsTable table, string section, ScenarioSet scenarios)
    {
        var (years, options) = (scenarios.Years, scenarios.Options);
        var year = (int?)table.Given(BandedKeys.Year) ?? (years is [var only] ? only : 0);
        table.ProblemIf(
            !years.Contains(year), BandedKeys.Year, $"must be one of scheme.years: {string.Join(", ", years)}.");
        var named = table.Text(BandedKeys.Option) ?? (options is [var single] ? single : "");
        var option = options.FirstOrDefault(each => each.Equals(named, StringComparison.OrdinalIgnoreCase));
        table.ProblemIf(
            option is null, BandedKeys.Option, $"must be one of scheme.options: {string.Join(", ", options)}.");
        var fields = table.Table(BandedKeys.Fields);
        return new TableSettings(
            section,
            SourceSettings.Read(table),
            year,
            option ?? "",
            table.Choice(BandedKeys.CountsPeople),
            table.Choice(BandedKeys.MetricIsLa10),
            BandedKeys.Fields.Members.Cast<TextSetting>().Where(fields.Has)
                .ToDictionary(name => name.Key, name => fields.Text(name) ?? ""));
    }
}
