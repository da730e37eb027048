using NoiseGis.Reporting.Qgis;
using static NoiseGis.Reporting.Documents.NumberFormat;

using ZoneRow = (string Option, NoiseGis.Model.Results.StrategyZone Result);

namespace NoiseGis.Reporting.Topics.Strategies;

/// <summary>A strategy zone by zone: the worksheet, the bar chart, the map and the layer (TAG 3.3.2, 1.8.8 and 1.8.9).</summary>
internal sealed class StrategyZonesTopic(RunResults run) : Topic(run)
{
    private const int MostBars = 30;

    private static readonly NumberFormat Hundredths = new(2);

    public override bool Applies => Appraisal.Strategy is not null;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            var layer = new LayerBuilder<ZoneRow>(
                "strategy_zones", "Strategy zones", $"People likely to be annoyed in each zone in {Settings.ForecastYear}.")
                .Text("id", "Zone", row => row.Result.Zone.Id)
                .Text("option", "Option", row => row.Option)
                .Text("name", "Name", row => row.Result.Zone.Name)
                .Integer("imd_quintile", "Income quintile (1 is most deprived)", row => row.Result.Zone.ImdQuintile)
                .Real("density", "People per km²", row => row.Result.PeoplePerKm2)
                .Real("annoyed_dm", "People annoyed without the strategy", row => row.Result.Annoyed.DoMinimum)
                .Real("annoyed_ds", "People annoyed with the strategy", row => row.Result.Annoyed.DoSomething)
                .Real("annoyed_change", "Change in people annoyed", row => row.Result.Annoyed.Change)
                .Text("outcome", "Outcome", row => row.Result.Outcome)
                .ForEach(Result.Modes.Index(), (columns, mode) => AddMode(columns, mode.Item, row => row.Result.Rows[mode.Index]));
            var style = new GraduatedStyle("annoyed_change", Scale) { Edge = Rgb.White, SizeMm = 0.3 };
            yield return new(
                layer.Build(Result.Options.SelectMany(option => option.Zones.Select(zone => (option.Name, zone))), Study.ZoneKind(),
                    row => row.Result.Zone.Geometry),
                [
                    .. ViewsByOption(
                        new($"Change in people annoyed, {Settings.ForecastYear}", LayerGroup.Zones, style) { Visible = true }),
                ]);
        }
    }

    public override IEnumerable<Section> Report =>
        Result.Options.Select(
            option => new Section(Titled("Zone by zone", option.Name), [.. Maps(option), Chart(option), Overview(option)]));

    public override IEnumerable<Section> Sheets =>
        Result.Options.Select(option => new Section(Titled("Strategy worksheet", option.Name), [Worksheet(option)]));

    private StrategyResult Result => Appraisal.Strategy!;

    /// <summary>One scale for all options, so that their maps can be compared.</summary>
    private ColourScale Scale => ColourScale.Diverging(
        ColourScale.EdgesFor(Result.Options.SelectMany(option => option.Zones).Max(zone => Math.Abs(zone.Annoyed.Change)), least: 1),
        Whole, "fewer", "more", aboveIsBetter: false);

    private static IEnumerable<StrategyZone> LargestFirst(StrategyOption option) =>
        option.Zones.OrderByDescending(zone => Math.Abs(zone.Annoyed.Change));

    private static void AddMode(LayerBuilder<ZoneRow> layer, StrategyMode mode, Func<ZoneRow, StrategyRow> of)
    {
        var (key, name) = (Names.Key(mode.Mode), Names.Label(mode.Mode));
        layer.Tenths($"{key}_emission_dm", $"{name}: mean LAeq,18h without the strategy (dB)", row => of(row).DoMinimumDb)
            .Tenths($"{key}_emission_ds", $"{name}: mean LAeq,18h with the strategy (dB)", row => of(row).DoSomethingDb)
            .Tenths($"{key}_change_db", $"{name}: change in mean level (dB)", row => of(row).ChangeDb)
            .Real($"{key}_km_dm", $"{name}: network without the strategy (km)", row => of(row).NetworkKm.DoMinimum)
            .Real($"{key}_km_ds", $"{name}: network with the strategy (km)", row => of(row).NetworkKm.DoSomething)
            .Real(
                $"{key}_exposed_dm", $"{name}: people in the corridors without the strategy", row => of(row).People.Exposed.DoMinimum)
            .Real($"{key}_exposed_ds", $"{name}: people in the corridors with the strategy", row => of(row).People.Exposed.DoSomething)
            .Real($"{key}_annoyed_change", $"{name}: change in people annoyed", row => of(row).People.Annoyed.Change);
    }

    private IEnumerable<Block> Maps(StrategyOption option)
    {
        var zones = option.Zones.Where(zone => zone.Zone.Geometry is not null).ToList();
        var scenario = Study.Scenarios.Of(option.Name, Settings.Years[^1]);
        var links = Study.Links.Where(link => link.Present.Has(scenario.Index));
        return Study.ZoneKind() == GeometryKind.None ? [] :
        [
            new Map(
                $"Change in people annoyed in each zone, {Settings.ForecastYear}",
                [
                    MapLayer.Scaled(
                        "People annoyed", Scale, zones.Select(zone => (zone.Zone.Geometry!, (double?)zone.Annoyed.Change))),
                    MapLayer.Plain("", Rgb.White, zones.Select(zone => zone.Zone.Geometry!)) with { Outline = true, Size = 1 },
                    MapLayer.Plain("Roads", Palette.Ink, links.Where(link => !link.IsRailway)
                        .Select(link => link.Geometry)) with { Size = 1.2 },
                    MapLayer.Plain("Railways", Palette.Ink, links.Where(link => link.IsRailway)
                        .Select(link => link.Geometry)) with { Size = 1.6, Dashed = true },
                ]),
        ];
    }

    private static BarChart Chart(StrategyOption option)
    {
        var zones = LargestFirst(option).Take(MostBars).OrderBy(zone => zone.Annoyed.Change).ToList();
        var bars = new BarSeries("Change in people annoyed", Palette.Better, [.. zones.Select(zone => zone.Annoyed.Change)])
        {
            Colours = [.. zones.Select(zone => zone.Direction > 0 ? Palette.Worse : Palette.Better)],
        };
        return new(
            "Change in people annoyed, by zone", [.. zones.Select(zone => zone.Zone.Id)], new Axis("People", WholeChange), [bars])
        {
            Note = option.Zones.Count > MostBars
                ? $"The {MostBars} zones that change most, of {Whole.Show(option.Zones.Count)}."
                : null,
        };
    }

    private Table Overview(StrategyOption option) => new Table(
        "Zones, largest change first",
        [
            new("Zone"), new("Name"),
            .. Result.Modes.Select(mode => new TableColumn($"{Names.Label(mode.Mode)} change (dB)", TenthsChange)),
            new("Annoyed, Do-Minimum", Whole), new("Annoyed, Do-Something", Whole), new("Change", WholeChange),
        ],
        [
            .. LargestFirst(option).Select(zone => (Cell[])
            [
                zone.Zone.Id, zone.Zone.Name, .. zone.Rows.Select(row => (Cell)row.ChangeDb), zone.Annoyed.DoMinimum,
                zone.Annoyed.DoSomething,
                zone.Annoyed.Change,
            ]),
        ])
    {
        Total = ["All", Cell.Empty, .. Result.Modes.Select(_ => Cell.Empty), option.Annoyed.DoMinimum, option.Annoyed.DoSomething,
            option.Annoyed.Change],
        Note = "The workbook has the full worksheet.",
    };

    private Table Worksheet(StrategyOption option)
    {
        TableColumn[] columns =
        [
            new("Zone"), new("Name"), new("Mode"), new("People per km²", Whole), .. Pair("Mean LAeq,18h (dB)", Tenths),
            new("Change (dB)", TenthsChange), .. Pair("Network (km)", Hundredths), .. Pair("Corridors (km²)", Hundredths),
            .. Pair("People exposed", Whole), .. Pair("People annoyed", Tenths, "annoyed"),
            new("Change in people annoyed", TenthsChange), new("Zone's outcome"),
        ];
        var table = new Table($"People likely to be annoyed in {Settings.ForecastYear}", columns, [.. option.Zones.SelectMany(Rows)])
            .WithSums("All");

        // Densities and levels have no meaningful sum.
        return table with { Total = [.. table.Total!.Select((cell, column) => column is >= 3 and <= 6 ? Cell.Empty : cell)] };

        static TableColumn[] Pair(string heading, NumberFormat format, string? key = null) =>
            [
                new($"{heading}, Do-Minimum", format, key is null ? null : $"{key}_dm"),
                new($"{heading}, Do-Something", format, key is null ? null : $"{key}_ds"),
            ];
    }

    private static IEnumerable<Cell[]> Rows(StrategyZone zone) => zone.Rows.Select(row => new Cell[]
    {
        zone.Zone.Id, zone.Zone.Name, Names.Label(row.Mode), zone.PeoplePerKm2, row.DoMinimumDb, row.DoSomethingDb, row.ChangeDb,
        row.NetworkKm.DoMinimum, row.NetworkKm.DoSomething, row.CorridorKm2.DoMinimum, row.CorridorKm2.DoSomething,
        row.People.Exposed.DoMinimum, row.People.Exposed.DoSomething, row.People.Annoyed.DoMinimum, row.People.Annoyed.DoSomething,
        Cell.Calculated(row.People.Annoyed.Change, "{annoyed_ds}-{annoyed_dm}"), zone.Outcome,
    });
}
