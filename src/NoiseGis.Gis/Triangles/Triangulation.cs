using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snapround;

namespace NoiseGis.Gis.Triangles;

/// <summary>Triangles with an edge along every break line. Positions are rounded to the millimetre.</summary>
internal sealed class Triangulation
{
    public const double FurthestM = Mesh.Reach / PerMetre / 5;

    private const double PerMetre = 1000;

    private readonly Dictionary<(int X, int Y), int> numbers = [];
    private readonly List<(int X, int Y)> points = [];
    private readonly List<int> features = [];
    private readonly double west, south;

    /// <param name="lines">Within <see cref="FurthestM"/> of the first vertex.</param>
    /// <param name="stepM">Lines gain a vertex at least this often, so that triangles run across them.</param>
    public Triangulation(IReadOnlyList<BreakLine> lines, double stepM)
    {
        Lines = lines;
        (west, south) = (Math.Round(lines[0].Vertices[0].X * PerMetre), Math.Round(lines[0].Vertices[0].Y * PerMetre));
        var drawn = lines.Select(line => Densified(line.Vertices, stepM).Select(Rounded).ToArray()).ToList();
        var noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.ComputeNodes(
        [
            .. drawn.Index().Where(line => line.Item.Length > 1).Select(line => new NodedSegmentString(
                Array.ConvertAll(line.Item, at => new Coordinate(at.X, at.Y)), line.Index)),
        ]);
        var noded = noder.GetNodedSubstrings().ToLookup(part => (int)part.Context, part => part.Coordinates);
        Paths = [.. drawn.Select((line, index) => Follow(lines[index].Feature, line, noded[index]))];
        Mesh = new Mesh(points);
        foreach (var (line, path) in lines.Zip(Paths))
        {
            for (var index = 1; index < path.Length; index++)
            {
                Join(line.Feature, path[index - 1], path[index]);
            }
        }
    }

    public IReadOnlyList<BreakLine> Lines { get; }

    public Mesh Mesh { get; }

    public List<Vertex> Vertices { get; } = [];

    /// <summary>The vertices along each line.</summary>
    public int[][] Paths { get; }

    /// <summary>The higher height is the one that is kept.</summary>
    public List<Clash> Clashes { get; } = [];

    private static IEnumerable<Vertex> Densified(Vertex[] line, double stepM)
    {
        yield return line[0];
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            var steps = (int)Math.Ceiling(from.DistanceTo(to) / stepM);
            for (var step = 1; step < steps; step++)
            {
                yield return from.Towards(to, (double)step / steps);
            }

            yield return to;
        }
    }

    /// <summary>In whole millimetres from the origin.</summary>
    private Vertex Rounded(Vertex at) =>
        new(Math.Round(at.X * PerMetre) - west, Math.Round(at.Y * PerMetre) - south, at.Z);

    /// <summary>A line's own vertices, and between them those where others meet it, at its own height.</summary>
    private int[] Follow(int feature, Vertex[] line, IEnumerable<Coordinate[]> noded)
    {
        var (path, next) = (new List<int>(), 0);
        TakeOwnAt(line[0].X, line[0].Y);
        foreach (var at in noded.SelectMany(part => part))
        {
            if (points[path[^1]] != (at.X, at.Y) && !TakeOwnAt(at.X, at.Y) && next < line.Length)
            {
                var (from, to, node) = (line[next - 1], line[next], new Vertex(at.X, at.Y, 0));
                var share = from.DistanceTo(node) / (from.DistanceTo(node) + node.DistanceTo(to));
                path.Add(Add(feature, node with { Z = double.Lerp(from.Z, to.Z, share) }));
            }
        }

        path.AddRange(line[next..].Select(at => Add(feature, at)));
        return [.. path];

        bool TakeOwnAt(double x, double y)
        {
            var first = next;
            for (; next < line.Length && (line[next].X, line[next].Y) == (x, y); next++)
            {
                path.Add(Add(feature, line[next]));
            }

            return next > first;
        }
    }

    private int Add(int feature, Vertex at)
    {
        var point = ((int)at.X, (int)at.Y);
        if (numbers.TryGetValue(point, out var number))
        {
            Meet(feature, number, at.Z);
            return number;
        }

        points.Add(point);
        features.Add(feature);
        Vertices.Add(new((at.X + west) / PerMetre, (at.Y + south) / PerMetre, at.Z));
        return numbers[point] = points.Count - 1;
    }

    private void Meet(int feature, int number, double z)
    {
        var known = Vertices[number];
        if (Math.Abs(known.Z - z) > Clash.ToleranceM)
        {
            Clashes.Add(new(features[number], known, feature, z));
        }

        if (z > known.Z)
        {
            (Vertices[number], features[number]) = (known with { Z = z }, feature);
        }
    }

    private void Join(int feature, int from, int to)
    {
        for (var at = from; at != to;)
        {
            var (start, end, reached) = (Vertices[from], Vertices[to], Mesh.Fix(at, to));
            at = reached >= 0 ? reached : throw new InputException(FormattableString.Invariant(
                $"Lines are tangled near x {start.X:0.#}, y {start.Y:0.#}. Remove those that repeat others."));
            if (at != to)
            {
                // A spot height lies on the line.
                Meet(feature, at, start.Towards(end, start.DistanceTo(Vertices[at]) / start.DistanceTo(end)).Z);
            }
        }
    }
}
