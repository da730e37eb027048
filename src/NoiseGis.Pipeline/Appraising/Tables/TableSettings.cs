using NoiseGis.Pipeline.Appraising.Money;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;

namespace NoiseGis.Pipeline.Appraising.Tables;

/// <summary>One <c>[[tables]]</c> section: households by noise band for one year and option.</summary>
/// <param name="Section">Such as <c>tables.2</c>.</param>
/// <param name="Fields">Our column name to theirs.</param>
internal sealed record TableSettings(
    string Section, SourceSettings Source, int Year, string Option, bool CountsPeople, bool LevelsAreLa10,
    IReadOnlyDictionary<string, string> Fields)
{
    private static readonly string[] FieldNames = ["band", "dm", "ds", "households", "people"];

    public static IReadOnlyList<TableSettings> ReadAll(SettingsTable root, SchemeSettings scheme)
    {
        var tables = root.Tables("tables").Select((table, index) => Read(table, $"tables.{index + 1}", scheme.Scenarios)).ToList();
        if (tables.Count > 0 && (scheme.Method != StudyMethod.Plan || root.Has("receptors")))
        {
            root.Problem("tables", "take the place of [receptors] in a study whose method is \"plan\". Remove one or the other.");
        }

        foreach (var scenario in scheme.Scenarios.All.Where(scenario => tables.Count > 0 && !scenario.IsDoMinimum))
        {
            var count = tables.Count(table => table.Year == scenario.Year && table.Option == scenario.Case);
            if (count != 1)
            {
                root.Problem(
                    "tables", $"has {(count == 0 ? "no table" : "several tables")} for option {scenario.Case} in {scenario.Year}. "
                    + "Give one for each option and modelled year.");
            }
        }

        return tables;
    }

    private static TableSettings Read(SettingsTable table, string section, ScenarioSet scenarios)
    {
        var year = table.Year("year") ?? (scenarios.Years is [var only] ? only : 0);
        if (!scenarios.Years.Contains(year))
        {
            table.Problem("year", $"must be one of scheme.years: {string.Join(", ", scenarios.Years)}.");
        }

        var named = table.Text("option") ?? (scenarios.Options is [var single] ? single : "");
        var option = scenarios.Options.FirstOrDefault(each => string.Equals(each, named, StringComparison.OrdinalIgnoreCase));
        if (option is null)
        {
            table.Problem("option", $"must be one of scheme.options: {string.Join(", ", scenarios.Options)}.");
        }

        var fields = table.Table("fields");
        return new TableSettings(
            section, SourceSettings.Read(table), year, option ?? "",
            table.Choice("counts", ("households", false), ("people", true)) ?? false,
            table.Choice("metric", ("LAeq", false), ("LA10", true)) ?? false,
            FieldNames.Where(name => fields.Text(name) is not null).ToDictionary(name => name, name => fields.Text(name)!));
    }
}
