namespace NoiseGis.Gis.Triangles;

/// <summary>A surface of triangles, in a quadtree. Where they overlap or meet, the first holds. Thread-safe.</summary>
internal sealed class Tin
{
    private const double SmallestLeafM = 2;

    /// <summary>As a share of a triangle, so that rounding leaves no crack between two.</summary>
    private const double Slack = 1e-9;

    private readonly Vertex[] vertices;
    private readonly int[] corners;
    private readonly Square? root;

    /// <param name="corners">Three vertices for each triangle, anticlockwise.</param>
    public Tin(Vertex[] vertices, int[] corners)
    {
        (this.vertices, this.corners) = (vertices, corners);
        Array.ForEach(corners, at => Bounds.ExpandToInclude(vertices[at].X, vertices[at].Y));

        // Whole numbers and powers of two keep the squares' sides exact.
        var side = Math.Pow(2, Math.Ceiling(Math.Log2(Bounds.MaxExtent + 2)));
        root = Divide(Math.Floor(Bounds.MinX), Math.Floor(Bounds.MinY), side, [.. Enumerable.Range(0, Count)]);
    }

    public Envelope Bounds { get; } = new();

    public int Count => corners.Length / 3;

    /// <summary>A very large surface gives up some speed, since its tree would outweigh its triangles.</summary>
    private int MostInLeaf => Count > 500_000 ? 32 : 8;

    /// <summary>Takes triangles as they are given, so that upright faces and holes between them stay.</summary>
    public static Tin OfFaces(IReadOnlyList<BreakLine> faces, List<Clash> clashes)
    {
        var (numbers, corners) = (new OrderedDictionary<Vertex, int>(), new List<int>());
        foreach (var at in faces.Select(face => face.Vertices))
        {
            var second = Vertex.Turn(at[0], at[1], at[2].X, at[2].Y) > 0 ? 1 : 2;
            foreach (var vertex in (ReadOnlySpan<Vertex>)[at[0], at[second], at[3 - second]])
            {
                corners.Add(numbers.TryAdd(vertex, numbers.Count) ? numbers.Count - 1 : numbers[vertex]);
            }
        }

        var tin = new Tin([.. numbers.Keys], [.. corners]);
        foreach (var face in faces.Where((_, index) => tin.SlopeOf(index) < 10))
        {
            var middle = face.Vertices[0].Towards(face.Vertices[1], 0.5).Towards(face.Vertices[2], 1 / 3.0);
            clashes.AddRange(
                from other in tin.LeafAt(middle.X, middle.Y)?.Triangles ?? []
                let z = tin.HeightOn(other, middle.X, middle.Y)
                where Math.Abs(z - middle.Z) > Clash.ToleranceM
                select new Clash(face.Feature, middle, faces[other].Feature, z));
        }

        return tin;
    }

    /// <summary>NaN off the surface.</summary>
    /// <param name="last">The caller's own, to save looking for the square again.</param>
    public double HeightAt(double x, double y, ref Square? last)
    {
        if (last?.Holds(x, y) != true && (last = LeafAt(x, y)) is null)
        {
            return double.NaN;
        }

        foreach (var triangle in last!.Triangles)
        {
            if (HeightOn(triangle, x, y) is not double.NaN and var z)
            {
                return z;
            }
        }

        return double.NaN;
    }

    /// <summary>The steepest slope of the triangles that meet a box, as rise over run. Negative if none does.</summary>
    public double SteepestIn(Envelope box) => SteepestIn(root, box, -1);

    /// <summary>Points along the surface's outline, about a step apart.</summary>
    public IEnumerable<Vertex> Edge(double stepM)
    {
        var sides = Enumerable.Range(0, corners.Length)
            .Select(edge => (long)corners[edge] << 32 | (uint)corners[Mesh.Next(edge)]).ToArray();
        Array.Sort(sides);
        var aheadM = 0.0;
        foreach (var side in sides.Where(side => Array.BinarySearch(sides, side << 32 | side >> 32) < 0))
        {
            var (from, to) = (vertices[side >> 32], vertices[(int)side]);
            for (; aheadM < from.DistanceTo(to); aheadM += stepM)
            {
                yield return from.Towards(to, aheadM / from.DistanceTo(to));
            }

            aheadM -= from.DistanceTo(to);
        }
    }

    private Square? LeafAt(double x, double y)
    {
        var square = root?.Holds(x, y) == true ? root : null;
        while (square?.Quarters is { } quarters)
        {
            var half = square.Side / 2;
            square = quarters[(x < square.West + half ? 0 : 1) + (y < square.South + half ? 0 : 2)];
        }

        return square;
    }

    private double HeightOn(int triangle, double x, double y)
    {
        ref var a = ref vertices[corners[3 * triangle]];
        ref var b = ref vertices[corners[3 * triangle + 1]];
        ref var c = ref vertices[corners[3 * triangle + 2]];
        var (u, v, w) = (Vertex.Turn(b, c, x, y), Vertex.Turn(c, a, x, y), Vertex.Turn(a, b, x, y));
        var least = -Slack * (u + v + w);
        return u < least | v < least | w < least ? double.NaN : a.Z + (v * (b.Z - a.Z) + w * (c.Z - a.Z)) / (u + v + w);
    }

    private double SlopeOf(int triangle)
    {
        var (a, b, c) = VerticesOf(triangle);
        var east = (b.Z - a.Z) * (c.Y - a.Y) - (c.Z - a.Z) * (b.Y - a.Y);
        var north = (c.Z - a.Z) * (b.X - a.X) - (b.Z - a.Z) * (c.X - a.X);
        return Math.Sqrt(east * east + north * north) / Math.Max(Vertex.Turn(a, b, c.X, c.Y), 1e-12);
    }

    private double SteepestIn(Square? square, Envelope box, double steepest)
    {
        if (square is null || square.Steepest <= steepest || box.MaxX < square.West || box.MaxY < square.South
            || box.MinX > square.West + square.Side || box.MinY > square.South + square.Side)
        {
            return steepest;
        }

        foreach (var quarter in square.Quarters ?? [])
        {
            steepest = SteepestIn(quarter, box, steepest);
        }

        foreach (var triangle in square.Triangles)
        {
            var meets = Meets(triangle, box.MinX, box.MaxX, box.MinY, box.MaxY);
            steepest = meets ? Math.Max(steepest, SlopeOf(triangle)) : steepest;
        }

        return steepest;
    }

    private Square? Divide(double west, double south, double side, int[] near)
    {
        var own = Array.FindAll(near, each => Meets(each, west, west + side, south, south + side));
        if (own.Length <= MostInLeaf || side <= SmallestLeafM)
        {
            return own.Length == 0 ? null : new Square(west, south, side, own.Max(SlopeOf), own, null);
        }

        var half = side / 2;
        Square?[] quarters =
            [.. Enumerable.Range(0, 4).Select(at => Divide(west + at % 2 * half, south + at / 2 * half, half, own))];
        return new Square(west, south, side, quarters.Max(each => each?.Steepest ?? 0), [], quarters);
    }

    /// <summary>It errs towards yes, by more than <see cref="Slack"/> does.</summary>
    private bool Meets(int triangle, double west, double east, double south, double north)
    {
        const double MarginM = 1e-4;
        var (a, b, c) = VerticesOf(triangle);
        (west, east, south, north) = (west - MarginM, east + MarginM, south - MarginM, north + MarginM);
        return (a.X >= west || b.X >= west || c.X >= west) && (a.X <= east || b.X <= east || c.X <= east)
            && (a.Y >= south || b.Y >= south || c.Y >= south) && (a.Y <= north || b.Y <= north || c.Y <= north)
            && ReachesLeftOf(a, b) && ReachesLeftOf(b, c) && ReachesLeftOf(c, a);

        bool ReachesLeftOf(in Vertex from, in Vertex to) =>
            Vertex.Turn(from, to, to.Y > from.Y ? west : east, to.X > from.X ? north : south) >= 0;
    }

    private (Vertex, Vertex, Vertex) VerticesOf(int triangle) =>
        (vertices[corners[3 * triangle]], vertices[corners[3 * triangle + 1]], vertices[corners[3 * triangle + 2]]);

    internal sealed record Square(
        double West, double South, double Side, double Steepest, int[] Triangles, Square?[]? Quarters)
    {
        public bool Holds(double x, double y) => x >= West && x < West + Side && y >= South && y < South + Side;
    }
}
