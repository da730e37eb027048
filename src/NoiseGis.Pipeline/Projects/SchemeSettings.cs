using System.Text.RegularExpressions;
using NoiseGis.Acoustics;

namespace NoiseGis.Pipeline.Projects;

internal enum StudyMethod
{
    /// <summary>A level for each dwelling, or banded tables of them.</summary>
    Plan,

    /// <summary>Zone averages, with no money value.</summary>
    Strategy,

    /// <summary>Properties by distance and links by traffic change, with no noise levels.</summary>
    Screening,
}

/// <summary>The <c>[scheme]</c> section.</summary>
/// <param name="Crs">The working CRS as the user wrote it, or null to take it from the inputs.</param>
internal sealed partial record SchemeSettings(string Name, ScenarioSet Scenarios, StudyMethod Method, string? Crs)
{
    /// <summary>The path of the OSTN15 grid file.</summary>
    public string? DatumGrid { get; init; }

    public static SchemeSettings Read(SettingsTable table)
    {
        var scenarios = new ScenarioSet(ReadYears(table), ReadOptions(table));
        if (scenarios.Count > ScenarioMask.Capacity)
        {
            table.Problem(
                "options", $"and years make {scenarios.Count} scenarios, but a run takes {ScenarioMask.Capacity}. Split the study.");
        }

        var method = table.Choice(
            "method", ("plan", StudyMethod.Plan), ("strategy", StudyMethod.Strategy), ("screening", StudyMethod.Screening));
        return new SchemeSettings(table.Text("name") ?? "Unnamed scheme", scenarios, method ?? StudyMethod.Plan, table.Text("crs"))
        {
            DatumGrid = table.FilePath("datum_grid"),
        };
    }

    private static IReadOnlyList<int> ReadYears(SettingsTable table)
    {
        var years = table.Integers("years", 1950, 2200) ?? [];
        if (table.Value("years") is null or ICollection<object?> { Count: 0 })
        {
            table.Problem("years", "is missing. Give the modelled years, opening year first: years = [2027, 2042]."
                + (table.HasFile ? "" : " If they are in a project file, name it too."));
        }

        foreach (var (earlier, later) in years.Zip(years.Skip(1)).Where(pair => pair.Second <= pair.First))
        {
            table.Problem("years", $"has {later} after {earlier}. List each year once, in rising order, opening year first.");
        }

        return years;
    }

    private static List<string> ReadOptions(SettingsTable table)
    {
        var options = table.Texts("options")?.ToList() ?? ["ds"];
        if (options.Count == 0)
        {
            table.Problem("options", "is empty. Name at least one option, such as [\"ds\"].");
        }

        foreach (var option in options.Where(option => !OptionName().IsMatch(option)))
        {
            table.Problem("options", $"has \"{option}\", but the name becomes part of column names. "
                + "Use up to 30 letters, digits and underscores, starting with a letter.");
        }

        // Column names match without regard to case, so "A" and "a" would read the same columns.
        foreach (var twins in options.Append(ScenarioSet.DoMinimum).GroupBy(name => name, StringComparer.OrdinalIgnoreCase)
            .Where(group => group.Count() > 1))
        {
            table.Problem("options", $"has \"{twins.Key}\" twice. Name each option once; \"dm\" is always there.");
        }

        return options;
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_]{0,29}\z")]
    private static partial Regex OptionName();
}
