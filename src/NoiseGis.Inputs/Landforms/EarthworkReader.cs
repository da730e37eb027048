namespace NoiseGis.Inputs.Landforms;

/// <summary>Reads the <c>earthworks</c> layer.</summary>
internal static class EarthworkReader
{
    /// <summary>One surface for each set of scenarios that have the same features.</summary>
    public static List<GroundLayer> Read(LayerReader layer, Landform beneath, IEnumerable<Link> links)
    {
        var (scenarios, drawing) = (layer.Scenarios, new Drawing(layer.Section, layer.Findings));
        var options = scenarios.Where(scenario => !scenario.IsDoMinimum);
        var possible = layer.Has(CommonFields.Present) ? ScenarioMask.All : options;
        drawing.Read(layer, row => new(row.Where(CommonFields.Present).Bits & possible.Bits));
        layer.RequireSome(drawing.Count);
        WarnOfPresence(layer, drawing, options);

        var meaning = layer.Settings.Z ?? ZMeaning.Altitude;
        var checks = new DesignChecks(layer.Source.Name, layer.Section, $"{layer.Section}.z_unit", layer.Findings)
        {
            Meaning = meaning,
            IsOnLevel = beneath.IsLevelBeneath,
        };
        var built = scenarios.Where(scenario => drawing.IsSound && drawing.Masks.Any(mask => mask.Has(scenario.Index)));
        var layers = new List<GroundLayer>();
        foreach (var (_, present) in scenarios.Forms(built, FeaturesIn))
        {
            var first = scenarios.In(present).First().Index;
            double Ground(PlanPoint point) => beneath.AltitudeM(point, first);
            if (drawing.Triangulate(layer.Source.Name, first, meaning, Ground) is { } tin)
            {
                var surface = new TinSurface(tin, meaning, isTerrain: false);
                checks.Run(surface, surface.Edge, Ground, links);
                layers.Add(new(layer.Section, surface, present));
            }
        }

        return layers;

        // Where a surface ends depends on the ground beneath, as well as on its features.
        string FeaturesIn(Scenario scenario) => string.Concat(drawing.Masks
            .Concat(beneath.Layers.Select(each => each.Present))
            .Select(mask => mask.Has(scenario.Index) ? '1' : '0'));
    }

    private static void WarnOfPresence(LayerReader layer, Drawing drawing, ScenarioMask options)
    {
        if (!layer.Has(CommonFields.Present))
        {
            layer.Warn(
                Codes.EarthworksAssumed,
                "there is no present column, so they were taken to be built by every option and absent from "
                + $"Do-Minimum. Add one, or set {layer.Section}.defaults.present_dm = false to confirm it.");
        }
        else if (!layer.Binding(CommonFields.Present, layer.Scenarios.All[0]).Exists
            && drawing.Masks.Any(mask => mask.Has(0) && (mask.Bits & options.Bits) != 0))
        {
            layer.Warn(
                Codes.EarthworksAssumed.AlwaysIf(grave: true),
                "present is not given for Do-Minimum, so they were taken to be there already, and earn no benefit. "
                + $"Add present_dm, or set {layer.Section}.defaults.present_dm.");
        }
    }
}
