using NoiseGis.Reporting.Qgis;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>receptors</c> layer: every receptor with its levels, appraised or not.</summary>
internal sealed class ReceptorsTopic(RunResults run) : Topic(run)
{
    private static readonly string[] BandLabels = [.. BandSet.ThreeDb.Bands.Select(band => band.Label)];

    public override bool Applies => Run.Project.Has(LayerKind.Receptors);

    public override IEnumerable<StyledLayer> Layers
    {
        get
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
                AddLevels(layer);
            }

            layer.ForEach(OtherIndices(), Add).ForEach(Predicted ? Study.Scenarios.All : [], (_, scenario) => layer.Text(
                $"dominant_link_{scenario.Suffix}",
                $"Loudest link, {Names.Of(scenario)}",
                row => row.Loudest(scenario.Index).DominantLink));
            yield return new(
                layer.Build(
                    Run.Receptors, Study.ReceptorKind(), row => row.Receptor.ReadGeometry(), Study.Receptors.Count),
                [.. Views()]);
        }
    }

    private bool Predicted => Study.LevelSource == LevelSource.Predicted;

    private IReadOnlyList<LevelIndex> Mapped => Study.LevelSource switch
    {
        LevelSource.Predicted => Run.Project.Profile.Mapped,
        LevelSource.Supplied => [LevelIndex.Level],
        _ => [],
    };

    /// <summary>Besides the level itself.</summary>
    private IEnumerable<LevelIndex> OtherIndices()
    {
        var (project, contents) = (Run.Project, Study.ReceptorContents);
        List<LevelIndex> indices = Predicted ? [.. Mapped, LevelIndex.La10, LevelIndex.Rail] : [];
        indices.AddRange(Predicted && project.Has(LayerKind.Roads) ? project.Profile.Estimated : []);
        indices.AddRange(contents.Lden ? [Predicted ? LevelIndex.Lden : LevelIndex.SuppliedLden] : []);
        indices.AddRange(contents.NightLevels ? [Predicted ? LevelIndex.Lnight : LevelIndex.SuppliedLnight] : []);
        indices.AddRange(Predicted && project.Has(LayerKind.Railways) ? [LevelIndex.RailNight] : []);
        return indices.Except([LevelIndex.Level]);
    }

    private void AddLevels(LayerBuilder<AssessedReceptor> layer)
    {
        Add(layer, LevelIndex.Level);
        layer.ForEach(Study.Scenarios.All, (_, scenario) => layer.Text(
            $"band_{scenario.Suffix}",
            $"Band, {Names.Of(scenario)}",
            row => row.LevelsIn(scenario.Index).Total is { } level ? BandLabels[BandSet.ThreeDb.IndexOf(level.Db)] : null));
    }

    private void Add(LayerBuilder<AssessedReceptor> layer, LevelIndex index) =>
        layer.ForEach(Study.Scenarios.All, (_, scenario) => layer.Tenths(
            $"{index.Key}_{scenario.Suffix}",
            $"{index.Of} {index.Name}, {Names.Of(scenario)} (dB)".TrimStart(),
            row => index.Db(row.LevelsIn(scenario.Index))));

    private IEnumerable<LayerView> Views()
    {
        var indices = Mapped.Select(index => (Column: index.Key, Title: index.Of is { } of ? $"{of} level" : "Level")).ToArray();

        // The first option in the last year leads, as the layer's default style.
        var scenarios = Study.Scenarios.All.OrderByDescending(scenario => scenario.Year).ThenBy(scenario => scenario.IsDoMinimum);
        foreach (var (position, (index, scenario)) in indices.SelectMany(_ => scenarios, (index, scenario) => (index, scenario)).Index())
        {
            var style = new GraduatedStyle($"{index.Column}_{scenario.Suffix}", ColourScale.Levels) { Missing = "No level" };
            yield return new($"{index.Title}, {Names.Of(scenario)}", LayerGroup.Levels, style)
            {
                Visible = position == 0 && Appraisal.Options.Count == 0,
            };
        }

        var (colour, group) = indices.Length == 0 ? (Palette.Muted, LayerGroup.Levels) : (Palette.Backdrop, LayerGroup.Background);
        yield return new("All receptors", group, new SingleStyle(colour) { Edge = colour }) { Visible = true };
    }
}
