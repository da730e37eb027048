using NoiseGis.Acoustics.Road;
using NoiseGis.Appraisal.Bands;
using NoiseGis.Pipeline.Appraising;
using NoiseGis.Pipeline.Levels;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;
using NoiseGis.Pipeline.Studies;
using NoiseGis.Reporting.Colours;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Qgis;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>receptors</c> layer: every receptor with its levels, appraised or not.</summary>
internal sealed class ReceptorsTopic(RunResults run) : Topic(run)
{
    private static readonly string[] BandLabels = [.. BandSet.ThreeDb.Bands.Select(band => band.Label)];

    public override bool Applies => Run.Project.Layer("receptors") is not null;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            var layer = new LayerBuilder<AssessedReceptor>(
                "receptors", "Receptors", "Every receptor, with its noise level in each scenario.")
                .Text("id", "ID", row => row.Receptor.Id)
                .Text("name", "Name", row => row.Receptor.Name)
                .Text("use", "Use", row => Names.Key(row.Receptor.Use))
                .Real("households", "Households", row => Exposures.Households(row))
                .Text("zone", "Zone", row => row.Receptor.Zone is { } zone ? Study.Zones[zone].Id : null)
                .Integer("imd_quintile", "Income quintile (1 is most deprived)", row => row.Receptor.ImdQuintile)
                .Text("status", "Status", row => Names.Key(row.Status))
                .Flag("in_study_area", "In the study area", row => row.Receptor.InStudyArea)
                .Tenths("distance_m", "Distance from the scheme (m)", row => row.Receptor.DistanceM);
            AddLevels(layer);
            AddOtherIndices(layer);
            yield return new(
                layer.Build(
                    Run.Levels.Receptors, Study.ReceptorKind(), row => row.Receptor.ReadGeometry(), Study.Spools.Receptors.Count),
                [.. Views()]);
        }
    }

    private bool Predicted => Study.LevelSource == LevelSource.Predicted;

    private bool IsNsw => Predicted && Run.Project.Acoustics.Profile == Profile.Nsw;

    private void AddLevels(LayerBuilder<AssessedReceptor> layer)
    {
        Add(layer, Study.LevelSource != LevelSource.None, "level", "LAeq,18h", levels => levels.Total?.Db);
        layer.ForEach(Study.LevelSource == LevelSource.None ? [] : Study.Scenarios.All, (_, scenario) => layer.Text(
            $"band_{scenario.Suffix}",
            $"Band, {Names.Of(scenario)}",
            row => row.Levels[scenario.Index].Total is { } level ? BandLabels[BandSet.ThreeDb.IndexOf(level.Db)] : null));
        Add(layer, IsNsw, "day", "Day LAeq,15h", levels => levels.Indices.RoadDay?.Db);
        Add(layer, IsNsw, "night", "Night LAeq,9h", levels => levels.Indices.RoadNight?.Db);
        Add(layer, Predicted, "la10", "Road LA10,18h", levels => levels.Indices.Road18Hour?.Db);
        Add(layer, Predicted, "rail", "Rail LAeq,18h", levels => levels.Rail?.Db);
    }

    private void AddOtherIndices(LayerBuilder<AssessedReceptor> layer)
    {
        var roads = Predicted && !IsNsw && Run.Project.Layer("roads") is not null;
        var railways = Predicted && Run.Project.Layer("railways") is not null;
        var road = Predicted ? "Road " : "";
        Add(layer, roads, "laeq16h", "Road LAeq,16h", levels => levels.Indices.Road18Hour is { } la10 ? Crtn.ToLaeq16Hour(la10).Db : null);
        Add(layer, roads || Study.ReceptorContents.Lden, "lden", road + "Lden", levels => levels.Indices.RoadLden?.Db);
        Add(layer, roads || Study.ReceptorContents.NightLevels, "lnight", road + "Lnight", levels => levels.Indices.RoadLnight?.Db);
        Add(layer, railways, "rail_night", "Rail LAeq,6h at night", levels => levels.Indices.RailNight?.Db);
        layer.ForEach(Predicted ? Study.Scenarios.All : [], (_, scenario) => layer.Text(
            $"dominant_link_{scenario.Suffix}",
            $"Loudest link, {Names.Of(scenario)}",
            row => row.Levels[scenario.Index].Indices.DominantLink));
    }

    private void Add(
        LayerBuilder<AssessedReceptor> layer, bool wanted, string name, string index, Func<ReceptorLevels, double?> level) =>
        layer.ForEach(wanted ? Study.Scenarios.All : [], (_, scenario) =>
            layer.Tenths($"{name}_{scenario.Suffix}", $"{index}, {Names.Of(scenario)} (dB)", row => level(row.Levels[scenario.Index])));

    private IEnumerable<LayerView> Views()
    {
        (string Column, string Title)[] indices = IsNsw ? [("day", "Day level"), ("night", "Night level")]
            : Study.LevelSource == LevelSource.None ? [] : [("level", "Level")];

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
