using System.Runtime.CompilerServices;

namespace NoiseGis.Acoustics.Tracing;

/// <summary>The part of one straight source line that is in range, on one side of the foot of the perpendicular.</summary>
/// <param name="SectionM">s: the plan distance square to the line, after its floor.</param>
/// <param name="AlongX">With <paramref name="AlongY"/>, the unit vector away from the foot.</param>
internal readonly record struct SourceRun(int Link, float SectionM, float HeightM, float AlongX, float AlongY);

/// <summary>
/// Cuts the sources around one receptor into elements, and orders the paths to them so that neighbours meet the same
/// obstacles. Cuts are measured from the foot of the perpendicular and ignore traffic, so they do not move when the scene
/// is turned, a link is reversed or a scenario is added. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class PathFan<T>(SourceSet sources, double radiusM)
    where T : struct, IFloats<T>
{
    private const int Sectors = AngularIndex<T>.Sectors;

    /// <summary>Paths are grouped by length too, so that a short path is not carried past distant buildings.</summary>
    private const float NearM = 110, FarM = 300;

    private const int BinsForEachMode = 3 * Sectors;

    private readonly int[] _binStarts = new int[2 * BinsForEachMode + 1];
    private int[] _pieces = [], _bin = [], _run = [], _order = [];
    private float[] _x = [], _y = [], _angle = [], _along = [];
    private SourceRun[] _runs = [];
    private int _runCount;

    /// <summary>In the order of their links.</summary>
    public ReadOnlySpan<SourceRun> Runs => _runs.AsSpan(0, _runCount);

    /// <summary>Paths to roads come before those to railways.</summary>
    public int RoadPaths { get; private set; }

    public int Paths { get; private set; }

    /// <param name="step">An element at distance r is about 2 × step × r^1.5 long, which evens out the error among them.</param>
    [MethodImpl(Floats.Hot)]
    public void Build(PlanPoint receptor, float step)
    {
        (Paths, _runCount) = (0, 0);
        var count = sources.Discs.Near<T>(receptor, radiusM + sources.OverhangM, ref _pieces);
        for (var i = 0; i < count; i++)
        {
            AddPiece(in sources.Pieces[_pieces[i]], receptor, step);
        }

        Sort();
    }

    /// <summary>Fills a packet with the next paths in order. Spare lanes repeat the last path.</summary>
    [MethodImpl(Floats.Hot)]
    public void Fill(Packet<T> packet, int first, int count)
    {
        Span<float> lanes = stackalloc float[6 * Floats.Padding];
        var width = T.Count;
        for (var lane = 0; lane < width; lane++)
        {
            var path = _order[first + Math.Min(lane, count - 1)];
            ref var run = ref _runs[packet.Runs[lane] = _run[path]];
            packet.Sectors[lane] = _bin[path] & (Sectors - 1);
            (lanes[lane], lanes[width + lane], lanes[2 * width + lane]) = (_x[path], _y[path], _angle[path]);
            (lanes[3 * width + lane], lanes[4 * width + lane], lanes[5 * width + lane]) = (_along[path], run.SectionM, run.HeightM);
        }

        packet.Count = count;
        packet.IsRail = first >= RoadPaths;
        packet.X = T.Load(in lanes[0]);
        packet.Y = T.Load(in lanes[width]);
        packet.Angle = T.Load(in lanes[2 * width]);
        packet.AlongM = T.Load(in lanes[3 * width]);
        packet.SectionM = T.Load(in lanes[4 * width]);
        packet.SurfaceM = T.Load(in lanes[5 * width]);
        packet.LengthM = T.Max(T.Sqrt(packet.X * packet.X + packet.Y * packet.Y), 1e-3f);
    }

    [MethodImpl(Floats.Hot)]
    private void AddPiece(in SourcePiece piece, PlanPoint receptor, float step)
    {
        var link = sources.Links[piece.Link];
        var (x, y) = (piece.Start.X - receptor.X, piece.Start.Y - receptor.Y);
        var start = x * piece.AlongX + y * piece.AlongY;
        var across = x * piece.AlongY - y * piece.AlongX;
        var side = Math.CopySign(1, across);
        var centreM = double.MaxNative(Math.Abs(across) - link.NearsideShiftM, 0);

        // Lanes share the energy, so each needs fewer elements for the same error, provided that their cuts are staggered.
        var lines = link.LineCount;
        var laneStep = lines == 1 ? step : step * MathF.Sqrt(lines);
        for (var line = 0; line < lines; line++)
        {
            var distance = centreM + (line - (lines - 1) * 0.5) * link.LaneWidthM;
            var (from, to) = (start, start + piece.LengthM);
            var limitSquared = radiusM * radiusM - distance * distance;
            if (from * from > limitSquared || to * to > limitSquared)
            {
                var limit = Math.Sqrt(Math.Max(limitSquared, 0));
                (from, to) = (Math.Max(from, -limit), Math.Min(to, limit));
            }

            var section = (float)double.MaxNative(Math.Abs(distance), link.Rail is null ? 7.5 : 10);
            var (alongX, alongY) = ((float)piece.AlongX, (float)piece.AlongY);
            var cuts = new Cuts(
                (float)(side * distance * piece.AlongY), (float)(-side * distance * piece.AlongX),
                laneStep, (float)line / lines, link.Rail is null ? 0 : BinsForEachMode);
            if (to > 0 && to > from)
            {
                AddRun(new SourceRun(piece.Link, section, link.HeightM, alongX, alongY), cuts, (float)double.MaxNative(from, 0), (float)to);
            }

            if (from < 0 && to > from)
            {
                AddRun(new SourceRun(piece.Link, section, link.HeightM, -alongX, -alongY), cuts, (float)double.MaxNative(-to, 0), (float)-from);
            }
        }
    }

    /// <summary>Cuts fall at equal steps of 1/√(s + u), where u is the distance along the line from the foot.</summary>
    [MethodImpl(Floats.Hot)]
    private void AddRun(in SourceRun run, in Cuts cuts, float from, float to)
    {
        var s = run.SectionM;
        var origin = 1 / MathF.Sqrt(s) + cuts.Phase * cuts.Step;
        var first = MathF.Floor((origin - 1 / MathF.Sqrt(s + from)) / cuts.Step);
        var count = float.ConvertToIntegerNative<int>((origin - 1 / MathF.Sqrt(s + to)) / cuts.Step - first) + 1;
        if (_x.Length < Paths + count + Floats.Padding)
        {
            Reserve(Paths + count);
        }

        for (var i = 0; i < count; i += T.Count)
        {
            var root = origin - (T.Indices + (first + i)) * cuts.Step;
            var nextRoot = T.Max(root - cuts.Step, 1e-6f);
            var u1 = T.Min(T.Max(1f / (root * root) - s, from), to);
            var u2 = T.Max(T.Min(1f / (nextRoot * nextRoot) - s, to), u1);
            var tangent = s * (u2 - u1) / (s * s + u1 * u2);
            var u = (u1 + u2) * 0.5f;
            var x = cuts.FootX + u * run.AlongX;
            var y = cuts.FootY + u * run.AlongY;
            var square = x * x + y * y;
            var band = ((square > NearM * NearM) & Sectors) + ((square > FarM * FarM) & Sectors) + cuts.FirstBin;
            var at = Paths + i;
            x.Store(ref _x[at]);
            y.Store(ref _y[at]);
            u.Store(ref _along[at]);
            (tangent - tangent * tangent * tangent * (1 / 3f)).Store(ref _angle[at]);
            (T.Floor(AngularIndex<T>.SectorOf(x, y)) + band).StoreTruncated(ref _bin[at]);
            ((T)_runCount).StoreTruncated(ref _run[at]);
        }

        Paths += count;
        Floats.Reserve(ref _runs, _runCount);
        _runs[_runCount++] = run;
    }

    /// <summary>A counting sort. It is stable, so each run's energy is summed in an order that no other link affects.</summary>
    [MethodImpl(Floats.Hot)]
    private void Sort()
    {
        var (starts, order) = (_binStarts, _order);
        var bins = _bin.AsSpan(0, Paths);
        Array.Clear(starts);
        foreach (var bin in bins)
        {
            starts[bin + 1]++;
        }

        for (int bin = 1, total = 0; bin < starts.Length; bin++)
        {
            starts[bin] = total += starts[bin];
        }

        RoadPaths = starts[BinsForEachMode];
        for (var path = 0; path < bins.Length; path++)
        {
            order[starts[bins[path]]++] = path;
        }
    }

    private void Reserve(int paths)
    {
        Floats.Reserve(ref _x, paths);
        Floats.Reserve(ref _y, paths);
        Floats.Reserve(ref _angle, paths);
        Floats.Reserve(ref _along, paths);
        Floats.Reserve(ref _bin, paths);
        Floats.Reserve(ref _run, paths);
        Floats.Reserve(ref _order, paths);
    }

    private readonly record struct Cuts(float FootX, float FootY, float Step, float Phase, float FirstBin);
}
