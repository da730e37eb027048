namespace NoiseGis.Gis.Triangles;

/// <summary>
/// A constrained Delaunay triangulation of points with whole coordinates, within a frame of four more. Its arithmetic
/// is exact, which the library's is not. Edge e runs anticlockwise round triangle e / 3, from its corner e.
/// </summary>
internal sealed class Mesh
{
    /// <summary>The frame's distance from the origin, at which no product overflows.</summary>
    public const int Reach = 500_000_000;

    private readonly (int X, int Y)[] points;
    private readonly int[] corners, twins, leaving;
    private readonly bool[] isFixed;
    private readonly Stack<int> doubtful = [];
    private int edges, last;

    /// <param name="given">All different, and well within the frame.</param>
    public Mesh(IReadOnlyList<(int X, int Y)> given)
    {
        var count = Given = given.Count;
        points = [.. given, (-Reach, -Reach), (Reach, -Reach), (Reach, Reach), (-Reach, Reach)];
        (corners, twins, isFixed) = (new int[6 * count + 6], new int[6 * count + 6], new bool[6 * count + 6]);
        (leaving, edges) = (new int[count + 4], 6);
        Set(0, count, count + 1, count + 2, -1, -1, 3);
        Set(3, count, count + 2, count + 3, 2, -1, -1);
        var order = Enumerable.Range(0, count).ToArray();
        Array.Sort(Array.ConvertAll(order, Turn), order);
        Array.ForEach(order, Insert);
    }

    /// <summary>Points from this number on are the frame's.</summary>
    public int Given { get; }

    public int Triangles => edges / 3;

    public static int Next(int edge) => edge % 3 == 2 ? edge - 2 : edge + 1;

    public int From(int edge) => corners[edge];

    public int To(int edge) => corners[Next(edge)];

    /// <summary>The same edge in the next triangle, or -1.</summary>
    public int Twin(int edge) => twins[edge];

    public bool IsFixed(int edge) => isFixed[edge];

    /// <summary>Makes an edge from one point towards another, as far as the first point that lies on the way.</summary>
    /// <returns>The point that it reached, or -1 if a fixed edge is in the way.</returns>
    public int Fix(int from, int to)
    {
        var edge = leaving[from];
        while (Side(from, To(edge), to) < 0 || Side(from, corners[Previous(edge)], to) >= 0)
        {
            edge = twins[Previous(edge)];
        }

        var crossed = new Queue<(int, int)>();
        var reached = To(edge);
        for (edge = Next(edge); Side(from, to, reached) != 0;)
        {
            if (isFixed[edge])
            {
                return -1;
            }

            crossed.Enqueue((From(edge), To(edge)));
            reached = corners[Previous(twins[edge])];
            edge = Side(from, to, reached) > 0 ? Next(twins[edge]) : Previous(twins[edge]);
        }

        // Sloan's method: flip each crossing edge as soon as its two triangles allow.
        var made = new List<(int, int)>();
        while (crossed.TryDequeue(out var ends))
        {
            edge = Find(ends);
            var (near, far) = (corners[Previous(edge)], corners[Previous(twins[edge])]);
            if (Side(near, far, From(edge)) * Side(near, far, To(edge)) >= 0)
            {
                crossed.Enqueue(ends);
                continue;
            }

            Flip(edge);
            made.Add((near, far));
            if (Side(from, reached, near) * Side(from, reached, far) < 0)
            {
                made.RemoveAt(made.Count - 1);
                crossed.Enqueue((near, far));
            }
        }

        edge = Find((from, reached));
        isFixed[edge] = isFixed[twins[edge]] = true;
        foreach (var start in made.Select(Find).SelectMany(each => new[] { each, twins[each] }))
        {
            Doubt(start - start % 3);
        }

        Settle();
        return reached;
    }

    private static int Previous(int edge) => edge % 3 == 0 ? edge + 2 : edge - 1;

    /// <summary>Rounds that double in size keep flips few, and a Morton curve in each keeps walks short.</summary>
    private ulong Turn(int point)
    {
        var (x, y, key) = ((ulong)(points[point].X + Reach) >> 2, (ulong)(points[point].Y + Reach) >> 2, 0UL);
        for (var bit = 0; bit < 28; bit++)
        {
            key |= (x >> bit & 1) << 2 * bit | (y >> bit & 1) << 2 * bit + 1;
        }

        return (64 - ulong.LeadingZeroCount((ulong)point * 0x9E3779B97F4A7C15)) << 56 | key;
    }

    private void Insert(int point)
    {
        for (var (edge, passed) = (last, 0); passed < 3; passed++, edge = Next(edge))
        {
            if (Side(From(edge), To(edge), point) < 0)
            {
                (edge, passed) = (twins[edge], 0);
                last = edge;
            }
        }

        // On an edge, one of the three has no area. Its long side is flipped first.
        var (at, second, third) = (last - last % 3, edges, edges + 3);
        var (a, b, c) = (corners[at], corners[at + 1], corners[at + 2]);
        var (ab, bc, ca) = (twins[at], twins[at + 1], twins[at + 2]);
        edges += 6;
        Set(at, a, b, point, ab, second + 2, third + 1);
        Set(second, b, c, point, bc, third + 2, at + 1);
        Set(third, c, a, point, ca, at + 2, second + 1);
        foreach (var edge in (ReadOnlySpan<int>)[at, second, third])
        {
            if (Side(From(edge), To(edge), point) == 0)
            {
                Doubt(twins[edge] - twins[edge] % 3);
                Flip(edge);
            }

            Doubt(edge);
        }

        Settle();
        last = leaving[point];
    }

    private void Doubt(int first)
    {
        doubtful.Push(first);
        doubtful.Push(first + 1);
        doubtful.Push(first + 2);
    }

    private void Settle()
    {
        while (doubtful.TryPop(out var edge))
        {
            if (twins[edge] is >= 0 and var twin && !isFixed[edge] && IsBetterFlipped(edge))
            {
                Flip(edge);
                var (one, other) = (edge - edge % 3, twin - twin % 3);
                doubtful.Push(one);
                doubtful.Push(one + 1);
                doubtful.Push(other);
                doubtful.Push(other + 1);
            }
        }
    }

    private bool IsBetterFlipped(int edge)
    {
        var (a, b, c) = (points[From(edge)], points[To(edge)], points[corners[Previous(edge)]]);
        var d = points[corners[Previous(twins[edge])]];
        var (ax, ay, bx, by) = ((long)a.X - d.X, (long)a.Y - d.Y, (long)b.X - d.X, (long)b.Y - d.Y);
        var (cx, cy) = ((long)c.X - d.X, (long)c.Y - d.Y);
        var inCircle = Math.BigMul(ax * ax + ay * ay, bx * cy - by * cx)
            + Math.BigMul(bx * bx + by * by, cx * ay - cy * ax)
            + Math.BigMul(cx * cx + cy * cy, ax * by - ay * bx);

        // A tie goes by position, so that neither the order of the points nor those far away decide it.
        return inCircle == 0 ? Least(c, d).CompareTo(Least(a, b)) < 0 : inCircle > 0;

        static (int, int) Least((int, int) one, (int, int) other) => one.CompareTo(other) < 0 ? one : other;
    }

    /// <summary>Leaves the new edge as the last of each of the two triangles.</summary>
    private void Flip(int edge)
    {
        var twin = twins[edge];
        var (a, b, c, d) = (From(edge), To(edge), corners[Previous(edge)], corners[Previous(twin)]);
        var (bc, ca) = (twins[Next(edge)], twins[Previous(edge)]);
        var (ad, db) = (twins[Next(twin)], twins[Previous(twin)]);
        var (one, other) = (edge - edge % 3, twin - twin % 3);
        isFixed[one + 2] = isFixed[other + 2] = false;
        Set(one, c, a, d, ca, ad, other + 2);
        Set(other, d, b, c, db, bc, one + 2);
    }

    private void Set(int first, int a, int b, int c, int ab, int bc, int ca)
    {
        Link(first, a, ab);
        Link(first + 1, b, bc);
        Link(first + 2, c, ca);

        void Link(int edge, int from, int twin)
        {
            (corners[edge], twins[edge], leaving[from], isFixed[edge]) = (from, twin, edge, twin >= 0 && isFixed[twin]);
            if (twin >= 0)
            {
                twins[twin] = edge;
            }
        }
    }

    private int Find((int From, int To) ends)
    {
        // A point of the frame cannot be circled, but an edge between two of those is rare.
        var (from, to) = ends.From < ends.To ? ends : (ends.To, ends.From);
        var edge = from < Given ? leaving[from] : 0;
        while (From(edge) != from || To(edge) != to)
        {
            edge = from < Given ? twins[Previous(edge)] : edge + 1;
        }

        return edge;
    }

    /// <summary>1 if the third point is left of the line through the first two, and -1 if it is right.</summary>
    private int Side(int a, int b, int c)
    {
        var (p, q, r) = (points[a], points[b], points[c]);
        return Math.Sign(((long)q.X - p.X) * (r.Y - p.Y) - ((long)q.Y - p.Y) * (r.X - p.X));
    }
}
