namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>facades</c> layer: every point and floor that was calculated, with its households.</summary>
internal sealed class FacadesTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.LevelSource == LevelSource.Predicted && Project.Output.Facades;

    /// <summary>The indices besides the level that some total rests on. Each ranks the points for itself.</summary>
    private LevelIndex[] Ranked => field ??=
    [
        .. Project.Has(LayerKind.Railways) ? [LevelIndex.Road, LevelIndex.Rail] : Array.Empty<LevelIndex>(),
        .. Settings.Values.Effects.Select(effect => effect.Metric).Except([Metric.Laeq18Hour])
            .Select(LevelIndex.Valued),
    ];

    private LevelIndex[] Shown =>
    [
        LevelIndex.Level,
        .. Project.Profile.Mapped,
        LevelIndex.La10,
        .. Project.Has(LayerKind.Roads) ? Project.Profile.Estimated.Except([LevelIndex.Laeq16h]) : [],
        .. Project.Has(LayerKind.Railways) ? [LevelIndex.RailNight] : Array.Empty<LevelIndex>(),
        .. Ranked,
    ];

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<Row>(
                "facades", "Facades", "Every point and floor that was calculated, with its levels and households.")
            .Text("id", "Receptor", row => row.Home.Receptor.Id)
            .Integer("floor", "Floor (0 is the ground floor)", row => row.Place.Floor)
            .Real("height", "Height above the ground (m)", row => row.Place.HeightM)
            .Levels(Shown.Distinct(), Scenarios, (row, scenario) => row.LevelsIn(scenario));
        AddResidents(layer, "households", "Households", ranking: 0, residents => residents.Households);
        AddResidents(layer, "people", "People", ranking: 0, residents => residents.People);
        foreach (var (i, index) in Ranked.Index())
        {
            var title = $"Households, ranked by {index.Of?.ToLowerInvariant()} {index.Name}";
            AddResidents(layer, $"{index.Key}_households", title, i + 1, residents => residents.Households);
        }

        Func<Levels, double?>[] rankings = [levels => levels.Loudness, .. Ranked.Select(index => index.Db)];
        var rows = Run.Receptors.SelectMany(home => RowsOf(home, rankings));
        return new(
            layer.Build(rows, GeometryKind.Point, row => new Point(row.Place.Position.X, row.Place.Position.Y)),
            [.. Scenarios.All.OrderBy(scenario => (-scenario.Year, scenario.IsDoMinimum)).Select(View)]);
    }

    private LayerView View(Scenario scenario) => new(
        $"Level at facades, {Names.Of(scenario)}",
        LayerGroup.Levels,
        new GraduatedStyle($"{Project.Profile.Mapped[0].Key}_{scenario.Suffix}", ColourScale.Levels, "No level"));

    private void AddResidents(
        LayerBuilder<Row> layer, string column, string title, int ranking, Func<Residents, double> count) =>
        layer.ForEach(Scenarios.All, (_, scenario) => layer.Real(
            $"{column}_{scenario.Suffix}",
            $"{title}, {Names.Of(scenario)}",
            row => row.Receivers[scenario.Index] is { } receiver
                ? count(row.Home.Residents[scenario.Index]) * row.Shares[ranking][scenario.Index][receiver]
                : 0));

    private List<Row> RowsOf(AssessedReceptor home, Func<Levels, double?>[] rankings)
    {
        var shares = Array.ConvertAll(
            rankings, ranking => Scenarios.Map(scenario => home.Spreading.Shares(home, scenario.Index, ranking)));
        var rows = new OrderedDictionary<(PlanPoint, double, int), Row>();
        foreach (var (scenario, receivers) in home.Receivers.Index())
        {
            for (var i = 0; i < receivers.Length; i++)
            {
                if (receivers[i].Place is { } place)
                {
                    if (!rows.TryGetValue(place.Key, out var row))
                    {
                        rows.Add(place.Key, row = new Row(home, place, new int?[Scenarios.Count], shares));
                    }

                    row.Receivers[scenario] = i;
                }
            }
        }

        return [.. rows.Values];
    }

    /// <param name="Receivers">By scenario: its index among the home's. Null where the place is not calculated.</param>
    /// <param name="Shares">The home's, by ranking, scenario and receiver.</param>
    private sealed record Row(AssessedReceptor Home, ReceiverPlace Place, int?[] Receivers, double[][][] Shares)
    {
        public Levels LevelsIn(int scenario) =>
            Receivers[scenario] is { } receiver ? Home.Receivers[scenario][receiver].Levels : default;
    }
}
