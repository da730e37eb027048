using System.Text;
using NetTopologySuite.Algorithm.Locate;
using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Html;

/// <summary>Draws a layer of any size as squares, each coloured by the mean value of the shapes reaching it.</summary>
internal sealed class GriddedLayer
{
    /// <summary>The most that one square can cost: "M449 379h1v1h-1z".</summary>
    private const double BytesPerSquare = 16;

    private readonly MapLayer layer;
    private readonly MapFrame frame;
    private readonly int side;
    private readonly int columns;
    private readonly (bool Reached, int Count, double Sum)[] squares;

    private GriddedLayer(MapLayer layer, MapFrame frame, int maxBytes)
    {
        (this.layer, this.frame) = (layer, frame);
        var pixelsPerSquare = MapFrame.Width * frame.Height * BytesPerSquare / Math.Max(maxBytes, 1);
        side = Math.Max(2, (int)Math.Ceiling(Math.Sqrt(pixelsPerSquare)));
        columns = (int)Math.Ceiling(MapFrame.Width / side);
        squares = new (bool, int, double)[columns * (int)Math.Ceiling(frame.Height / side)];
    }

    private double SideM => side * frame.MetresPerPixel;

    public static DrawnLayer Draw(MapLayer layer, MapFrame frame, int maxBytes)
    {
        var grid = new GriddedLayer(layer, frame, maxBytes);
        foreach (var (shape, value) in layer.Shapes)
        {
            grid.Add(shape, value);
        }

        var runs = grid.Runs();
        var paths = runs.Select(path => Tag(
            "path",
            Attr("transform", $"scale({grid.side})"),
            Attr("shape-rendering", "crispEdges"),
            Attr("fill", path.Key < 0 ? layer.Colour : layer.Scale!.Classes[path.Key].Colour),
            Attr("d", path.Value)));
        return new([.. paths], "box", runs.ContainsKey(-1), grid.SideM);
    }

    private void Add(Geometry shape, double? value)
    {
        var box = shape.EnvelopeInternal;
        if (box.IsNull)
        {
            return;
        }

        if (box.MaxExtent <= 2 * SideM)
        {
            Mark((box.MinX + box.MaxX) / 2, (box.MinY + box.MaxY) / 2, value);
        }
        else if (shape is GeometryCollection parts)
        {
            Array.ForEach(parts.Geometries, part => Add(part, value));
        }
        else if (shape is Polygon polygon && !layer.Outline)
        {
            Fill(polygon, value);
        }
        else
        {
            Walk((shape is Polygon area ? area.Shell : (LineString)shape).Coordinates, value);
        }
    }

    private void Fill(Polygon polygon, double? value)
    {
        var inside = new IndexedPointInAreaLocator(polygon);
        var box = polygon.EnvelopeInternal.Intersection(frame.Ground);
        var (from, to) = (frame.PixelOf(box.MinX, box.MaxY), frame.PixelOf(box.MaxX, box.MinY));
        for (var row = (int)(from.Y / side); row <= to.Y / side; row++)
        {
            for (var column = (int)(from.X / side); column <= to.X / side; column++)
            {
                var centre = frame.GroundOf((column + 0.5) * side, (row + 0.5) * side);
                if (inside.Locate(centre) != Location.Exterior)
                {
                    Mark(centre.X, centre.Y, value);
                }
            }
        }
    }

    private void Walk(Coordinate[] line, double? value)
    {
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            var steps = Math.Ceiling(from.Distance(to) / SideM);
            for (var step = 0; step < steps; step++)
            {
                Mark(from.X + (to.X - from.X) * step / steps, from.Y + (to.Y - from.Y) * step / steps, value);
            }
        }
    }

    private void Mark(double x, double y, double? value)
    {
        var pixel = frame.PixelOf(x, y);
        if (pixel.X >= 0 && pixel.X < MapFrame.Width && pixel.Y >= 0 && pixel.Y < frame.Height)
        {
            ref var square = ref squares[(int)(pixel.Y / side) * columns + (int)(pixel.X / side)];
            square = (true, square.Count + (value is null ? 0 : 1), square.Sum + (value ?? 0));
        }
    }

    /// <summary>Path data for each class, with like squares along a row joined. Class -1 has no value.</summary>
    private SortedDictionary<int, StringBuilder> Runs()
    {
        var paths = new SortedDictionary<int, StringBuilder>();
        for (int start = 0, length; start < squares.Length; start += length)
        {
            var index = ClassOf(start);
            length = 1;
            while ((start + length) % columns != 0 && ClassOf(start + length) == index)
            {
                length++;
            }

            if (index is { } key)
            {
                paths.TryAdd(key, new());
                paths[key].Append(
                    CultureInfo.InvariantCulture, $"M{start % columns} {start / columns}h{length}v1h-{length}z");
            }
        }

        return paths;
    }

    private int? ClassOf(int index) => squares[index] switch
    {
        { Reached: false } => null,
        { Count: > 0 } square when layer.Scale is not null => layer.Scale.IndexOf(square.Sum / square.Count),
        _ => -1,
    };
}
