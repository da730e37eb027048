namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>contours</c> layer: bands of level in each scenario, and of each option's change.</summary>
internal sealed class ContoursTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Run.Contours is not null;

    public override IEnumerable<Assumption> Assumptions =>
    [
        ("Contours", $"Free-field, {General.Show(Grid.HeightM)} m above the ground "
            + $"on a {General.Show(Grid.SpacingM)} m grid with more points where levels step, "
            + $"from sources within {General.Show(Grid.Prediction.SearchRadiusM)} m"),
    ];

    public override IEnumerable<string> Limits =>
    [
        "Contours are interpolated, and have no facade correction. Their grid is refined at the greatest steps "
            + "in level, such as at barriers, but can miss other detail. "
            + "Read a dwelling's level from the receptors layer.",
    ];

    private ContourSettings Grid => Project.Output.Contours!;

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<ContourBand>(
                "contours", "Contours", "Bands of free-field level, and of its change from the Do-Minimum.")
            .Text("kind", "Level or change", row => Kind(row.Map))
            .Text("metric", "Metric", row => row.Map.Index.Key)
            .Text("scenario", "Scenario", row => row.Map.Scenario.Suffix)
            .Text("band", "Band", row => ScaleOf(row.Map).Classes[row.Band].Label)
            .Tenths("from_db", "From (dB)", row => row.FromDb)
            .Tenths("to_db", "To (dB)", row => row.ToDb)
            .Build(Run.Contours!.Bands, GeometryKind.MultiPolygon, row => row.Shape);

        // The first option's level in the last year leads, as the layer's default style.
        var maps = Run.Contours.Maps
            .OrderBy(map => (map.Index.Key, map.IsChange, -map.Scenario.Year, map.Scenario.IsDoMinimum))
            .ToList();

        // The project opens on the change at each dwelling, whose reds would be lost on the reds of the level scale.
        var shown = maps.Find(map => map.IsChange) ?? maps[0];
        return new(layer, maps.ConvertAll(map => ViewOf(map) with { Visible = map == shown }));
    }

    private static string Kind(ContourMap map) => map.IsChange ? "change" : "level";

    private static ColourScale ScaleOf(ContourMap map) =>
        map.IsChange ? ColourScale.DecibelChange : ColourScale.LevelsFrom(map.EdgesDb);

    private static LayerView ViewOf(ContourMap map)
    {
        var metric = $"{map.Index.Of} level".Trim().ToLowerInvariant();
        var style = new CategorisedStyle(
            "band", [.. ScaleOf(map).Classes.Select(band => new Category(band.Label, band.Label, band.Colour))]);
        var title = $"Contours of {(map.IsChange ? "change in " : "")}{metric}, {Names.Of(map.Scenario)}";
        return new LayerView(title, LayerGroup.Contours, style with { Opacity = 0.7, SizeMm = 0.05 })
        {
            Where = [("kind", Kind(map)), ("metric", map.Index.Key), ("scenario", map.Scenario.Suffix)],
        };
    }
}
