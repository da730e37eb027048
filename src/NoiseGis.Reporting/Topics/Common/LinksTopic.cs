using NoiseGis.Reporting.Qgis;

namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>links</c> layer: roads and railways with the traffic that was read and the noise that it emits.</summary>
internal sealed class LinksTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.Links.Count > 0;

    public override IEnumerable<StyledLayer> Layers
    {
        get
        {
            var layer = new LayerBuilder<Link>(
                "links", "Roads and railways", "Each road and railway, with its traffic and its level at source.")
                .Text("id", "ID", link => link.Id)
                .Text("name", "Name", link => link.Name)
                .Text("mode", "Mode", link => link.IsRailway ? "rail" : "road")
                .Flag("scheme", "Scheme link", link => Study.Area.IsSchemeLink(link))
                .ForEach(Study.Scenarios.All, (columns, scenario) => columns.Tenths(
                    $"emission_{scenario.Suffix}", $"LAeq,18h at source, {Names.Of(scenario)} (dB)", link => link.EmissionDb(scenario)))
                .ForEach(Options, (columns, scenario) => columns.Tenths(
                    $"change_{scenario.Suffix}",
                    $"Change at source, {Names.Of(scenario)} (dB)",
                    link => Decibels.Round(link.EmissionDb(scenario) - link.EmissionDb(Study.Scenarios.Without(scenario)))))
                .ForEach(Study.Scenarios.All, AddTraffic);
            yield return new(
                layer.Build(Study.Links, GeometryKind.MultiLineString, link => link.Geometry, Study.Links.Count),
                [.. Views()]);
        }
    }

    private IEnumerable<Scenario> Options => Study.Scenarios.WithScheme;

    private void AddTraffic(LayerBuilder<Link> layer, Scenario scenario)
    {
        var (suffix, name) = (scenario.Suffix, Names.Of(scenario));
        layer.Flag($"open_{suffix}", $"Present and not in a tunnel, {name}", link => link.Emits(scenario));
        if (Run.Project.Has(LayerKind.Roads))
        {
            layer.Real($"flow_{suffix}", $"Vehicles in 18 hours, {name}", link => Road(link)?.EighteenHour?.Vehicles)
                .Tenths($"speed_{suffix}", $"Speed, {name} (km/h)", link => (Road(link)?.EighteenHour ?? Road(link)?.Day)?.SpeedKmh)
                .Tenths($"heavy_pct_{suffix}", $"Heavy vehicles, {name} (%)", link => Road(link)?.EighteenHour?.HeavyPercent);
        }

        var profile = Run.Project.Profile;
        layer.ForEach(profile.OwnPeriods, (_, period) => layer.Real(
            $"{period.Flow.Name}_{suffix}", $"Vehicles by {period.Name}, {name}", link => Road(link)?.In(period)?.Vehicles));
        layer.ForEach(profile.OwnPeriods, (_, period) => layer.Tenths(
            $"{period.Heavy.Name}_{suffix}",
            $"Heavy vehicles by {period.Name}, {name} (%)",
            link => Road(link)?.In(period)?.HeavyPercent));
        if (profile.HasOwnPavements)
        {
            layer.Tenths($"surface_db_{suffix}", $"Pavement correction, {name} (dB)", link => Road(link)?.SurfaceDb);
        }

        if (Run.Project.Has(LayerKind.Railways))
        {
            layer.Real(
                $"trains_{suffix}",
                $"Trains in 18 hours, {name}",
                link => link.Rail.ElementAtOrDefault(scenario.Index)?.Services.Sum(service => service.Trains));
        }

        RoadConditions? Road(Link link) => link.IsRailway ? null : link.Road[scenario.Index];
    }

    private IEnumerable<LayerView> Views()
    {
        var lastYear = Options.Where(scenario =>
            scenario.Year == Study.Scenarios.Years[^1] && Study.Links.Any(link => link.HasTraffic(scenario))).ToList();
        foreach (var scenario in lastYear)
        {
            var style = new GraduatedStyle($"change_{scenario.Suffix}", ColourScale.DecibelChange)
            {
                SizeMm = 0.7,
                Missing = "Opens, closes or has no level",
            };
            yield return new($"Change at source, {Names.Of(scenario)}", LayerGroup.Network, style with { MissingColour = Palette.Ink });
        }

        if (Study.Area.Rule != SchemeLinkRule.All)
        {
            yield return new("Scheme links", LayerGroup.Network, new SingleStyle(Palette.Ink) { SizeMm = 0.5 })
            {
                Where = [("scheme", true)],
                Visible = true,
            };
        }

        yield return new("Roads and railways", LayerGroup.Network, new SingleStyle(Palette.Road) { SizeMm = 0.2 }) { Visible = true };
    }
}
