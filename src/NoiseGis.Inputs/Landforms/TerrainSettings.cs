namespace NoiseGis.Inputs.Landforms;

/// <summary>One of the sources in <c>[terrain]</c>, with the keys that go with it.</summary>
/// <param name="Suffix">Of its key: empty for <c>source</c>, and <c>_ds</c> for <c>source_ds</c>.</param>
/// <param name="Layers">Those to read from files that hold several.</param>
/// <param name="LayerOf">The settings with which to read one file of features.</param>
internal sealed record TerrainSource(
    string Suffix,
    ScenarioMask Present,
    SourceSettings Source,
    string? Crs,
    double ZUnitM,
    IReadOnlyList<string> Layers,
    Func<SourceSettings, LayerSettings> LayerOf)
{
    public string Key => $"{ProjectKeys.Terrain.Key}.{TerrainKeys.Source.Key}{Suffix}";

    /// <summary>Its name among a run's inputs.</summary>
    public string Section => Suffix == "" ? ProjectKeys.Terrain.Key : Key;
}

/// <summary>Reads the <c>[terrain]</c> section.</summary>
internal static class TerrainSettings
{
    /// <summary>From the lowest up: for all scenarios, for a year, for a case, and for both.</summary>
    public static List<TerrainSource> Read(SettingsTable root, ScenarioSet scenarios)
    {
        var (table, scheme) = (root.Table(ProjectKeys.Terrain), root.Table(ProjectKeys.Scheme));
        var given = SuffixesOf(scenarios).FindAll(suffix => table.Has(For(TerrainKeys.Source, suffix)));

        // The file may hold ground for an option or year that --set has left out.
        var inFile = new ScenarioSet(
            [.. scenarios.Years, .. scheme.Replaced(SchemeKeys.Years).OfType<long>().Select(year => (int)year)],
            [.. scenarios.Options, .. scheme.Replaced(SchemeKeys.Options).OfType<string>()]);
        table.Allow(
            from suffix in SuffixesOf(inFile)
            from key in ProjectKeys.Terrain.Members
            where key == TerrainKeys.Source || (key.Varies && table.Has(For(TerrainKeys.Source, suffix)))
            select key.Key + suffix);

        var bare = scenarios.All.FirstOrDefault(scenario => !scenario.NamesFor("").Intersect(given).Any());
        table.ProblemIf(
            bare is not null,
            TerrainKeys.Source,
            given.Count == 0
                ? "is missing. Give an ESRI ASCII grid or a GeoTIFF, a list of them, "
                    + "or a wildcard such as \"terrain/*.asc\"."
                : $"is missing, and {bare?.Suffix} has no ground of its own. Give the existing ground as source.");
        return given.ConvertAll(suffix => Read(table, suffix, scenarios));
    }

    private static TerrainSource Read(SettingsTable table, string suffix, ScenarioSet scenarios)
    {
        var key = For(TerrainKeys.Source, suffix);
        var options = new SourceOptions { Columns = table.Texts(SourceKeys.Columns) };
        var source = SourceSettings.OfFiles(table, key, table.Texts(key) ?? []) with { Options = options };
        table.ProblemIf(source.Paths.Count == 0, key, "is empty. Name a file, or leave the key out.");
        var (crs, unitM) = (table.Text(OwnOrPlain(TerrainKeys.Crs)), table.Choice(OwnOrPlain(TerrainKeys.ZUnit)));

        // Made once now, so that a bad key is listed with the project's other problems.
        _ = LayerOf(source);
        var present = scenarios.Where(scenario => scenario.NamesFor("").Contains(suffix));
        return new(suffix, present, source, crs, unitM, table.Texts(OwnOrPlain(TerrainKeys.Layer)) ?? [], LayerOf);

        LayerSettings LayerOf(SourceSettings file) =>
            new(table, ProjectKeys.Terrain.Key, file) { Crs = crs, ZUnitM = unitM };

        T OwnOrPlain<T>(T plain)
            where T : Setting => table.Has(For(plain, suffix)) ? For(plain, suffix) : plain;
    }

    private static List<string> SuffixesOf(ScenarioSet scenarios) =>
    [
        .. scenarios.All.SelectMany(scenario => scenario.NamesFor("").Index())
            .OrderByDescending(name => name.Index).Select(name => name.Item).Distinct(),
    ];

    private static T For<T>(T key, string suffix)
        where T : Setting => (T)((Setting)key with { Key = key.Key + suffix });
}
