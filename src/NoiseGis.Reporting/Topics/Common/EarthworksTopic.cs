namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>earthworks</c> layer: the cut and fill that the modelled ground amounts to.</summary>
internal sealed class EarthworksTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.Earthworks.Count > 0;

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<Earthwork>(
                "earthworks",
                "Earthworks",
                $"Where a scenario's ground is {General.Show(Earthwork.LeastM)} m or more from the existing ground.")
            .Text("kind", "Cut or fill", each => each.IsCut ? "cut" : "fill")
            .Tenths("greatest_m", "Greatest depth or height (m)", each => each.GreatestM)
            .Real("area_m2", "Area (m²)", each => each.AreaM2)
            .Real("volume_m3", "Volume (m³)", each => Math.Round(each.VolumeM3))
            .Text("made_by", "Made by", each => string.Join(", ", each.Layers))
            .Presence(Scenarios, each => each.Present)
            .Build(Study.Earthworks, GeometryKind.MultiPolygon, each => each.Shape);
        var style = new CategorisedStyle("kind", [new("cut", "Cut", Palette.Cut), new("fill", "Fill", Palette.Fill)]);
        var view = new LayerView("Earthworks", LayerGroup.Earthworks, style with { Opacity = 0.7 });
        var present = Study.Earthworks.Select(each => each.Present);
        return new(layer with { GivesWay = true }, ViewsByScenario(view, present));
    }
}
