namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>receptors</c> layer: every receptor with its levels, appraised or not.</summary>
internal sealed class ReceptorsTopic(RunResults run) : Topic(run)
{
    private static readonly string[] BandLabels = [.. BandSet.ThreeDb.Bands.Select(band => band.Label)];

    public override bool Applies => Project.Has(LayerKind.Receptors);

    private bool Predicted => Study.LevelSource == LevelSource.Predicted;

    private IReadOnlyList<LevelIndex> Mapped => Study.LevelSource switch
    {
        LevelSource.Predicted => Project.Profile.Mapped,
        LevelSource.Supplied => [LevelIndex.Level],
        _ => [],
    };

    private LevelIndex?[] PredictedIndices =>
    [
        .. Mapped,
        LevelIndex.La10,
        LevelIndex.Rail,
        .. Project.Has(LayerKind.Roads) ? Project.Profile.Estimated : [],
        Study.ReceptorContents.Lden ? LevelIndex.Lden : null,
        Study.ReceptorContents.NightLevels ? LevelIndex.Lnight : null,
        Project.Has(LayerKind.Railways) ? LevelIndex.RailNight : null,
    ];

    private LevelIndex?[] SuppliedIndices =>
    [
        Study.ReceptorContents.Lden ? LevelIndex.SuppliedLden : null,
        Study.ReceptorContents.NightLevels ? LevelIndex.SuppliedLnight : null,
    ];

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<AssessedReceptor>(
                "receptors", "Receptors", "Every receptor, with its noise level in each scenario.")
            .Text("id", "ID", row => row.Receptor.Id)
            .Text("name", "Name", row => row.Receptor.Name)
            .Text("use", "Use", row => Names.Key(row.Receptor.Use))
            .Real("households", "Households", row => row.Households)
            .Text("zone", "Zone", row => row.Receptor.Zone is { } zone ? Study.Zones[zone].Id : null)
            .Integer("imd_quintile", "Income quintile (1 is most deprived)", row => row.Receptor.ImdQuintile)
            .Text("status", "Status", row => Names.Key(row.Status))
            .Flag("in_study_area", "In the study area", row => row.Receptor.InStudyArea)
            .Tenths("distance_m", "Distance from the scheme (m)", row => row.Receptor.DistanceM);
        if (Study.LevelSource != LevelSource.None)
        {
            layer.Levels([LevelIndex.Level], Scenarios, (row, scenario) => row.LevelsIn(scenario));
            layer.ForEach(Scenarios.All, AddBand);
        }

        var indices = (Predicted ? PredictedIndices : SuppliedIndices).OfType<LevelIndex>();
        layer.Levels(indices.Except([LevelIndex.Level]), Scenarios, (row, scenario) => row.LevelsIn(scenario));
        layer.ForEach(Predicted ? Scenarios.All : [], AddLoudestLink);
        return new(
            layer.Build(Run.Receptors, Study.ReceptorKind(), row => row.Receptor.ReadGeometry(), Study.Receptors.Count),
            Views());
    }

    private static void AddBand(LayerBuilder<AssessedReceptor> layer, Scenario scenario) => layer.Text(
        $"band_{scenario.Suffix}",
        $"Band, {Names.Of(scenario)}",
        row => row.LevelsIn(scenario.Index).Total is { } level ? BandLabels[BandSet.ThreeDb.IndexOf(level.Db)] : null);

    private static void AddLoudestLink(LayerBuilder<AssessedReceptor> layer, Scenario scenario) => layer.Text(
        $"dominant_link_{scenario.Suffix}",
        $"Loudest link, {Names.Of(scenario)}",
        row => row.Loudest(scenario.Index).DominantLink);

    private List<LayerView> Views()
    {
        // The first option in the last year leads, as the layer's default style.
        var scenarios = Scenarios.All.OrderBy(scenario => (-scenario.Year, scenario.IsDoMinimum));
        var levels = Mapped.SelectMany(_ => scenarios, LevelView)
            .Select((view, i) => view with { Visible = i == 0 && Appraisal.Options.Count == 0 });
        var (colour, group) = Mapped.Count == 0
            ? (Palette.Muted, LayerGroup.Levels)
            : (Palette.Backdrop, LayerGroup.Background);
        return [.. levels, new("All receptors", group, new SingleStyle(colour) { Edge = colour }, Visible: true)];
    }

    private static LayerView LevelView(LevelIndex index, Scenario scenario) => new(
        $"{(index.Of is { } of ? $"{of} level" : "Level")}, {Names.Of(scenario)}",
        LayerGroup.Levels,
        new GraduatedStyle($"{index.Key}_{scenario.Suffix}", ColourScale.Levels, Missing: "No level"));
}
