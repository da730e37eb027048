using static System.Math;

namespace NoiseGis.Testing.Reference;

/// <summary>The plan geometry of the reference integrator: every wall of every shape near a ray is tested against it.</summary>
internal sealed record ReferenceSurroundings(
    Scene Scene, PlanPoint Receptor, ReferenceGround Ground, List<ReferenceSurroundings.Shape> Shapes)
{
    private const double ReflectorReachM = 50;

    private readonly Dictionary<PlanPoint, ReferenceSurroundings> bySquare = [];

    public enum Kind
    {
        Building,
        Barrier,
        Ground,
    }

    public static ReferenceSurroundings Of(Scene scene, int scenario, PlanPoint receptor, Landform? landform)
    {
        var all = new ReferenceSurroundings(scene, receptor, new ReferenceGround(scene.Terrain, scenario, landform),
        [
            .. scene.Buildings.Where(building => building.Present.Has(scenario))
                .Select(building => new Shape(Kind.Building, building.Rings, building.HeightM, true) { MinHeightM = building.MinHeightM }),
            .. scene.Barriers.Where(barrier => barrier.Present.Has(scenario))
                .Select(barrier => new Shape(Kind.Barrier, barrier.Lines, barrier.HeightM, !barrier.Absorbent) { Tops = barrier.Tops }),
            .. scene.Ground.Where(patch => patch.Present.Has(scenario))
                .Select(patch => new Shape(Kind.Ground, patch.Rings, patch.AbsorbentShare, false)),
        ]);
        all.Shapes.RemoveAll(shape => Distance(shape.Lines[0][0], receptor) > shape.SizeM + scene.Settings.SearchRadiusM + ReflectorReachM);
        foreach (var shape in all.Shapes)
        {
            shape.GroundM = shape.Lines.SelectMany(ring => ring.Skip(1)).Select(all.GroundAt)
                .Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
        }

        return all;
    }

    /// <summary>Saves time on a distant stretch, by starting from the shapes that lie about its 100 m square.</summary>
    public ReferenceSurroundings Towards(PlanPoint from, PlanPoint to)
    {
        var corner = new PlanPoint(Floor((from.X + to.X) / 200) * 100, Floor((from.Y + to.Y) / 200) * 100);
        return Distance(corner, Receptor) < 400 ? this
            : bySquare.TryGetValue(corner, out var known) ? known
            : bySquare[corner] = Along(corner, new PlanPoint(corner.X + 100, corner.Y + 100));
    }

    /// <summary>Drops the shapes that no ray to a short stretch of source can meet.</summary>
    public ReferenceSurroundings Along(PlanPoint from, PlanPoint to)
    {
        var middle = new PlanPoint((from.X + to.X) / 2, (from.Y + to.Y) / 2);
        var (length, width) = (Distance(middle, Receptor), Distance(from, to));
        var reach = length + width + (Scene.Settings.Reflections ? ReflectorReachM : 0);
        return this with { Shapes = Shapes.FindAll(IsNear) };

        // The rays fill a wedge about the middle one, unless the stretch is so close that they fan out all round.
        bool IsNear(Shape shape)
        {
            var (x, y) = (shape.Lines[0][0].X - Receptor.X, shape.Lines[0][0].Y - Receptor.Y);
            var along = (x * (middle.X - Receptor.X) + y * (middle.Y - Receptor.Y)) / length;
            var across = Abs(x * (middle.Y - Receptor.Y) - y * (middle.X - Receptor.X)) / length;
            return Sqrt(x * x + y * y) <= shape.SizeM + reach
                && (length < width || along >= -shape.SizeM && across <= shape.SizeM + (along + shape.SizeM) * width / length);
        }
    }

    public ReferencePath PathTo(PlanPoint source, double s, double surfaceM)
    {
        var (length, origin) = (Distance(source, Receptor), GroundAt(Receptor));
        var flat = double.IsNaN(GroundAt(source) - origin);
        var rise = flat ? 0 : GroundAt(source) - origin;
        double Above(double groundM, double t) => flat ? 0 : double.IsNaN(groundM) ? t * rise : groundM - origin;

        var (obstacles, backed) = (new List<ReferenceObstacle>(), false);
        foreach (var shape in Shapes.Where(shape => shape.Kind != Kind.Ground && shape.Value > 0))
        {
            if (Crossings(shape, source) is not { } crossings)
            {
                continue;
            }

            ReferenceObstacle Met(double near, double far, BarrierTop? top)
            {
                var groundM = shape.Kind == Kind.Barrier ? GroundAt(PointOn(source, far)) : shape.GroundM;
                var heightM = top is not { } own ? shape.Value : double.IsNaN(own.AltitudeM - groundM) ? own.HeightM : own.AltitudeM - groundM;
                var depthM = top?.DepthM ?? (shape.MinHeightM > 0 ? shape.Value - shape.MinHeightM : 0);
                var topM = heightM + Above(groundM, far);
                return new(near, far, topM, depthM > 0 ? topM - depthM : double.NegativeInfinity);
            }

            backed |= Scene.Settings.Reflections && shape.Hard && shape.Value >= 1.5 && crossings.Exists(each =>
                each.At >= 1 && (each.At - 1) * length <= ReflectorReachM && rise + surfaceM > Met(each.At, each.At, each.Top).UndersideM - 1.5);
            crossings.RemoveAll(each => each.At >= 1);
            if (shape.Kind == Kind.Barrier)
            {
                obstacles.AddRange(crossings.Select(each => Met(each.At, each.At, each.Top)));
            }
            else if (crossings.Count > 0)
            {
                obstacles.Add(Met(crossings.Min(each => each.At), crossings.Max(each => each.At), null));
            }
        }

        var (crests, meanGroundM) = (new List<(double At, double TopM)>(), 0.0);
        for (var from = 0.0; from < 1 && !flat && !Ground.IsFlat;)
        {
            var to = Min(1, from + Ground.StepM(PointOn(source, from)) / length);
            var t = (from + to) / 2;
            var topM = Above(GroundAt(PointOn(source, t)), t);
            (meanGroundM, from) = (meanGroundM + topM * (to - from), to);
            if (topM - t * (rise + surfaceM) >= 0.5)
            {
                crests.Add((t, topM));
            }
        }

        return new ReferencePath(s, rise + surfaceM, meanGroundM, obstacles, crests, AbsorbentShare(source), backed);
    }

    public double GroundAt(PlanPoint point) => Ground.At(point);

    /// <summary>A point is inside a patch if the ray, carried on for ever, crosses its outline an odd number of times more.</summary>
    private double AbsorbentShare(PlanPoint source)
    {
        var patches = Shapes.Where(shape => shape.Kind == Kind.Ground)
            .Select(shape => (Share: shape.Value, Borders: Crossings(shape, source)?.ConvertAll(each => each.At) ?? [])).ToList();
        double[] cuts = [0, .. patches.SelectMany(patch => patch.Borders).Where(t => t < 1).Order(), 1];
        return cuts.Zip(cuts.Skip(1), (from, to) => (to - from) * patches
            .Where(patch => patch.Borders.Count(t => t > (from + to) / 2) % 2 == 1)
            .Select(patch => patch.Share)
            .LastOrDefault(Scene.Settings.AbsorbentShare)).Sum();
    }

    /// <summary>Where the ray from the receptor through the source meets a shape, as multiples of the distance to the source.</summary>
    private List<(double At, BarrierTop? Top)>? Crossings(Shape shape, PlanPoint source)
    {
        List<(double, BarrierTop?)>? found = null;
        var (dx, dy) = (source.X - Receptor.X, source.Y - Receptor.Y);
        for (var part = 0; part < shape.Lines.Length; part++)
        {
            var line = shape.Lines[part];
            for (var i = 1; i < line.Length; i++)
            {
                var (ax, ay, wx, wy) = (line[i - 1].X - Receptor.X, line[i - 1].Y - Receptor.Y, line[i].X - line[i - 1].X,
                    line[i].Y - line[i - 1].Y);
                var determinant = dx * wy - dy * wx;
                if ((ax * dy - ay * dx) / determinant is >= 0 and < 1 and var share && (ax * wy - ay * wx) / determinant is > 0 and var t)
                {
                    (found ??= []).Add((t, shape.Tops?[part] is not { } tops ? null : new BarrierTop(
                        double.Lerp(tops[i - 1].AltitudeM, tops[i].AltitudeM, share),
                        double.Lerp(tops[i - 1].HeightM, tops[i].HeightM, share),
                        Min(tops[i - 1].DepthM, tops[i].DepthM))));
                }
            }
        }

        return found;
    }

    private PlanPoint PointOn(PlanPoint source, double t) =>
        new(Receptor.X + t * (source.X - Receptor.X), Receptor.Y + t * (source.Y - Receptor.Y));

    private static double Distance(PlanPoint a, PlanPoint b) => Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y));

    /// <param name="Value">An obstacle's height, or a patch's absorbent share.</param>
    public sealed record Shape(Kind Kind, PlanPoint[][] Lines, double Value, bool Hard)
    {
        public double SizeM { get; } = Lines.SelectMany(line => line).Max(point => Distance(point, Lines[0][0]));

        public double GroundM { get; set; }

        public double MinHeightM { get; init; }

        public BarrierTop[][]? Tops { get; init; }
    }
}
