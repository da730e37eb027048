using NoiseGis.Inputs.Settings;

namespace NoiseGis.Inputs.Columns;

/// <summary>Matches our fields to a layer's columns, scenario by scenario.</summary>
internal sealed partial class FieldBinder
{
    private readonly LayerSettings settings;
    private readonly LayerKind kind;
    private readonly ScenarioSet scenarios;
    private readonly IReadOnlyList<LayerColumn> columns;
    private readonly Findings findings;

    /// <summary>The project's mapping, then what the names of published and cut columns imply.</summary>
    private readonly List<FieldSetting<string>> mapping;

    public FieldBinder(LayerSettings settings, LayerKind kind, ScenarioSet scenarios, IReadOnlyList<LayerColumn> columns,
        Findings findings)
    {
        (this.settings, this.kind, this.scenarios, this.columns, this.findings) = (settings, kind, scenarios, columns, findings);
        mapping =
        [
            .. settings.Fields, .. DeprivationFiles.Resolve(columns, settings, kind),
            .. columns.Select(column => column.Source).Distinct()
            .SelectMany(source => CutNames.Resolve(source, settings, kind, scenarios, findings)),
        ];
    }

    public static string[] NamesOf(Field field, Scenario scenario) => field.Varies ? scenario.NamesFor(field.Name) : [field.Name];

    /// <summary>Each field's bindings, by scenario. Throws if the project's mapping names what is not there.</summary>
    public Dictionary<Field, FieldBinding[]> BindAll(string sourceName)
    {
        var bindings = new Dictionary<Field, FieldBinding[]>(ReferenceEqualityComparer.Instance);
        foreach (var field in kind.Fields)
        {
            bindings[field] = scenarios.Map(scenario => Bind(field, scenario));
        }

        List<string> problems = [.. MappingProblems(sourceName),
            .. bindings.SelectMany(pair => UnitProblems(pair.Key, pair.Value)).Distinct()];
        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }

        WarnOfStrayColumns(bindings);
        return bindings;
    }

    /// <summary>The layer's own column that the project maps to this name of ours, else the one of that name.</summary>
    public int? OwnColumnFor(string name) => Candidates(name).Find(column => column.Join is null)?.Index;

    public bool IsMapped(string name) => Find(settings.Fields, name) is not null;

    /// <summary>A name is cut only if it is the user's: ours are matched to cut names all together, by <see cref="CutNames"/>.</summary>
    private List<LayerColumn> Candidates(string name) => Find(mapping, name) is { } entry
        ? LayerColumn.Named(columns, entry.Value)
        : LayerColumn.Named(columns, name).FindAll(column => !CutNames.IsOnlyCutFormOf(name, column));

    private FieldBinding Bind(Field field, Scenario scenario)
    {
        var names = NamesOf(field, scenario);

        // A table joined for this scenario comes first, the most particular before the rest. Null stands for all the other columns.
        var scopes = field.Varies ? scenario.NamesFor("")[..^1].Select(suffix => (string?)suffix[1..]).Append(null) : [null];
        var (name, found) = scopes
            .SelectMany(scope => names.Select(name =>
                (Name: name, Scope: scope, Found: Candidates(name).FindAll(column => column.Join?.Settings.Scenario == scope))))

            // A default stands in for its absent column, so speed_ds = 30 holds even where there is a speed column.
            .Where(each => each.Found.Count > 0 || (each.Scope is null && Find(settings.Defaults, each.Name) is not null))
            .Select(each => (each.Name, each.Found)).FirstOrDefault((names[^1], []));

        // Every table has ids and names of its own, which need not agree with the layer's.
        return new FieldBinding(
            name, [.. field.Varies ? found : found.Take(1)], First(settings.Defaults), First(settings.Values)?.Value, First(settings.Units)?.Value)
        {
            GivenFor = GivenForOf(found, name, field, scenario),
            Plainer = found is [{ Join: null or { Settings.Scenario: null } }, ..]
                ? [.. names.SkipWhile(each => each != name).Skip(1).SelectMany(Candidates)
                    .Where(column => column.Join?.Settings.Scenario is null)]
                : [],
        };

        FieldSetting<T>? First<T>(IReadOnlyList<FieldSetting<T>> entries) =>
            names.Select(each => Find(entries, each)).FirstOrDefault(entry => entry is not null);
    }

    private GivenFor GivenForOf(List<LayerColumn> found, string name, Field field, Scenario scenario) => name switch
    {
        _ when found is [{ Join.Settings.Scenario: not null }, ..] => GivenFor.ItsOwnTable,
        _ when name == $"{field.Name}_{scenario.Suffix}" => GivenFor.OneCaseAndYear,
        _ when name == $"{field.Name}_{scenario.Case}" => GivenFor.OneCase,
        _ when name != field.Name => GivenFor.OneYear,
        _ when found.Count > 0 || Find(settings.Defaults, name) is not null => GivenFor.AllScenarios,
        _ => GivenFor.None,
    };

    private static FieldSetting<T>? Find<T>(IReadOnlyList<FieldSetting<T>> entries, string name) =>
        entries.FirstOrDefault(entry => string.Equals(entry.Name, name, StringComparison.OrdinalIgnoreCase));

    private List<string> KnownNames() =>
        [.. kind.Fields.SelectMany(field => scenarios.All.SelectMany(scenario => NamesOf(field, scenario)))
            .Concat(TableGeometry.FieldNames)];

    private IEnumerable<string> MappingProblems(string sourceName)
    {
        var known = KnownNames();
        var entries = settings.Fields.Concat(settings.Units).Select(entry => (entry.Name, entry.Where))
            .Concat(settings.Defaults.Select(entry => (entry.Name, entry.Where)))
            .Concat(settings.Values.Select(entry => (entry.Name, entry.Where)));
        foreach (var (name, where) in entries.Where(entry => !known.Contains(entry.Name, StringComparer.OrdinalIgnoreCase)))
        {
            var plain = kind.Fields.Select(field => field.Name).ToList();
            var forScenario = plain.Exists(field => name.StartsWith(field + "_", StringComparison.OrdinalIgnoreCase));
            yield return $"{where} is not a field of {settings.Section} in this study's cases and years. "
                + $"{Spelling.Suggest(name, forScenario ? known : plain)}";
        }

        foreach (var entry in settings.Fields.Where(entry => Candidates(entry.Name).Count == 0))
        {
            yield return $"{entry.Where} names the column \"{entry.Value}\", which {sourceName} does not have. "
                + Spelling.Suggest(entry.Value, columns.Select(column => column.Name));
        }

        foreach (var entry in settings.Units.Where(
            entry => TableGeometry.FieldNames.Contains(entry.Name, StringComparer.OrdinalIgnoreCase)))
        {
            yield return $"{entry.Where} cannot be set: the unit of coordinates comes from the CRS. Set {settings.Section}.crs.";
        }
    }

    private IEnumerable<string> UnitProblems(Field field, FieldBinding[] bindings)
    {
        if (field is not NumberField number)
        {
            yield break;
        }

        var choices = FieldUnits.Choices(number).ToList() is { Count: > 0 } units ? string.Join(" or ", units) : "no unit";
        foreach (var binding in bindings)
        {
            if (binding.StatedUnit is { } stated && FieldUnits.Factor(number, stated) is null)
            {
                yield return $"{settings.Section}.units.{field.Name} is \"{stated}\", but {field.Name} takes {choices}. Correct it.";
            }

            foreach (var column in binding.Found.Where(column =>
                binding.StatedUnit is null && column.Unit is { } unit && FieldUnits.Factor(number, unit) is null))
            {
                yield return $"{column.Source.Name}: the column \"{column.Name}\" is in {column.Unit}, but {field.Name} takes {choices}. "
                    + (column.Unit == "veh/day" ? $"Map it to daily_flow in {settings.Section}.fields." : "Convert it, "
                    + "or map another column.");
            }
        }
    }

    /// <summary>A column such as flow_ds_2041, in a study of 2042, would otherwise give way to a plainer one in silence.</summary>
    private void WarnOfStrayColumns(Dictionary<Field, FieldBinding[]> bindings)
    {
        var used = bindings.Values.SelectMany(all => all).SelectMany(binding => binding.Found).ToHashSet();
        var known = KnownNames().Select(Cells.ColumnKey).ToHashSet();
        foreach (var column in columns.Where(column => !used.Contains(column) && !known.Contains(Cells.ColumnKey(column.Name))))
        {
            var name = column.Name.Trim().ToLowerInvariant().Replace(' ', '_');
            var like = kind.Fields.Where(field => name.StartsWith(field.Name + "_", StringComparison.Ordinal)
                && ScenarioLike().IsMatch(name[field.Name.Length..]));
            if (like.MaxBy(field => field.Name.Length) is { } meant)
            {
                // Where each scenario has a column of its own, this one is for a year or option that is not being run.
                var isSpare = bindings[meant].All(binding => binding.GivenFor >= GivenFor.OneCaseAndYear);
                findings.Warn(
                    Codes.UnusedScenarioColumn.Unless(harmless: isSpare),
                    $"{settings.Section}: columns that look like a scenario's match none of scheme.years "
                    + "and scheme.options, and were not used.",
                    name);
            }
        }

        foreach (var column in used.Where(column => DeprivationFiles.IsOtherDomain(column.Name)))
        {
            findings.Warn(Codes.ImdNotIncome, $"{settings.Section}: the distribution should use the income domain of the deprivation indices, "
                + "but another index is mapped.", column.Name);
        }
    }

    [GeneratedRegex(@"^(_[a-z0-9]+){0,2}_(dm|ds|(19|20|21)\d\d)(_\w*)?$")]
    private static partial Regex ScenarioLike();
}
