using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Noding;
using NetTopologySuite.Noding.Snapround;

namespace NoiseGis.Gis.Triangles;

/// <summary>Triangles with an edge along every break line. Positions are rounded to the millimetre.</summary>
internal sealed class Triangulation
{
    public const double FurthestM = Mesh.Reach / PerMetre / 5;

    private const double PerMetre = 1000;

    /// <summary>Finding where lines meet takes much memory. Past this, it is done only where some cross.</summary>
    private const int MostNodedWhole = 250_000;

    private const int SegmentsInPiece = 32;

    private readonly Dictionary<(int X, int Y), int> numbers = [];
    private readonly List<(int X, int Y)> points = [];
    private readonly List<int> features = [];
    private readonly double west, south;

    /// <summary>The boxes of the segments that could not be made edges, since they cross another.</summary>
    private readonly List<(Envelope Box, Vertex Start)> tangles = [];

    /// <param name="mayMeet">Whether to look for where lines meet in a box.</param>
    private Triangulation(IReadOnlyList<BreakLine> lines, double stepM, Func<Envelope, bool> mayMeet)
    {
        Lines = lines;
        (west, south) = (Math.Round(lines[0].Vertices[0].X * PerMetre), Math.Round(lines[0].Vertices[0].Y * PerMetre));
        var drawn = lines.Select(line => Densified(line.Vertices, stepM).Select(Rounded).ToArray()).ToList();
        var noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.ComputeNodes(
        [
            .. from line in drawn.Index()
               from piece in Pieces(line.Item).Index()
               where mayMeet(new Envelope(piece.Item))
               select new NodedSegmentString(piece.Item, (line.Index, piece.Index)),
        ]);
        var noded = noder.GetNodedSubstrings().ToLookup(part => ((int, int))part.Context, part => part.Coordinates);
        Paths =
        [
            .. drawn.Select((line, index) => Follow(
                lines[index].Feature,
                line,
                Pieces(line).SelectMany((piece, place) => noded[(index, place)].DefaultIfEmpty(piece)))),
        ];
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

    /// <param name="lines">Within <see cref="FurthestM"/> of the first vertex.</param>
    /// <param name="stepM">Lines gain a vertex at least this often, so that triangles run across them.</param>
    public static Triangulation Of(IReadOnlyList<BreakLine> lines, double stepM, int mostNodedWhole = MostNodedWhole)
    {
        var isSmall = lines.Sum(line => (long)line.Vertices.Length) <= mostNodedWhole;
        var whole = new Triangulation(lines, stepM, _ => isSmall);
        if (whole.tangles.Count > 0)
        {
            var crossings = new STRtree<Vertex>();
            whole.tangles.ForEach(each => crossings.Insert(each.Box, each.Start));
            whole = new(lines, stepM, box => crossings.Query(box).Count > 0);
        }

        // Rounding a crossing may push a line over its neighbour.
        whole = whole.tangles.Count > 0 ? new(lines, stepM, _ => true) : whole;
        return whole.tangles is [var (_, at), ..]
            ? throw new InputException(FormattableString.Invariant(
                $"Lines are tangled near x {at.X:0.#}, y {at.Y:0.#}. Remove those that repeat others."))
            : whole;
    }

    private static IEnumerable<Coordinate[]> Pieces(Vertex[] line)
    {
        for (var first = 0; first < line.Length - 1; first += SegmentsInPiece)
        {
            var piece = line[first..Math.Min(first + SegmentsInPiece + 1, line.Length)];
            yield return Array.ConvertAll(piece, at => new Coordinate(at.X, at.Y));
        }
    }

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
            var (start, end) = (Vertices[from], Vertices[to]);
            if ((at = Mesh.Fix(at, to)) < 0)
            {
                tangles.Add((new(points[from].X, points[to].X, points[from].Y, points[to].Y), start));
                return;
            }

            if (at != to)
            {
                // A spot height lies on the line.
                Meet(feature, at, start.Towards(end, start.DistanceTo(Vertices[at]) / start.DistanceTo(end)).Z);
            }
        }
    }
}
