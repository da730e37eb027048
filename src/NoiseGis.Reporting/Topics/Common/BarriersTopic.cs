namespace NoiseGis.Reporting.Topics.Common;

/// <summary>The <c>barriers</c> layer: each barrier as it was modelled, once for each form that it takes.</summary>
internal sealed class BarriersTopic(RunResults run) : Topic(run)
{
    public override bool Applies => Study.Scenery.Barriers.Any();

    public override StyledLayer Layer()
    {
        var layer = new LayerBuilder<NoiseBarrier>(
                "barriers", "Barriers", "Each noise barrier as it was modelled, with the scenarios that have it.")
            .Text("id", "ID", barrier => barrier.Id)
            .Real("height", "Mean height (m)", barrier => Rounded.Fine(barrier.HeightM))
            .Flag("absorbent", "Absorbent", barrier => barrier.Absorbent)
            .Tenths("length_m", "Length (m)", barrier => barrier.Shape().Length)
            .Presence(Scenarios, barrier => barrier.Present)
            .Build(
                Study.Scenery.Barriers,
                GeometryKind.MultiLineString,
                barrier => barrier.Shape(),
                Study.Scenery.Barriers.Count());
        var style = new CategorisedStyle(
            "absorbent", [new(false, "Reflecting", Palette.Barrier), new(true, "Absorbent", Palette.Absorbent)]);
        var view = new LayerView("Barriers", LayerGroup.Network, style with { SizeMm = 0.8 });
        var present = Study.Scenery.Barriers.Select(barrier => barrier.Present);
        return new(layer with { GivesWay = true }, ViewsByScenario(view, present));
    }
}
