using NoiseGis.Inputs.Settings;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Banded;

/// <summary>One <c>[[tables]]</c> section: households by noise band for one year and option.</summary>
/// <param name="Section">Such as <c>tables.2</c>.</param>
/// <param name="Fields">Our column name to theirs.</param>
internal sealed record TableSettings(
    string Section, SourceSettings Source, int Year, string Option, bool CountsPeople, bool LevelsAreLa10,
    IReadOnlyDictionary<string, string> Fields)
{
    public static IReadOnlyList<TableSettings> ReadAll(SettingsTable root, SchemeSettings scheme)
    {
        var tables = root.Tables(ProjectKeys.Tables).Select((table, index) => Read(table, $"tables.{index + 1}", scheme.Scenarios)).ToList();
        if (tables.Count > 0 && (scheme.Method != StudyMethod.Plan || root.Has(ProjectKeys.Of(LayerKind.Receptors))))
        {
            root.Problem(ProjectKeys.Tables, "take the place of [receptors] in a study whose method is \"plan\". Remove one or the other.");
        }

        foreach (var scenario in scheme.Scenarios.All.Where(scenario => tables.Count > 0 && !scenario.IsDoMinimum))
        {
            var count = tables.Count(table => table.Year == scenario.Year && table.Option == scenario.Case);
            if (count != 1)
            {
                root.Problem(
                    ProjectKeys.Tables, $"has {(count == 0 ? "no table" : "several tables")} for option {scenario.Case} in {scenario.Year}. "
                    + "Give one for each option and modelled year.");
            }
        }

        return tables;
    }

    private static TableSettings Read(SettingsTable table, string section, ScenarioSet scenarios)
    {
        var year = (int?)table.Given(BandedKeys.Year) ?? (scenarios.Years is [var only] ? only : 0);
        if (!scenarios.Years.Contains(year))
        {
            table.Problem(BandedKeys.Year, $"must be one of scheme.years: {string.Join(", ", scenarios.Years)}.");
        }

        var named = table.Text(BandedKeys.Option) ?? (scenarios.Options is [var single] ? single : "");
        var option = scenarios.Options.FirstOrDefault(each => string.Equals(each, named, StringComparison.OrdinalIgnoreCase));
        if (option is null)
        {
            table.Problem(BandedKeys.Option, $"must be one of scheme.options: {string.Join(", ", scenarios.Options)}.");
        }

        var fields = table.Table(BandedKeys.Fields);
        return new TableSettings(
            section, SourceSettings.Read(table), year, option ?? "",
            table.Choice(BandedKeys.CountsPeople),
            table.Choice(BandedKeys.MetricIsLa10),
            BandedKeys.Fields.Members.Cast<TextSetting>().Where(fields.Has)
                .ToDictionary(name => name.Key, name => fields.Text(name) ?? ""));
    }
}
