namespace NoiseGis.Inputs.Columns;

/// <summary>Matches our fields to a layer's columns, scenario by scenario.</summary>
internal sealed partial class FieldBinder(
    LayerSettings settings, LayerKind kind, ScenarioSet scenarios, List<LayerColumn> columns, Findings findings)
{
    /// <summary>The project's mapping, then what the names of published and cut columns imply.</summary>
    private readonly List<FieldSetting<string>> mapping =
    [
        .. settings.Fields,
        .. DeprivationFiles.Resolve(columns, settings, kind),
        .. columns.Select(column => column.Source).Distinct()
            .SelectMany(source => CutNames.Resolve(source, settings, kind, scenarios, findings)),
    ];

    private readonly string[] knownNames = [.. NamesOf(kind, scenarios), .. TableGeometry.FieldNames];

    public static string[] NamesOf(Field field, Scenario scenario) =>
        field.Varies ? scenario.NamesFor(field.Name) : [field.Name];

    /// <summary>Every name that any of a layer's fields is looked up under.</summary>
    public static IEnumerable<string> NamesOf(LayerKind kind, ScenarioSet scenarios) =>
        kind.Fields.SelectMany(field => scenarios.All.SelectMany(scenario => NamesOf(field, scenario))).Distinct();

    /// <summary>Each field's bindings, by scenario. Throws if the project's mapping names what is not there.</summary>
    public Dictionary<Field, FieldBinding[]> BindAll(string sourceName)
    {
        var bindings = kind.Fields.ToDictionary<Field, Field, FieldBinding[]>(
            field => field, field => scenarios.Map(each => Bind(field, each)), ReferenceEqualityComparer.Instance);
        var unitProblems = kind.Fields.OfType<NumberField>().SelectMany(field => UnitProblems(field, bindings[field]));
        List<string> problems = [.. MappingProblems(sourceName), .. unitProblems.Distinct()];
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

    /// <summary>Only the user's names are cut here. <see cref="CutNames"/> matches ours all together.</summary>
    private List<LayerColumn> Candidates(string name) => Find(mapping, name) is { } entry
        ? LayerColumn.Named(columns, entry.Value)
        : LayerColumn.Named(columns, name)
            .FindAll(column => !CutNames.IsOnlyCutFormOf(name, column) && !DeprivationFiles.IsOverall(column));

    private FieldBinding Bind(Field field, Scenario scenario)
    {
        var names = NamesOf(field, scenario);

        // Tables joined for this scenario come first, the most particular first. Null stands for all other columns.
        string?[] scopes = field.Varies ? [.. JoinSettings.NamesOf(scenario), null] : [null];

        // A default stands in for its absent column, so speed_ds = 30 holds even where there is a speed column.
        var choices =
            from scope in scopes
            from each in names
            let inScope = Candidates(each).FindAll(column => column.Scenario == scope)
            where inScope.Count > 0 || (scope is null && HasDefault(each))
            select (each, inScope);
        var (name, found) = choices.FirstOrDefault((field.Name, []));
        var plainer = names.SkipWhile(each => each != name).Skip(1).SelectMany(Candidates);

        // Every table has ids and names of its own, which need not agree with the layer's.
        return new FieldBinding(
            name,
            [.. field.Varies ? found : found.Take(1)],
            Find(settings.Defaults, names),
            Find(settings.Values, names)?.Value,
            Find(settings.Units, names)?.Value,
            GivenForOf(found, name, field, scenario),
            found is [{ Scenario: null }, ..] ? [.. plainer.Where(column => column.Scenario is null)] : []);
    }

    private GivenFor GivenForOf(List<LayerColumn> found, string name, Field field, Scenario scenario) => found switch
    {
        [{ Scenario: not null }, ..] => GivenFor.ItsOwnTable,
        _ when name == $"{field.Name}_{scenario.Suffix}" => GivenFor.OneCaseAndYear,
        _ when name == $"{field.Name}_{scenario.Case}" => GivenFor.OneCase,
        _ when name != field.Name => GivenFor.OneYear,
        [] when !HasDefault(name) => GivenFor.None,
        _ => GivenFor.AllScenarios,
    };

    private bool HasDefault(string name) => Find(settings.Defaults, name) is not null;

    /// <summary>The entry for the first of these names that has one.</summary>
    private static FieldSetting<T>? Find<T>(IReadOnlyList<FieldSetting<T>> entries, params string[] names) => names
        .SelectMany(name => entries.Where(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        .FirstOrDefault();

    private IEnumerable<string> MappingProblems(string sourceName)
    {
        var plain = kind.Fields.Select(field => field.Name);
        FieldSetting[] entries = [.. settings.Fields, .. settings.Units, .. settings.Defaults, .. settings.Values];
        foreach (var (name, where) in entries.Where(entry => !entry.IsAmong(knownNames)))
        {
            var forScenario = plain.Any(field => name.StartsWith(field + "_", StringComparison.OrdinalIgnoreCase));
            yield return $"{where} is not a field of {settings.Section} in this study's cases and years. "
                + Spelling.Suggest(name, forScenario ? knownNames : plain);
        }

        foreach (var entry in settings.Fields.Where(entry => Candidates(entry.Name).Count == 0))
        {
            yield return $"{entry.Where} names the column \"{entry.Value}\", which {sourceName} does not have. "
                + Spelling.Suggest(entry.Value, columns.Select(column => column.Name));
        }

        foreach (var entry in settings.Units.Where(entry => entry.IsAmong(TableGeometry.FieldNames)))
        {
            yield return $"{entry.Where} cannot be set: the unit of coordinates comes from the CRS. "
                + $"Set {settings.Section}.crs.";
        }
    }

    private IEnumerable<string> UnitProblems(NumberField field, FieldBinding[] bindings)
    {
        var rule = $"but {field.Name} takes {string.Join(" or ", FieldUnits.Choices(field).DefaultIfEmpty("no unit"))}";
        foreach (var binding in bindings)
        {
            if (IsForeign(binding.StatedUnit))
            {
                yield return $"{settings.Section}.units.{field.Name} is \"{binding.StatedUnit}\", {rule}. Correct it.";
            }

            foreach (var column in binding.Found.Where(column => binding.StatedUnit is null && IsForeign(column.Unit)))
            {
                var remedy = column.Unit == "veh/day"
                    ? $"Map it to daily_flow in {settings.Section}.fields."
                    : "Convert it, or map another column.";
                yield return $"{column.Source.Name}: the column \"{column.Name}\" is in {column.Unit}, {rule}. "
                    + remedy;
            }
        }

        bool IsForeign(string? unit) => FieldUnits.Factor(field, unit) is null;
    }

    /// <summary>In a study of 2042, flow_ds_2041 would otherwise give way to a plainer column in silence.</summary>
    private void WarnOfStrayColumns(Dictionary<Field, FieldBinding[]> bindings)
    {
        var used = bindings.Values.SelectMany(all => all).SelectMany(binding => binding.Found).ToHashSet();
        var known = knownNames.Select(Cells.ColumnKey).ToHashSet();
        foreach (var column in columns.Except(used).Where(column => !known.Contains(Cells.ColumnKey(column.Name))))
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

        findings.WarnOfEach(
            Codes.ImdNotIncome,
            $"{settings.Section}: the distribution should use the income domain of the deprivation indices, "
            + "but another index is mapped.",
            used.Where(DeprivationFiles.IsOtherDomain).Select(column => column.Name));
    }

    [GeneratedRegex(@"^(_[a-z0-9]+){0,2}_(dm|ds|(19|20|21)\d\d)(_\w*)?$")]
    private static partial Regex ScenarioLike();
}
