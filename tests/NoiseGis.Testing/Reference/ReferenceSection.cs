using static System.Math;

namespace NoiseGis.Testing.Reference;

/// <summary>What one plan ray crosses. Positions are fractions of the ray, and heights are above the ground at the receptor.</summary>
/// <param name="WidthM">s.</param>
/// <param name="SurfaceM">The road surface or railhead.</param>
/// <param name="Crests">The terrain points that stand high enough to be edges.</param>
internal sealed record ReferencePath(
    double WidthM,
    double SurfaceM,
    double MeanGroundM,
    List<ReferenceObstacle> Obstacles,
    List<(double At, double TopM)> Crests,
    double AbsorbentShare,
    bool Backed)
{
    /// <summary>The near edge of the source's own deck, where it has one.</summary>
    public (double At, double TopM)? Deck { get; init; }
}

/// <param name="UndersideM">-∞ unless it is open beneath.</param>
internal readonly record struct ReferenceObstacle(double Near, double Far, double TopM, double UndersideM);

/// <summary>The vertical section of a path, with the receptor at x = 0 and the source at x = s.</summary>
internal sealed class ReferenceSection(ReferencePath path, double receptorM, double aboveSurfaceM)
{
    private static readonly double[] Shadow = [-15.4, -8.26, -2.787, -0.831, -0.198, 0.1539, 0.12248, 0.02175];
    private static readonly double[] Illuminated = [0, 0.109, -0.815, 0.479, 0.3284, 0.04385];

    private readonly double s = path.WidthM, sourceM = path.SurfaceM + aboveSurfaceM;

    public double SlantM => Hypotenuse(s, receptorM - sourceM);

    public double MeanHeightM => (receptorM + sourceM) / 2 - path.MeanGroundM;

    public double RoadScreeningDb() => Edges() switch
    {
        [] => 0,
        [var best, { InShadow: true } second, ..] => -10 * Log10(
            Pow(10, -RoadDb(best) / 10) + Pow(10, -RoadDb(second) * Pow(Abs(best.X - second.X) / s, 0.25) / 10) - 1),
        [var best, ..] => RoadDb(best),
    };

    public double RailScreeningDb() => Edges() switch
    {
        [] => 0,
        [{ InShadow: true } best, ..] => best.DifferenceM > 2.5 ? -21 : -7.75 * Log10(5.2 + 203 * best.DifferenceM),
        [var best, ..] => best.DifferenceM > 0.4 ? 0 : 0.89 + 2.14 * Log10(0.001 + best.DifferenceM),
    };

    private static double RoadDb(Edge edge) => (edge.InShadow, Log10(edge.DifferenceM)) switch
    {
        (true, < -3) or (false, < -4) => -5,
        (true, > 1.2) => -30,
        (false, > 0) => 0,
        var (shadow, x) => (shadow ? Shadow : Illuminated).Select((coefficient, power) => coefficient * Pow(x, power)).Sum(),
    };

    private static double Hypotenuse(double a, double b) => Sqrt(a * a + b * b);

    /// <summary>One edge for each obstacle and one for the terrain, the most effective first.</summary>
    private List<Edge> Edges()
    {
        var edges = path.Obstacles.Where(Blocks).Select(obstacle => EdgeOf(obstacle.Near * s, obstacle.Far * s, obstacle.TopM)).ToList();
        Edge? crest = path.Crests.Count > 0 ? path.Crests.Select(each => EdgeAt(each.At * s, each.TopM)).MaxBy(edge => edge.Effect) : null;
        Edge? deck = path.Deck is var (at, topM) && topM > receptorM ? EdgeAt(at * s, topM) : null;

        // A deck takes the place of the ground's edge if it screens more, and counts only as the best of all.
        if (deck is { } own && !(crest?.Effect >= own.Effect))
        {
            edges.AddRange(edges.TrueForAll(edge => edge.Effect < own.Effect) ? [own] : []);
        }
        else if (crest is { } ground)
        {
            edges.Add(ground);
        }

        edges.Sort((a, b) => b.Effect.CompareTo(a.Effect));
        return edges;
    }

    /// <summary>A ray passes beneath an open obstacle, unless that is a barrier on the source's own deck.</summary>
    private bool Blocks(ReferenceObstacle obstacle) =>
        (obstacle.Near == obstacle.Far && path.SurfaceM > obstacle.UndersideM - 1.5)
        || Max(double.Lerp(receptorM, sourceM, obstacle.Near), double.Lerp(receptorM, sourceM, obstacle.Far)) >= obstacle.UndersideM;

    private Edge EdgeOf(double near, double far, double roofM)
    {
        if (receptorM >= roofM || sourceM >= roofM)
        {
            var (first, second) = (EdgeAt(near, roofM), EdgeAt(far, roofM));
            return first.Effect > second.Effect ? first : second;
        }

        var (fromReceptor, fromSource) = ((roofM - receptorM) / near, (roofM - sourceM) / (s - far));
        var x = (sourceM + fromSource * s - receptorM) / (fromReceptor + fromSource);
        return EdgeAt(x, receptorM + fromReceptor * x);
    }

    private Edge EdgeAt(double x, double z) => new(
        x, Abs(Hypotenuse(x, z - receptorM) + Hypotenuse(s - x, z - sourceM) - SlantM), z > receptorM + (sourceM - receptorM) * x / s);

    private readonly record struct Edge(double X, double DifferenceM, bool InShadow)
    {
        public double Effect => InShadow ? DifferenceM : -DifferenceM;
    }
}
