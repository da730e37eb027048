using static System.Math;

namespace NoiseGis.Testing.Reference;

/// <summary>The plan geometry of the reference integrator: every wall of every shape near a ray is tested against it.</summary>
internal sealed record ReferenceSurroundings(Scene Scene, PlanPoint Receptor, List<ReferenceSurroundings.Shape> Shapes)
{
    private const double ReflectorReachM = 50;

    private readonly Dictionary<PlanPoint, ReferenceSurroundings> bySquare = [];

    public enum Kind
    {
        Building,
        Barrier,
        Ground,
    }

    public static ReferenceSurroundings Of(Scene scene, int scenario, PlanPoint receptor)
    {
        var all = new ReferenceSurroundings(scene, receptor,
        [
            .. scene.Buildings.Where(building => building.Present.Has(scenario))
                .Select(building => new Shape(Kind.Building, building.Rings, building.HeightM, true)),
            .. scene.Barriers.Where(barrier => barrier.Present.Has(scenario))
                .Select(barrier => new Shape(Kind.Barrier, barrier.Lines, barrier.HeightM, !barrier.Absorbent)),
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

        var (obstacles, backed) = (new List<(double, double, double)>(), false);
        foreach (var shape in Shapes.Where(shape => shape.Kind != Kind.Ground && shape.Value > 0))
        {
            if (Crossings(shape, source) is not { } crossings)
            {
                continue;
            }

            backed |= Scene.Settings.Reflections && shape.Hard && shape.Value >= 1.5
                && crossings.Exists(t => t >= 1 && (t - 1) * length <= ReflectorReachM);
            crossings.RemoveAll(t => t >= 1);
            if (shape.Kind == Kind.Barrier)
            {
                obstacles.AddRange(crossings.Select(t => (t, t, shape.Value + Above(GroundAt(PointOn(source, t)), t))));
            }
            else if (crossings.Count > 0)
            {
                obstacles.Add((crossings.Min(), crossings.Max(), shape.Value + Above(shape.GroundM, crossings.Max())));
            }
        }

        var steps = Scene.Terrain is { } terrain && !flat ? (int)Ceiling(length / Min(terrain.SpacingM / 8, 2.5)) : 0;
        var profile = Enumerable.Range(0, steps).Select(i => (i + 0.5) / steps)
            .Select(t => (At: t, TopM: Above(GroundAt(PointOn(source, t)), t))).ToList();
        var crests = profile.FindAll(point => point.TopM - point.At * (rise + surfaceM) >= 0.5);
        var meanGroundM = steps == 0 ? 0 : profile.Average(point => point.TopM);
        return new ReferencePath(s, rise + surfaceM, meanGroundM, obstacles, crests, AbsorbentShare(source), backed);
    }

    /// <summary>Bilinear; NaN unless the four nodes around the point are known.</summary>
    public double GroundAt(PlanPoint point)
    {
        if (Scene.Terrain is not { } grid)
        {
            return 0;
        }

        var (x, y) = ((point.X - grid.Origin.X) / grid.SpacingM - grid.FirstColumn,
            (point.Y - grid.Origin.Y) / grid.SpacingM - grid.FirstRow);
        if (x < 0 || y < 0 || x >= grid.Columns - 1 || y >= grid.Rows - 1)
        {
            return double.NaN;
        }

        var (node, east, north) = ((int)y * grid.Columns + (int)x, x - (int)x, y - (int)y);
        return (1 - north) * ((1 - east) * grid.HeightsM[node] + east * grid.HeightsM[node + 1])
            + north * ((1 - east) * grid.HeightsM[node + grid.Columns] + east * grid.HeightsM[node + grid.Columns + 1]);
    }

    /// <summary>A point is inside a patch if the ray, carried on for ever, crosses its outline an odd number of times more.</summary>
    private double AbsorbentShare(PlanPoint source)
    {
        var patches = Shapes.Where(shape => shape.Kind == Kind.Ground)
            .Select(shape => (Share: shape.Value, Borders: Crossings(shape, source) ?? [])).ToList();
        double[] cuts = [0, .. patches.SelectMany(patch => patch.Borders).Where(t => t < 1).Order(), 1];
        return cuts.Zip(cuts.Skip(1), (from, to) => (to - from) * patches
            .Where(patch => patch.Borders.Count(t => t > (from + to) / 2) % 2 == 1)
            .Select(patch => patch.Share)
            .LastOrDefault(Scene.Settings.AbsorbentShare)).Sum();
    }

    /// <summary>Where the ray from the receptor through the source meets a shape, as multiples of the distance to the source.</summary>
    private List<double>? Crossings(Shape shape, PlanPoint source)
    {
        List<double>? found = null;
        var (dx, dy) = (source.X - Receptor.X, source.Y - Receptor.Y);
        foreach (var line in shape.Lines)
        {
            for (var i = 1; i < line.Length; i++)
            {
                var (ax, ay, wx, wy) = (line[i - 1].X - Receptor.X, line[i - 1].Y - Receptor.Y, line[i].X - line[i - 1].X,
                    line[i].Y - line[i - 1].Y);
                var determinant = dx * wy - dy * wx;
                if ((ax * dy - ay * dx) / determinant is >= 0 and < 1 && (ax * wy - ay * wx) / determinant is > 0 and var t)
                {
                    (found ??= []).Add(t);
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
    }
}
