using System.Text.RegularExpressions;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Input;

/// <summary>Matches our fields to a source's columns, scenario by scenario.</summary>
internal sealed partial class FieldBinder(
    LayerSettings settings, LayerSchema schema, ScenarioSet scenarios, string sourceName, IReadOnlyList<string> columns, Findings findings)
{
    private readonly ILookup<string, int> columnsByKey = Enumerable.Range(0, columns.Count).ToLookup(index => Cells.ColumnKey(columns[index]));

    /// <summary>Each field's bindings, by scenario. Throws if the project's mapping names what is not there.</summary>
    public Dictionary<Field, FieldBinding[]> BindAll()
    {
        var problems = MappingProblems().ToList();
        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }

        var bindings = new Dictionary<Field, FieldBinding[]>(ReferenceEqualityComparer.Instance);
        foreach (var field in schema.Fields)
        {
            bindings[field] = scenarios.Map(scenario => Bind(NamesOf(field, scenario)));
        }

        WarnOfStrayColumns([.. bindings.Values.SelectMany(all => all).Select(binding => binding.Column).OfType<int>()]);
        return bindings;
    }

    /// <summary>The column that the project maps to this name of ours, else the one of that name.</summary>
    public int? ColumnFor(string name) => columnsByKey[Cells.ColumnKey(Find(settings.Fields, name)?.Value ?? name)].Cast<int?>().FirstOrDefault();

    private static string[] NamesOf(Field field, Scenario scenario) => field.Varies ? scenario.NamesFor(field.Name) : [field.Name];

    private FieldBinding Bind(string[] names)
    {
        // A default stands in for its absent column, so speed_ds = 30 holds even where there is a speed column.
        var name = names.FirstOrDefault(name => ColumnFor(name) is not null || Find(settings.Defaults, name) is not null) ?? names[^1];
        return new FieldBinding(
            name,
            ColumnFor(name),
            names.Select(each => Find(settings.Defaults, each)).FirstOrDefault(found => found is not null),
            names.Select(each => Find(settings.Values, each)).FirstOrDefault(found => found is not null)?.Value);
    }

    private static FieldSetting<T>? Find<T>(IReadOnlyList<FieldSetting<T>> entries, string name) =>
        entries.FirstOrDefault(entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase));

    private List<string> KnownNames() =>
        [.. schema.Fields.SelectMany(field => scenarios.All.SelectMany(scenario => NamesOf(field, scenario))).Concat(TableGeometry.FieldNames)];

    private IEnumerable<string> MappingProblems()
    {
        var known = KnownNames();
        var entries = settings.Fields.Select(entry => (entry.Name, entry.Where))
            .Concat(settings.Defaults.Select(entry => (entry.Name, entry.Where)))
            .Concat(settings.Values.Select(entry => (entry.Name, entry.Where)));
        foreach (var (name, where) in entries.Where(entry => !known.Contains(entry.Name, StringComparer.OrdinalIgnoreCase)))
        {
            var plain = schema.Fields.Select(field => field.Name).ToList();
            var forScenario = plain.Exists(field => name.StartsWith(field + "_", StringComparison.OrdinalIgnoreCase));
            yield return $"{where} is not a field of {settings.Section} in this study's cases and years. {Spelling.Suggest(name, forScenario ? known : plain)}";
        }

        foreach (var entry in settings.Fields.Where(entry => ColumnFor(entry.Name) is null))
        {
            yield return $"{entry.Where} names the column \"{entry.Value}\", which {sourceName} does not have. {Spelling.Suggest(entry.Value, columns)}";
        }
    }

    /// <summary>A column such as flow_ds_2041, in a study of 2042, would otherwise give way to a plainer one in silence.</summary>
    private void WarnOfStrayColumns(HashSet<int> used)
    {
        var known = KnownNames().Select(Cells.ColumnKey).ToHashSet();
        foreach (var column in columns.Where((column, index) => !used.Contains(index) && !known.Contains(Cells.ColumnKey(column))))
        {
            var name = column.Trim().ToLowerInvariant();
            if (schema.Fields.Any(field => name.StartsWith(field.Name + "_", StringComparison.Ordinal) && ScenarioLike().IsMatch(name[field.Name.Length..])))
            {
                findings.Warn("unused_scenario_column", $"{settings.Section}: columns that look like a scenario's match none of scheme.years "
                    + "and scheme.options, and were not used.", name);
            }
        }
    }

    [GeneratedRegex(@"_(dm|ds|(19|20|21)\d\d)(_|$)")]
    private static partial Regex ScenarioLike();
}
