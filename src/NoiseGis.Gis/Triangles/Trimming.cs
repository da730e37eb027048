using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Index.Strtree;

namespace NoiseGis.Gis.Triangles;

/// <summary>Decides which triangles the lines describe, and which only span the ground between their parts.</summary>
internal sealed class Trimming
{
    /// <summary>Wider than any one slope or carriageway.</summary>
    public const double WidestM = 100;

    /// <summary>A toe keeps within the first of the ground, as a root mean square, and within the second.</summary>
    private const double ToeM = 0.5, ToeAtMostM = 2;

    /// <summary>Two strings that end this close are one, drawn carelessly.</summary>
    private const double GapM = 2;

    private const int Polygons = -1, Several = -2, None = -3;

    private readonly Triangulation whole;
    private readonly Mesh mesh;
    private readonly List<Vertex> vertices;
    private readonly bool[] isOut;

    private Trimming(Triangulation whole)
    {
        (this.whole, mesh, vertices) = (whole, whole.Mesh, whole.Vertices);
        isOut = [.. Enumerable.Range(0, mesh.Triangles).Select(each => !All(each, corner => corner < mesh.Given))];
    }

    /// <summary>Three vertices for each triangle that is kept, anticlockwise.</summary>
    public int[] Corners => [.. Kept.SelectMany(each => Enumerable.Range(3 * each, 3)).Select(mesh.From)];

    /// <summary>The features that are off the ground and yet give no triangle a corner.</summary>
    public List<int> Unused { get; } = [];

    /// <summary>The long strings that are mostly well off the ground, and have triangles on one side only.</summary>
    public List<int> Cliffs { get; } = [];

    private IEnumerable<int> Kept => Enumerable.Range(0, mesh.Triangles).Where(each => !isOut[each]);

    /// <summary>All within the outermost points, except where their outline has a bay with none.</summary>
    public static Trimming OfSurvey(Triangulation whole)
    {
        var trimming = new Trimming(whole);
        var sizes = trimming.Kept.Select(trimming.Longest).Order().ToList();
        var widestM = Math.Max(5 * WidestM, 10 * sizes.ElementAtOrDefault(sizes.Count / 2));
        trimming.Peel(each => trimming.Longest(each) > widestM);
        return trimming;
    }

    /// <param name="aboveGroundM">How far a vertex is above the ground beneath. NaN where that is not known.</param>
    public static Trimming OfDesign(Triangulation whole, Func<Vertex, double> aboveGroundM)
    {
        var trimming = new Trimming(whole);
        trimming.Trim([.. whole.Vertices.Select(aboveGroundM)]);
        return trimming;
    }

    private void Trim(double[] aboveM)
    {
        var (isToe, owners) = (new bool[mesh.Given], Enumerable.Repeat(None, mesh.Given).ToArray());
        foreach (var (line, path) in whole.Paths.Index())
        {
            var followsGround = path.Average(at => aboveM[at] * aboveM[at]) <= ToeM * ToeM;
            var owner = whole.Lines[line] is { Area: null, IsFace: false } ? line : Polygons;
            foreach (var at in path)
            {
                isToe[at] |= followsGround && Math.Abs(aboveM[at]) <= ToeAtMostM;
                owners[at] = owners[at] == None || owners[at] == owner ? owner : Several;
            }
        }

        var (polygons, behind) = (PolygonIndex(), LooseEnds());
        foreach (var region in Regions())
        {
            var isOpen = region.Exists(each => isOut[each]);
            if (!isOpen && IsInside(polygons, region.MaxBy(Area)))
            {
                continue;
            }

            if (!isOpen && region.TrueForAll(each => All(each, at => owners[at] == Polygons)))
            {
                // A hole in a polygon.
                region.ForEach(each => isOut[each] = true);
            }
            else if (isOpen || IsInfield(region))
            {
                region.ForEach(each =>
                    isOut[each] = isOut[each] || Longest(each) > WidestM || JoinsToes(each) || JoinsEnds(each));
            }
        }

        // The inside of a bend, or the ground between polygons.
        Peel(each => owners[mesh.From(3 * each)] is not Several and var owner && All(each, at => owners[at] == owner));
        FindFaults(aboveM, isToe);

        bool JoinsToes(int triangle) => All(triangle, at => isToe[at]);

        // As within a loop of road.
        bool IsInfield(List<int> region) =>
            region.Exists(each => Longest(each) > WidestM) && region.Where(JoinsToes).Sum(Area) > region.Sum(Area) / 2;

        bool JoinsEnds(int triangle) => Enumerable.Range(3 * triangle, 3)
            .Any(edge => RunsOn(mesh.From(edge), mesh.To(edge)) && RunsOn(mesh.To(edge), mesh.From(edge)));

        // Within 60 degrees of the way that a string was heading when it ended.
        bool RunsOn(int end, int to)
        {
            if (behind[end] < 0)
            {
                return false;
            }

            var (a, b, c) = (vertices[behind[end]], vertices[end], vertices[to]);
            return b.DistanceTo(c) > GapM
                && (b.X - a.X) * (c.X - b.X) + (b.Y - a.Y) * (c.Y - b.Y) > a.DistanceTo(b) * b.DistanceTo(c) / 2;
        }
    }

    private void FindFaults(double[] aboveM, bool[] isToe)
    {
        var (isUsed, outline) = (new bool[mesh.Given], new HashSet<(int, int)>());
        foreach (var edge in Kept.SelectMany(each => Enumerable.Range(3 * each, 3)))
        {
            isUsed[mesh.From(edge)] = true;
            if (isOut[mesh.Twin(edge) / 3])
            {
                outline.UnionWith([(mesh.From(edge), mesh.To(edge)), (mesh.To(edge), mesh.From(edge))]);
            }
        }

        foreach (var (line, path) in whole.Lines.Zip(whole.Paths))
        {
            var steps = path.Zip(path.Skip(1)).ToList();
            var cliffM = steps.Where(step => outline.Contains(step) && Math.Abs(aboveM[step.First]) > ToeAtMostM)
                .Sum(Length);
            if (path.Count(at => isUsed[at] || isToe[at]) * 2 < path.Length)
            {
                Unused.Add(line.Feature);
            }
            else if (line is { Area: null, IsFace: false } && cliffM > 2 * WidestM && cliffM > steps.Sum(Length) / 2)
            {
                Cliffs.Add(line.Feature);
            }
        }

        double Length((int From, int To) step) => vertices[step.From].DistanceTo(vertices[step.To]);
    }

    /// <summary>For a vertex at which just one string ends, the vertex before. Negative for any other.</summary>
    private int[] LooseEnds()
    {
        var behind = Enumerable.Repeat(None, mesh.Given).ToArray();
        foreach (var edge in Enumerable.Range(0, 3 * mesh.Triangles).Where(mesh.IsFixed))
        {
            behind[mesh.From(edge)] = behind[mesh.From(edge)] == None ? mesh.To(edge) : Several;
        }

        return behind;
    }

    /// <summary>Sets of triangles that no line divides.</summary>
    private IEnumerable<List<int>> Regions()
    {
        var isSeen = new bool[mesh.Triangles];
        for (var first = 0; first < isSeen.Length; first++)
        {
            if (!isSeen[first])
            {
                yield return Spread([first], isSeen, _ => true);
            }
        }
    }

    /// <summary>Leaves out what can be reached from outside through such triangles, without crossing a line.</summary>
    private void Peel(Func<int, bool> isSpare) =>
        Spread([.. Enumerable.Range(0, mesh.Triangles).Where(each => isOut[each])], isOut, isSpare);

    private List<int> Spread(List<int> reached, bool[] isReached, Func<int, bool> mayEnter)
    {
        reached.ForEach(each => isReached[each] = true);
        for (var index = 0; index < reached.Count; index++)
        {
            for (var edge = 3 * reached[index]; edge < 3 * reached[index] + 3; edge++)
            {
                var next = mesh.Twin(edge) / 3;
                if (mesh.Twin(edge) >= 0 && !mesh.IsFixed(edge) && !isReached[next] && mayEnter(next))
                {
                    isReached[next] = true;
                    reached.Add(next);
                }
            }
        }

        return reached;
    }

    private STRtree<IndexedPointInAreaLocator> PolygonIndex()
    {
        var index = new STRtree<IndexedPointInAreaLocator>();
        foreach (var area in whole.Lines.Select(line => line.Polygon).OfType<Geometry>().Distinct())
        {
            index.Insert(area.EnvelopeInternal, new IndexedPointInAreaLocator(area));
        }

        return index;
    }

    private bool IsInside(STRtree<IndexedPointInAreaLocator> polygons, int triangle)
    {
        var (a, b, c) = VerticesOf(triangle);
        var middle = new Coordinate((a.X + b.X + c.X) / 3, (a.Y + b.Y + c.Y) / 3);

        // Rounding leaves slivers between polygons that share a side.
        return Area(triangle) < 0.002 * Longest(triangle)
            || polygons.Query(new Envelope(middle)).Any(polygon => polygon.Locate(middle) != Location.Exterior);
    }

    private bool All(int triangle, Func<int, bool> test) =>
        test(mesh.From(3 * triangle)) && test(mesh.From(3 * triangle + 1)) && test(mesh.From(3 * triangle + 2));

    private (Vertex, Vertex, Vertex) VerticesOf(int triangle) =>
        (vertices[mesh.From(3 * triangle)], vertices[mesh.To(3 * triangle)], vertices[mesh.From(3 * triangle + 2)]);

    private double Area(int triangle)
    {
        var (a, b, c) = VerticesOf(triangle);
        return Vertex.Turn(a, b, c.X, c.Y) / 2;
    }

    private double Longest(int triangle)
    {
        var (a, b, c) = VerticesOf(triangle);
        return Math.Max(a.DistanceTo(b), Math.Max(b.DistanceTo(c), c.DistanceTo(a)));
    }
}
