namespace NoiseGis.Inputs.Layers;

/// <summary>Fills a row from the layer's joined tables.</summary>
internal static class RowJoiner
{
    /// <summary>Where a table has a row for each direction, the second goes into the row's other direction.</summary>
    public static void Join(LayerRow row, IReadOnlyList<JoinedTable> joins)
    {
        var directional = new Dictionary<JoinedTable, List<JoinedTable.Row>>();
        foreach (var join in joins)
        {
            var matches = join.Match(row.Values, out var problem);
            if (problem is not null)
            {
                row.Reject("join", problem);
            }
            else if (matches.Count == 0)
            {
                Unmatched(row, join);
            }
            else if (join.Settings.Direction is null)
            {
                join.Fill(row.Values, matches[0]);
                row.RepeatsResidents |= matches[0].IsShared && GivesResidents(row.Layer, join);
            }
            else
            {
                directional[join] = matches;
            }
        }

        if (directional.Count > 0)
        {
            FillDirections(row, directional);
        }
    }

    private static bool GivesResidents(LayerReader layer, JoinedTable join) =>
        layer.Bindings(CommonFields.Households).Concat(layer.Bindings(CommonFields.Population))
            .Any(binding => binding.Found.Any(column => column.Join == join));

    private static void Unmatched(LayerRow row, JoinedTable join)
    {
        var table = join.Settings.Scenario is { } scenario ? $"for {scenario}" : $"joined by {join.KeyName}";
        var outcome = "so its fields are empty for them";
        if (join.Settings.UnmatchedAreAbsent)
        {
            row.MarkAbsent(join.Scenarios);
            join.RemovesFromOption = row.Scenarios.WithScheme.Any(option => join.Scenarios.Has(option.Index));
            outcome = "and were taken not to exist then";
        }

        row.Warn(
            Codes.JoinUnmatched.Unless(harmless: !join.RemovesFromOption),
            $"features match no row of the table {table}, {outcome}.");
    }

    private static void FillDirections(LayerRow row, Dictionary<JoinedTable, List<JoinedTable.Row>> tables)
    {
        var labels = tables.SelectMany(table => table.Value).Select(match => match.Direction).Distinct()
            .Order(StringComparer.Ordinal).ToList();
        if (labels.Count > 2)
        {
            row.Reject(
                "join",
                $"its directions are called {string.Join(", ", labels)}. Use the same two names in every table.");
            return;
        }

        LayerRow[] directions = labels.Count == 2 ? [row, row.Twin()] : [row];
        foreach (var (direction, label) in directions.Zip(labels))
        {
            foreach (var (join, matches) in tables)
            {
                if (matches.Find(match => match.Direction == label) is { } match)
                {
                    join.Fill(direction.Values, match);
                }
                else
                {
                    // The road is one-way in this table's scenarios.
                    direction.MarkAbsent(join.Scenarios);
                }
            }
        }

        row.TwoWay = labels.Count == 2 ? new TwoWay(row, directions[1], isOneFeature: true) : null;
    }
}
