using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Html;

/// <summary>A map as inline SVG within a number of bytes. A layer too detailed for its share is gridded.</summary>
internal sealed class MapFigure(Map map, CancellationToken cancel)
{
    public IEnumerable<XElement> Draw(int maxBytes)
    {
        var extent = map.Extent ?? map.Layers.SelectMany(layer => layer.Shapes)
            .Aggregate(new Envelope(), (box, item) => box.ExpandedBy(item.Shape.EnvelopeInternal));
        if (extent.IsNull)
        {
            return [Note("There is nothing to map.")];
        }

        var frame = new MapFrame(extent);
        var drawn = DrawLayers(frame, maxBytes);
        var picture = Svg(
            MapFrame.Width,
            frame.Height,
            map.Title,
            Class("map"),
            drawn.SelectMany(layer => layer.Paths),
            ScaleBar(frame),
            NorthArrow());
        var notes = map.Layers.Zip(drawn)
            .Where(pair => pair.First.Scale is not null && pair.Second.SquareM is not null)
            .Select(pair => Note(
                "There are too many shapes to draw singly, "
                + $"so each {Whole.Show(pair.Second.SquareM!.Value)} m square shows their mean."));
        return [Tag("div", Class("atlas"), picture, Tag("div", Legends(drawn))), .. notes];
    }

    /// <summary>Layers with a scale carry the result, so they have first call on the bytes.</summary>
    private DrawnLayer[] DrawLayers(MapFrame frame, int bytes)
    {
        var drawn = new DrawnLayer[map.Layers.Count];
        var waiting = map.Layers.Sum(Weight);
        foreach (var (index, layer) in map.Layers.Index().OrderByDescending(item => Weight(item.Item)))
        {
            var share = (int)((long)bytes * Weight(layer) / waiting);
            var shapes = layer.Shapes.Where(item =>
            {
                cancel.ThrowIfCancellationRequested();
                return item.Shape.EnvelopeInternal.Intersects(frame.Ground);
            });
            var visible = layer with { Shapes = shapes };
            drawn[index] = VectorLayer.TryDraw(visible, frame, share) ?? GriddedLayer.Draw(visible, frame, share);
            bytes -= drawn[index].Paths.Sum(path => path.Attribute("d")!.Value.Length);
            waiting -= Weight(layer);
        }

        return drawn;

        static int Weight(MapLayer layer) => layer.Scale is null ? 1 : 6;
    }

    private IEnumerable<XElement> Legends(DrawnLayer[] drawn)
    {
        List<(MapLayer Layer, DrawnLayer Drawing)> shown =
            [.. map.Layers.Zip(drawn).Where(pair => pair.First.Label.Length > 0 && pair.Second.Paths.Count > 0)];
        foreach (var (layer, drawing) in shown.Where(pair => pair.Layer.Scale is not null))
        {
            yield return Legend(
                Tag("li", Class("title"), layer.Label),
                layer.Scale!.Classes.Select(step => LegendEntry(step.Label, step.Colour, drawing.Swatch)),
                drawing.LacksValues ? LegendEntry(layer.Missing, layer.Colour, drawing.Swatch) : null);
        }

        yield return Legend(shown.Where(pair => pair.Layer.Scale is null).Reverse().Select(pair =>
            LegendEntry(pair.Layer.Label, pair.Layer.Colour, pair.Layer.Dashed ? "dashed" : pair.Drawing.Swatch)));
    }

    private static XElement ScaleBar(MapFrame frame)
    {
        var metres = RoundNumbers.AtMost(220 * frame.MetresPerPixel);
        var (length, y) = (metres / frame.MetresPerPixel, frame.Height - 16);
        var label = metres >= 1000 ? $"{General.Show(metres / 1000)} km" : $"{General.Show(metres)} m";
        return Tag(
            "g",
            Path("plate", $"M8 {y - 24}h{length + 20}v32H8z"),
            Path("rule", $"M18 {y - 6}v6h{length}v-6"),
            Text(18 + length / 2, y - 8, "middle", label));
    }

    private static XElement NorthArrow() => Tag(
        "g",
        Path("plate", $"M{MapFrame.Width - 42} 8h34v56h-34z"),
        Path("arrow", $"M{MapFrame.Width - 25} 30l9 28l-9 -7l-9 7z"),
        Text(MapFrame.Width - 25, 25, "middle title", "N"));
}

/// <param name="Swatch">The shape of its legend entry.</param>
/// <param name="SquareM">The side of a square, where the layer is drawn as a grid.</param>
internal sealed record DrawnLayer(
    IReadOnlyList<XElement> Paths, string Swatch, bool LacksValues, double? SquareM = null);
