namespace NoiseGis.Reporting.Topics;

/// <summary>Defines a layer column by column, keeping each name beside the value that fills it.</summary>
internal sealed class LayerBuilder<T>(string name, string title, string description)
{
    private readonly List<Column> columns = [];
    private readonly List<Func<T, object?>> values = [];

    public LayerBuilder<T> Text(string column, string alias, Func<T, string?> value) =>
        Add(new(column, ColumnType.Text, alias), value);

    public LayerBuilder<T> Integer(string column, string alias, Func<T, long?> value) =>
        Add(new(column, ColumnType.Integer, alias), item => value(item));

    public LayerBuilder<T> Flag(string column, string alias, Func<T, bool?> value) =>
        Add(new(column, ColumnType.Boolean, alias), item => value(item));

    /// <summary>A quantity, such as people or pounds, with enough decimals for the rows to add up.</summary>
    public LayerBuilder<T> Real(string column, string alias, Func<T, double?> value) =>
        Add(new(column, ColumnType.Real, alias), item => value(item) is { } number ? Rounded.InRow(number) : null);

    /// <summary>The same in both cases, as "annoyed_dm", "People annoyed without the scheme", and its twin.</summary>
    public LayerBuilder<T> BothCases(string column, string quantity, string scheme, Func<T, CasePair> value) =>
        Real($"{column}_dm", $"{quantity} without {scheme}", item => value(item).DoMinimum)
            .Real($"{column}_ds", $"{quantity} with {scheme}", item => value(item).DoSomething);

    /// <summary>Decibels or metres, to one decimal place with halves up.</summary>
    public LayerBuilder<T> Tenths(string column, string alias, Func<T, double?> value) =>
        Add(new(column, ColumnType.Real, alias), item => Decibels.Round(value(item)));

    /// <summary>A column for each index in each scenario, as in <c>level_dm_2027</c>.</summary>
    public LayerBuilder<T> Levels(IEnumerable<LevelIndex> indices, ScenarioSet scenarios, Func<T, int, Levels> heard) =>
        ForEach(indices, (_, index) => ForEach(scenarios.All, (_, scenario) => Tenths(
            $"{index.Key}_{scenario.Suffix}",
            $"{index.Of} {index.Name}, {Names.Of(scenario)} (dB)".TrimStart(),
            item => index.Db(heard(item, scenario.Index)))));

    /// <summary>A flag for each scenario, named as an input layer's would be.</summary>
    public LayerBuilder<T> Presence(ScenarioSet scenarios, Func<T, ScenarioMask> present) =>
        ForEach(scenarios.All, (_, scenario) => Flag(
            $"present_{scenario.Suffix}", $"Present, {Names.Of(scenario)}", item => present(item).Has(scenario.Index)));

    /// <summary>Adds columns for each of the items, such as scenarios or years.</summary>
    public LayerBuilder<T> ForEach<TItem>(IEnumerable<TItem> items, Action<LayerBuilder<T>, TItem> add)
    {
        foreach (var item in items)
        {
            add(this, item);
        }

        return this;
    }

    /// <param name="rows">Lazy and repeatable.</param>
    /// <param name="count">How many there are, if they are not a list.</param>
    public OutputLayer Build(IEnumerable<T> rows, GeometryKind kind, Func<T, Geometry?> geometry, long? count = null)
    {
        var getters = values.ToArray();
        var filled = rows.Select(item => new OutputRow(
            kind == GeometryKind.None ? null : geometry(item), Array.ConvertAll(getters, get => get(item))));
        return new(name, title, description, kind, [.. columns], filled)
        {
            RowCount = rows.TryGetNonEnumeratedCount(out var listed) ? listed : count,
        };
    }

    private LayerBuilder<T> Add(Column column, Func<T, object?> value)
    {
        columns.Add(column);
        values.Add(value);
        return this;
    }
}
