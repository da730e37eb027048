using System.Text;
using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Html;

/// <summary>Draws a layer's own shapes, as one path for each colour, in whole steps of a fraction of a pixel.</summary>
internal sealed class VectorLayer(MapLayer layer, MapFrame frame)
{
    private const double StepsPerPixel = 4;

    private readonly SortedDictionary<(Dimension Kind, int Class), StringBuilder> paths = [];
    private long bytes;

    /// <summary>Null if the shapes need more bytes than that.</summary>
    public static DrawnLayer? TryDraw(MapLayer layer, MapFrame frame, int maxBytes)
    {
        var drawing = new VectorLayer(layer, frame);
        foreach (var (shape, value) in layer.Shapes)
        {
            drawing.Add(shape, value is { } known && layer.Scale is { } scale ? scale.IndexOf(known) : -1);
            if (drawing.bytes > maxBytes)
            {
                return null;
            }
        }

        // The classes furthest from the middle of the scale go on top.
        var middle = (layer.Scale?.Classes.Count - 1) / 2.0 ?? 0;
        var ordered = drawing.paths.OrderBy(path => path.Key.Class < 0 ? -1 : Math.Abs(path.Key.Class - middle));
        var swatch = drawing.paths.Keys.FirstOrDefault().Kind switch
        {
            Dimension.Point => "dot",
            Dimension.Curve => "line",
            _ => "box",
        };
        return new(
            [.. ordered.Select(path => drawing.ElementOf(path.Key.Kind, path.Key.Class, path.Value))],
            swatch,
            drawing.paths.Keys.Any(key => key.Class < 0));
    }

    private XElement ElementOf(Dimension kind, int index, StringBuilder data)
    {
        var colour = index < 0 ? layer.Colour : layer.Scale!.Classes[index].Colour;

        // A hairline round each polygon keeps small buildings visible, and hides the seams between neighbours.
        var width = kind switch { Dimension.Point => layer.Size ?? 5, Dimension.Curve => layer.Size ?? 1, _ => 0.5 };
        return Tag(
            "path",
            Attr("transform", $"scale({Pixels(1 / StepsPerPixel)})"),
            Attr("fill", kind == Dimension.Surface ? colour : "none"),
            Attr("stroke", colour),
            Attr("stroke-width", width * StepsPerPixel),
            layer.Dashed ? Attr("stroke-dasharray", "24 20") : null,
            Attr("d", data));
    }

    private void Add(Geometry shape, int index)
    {
        switch (shape)
        {
            case { IsEmpty: true }:
                break;
            case Point point:
                Trace(point.CoordinateSequence, (Dimension.Point, index), reverse: false);
                break;
            case LineString line:
                Trace(line.CoordinateSequence, (Dimension.Curve, index), reverse: false);
                break;
            case Polygon polygon:
                // Shells all wind one way and holes the other, so that overlapping shapes in one path leave no gap.
                var key = (layer.Outline ? Dimension.Curve : Dimension.Surface, index);
                Trace(polygon.Shell.CoordinateSequence, key, polygon.Shell.IsCCW);
                Array.ForEach(polygon.Holes, hole => Trace(hole.CoordinateSequence, key, !hole.IsCCW));
                break;
            case GeometryCollection parts:
                Array.ForEach(parts.Geometries, part => Add(part, index));
                break;
        }
    }

    private void Trace(CoordinateSequence points, (Dimension Kind, int Class) key, bool reverse)
    {
        if (!paths.TryGetValue(key, out var path))
        {
            paths[key] = path = new();
        }

        var before = path.Length;
        var last = StepOf(points, reverse ? points.Count - 1 : 0);
        path.Append(CultureInfo.InvariantCulture, $"M{last.X} {last.Y}l");
        var start = path.Length;
        for (var i = 1; i < points.Count; i++)
        {
            var next = StepOf(points, reverse ? points.Count - 1 - i : i);
            if (next != last)
            {
                path.Append(CultureInfo.InvariantCulture, $"{next.X - last.X} {next.Y - last.Y} ");
                last = next;
            }
        }

        // A line of no length shows as a dot.
        path.Append(path.Length == start ? "0 0" : "");
        bytes += path.Length - before;
    }

    private (long X, long Y) StepOf(CoordinateSequence points, int index)
    {
        var (x, y) = frame.PixelOf(points.GetX(index), points.GetY(index));
        return ((long)Math.Round(x * StepsPerPixel), (long)Math.Round(y * StepsPerPixel));
    }
}
