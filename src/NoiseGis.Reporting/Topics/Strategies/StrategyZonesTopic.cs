namespace NoiseGis.Reporting.Topics.Strategies;

/// <summary>A strategy zone by zone: its worksheet, bar chart, map and layer (TAG 3.3.2, 1.8.8 and 1.8.9).</summary>
internal sealed class StrategyZonesTopic(RunResults run) : Topic(run)
{
    private const int MostBars = 30;

    public override bool Applies => Appraisal.Strategy is not null;

    public override IEnumerable<Section> Report => Result.Options.Select(option =>
        new Section(Titled("Zone by zone", option.Name), [MapOf(option), Chart(option), Overview(option)]));

    public override IEnumerable<Section> Sheets =>
        Result.Options.Select(option => new Section(Titled("Strategy worksheet", option.Name), [Worksheet(option)]));

    private StrategyResult Result => Appraisal.Strategy!;

    private IEnumerable<ZoneRow> Rows =>
        Result.Options.SelectMany(option => option.Zones.Select(zone => new ZoneRow(option.Name, zone)));

    /// <summary>One scale for all options, so that their maps can be compared.</summary>
    private ColourScale Scale => ColourScale.Diverging(
        ColourScale.EdgesFor(Rows.Select(row => row.Result.Annoyed.Change), least: 1),
        Whole,
        "fewer",
        "more",
        aboveIsBetter: false);

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<ZoneRow>(
                "strategy_zones", "Strategy zones", $"People likely to be annoyed in each zone in {ForecastYear}.")
            .Text("id", "Zone", row => row.Result.Zone.Id)
            .Text("option", "Option", row => row.Option)
            .Text("name", "Name", row => row.Result.Zone.Name)
            .Integer("imd_quintile", "Income quintile (1 is most deprived)", row => row.Result.Zone.ImdQuintile)
            .Real("density", "People per km²", row => row.Result.PeoplePerKm2)
            .BothCases("annoyed", "People annoyed", "the strategy", row => row.Result.Annoyed)
            .Real("annoyed_change", "Change in people annoyed", row => row.Result.Annoyed.Change)
            .Text("outcome", "Outcome", row => row.Result.Outcome)
            .ForEach(Enumerable.Range(0, Result.Modes.Count), AddMode)
            .Build(Rows, Study.ZoneKind(), row => row.Result.Zone.Geometry);
        var style = new GraduatedStyle("annoyed_change", Scale) { Edge = Rgb.White, SizeMm = 0.3 };
        var title = $"Change in people annoyed, {ForecastYear}";
        return new(layer, ViewsByOption(new(title, LayerGroup.Zones, style, Visible: true)));
    }

    private static IEnumerable<StrategyZone> LargestFirst(StrategyOption option) =>
        option.Zones.OrderByDescending(zone => Math.Abs(zone.Annoyed.Change));

    private void AddMode(LayerBuilder<ZoneRow> layer, int index)
    {
        var mode = Result.Modes[index].Mode;
        var (key, name) = (Names.Key(mode), Names.Label(mode));
        var level = $"{name}: mean LAeq,18h";
        layer.Tenths($"{key}_emission_dm", $"{level} without the strategy (dB)", row => Of(row).DoMinimumDb)
            .Tenths($"{key}_emission_ds", $"{level} with the strategy (dB)", row => Of(row).DoSomethingDb)
            .Tenths($"{key}_change_db", $"{name}: change in mean level (dB)", row => Of(row).ChangeDb)
            .BothCases($"{key}_km", $"{name}: network", "the strategy (km)", row => Of(row).NetworkKm)
            .BothCases(
                $"{key}_exposed", $"{name}: people in the corridors", "the strategy", row => Of(row).People.Exposed)
            .Real($"{key}_annoyed_change", $"{name}: change in people annoyed", row => Of(row).People.Annoyed.Change);

        StrategyRow Of(ZoneRow row) => row.Result.Rows[index];
    }

    private Map? MapOf(StrategyOption option)
    {
        var zones = MapLayer.Scaled(
            "People annoyed", Scale, option.Zones, zone => zone.Zone.Geometry, zone => zone.Annoyed.Change);
        var scenario = Scenarios.Of(option.Name, Settings.Years[^1]);
        MapLayer[] layers =
        [
            zones,
            zones.Borders(1),
            MapLayer.Plain("Roads", Palette.Ink, Links(rail: false)) with { Size = 1.2 },
            MapLayer.Plain("Railways", Palette.Ink, Links(rail: true)) with { Size = 1.6, Dashed = true },
        ];
        return Study.ZoneKind() == GeometryKind.None
            ? null
            : new($"Change in people annoyed in each zone, {ForecastYear}", layers);

        IEnumerable<Geometry> Links(bool rail) => Study.Links
            .Where(link => link.Present.Has(scenario.Index) && link.IsRailway == rail)
            .Select(link => link.Geometry);
    }

    private static BarChart Chart(StrategyOption option)
    {
        var zones = LargestFirst(option).Take(MostBars).OrderBy(zone => zone.Annoyed.Change).ToList();
        var changes = zones.ConvertAll(zone => zone.Annoyed.Change);
        var bars = new BarSeries("Change in people annoyed", Palette.Better, changes)
        {
            Colours = zones.ConvertAll(zone => zone.Direction > 0 ? Palette.Worse : Palette.Better),
        };
        var ids = zones.ConvertAll(zone => zone.Zone.Id);
        return new("Change in people annoyed, by zone", ids, new Axis("People", WholeChange), [bars])
        {
            Note = option.Zones.Count > MostBars
                ? $"The {MostBars} zones that change most, of {Whole.Show(option.Zones.Count)}."
                : null,
        };
    }

    private Table Overview(StrategyOption option)
    {
        var table = Table.Of("Zones, largest change first", LargestFirst(option), zone =>
        [
            new("Zone", zone.Zone.Id),
            new("Name", zone.Zone.Name),
            .. zone.Rows.Select(row =>
                new HeadedCell($"{Names.Label(row.Mode)} change (dB)", row.ChangeDb, TenthsChange)),
            new("Annoyed, Do-Minimum", zone.Annoyed.DoMinimum, Whole),
            new("Annoyed, Do-Something", zone.Annoyed.DoSomething, Whole),
            new("Change", zone.Annoyed.Change, WholeChange),
        ]);
        var all = option.Annoyed;
        return table with
        {
            Total = ["All", Cell.Empty, .. new Cell[Result.Modes.Count], all.DoMinimum, all.DoSomething, all.Change],
            Note = "The workbook has the full worksheet.",
        };
    }

    private Table Worksheet(StrategyOption option)
    {
        TableColumn[] columns =
        [
            new("Zone"),
            new("Name"),
            new("Mode"),
            new("People per km²", Whole, Summed: false),
            new("Mean LAeq,18h (dB), Do-Minimum", Tenths, Summed: false),
            new("Mean LAeq,18h (dB), Do-Something", Tenths, Summed: false),
            new("Change (dB)", TenthsChange, Summed: false),
            .. Pair("Network (km)", Hundredths),
            .. Pair("Corridors (km²)", Hundredths),
            .. Pair("People exposed", Whole),
            new("People annoyed, Do-Minimum", Tenths, "dm"),
            new("People annoyed, Do-Something", Tenths, "ds"),
            new("Change in people annoyed", TenthsChange),
            new("Zone's outcome"),
        ];
        var rows = option.Zones.SelectMany(zone => zone.Rows, Cell[] (zone, row) =>
        [
            zone.Zone.Id, zone.Zone.Name, Names.Label(row.Mode), zone.PeoplePerKm2,
            row.DoMinimumDb, row.DoSomethingDb, row.ChangeDb,
            .. Both(row.NetworkKm), .. Both(row.CorridorKm2), .. Both(row.People.Exposed), .. Both(row.People.Annoyed),
            Cell.Calculated(row.People.Annoyed.Change, "{ds}-{dm}"), zone.Outcome,
        ]);
        return new Table($"People likely to be annoyed in {ForecastYear}", columns, [.. rows]).WithSums("All");

        static TableColumn[] Pair(string heading, NumberFormat format) =>
            [new($"{heading}, Do-Minimum", format), new($"{heading}, Do-Something", format)];

        static Cell[] Both(CasePair pair) => [pair.DoMinimum, pair.DoSomething];
    }

    private sealed record ZoneRow(string Option, StrategyZone Result);
}
