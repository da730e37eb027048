namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The paths from one neighbourhood to its distant sources, in bundles of like bearing. Each point works out its own
/// distance, angle of view and section. Reused from one neighbourhood to the next; not thread-safe.
/// </summary>
internal sealed class DistantPaths<T>(SourceSet sources, double radiusM) : IPaths
    where T : struct, IFloats<T>
{
    private readonly List<int> links = [];
    private readonly float[] staging = new float[9 * Floats.Padding];
    private Bundle[] bundles = [];
    private int[] order = [], placeOfLink = [], bundleLinks = [], bundlePaths = [];
    private DistantElement[] kept = [];
    private float[] keys = [];

    /// <summary>Those that have a distant part, in order. A packet's runs are places in this list.</summary>
    public ReadOnlySpan<int> Links => CollectionsMarshal.AsSpan(links);

    public int Bundles { get; private set; }

    /// <summary>The bundles of strong links come last, from this one on.</summary>
    public int FirstStrong { get; private set; }

    /// <summary>Valid after <see cref="FindEnds"/>.</summary>
    public PathChains Chains { get; } = new();

    /// <summary>Where the paths start, east and north of the centre.</summary>
    public Vector2 From { get; set; }

    [MethodImpl(Floats.Hot)]
    public void Build(ReadOnlySpan<DistantElement> elements)
    {
        From = default;
        Floats.Reserve(ref order, elements.Length);
        Floats.Reserve(ref keys, elements.Length);
        Floats.Reserve(ref placeOfLink, elements.Length);
        links.Clear();
        for (var i = 0; i < elements.Length; i++)
        {
            var link = elements[i].Link;
            if (links.Count == 0 || links[^1] != link)
            {
                links.Add(link);
            }

            placeOfLink[i] = links.Count - 1;
        }

        Bundles = 0;
        Pack(elements, isRail: false, isStrong: false);
        Pack(elements, isRail: true, isStrong: false);
        FirstStrong = Bundles;
        Pack(elements, isRail: false, isStrong: true);
        Pack(elements, isRail: true, isStrong: true);
    }

    /// <summary>Reads the ground under the sources, once for all of the neighbourhood.</summary>
    [MethodImpl(Floats.Hot)]
    public void FindEnds(ReadOnlySpan<DistantElement> elements, PlanPoint centre, PreparedScene scene)
    {
        Floats.Reserve(ref kept, elements.Length);
        elements.CopyTo(kept);
        Chains.Reset(elements.Length);
        for (var path = 0; path < elements.Length; path++)
        {
            var (x, y, sectionM, _, link, piece) = AimOf(path);
            Chains.Ends[path] = SourceEnd.At(new(centre.X + x, centre.Y + y), in sources.Pieces[piece], link, scene);
            var (element, widestM) = (elements[path], sectionM + (float)Neighbourhood.CornerM);
            Chains.Add(path, 2 * element.HalfM, MathF.Sqrt(x * x + y * y), widestM, element.IsLast, link);
        }
    }

    /// <summary>As <see cref="Fill"/> aims it.</summary>
    [MethodImpl(Floats.Hot)]
    public Aim AimOf(int path)
    {
        ref var element = ref kept[path];
        var (x, y, link) = (element.X - From.X, element.Y - From.Y, sources.Links[element.Link]);
        var across = x * element.AlongY - y * element.AlongX;
        var distanceM = float.MaxNative(MathF.Abs(across) - (float)link.NearsideShiftM, 0);
        var shift = MathF.CopySign(distanceM, across) - across;
        return new Aim(
            x + shift * element.AlongY,
            y - shift * element.AlongX,
            float.MaxNative(distanceM, (float)link.NearestM),
            (float)(link.HalfWidthM - link.NearsideShiftM),
            link,
            element.Piece);
    }

    /// <summary>Fills a packet with a bundle's paths.</summary>
    [MethodImpl(Floats.Hot)]
    public void Fill(Packet<T> packet, int index)
    {
        ref readonly var bundle = ref bundles[index];
        var (x, y) = (bundle.X - From.X, bundle.Y - From.Y);
        var along = x * bundle.AlongX + y * bundle.AlongY;
        var across = x * bundle.AlongY - y * bundle.AlongX;
        var distance = T.Max(T.Abs(across) - bundle.NearsideShiftM, 0f);
        var limit = T.Sqrt(T.Max((float)(radiusM * radiusM) - distance * distance, 0f));
        var u1 = T.Min(T.Max(along - bundle.HalfM, 0f - limit), limit);
        var u2 = T.Min(T.Max(along + bundle.HalfM, 0f - limit), limit);
        var s = T.Max(distance, bundle.NearestM);
        var tangent = s * (u2 - u1) / (s * s + u1 * u2);
        var shift = T.Select(across < 0f, 0f - distance, distance) - across;

        (packet.Count, packet.IsRail) = (bundle.Count, bundle.IsRail);
        packet.X = x + shift * bundle.AlongY;
        packet.Y = y - shift * bundle.AlongX;
        packet.LengthM = T.Sqrt(packet.X * packet.X + packet.Y * packet.Y);
        packet.LongestM = bundle.LongestM + (float)(Neighbourhood.CornerM + sources.OverhangM);
        packet.Angle = (tangent - tangent * tangent * tangent * (1 / 3f)) * bundle.Lines;
        packet.AlongM = (u1 + u2) * 0.5f;
        packet.SectionM = s;
        packet.SurfaceM = bundle.SurfaceM;
        AngularIndex<T>.SectorOf(packet.X, packet.Y).StoreTruncated(ref packet.Sectors[0]);
        bundleLinks.AsSpan(index * T.Count, T.Count).CopyTo(packet.Runs);
        bundlePaths.AsSpan(index * T.Count, T.Count).CopyTo(packet.Paths);
    }

    /// <summary>Spare lanes repeat the last path.</summary>
    [MethodImpl(Floats.Hot)]
    private void Pack(ReadOnlySpan<DistantElement> elements, bool isRail, bool isStrong)
    {
        var sorted = ByBearing(elements, isRail, isStrong);
        for (var first = 0; first < sorted.Length; first += T.Count)
        {
            Floats.Reserve(ref bundles, Bundles + 1);
            Floats.Reserve(ref bundleLinks, (Bundles + 1) * T.Count);
            Floats.Reserve(ref bundlePaths, (Bundles + 1) * T.Count);
            var (count, longest) = (Math.Min(T.Count, sorted.Length - first), 0f);
            for (var lane = 0; lane < T.Count; lane++)
            {
                var index = sorted[first + Math.Min(lane, count - 1)];
                var (x, y, alongX, alongY, halfM, link, _, _) = elements[index];
                var shape = sources.Links[link];
                ReadOnlySpan<float> values =
                [
                    x, y, alongX, alongY, halfM,
                    (float)shape.NearsideShiftM, (float)shape.NearestM, shape.HeightM, shape.LineCount,
                ];
                for (var row = 0; row < values.Length; row++)
                {
                    staging[row * T.Count + lane] = values[row];
                }

                bundleLinks[Bundles * T.Count + lane] = placeOfLink[index];
                bundlePaths[Bundles * T.Count + lane] = index;
                longest = MathF.Max(longest, x * x + y * y);
            }

            bundles[Bundles++] = new Bundle(
                Row(0), Row(1), Row(2), Row(3), Row(4), Row(5), Row(6), Row(7), Row(8),
                count, isRail, MathF.Sqrt(longest));
        }
    }

    [MethodImpl(Floats.Hot)]
    private Span<int> ByBearing(ReadOnlySpan<DistantElement> elements, bool isRail, bool isStrong)
    {
        var count = 0;
        for (var i = 0; i < elements.Length; i++)
        {
            var (x, y, link) = (elements[i].X, elements[i].Y, sources.Links[elements[i].Link]);
            if (link.IsRail == isRail && link.IsStrong == isStrong)
            {
                var slope = y / (MathF.Abs(x) + MathF.Abs(y));
                (order[count], keys[count]) = (i, x < 0 ? 3 - slope : 1 + slope);
                count++;
            }
        }

        keys.AsSpan(0, count).Sort(order.AsSpan(0, count));
        return order.AsSpan(0, count);
    }

    [MethodImpl(Floats.Inline)]
    private T Row(int row) => T.Load(in staging[row * T.Count]);

    /// <param name="Lines">From so far off, a road's lanes are heard as one line that many times as loud.</param>
    private readonly record struct Bundle(
        T X, T Y, T AlongX, T AlongY, T HalfM, T NearsideShiftM, T NearestM, T SurfaceM, T Lines,
        int Count, bool IsRail, float LongestM);
}
