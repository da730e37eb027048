namespace NoiseGis.Acoustics.Tracing;

/// <summary>A receptor's height above the ground, and those of the sources above a road and a rail.</summary>
internal readonly record struct Heights(float ReceptorM, float RoadM, float RailM);

/// <summary>One path in plan.</summary>
/// <param name="X">With <paramref name="Y"/>, its source, relative to the receptor.</param>
/// <param name="ToEdgeM">From the source line to the edge of its road or track, on the receptor's side.</param>
internal readonly record struct Aim(float X, float Y, float SectionM, float ToEdgeM, SourceShape Link, int Piece);

/// <summary>Some paths to one receptor, numbered in order along their sources.</summary>
internal interface IPaths
{
    /// <summary>Where they stand, and which of them follow on from each other.</summary>
    PathChains Chains { get; }

    Aim AimOf(int path);
}

/// <summary>
/// Finds what the ground does to a point's paths. Neighbouring paths cross much the same ground, so only some are
/// probed: the ends of each stride, and then the middles of those whose ends disagree. Reused from point to point; not
/// thread-safe.
/// </summary>
internal sealed class TerrainTracer<T>(Relief? relief, SourceSet sources)
    where T : struct, IFloats<T>
{
    /// <summary>Two edges agree if they differ by this share, which is about 1 dB, or 2 if faint.</summary>
    private const float Agreement = 0.3f, FaintAgreement = 0.6f;

    /// <summary>Paths are the same if their sources and sections are within this share.</summary>
    private const float Alike = 0.02f;

    /// <summary>How much less exactly the paths to faint sources are read.</summary>
    private const float FaintCoarseness = 5;

    private readonly GroundProbe probe = new(relief);
    private readonly float[] staging = new float[3 * Floats.Padding];

    /// <summary>By heights, then path.</summary>
    private Profile[] profiles = [];

    private PlanPoint point;
    private IPaths? paths;
    private Heights heights;
    private int first;
    private bool isFaint;

    /// <inheritdoc cref="GroundProbe.GroundM"/>
    public float GroundM => probe.GroundM;

    public void MoveTo(PlanPoint receptor) => probe.MoveTo(point = receptor);

    /// <summary>Each pair of heights is traced by itself, so that none depends on which others are wanted.</summary>
    [MethodImpl(Floats.Hot)]
    public void Trace(IPaths all, ReadOnlySpan<Heights> wanted)
    {
        paths = all;
        Floats.Reserve(ref profiles, wanted.Length * all.Chains.Paths);
        for (var index = 0; index < wanted.Length; index++)
        {
            (heights, first) = (wanted[index], index * all.Chains.Paths);
            var (start, end) = (-1, -1);
            foreach (var stride in all.Chains.Strides)
            {
                (var from, var to, var isShort, isFaint) = stride;
                if (isShort)
                {
                    profiles.AsSpan(first + from, to + 1 - from).Fill(Probe((from + to) / 2));
                    continue;
                }

                // A stride mostly starts where the last ended, or ends where the last piece's first began.
                profiles[first + from] = AreAlike(from, end) ? profiles[first + end] : Probe(from);
                profiles[first + to] = AreAlike(to, start) ? profiles[first + start] : Probe(to);
                FillBetween(from, to);
                (start, end) = (from == end ? start : from, to);
            }
        }
    }

    /// <summary>Gives a packet the sources' ends. They need no <see cref="Trace"/>.</summary>
    [MethodImpl(Floats.Hot)]
    public void SetEnds(Packet<T> packet, PathChains chains)
    {
        var ends = chains.Ends;
        for (var lane = 0; lane < T.Count; lane++)
        {
            (staging[lane], staging[T.Count + lane], staging[2 * T.Count + lane]) = ends[packet.Paths[lane]];
        }

        var riseM = Row(0) - GroundM;
        packet.OnTerrain = Floats.IsNumber(riseM);
        (packet.RiseM, packet.SurfaceM, packet.GradientPercent) = (packet.OnTerrain & riseM, Row(1), Row(2));
    }

    /// <summary>Gives a packet the ground between, for one of the heights that were last traced.</summary>
    [MethodImpl(Floats.Hot)]
    public void SetProfiles(Packet<T> packet, int heightsIndex)
    {
        var own = profiles.AsSpan(heightsIndex * paths!.Chains.Paths);
        var any = PathNotes.None;
        for (var lane = 0; lane < T.Count; lane++)
        {
            ref var profile = ref own[packet.Paths[lane]];
            (staging[lane], staging[T.Count + lane]) = (profile.Edge, profile.EdgeAt);
            staging[2 * T.Count + lane] = profile.BulgeM;
            any |= profile.Notes;
        }

        var edge = Row(0);
        packet.CrestM = T.Select(edge > -1f, edge * T.Abs(edge), float.NegativeInfinity);
        (packet.CrestAtM, packet.BulgeM) = (Row(1) * packet.SectionM, Row(2));
        packet.OffTerrain = ~T.Bits(packet.OnTerrain) | T.Bits(Lanes(packet, own, any & PathNotes.OffTerrain));
        packet.OverDeck = Lanes(packet, own, any & PathNotes.OverDeck);
        packet.BehindTrack = Lanes(packet, own, any & PathNotes.BehindTrack);
    }

    [MethodImpl(Floats.Inline)]
    private T Lanes(Packet<T> packet, ReadOnlySpan<Profile> own, PathNotes note)
    {
        for (var lane = 0; note != 0 && lane < T.Count; lane++)
        {
            staging[lane] = (int)(own[packet.Paths[lane]].Notes & note);
        }

        return note == 0 ? 0f : Row(0) > 0f;
    }

    [MethodImpl(Floats.Inline)]
    private T Row(int row) => T.Load(in staging[row * T.Count]);

    /// <param name="probed">-1 for none.</param>
    [MethodImpl(Floats.Hot)]
    private bool AreAlike(int path, int probed)
    {
        if (path == probed || probed < 0)
        {
            return path == probed;
        }

        var (one, other) = (paths!.AimOf(path), paths.AimOf(probed));
        var (x, y) = (one.X - other.X, one.Y - other.Y);
        return ReferenceEquals(one.Link, other.Link)
            && x * x + y * y < Alike * Alike * (one.X * one.X + one.Y * one.Y)
            && MathF.Abs(one.SectionM - other.SectionM) < Alike * one.SectionM;
    }

    [MethodImpl(Floats.Hot)]
    private Profile Probe(int path)
    {
        var aim = paths!.AimOf(path);
        var profile = probe.Trace(in aim, in paths.Chains.Ends[path], heights, isFaint ? FaintCoarseness : 1);
        profile.Notes |= sources.Pieces[aim.Piece].HasNearerTrack(point) ? PathNotes.BehindTrack : 0;
        return profile;
    }

    [MethodImpl(Floats.Hot)]
    private void FillBetween(int from, int to)
    {
        var (one, other) = (profiles[first + from], profiles[first + to]);
        var allowed = (isFaint ? FaintAgreement : Agreement)
            * (0.1f + float.MinNative(MathF.Abs(one.Edge), MathF.Abs(other.Edge)));
        var agree = one.Notes == other.Notes && one.Edge > Profile.NoEdge == other.Edge > Profile.NoEdge
            && MathF.Abs(one.Edge - other.Edge) <= allowed;
        if (to - from > 1 && !agree)
        {
            var middle = (from + to) / 2;
            profiles[first + middle] = Probe(middle);
            FillBetween(from, middle);
            FillBetween(middle, to);
            return;
        }

        var between = profiles.AsSpan(first + from, to - from);
        var step = 1f / between.Length;
        for (var i = 1; i < between.Length; i++)
        {
            ref var profile = ref between[i];
            profile = 2 * i < between.Length ? one : other;
            profile.Edge = one.Edge + (other.Edge - one.Edge) * (i * step);
            profile.BulgeM = one.BulgeM + (other.BulgeM - one.BulgeM) * (i * step);
        }
    }
}
