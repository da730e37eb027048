namespace NoiseGis.Reporting.Topics.Common;

/// <summary>Screening with no levels: properties by distance, and links whose noise changes (TAG 3.3.2, 2.3).</summary>
internal sealed class ScreeningTopic(RunResults run) : Topic(run)
{
    private const string Links = "Links whose basic noise level changes by 1 dB or more";

    private static readonly Category[] Effects =
    [
        new("opens", "Opens", Palette.WorseBy(1)),
        new("louder", "1 dB or more louder", Palette.WorseBy(0.4)),
        new("quieter", "1 dB or more quieter", Palette.BetterBy(0.4)),
        new("closes", "Closes", Palette.BetterBy(1)),
    ];

    public override bool Applies => Appraisal.Screening is not null;

    public override IEnumerable<Section> Report =>
    [
        .. Result.Options.Select(option =>
            new Section(Titled("Result", option.Name), [Figures(option), MapOf(option), new Bullets(option.Comments)])),
        new("Properties near the scheme", [Properties()]),
        LinkList(),
    ];

    public override IEnumerable<Section> Sheets =>
        [new("Screening", [Properties(), .. Result.Options.SelectMany(Comments)]), LinkList()];

    public override IEnumerable<string> Limits =>
    [
        "The basic noise level reflects flow, speed and heavy vehicles. It does not show a change of alignment, "
            + "surface, gradient or barriers.",
    ];

    public override IEnumerable<string> ConsoleLines =>
    [
        .. Result.Options.Select(option =>
            $"  Option {option.Name}: {Wording.Count(option.Louder, "link", "links")} louder by 1 dB or more, "
            + $"{option.Quieter} quieter"),
        .. UnitCounts.Select(count =>
            $"  Within {Wording.Metres(count.WithinM)}: {Wording.Households(count.Households)}"),
    ];

    private ScreeningResult Result => Appraisal.Screening!;

    private IEnumerable<PropertyCount> UnitCounts => Result.Within.Where(count => count.IsNamedByTheUnit);

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<ScreenedLink>(
                "screened_links", "Screened links", $"{Links}, for each option and year.")
            .Text("id", "ID", row => row.Link.Id)
            .Text("name", "Name", row => row.Link.Name)
            .Text("option", "Option", row => row.Option)
            .Integer("year", "Year", row => row.Year)
            .Tenths("emission_dm", "LAeq,18h at source without the scheme (dB)", row => row.DoMinimumDb)
            .Tenths("emission_ds", "LAeq,18h at source with the scheme (dB)", row => row.DoSomethingDb)
            .Tenths("change_db", "Change (dB)", row => row.ChangeDb)
            .Text("effect", "Effect", row => row.Effect)
            .Build(Result.Links, GeometryKind.MultiLineString, row => row.Link.Geometry);
        var style = new CategorisedStyle("effect", Effects) { SizeMm = 1 };
        var views = Settings.Years.Select(year => new LayerView($"Links that change, {year}", LayerGroup.Sites, style)
        {
            Where = [("year", (long)year)],
            Visible = year == Settings.Years[^1],
        });
        return new(layer, [.. views.SelectMany(ViewsByOption)]);
    }

    public override void Summarise(JsonObject summary)
    {
        summary["properties_within"] = Result.Within.ToJsonArray(count => new JsonObject
        {
            ["distance_m"] = count.WithinM,
            ["dwellings"] = count.Dwellings,
            ["households"] = Rounded.Count(count.Households),
            ["sensitive_receptors"] = count.SensitiveReceptors,
        });
        foreach (var option in Result.Options)
        {
            var entry = OptionIn(summary, option.Name);
            entry["links"] = new JsonObject { ["louder"] = option.Louder, ["quieter"] = option.Quieter };
            entry["comments"] = option.Comments.ToJson();
        }
    }

    private static Block[] Comments(ScreenedOption option) =>
        [new Heading($"Option {option.Name}"), new Bullets(option.Comments)];

    private KeyFigures Figures(ScreenedOption option) => new(
    [
        new("Links louder", Whole.Of(option.Louder), "By 1 dB or more, or opened", IsGain(-option.Louder)),
        new("Links quieter", Whole.Of(option.Quieter), "By 1 dB or more, or closed", IsGain(option.Quieter)),
        .. UnitCounts.TakeLast(2).Select(count =>
            new KeyFigure("Households", Whole.Of(count.Households), $"Within {Wording.Metres(count.WithinM)}")),
    ]);

    private Map MapOf(ScreenedOption option)
    {
        var year = Settings.Years[^1];
        var links = Result.Links.Where(row => row.Option == option.Name && row.Year == year)
            .ToLookup(row => row.Effect, row => row.Link.Geometry);
        var changed = Effects.Select(
            effect => MapLayer.Plain(effect.Label, effect.Colour, links[(string)effect.Value]) with { Size = 3 });
        var map = Run.MapOf($"{Links}, {year}");
        return map with { Layers = [.. map.Layers, .. changed] };
    }

    private Table Properties() => new(
        "Properties within each distance of the scheme's links",
        [
            new("Within"), new("Residential buildings or points", Whole), new("Households", Whole),
            new("Schools, hospitals and care homes", Whole),
        ],
        [.. Result.Within.Select(Cell[] (count) =>
            [Wording.Metres(count.WithinM), count.Dwellings, count.Households, count.SensitiveReceptors])]);

    private Section LinkList()
    {
        var links = Result.Links.OrderByDescending(row => Math.Abs(row.ChangeDb ?? double.PositiveInfinity));
        var table = Table.Of(null, links, row =>
        [
            new("Link", row.Link.Id),
            new("Name", row.Link.Name),
            new("Option", row.Option),
            new("Year", row.Year, Year),
            new("Do-Minimum (dB)", row.DoMinimumDb, Tenths),
            new("Do-Something (dB)", row.DoSomethingDb, Tenths),
            new("Change (dB)", row.ChangeDb, TenthsChange),
            new("Effect", row.Effect),
        ]).WithNote("LAeq,18h at 10 m from a road's kerb, or 25 m from a track. The largest changes come first.");
        return new(Links, [Result.Links.Count == 0 ? new Paragraph("None.") : table], Tab: "Links that change");
    }
}
