using NoiseGis.Gis.Triangles;
using static System.FormattableString;

namespace NoiseGis.Inputs.Landforms;

/// <summary>Checks that a design surface lies by the links, and that its edge meets the ground beneath.</summary>
/// <param name="name">Of its files.</param>
/// <param name="key">Its key or section in the project.</param>
/// <param name="unitKey">The key that gives the unit of its heights.</param>
internal sealed class DesignChecks(string name, string key, string unitKey, Findings findings)
{
    private const int MostSamples = 2000;

    /// <summary>Further than any earthwork is built from its road, and too far to be anything but a mistake.</summary>
    private const double FarM = 1000, ElsewhereM = 10_000;

    /// <summary>More than a survey differs from the terrain, and more than any wall all round a site.</summary>
    private const double StepM = 1, CliffM = 20;

    /// <summary>What Z means, where the project can say. Null for a source of terrain.</summary>
    public ZMeaning? Meaning { get; init; }

    /// <summary>The project has no terrain.</summary>
    public bool IsOnLevel { get; init; }

    public bool IsGrid { get; init; }

    /// <param name="edge">Points evenly along its outline.</param>
    public void Run(
        ISurface surface, IEnumerable<PlanPoint> edge, Func<PlanPoint, double> beneath, IEnumerable<Link> links)
    {
        var all = edge.ToList();
        var points = all.Where((_, index) => index % (all.Count / MostSamples + 1) == 0).ToList();
        if (points.Count == 0)
        {
            findings.Problem(
                $"{name}: {key} has no heights, only no-data. Export it again, or set {unitKey} if they are in mm.");
        }
        else if (IsBy(links, surface, points))
        {
            CheckEdge(
            [
                .. from point in points
                   let groundM = beneath(point)
                   let ownM = surface.In(new Envelope(point.X, point.X, point.Y, point.Y))?.AltitudeM(point, groundM)
                   where double.IsFinite(groundM) && ownM is not null
                   select (new Vertex(point.X, point.Y, ownM.Value), groundM),
            ]);
        }
    }

    private bool IsBy(IEnumerable<Link> links, ISurface surface, List<PlanPoint> edge)
    {
        var outline = new MultiPoint([.. edge.Select(at => new Point(at.X, at.Y))]);
        var leastM = double.PositiveInfinity;
        foreach (var line in links.Select(link => link.Geometry))
        {
            if (line.EnvelopeInternal.Distance(surface.Bounds) < leastM)
            {
                var isOnIt = surface.In(new Envelope(line.Coordinate)) is not null;
                leastM = isOnIt ? 0 : Math.Min(leastM, line.Distance(outline));
            }

            if (leastM <= FarM)
            {
                return true;
            }
        }

        var remedy = "Check that it is the right file, its CRS, and that it is not on a site grid.";
        if (leastM is > ElsewhereM and < double.PositiveInfinity)
        {
            findings.Problem(Invariant(
                $"{name}: {key} lies at {surface.Bounds.Describe()}, {leastM / 1000:N0} km from any link. {remedy}"));
        }
        else if (leastM <= ElsewhereM)
        {
            findings.Warn(
                Codes.SurfaceOffScheme,
                Invariant($"{key}: the surface is {leastM / 1000:0.0} km from the nearest link. {remedy}"),
                surface.Bounds.Describe());
        }

        return double.IsInfinity(leastM);
    }

    private void CheckEdge(List<(Vertex At, double GroundM)> edge)
    {
        var zeros = IsGrid ? edge.FindAll(each => each.At.Z == 0 && Math.Abs(each.GroundM) > 2 * StepM) : [];
        if (zeros.Count > edge.Count / 3 || zeros.Exists(each => each.GroundM > CliffM))
        {
            var (at, groundM) = zeros.MaxBy(each => each.GroundM);
            findings.Problem(
                Invariant($"{name}: {key} has heights of exactly 0 along its edge, as at x {at.X:0}, y {at.Y:0}, ")
                + Invariant($"where the ground is at {groundM:0.#} m. If 0 means none, make it the no-data value."));
            return;
        }

        var stepM = Median(edge.Select(each => each.At.Z - each.GroundM));
        if (Math.Abs(stepM) <= StepM)
        {
            return;
        }

        var text = Invariant($"{Math.Abs(stepM):0.#} m {(stepM > 0 ? "above" : "below")} the ground that it should ")
            + $"meet. {Remedy(edge, stepM)}";
        if (Math.Abs(stepM) > CliffM)
        {
            findings.Problem($"{name}: the edge of {key} lies {text}");
        }
        else
        {
            findings.Warn(Codes.SurfaceEdgeStep, $"{key}: the surface's edge lies {text}");
        }
    }

    private string Remedy(List<(Vertex At, double GroundM)> edge, double stepM)
    {
        var isSloped = Median(edge.Select(each => Math.Abs(each.GroundM))) > StepM;
        return Meaning switch
        {
            ZMeaning.Height when Fits((z, groundM) => z - groundM) =>
                "Its Z look like altitudes: set z = \"altitude\".",
            not ZMeaning.Height when Fits((z, _) => z * 0.3048) =>
                $"Its heights look like feet: set {unitKey} = \"ft\".",
            not ZMeaning.Height when Fits((z, _) => z / 1000) => $"Its heights look like mm: set {unitKey} = \"mm\".",
            ZMeaning.Altitude when Fits((z, groundM) => z + groundM) =>
                "Its Z look like heights above the ground: set z = \"height\".",
            ZMeaning.Altitude when IsOnLevel =>
                "With no [terrain] the ground is at 0 m. Add the terrain, or carry the slopes down to it.",
            _ => "Check that it has the terrain's height datum and unit, that its slopes run down to the ground, "
                + "and that it has no hole, as for the carriageway.",
        };

        bool Fits(Func<double, double, double> read) => isSloped
            && 10 * Median(edge.Select(at => Math.Abs(read(at.At.Z, at.GroundM) - at.GroundM))) < Math.Abs(stepM);
    }

    private static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is { Count: > 0 } sorted ? sorted[sorted.Count / 2] : 0;
}
