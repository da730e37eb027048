namespace NoiseGis.Inputs.Projects;

/// <summary>Reads the <c>[scheme]</c> section.</summary>
internal static partial class SchemeReader
{
    public static SchemeSettings Read(SettingsTable table)
    {
        var scenarios = new ScenarioSet(ReadYears(table), ReadOptions(table));
        table.ProblemIf(
            scenarios.Count > ScenarioMask.Capacity,
            SchemeKeys.Options,
            $"and years make {scenarios.Count} scenarios, but a run takes {ScenarioMask.Capacity}. Split the study.");
        return new SchemeSettings(
            table.Text(SchemeKeys.Name)!,
            scenarios,
            table.Choice(SchemeKeys.Method),
            table.Text(SchemeKeys.Crs),
            table.FilePath(SchemeKeys.DatumGrid));
    }

    private static List<int> ReadYears(SettingsTable table)
    {
        var years = table.Numbers(SchemeKeys.Years)?.Select(year => (int)year).ToList() ?? [];
        table.ProblemIf(
            table.Value(SchemeKeys.Years) is null or ICollection<object?> { Count: 0 },
            SchemeKeys.Years,
            "is missing. Give the modelled years, opening year first: years = [2027, 2042]."
            + (table.HasFile ? "" : " If they are in a project file, name it too."));
        foreach (var (earlier, later) in years.Zip(years.Skip(1)).Where(pair => pair.Second <= pair.First))
        {
            table.Problem(
                SchemeKeys.Years,
                $"has {later} after {earlier}. List each year once, in rising order, opening year first.");
        }

        return years;
    }

    private static List<string> ReadOptions(SettingsTable table)
    {
        var key = SchemeKeys.Options;
        var options = table.Texts(key)?.ToList() ?? [key.Default!];
        table.ProblemIf(options.Count == 0, key, "is empty. Name at least one option, such as [\"ds\"].");
        foreach (var option in options.Where(option => !OptionName().IsMatch(option)))
        {
            table.Problem(
                key,
                $"has \"{option}\", but the name becomes part of column names. "
                + "Use up to 30 letters, digits and underscores, starting with a letter.");
        }

        // Column names match without regard to case, so "A" and "a" would read the same columns.
        var counts = options.Append(ScenarioSet.DoMinimum).CountBy(name => name, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, count) in counts)
        {
            table.ProblemIf(count > 1, key, $"has \"{name}\" twice. Name each option once; \"dm\" is always there.");
        }

        return options;
    }

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_]{0,29}\z")]
    private static partial Regex OptionName();
}
