namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>links</c> layer: roads and railways, with the traffic that was read and its noise.</summary>
internal sealed class LinksTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.Links.Count > 0;

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<Link>(
                "links", "Roads and railways", "Each road and railway, with its traffic and its level at source.")
            .Text("id", "ID", link => link.Id)
            .Text("name", "Name", link => link.Name)
            .Text("mode", "Mode", link => link.IsRailway ? "rail" : "road")
            .Flag("scheme", "Scheme link", link => Study.Area.IsSchemeLink(link))
            .Flag("affected", "Another link that changes by 1 dB or more", link => Study.Area.IsAffectedLink(link))
            .ForEach(Scenarios.All, (columns, scenario) => columns.Tenths(
                $"emission_{scenario.Suffix}",
                $"LAeq,18h at source, {Names.Of(scenario)} (dB)",
                link => link.EmissionDb(scenario)))
            .ForEach(Scenarios.WithScheme, (columns, scenario) => columns.Tenths(
                $"change_{scenario.Suffix}",
                $"Change at source, {Names.Of(scenario)} (dB)",
                link => Decibels.Round(link.EmissionDb(scenario) - link.EmissionDb(Scenarios.Without(scenario)))))
            .ForEach(Scenarios.All, AddTraffic)
            .Build(Study.Links, GeometryKind.MultiLineString, link => link.Geometry, Study.Links.Count);
        return new(layer, [.. Views()]);
    }

    private void AddTraffic(LayerBuilder<Link> layer, Scenario scenario)
    {
        var (suffix, name) = (scenario.Suffix, Names.Of(scenario));
        layer.Flag($"open_{suffix}", $"Present and not in a tunnel, {name}", link => link.Emits(scenario));
        if (Project.Has(LayerKind.Roads))
        {
            layer.Real($"flow_{suffix}", $"Vehicles in 18 hours, {name}", link => Road(link)?.EighteenHour?.Vehicles)
                .Tenths(
                    $"speed_{suffix}",
                    $"Speed, {name} (km/h)",
                    link => (Road(link)?.EighteenHour ?? Road(link)?.Day)?.SpeedKmh)
                .Tenths(
                    $"heavy_pct_{suffix}",
                    $"Heavy vehicles, {name} (%)",
                    link => Road(link)?.EighteenHour?.HeavyPercent);
        }

        var profile = Project.Profile;
        layer.ForEach(profile.OwnPeriods, (_, period) => layer.Real(
            $"{period.Flow.Name}_{suffix}",
            $"Vehicles by {period.Name}, {name}",
            link => Road(link)?.In(period)?.Vehicles));
        layer.ForEach(profile.OwnPeriods, (_, period) => layer.Tenths(
            $"{period.Heavy.Name}_{suffix}",
            $"Heavy vehicles by {period.Name}, {name} (%)",
            link => Road(link)?.In(period)?.HeavyPercent));
        if (profile.HasOwnPavements)
        {
            layer.Tenths($"surface_db_{suffix}", $"Pavement correction, {name} (dB)", link => Road(link)?.SurfaceDb);
        }

        if (Project.Has(LayerKind.Railways))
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
        var lastYear = Scenarios.WithScheme.Where(scenario =>
            scenario.Year == Scenarios.Years[^1] && Study.Links.Any(link => link.HasTraffic(scenario)));
        foreach (var scenario in lastYear)
        {
            var style = new GraduatedStyle(
                $"change_{scenario.Suffix}", ColourScale.DecibelChange, "Opens, closes or has no level", Palette.Ink);
            yield return new(
                $"Change at source, {Names.Of(scenario)}", LayerGroup.Network, style with { SizeMm = 0.7 });
        }

        if (Study.Area.Rule != SchemeLinkRule.All)
        {
            yield return Lines("Scheme links", Palette.Ink, widthMm: 0.5) with { Where = [("scheme", true)] };
        }

        yield return Lines("Roads and railways", Palette.Road, widthMm: 0.2);

        static LayerView Lines(string title, Rgb colour, double widthMm) =>
            new(title, LayerGroup.Network, new SingleStyle(colour) { SizeMm = widthMm }, Visible: true);
    }
}
