namespace NoiseGis.Scoping.Shaping;

/// <summary>The cuttings and embankments that one link builds for itself. Thread-safe.</summary>
internal sealed class Formation : ISurface
{
    /// <summary>A link that is this near to the ground needs none.</summary>
    private const double LeastM = 0.25;

    /// <summary>A slope that has not met the ground within twice its depth and this much more is ended.</summary>
    private const double SpareDepthM = 3;

    /// <summary>Break lines are kept by nodes half this far apart.</summary>
    private const double SpacingM = 1;

    private readonly List<Side> sides = [];
    private readonly LinkForm form;

    /// <param name="levelsM">By station. NaN where the link lies on the ground.</param>
    /// <param name="goesOn">Whether another link's earthworks carry on from an end. If not, they end square.</param>
    /// <param name="vergeM">By station: how much further it is level to its left, or if negative to its right.</param>
    public Formation(
        LinkForm form, Stations line, double[] levelsM, double[] groundM, Predicate<PlanPoint> goesOn,
        Func<int, double>? vergeM = null)
    {
        this.form = form;
        var depthsM = line.Map(i => form.Structure == Structure.Earthwork
            ? Math.Abs(groundM[i] - levelsM[i])
            : groundM[i] - levelsM[i]);
        for (var i = 1; i < line.Count; i++)
        {
            if (Math.Max(depthsM[i - 1], depthsM[i]) is >= LeastM and var depthM)
            {
                var (from, to) = (line.Points[i - 1], line.Points[i]);
                var ownVergeM = vergeM?.Invoke(i) ?? 0;
                var reachM = form.WidthM / 2 + Math.Abs(ownVergeM) + form.SideSlope * (2 * depthM + SpareDepthM);
                var box = new Envelope(from.X, to.X, from.Y, to.Y).Grown(reachM);
                Bounds.ExpandToInclude(box);
                sides.Add(new Side(from, to, levelsM[i - 1], levelsM[i], reachM, box, ownVergeM)
                {
                    IsFirst = i == 1 && !goesOn(from),
                    IsLast = i == line.Count - 1 && !goesOn(to),
                });
            }
        }
    }

    /// <summary>
    /// Clears a link of other links' banks. They are held back by walls, and do not spill beyond a link at their foot.
    /// </summary>
    /// <param name="groundAt">With those banks.</param>
    public static Formation Clearing(LinkForm form, Stations line, double[] levelsM, Func<PlanPoint, double> groundAt)
    {
        const double WallSlope = 0.1;
        var kerbsM = Array.ConvertAll([form.WidthM / 2, 0, -form.WidthM / 2], offM =>
            line.Map(i => groundAt(line.Beside(i, offM))));
        var (leftM, rightM) = (kerbsM[0], kerbsM[2]);
        return new(
            form with { Structure = Structure.None, SideSlope = WallSlope },
            line,
            levelsM,
            line.Map(i => kerbsM.Max(each => each[i])),
            _ => false,
            i => Math.Abs(leftM[i] - rightM[i]) < 2 * LeastM
                ? 0
                : Math.CopySign(Math.Max(0, Math.Min(leftM[i], rightM[i]) - levelsM[i]), rightM[i] - leftM[i])
                    * 2 * form.SideSlope);
    }

    /// <summary>Empty if it builds nothing.</summary>
    public Envelope Bounds { get; } = new();

    public Lattice? Lattice => null;

    public SurfacePart? In(Envelope box) => sides.FindAll(side => side.Box.Intersects(box)).ToArray() is [_, ..] near
        ? new SurfacePart(SpacingM, null, (point, beneathM) => AltitudeM(near, point, beneathM))
        : null;

    /// <summary>The section of the nearest side holds.</summary>
    private double AltitudeM(Side[] near, PlanPoint point, double beneathM)
    {
        var (nearest, leastSquare, along) = (default(Side), double.PositiveInfinity, 0.0);
        foreach (var side in near)
        {
            var (x, y) = (point.X - side.From.X, point.Y - side.From.Y);
            var share = (x * side.EastM + y * side.NorthM) * side.PerSquare;
            var within = Math.Clamp(share, 0, 1);
            (x, y) = (x - within * side.EastM, y - within * side.NorthM);
            if (x * x + y * y is var square && square < leastSquare && square <= side.ReachM * side.ReachM)
            {
                (nearest, leastSquare, along) = (side, square, share);
            }
        }

        // It overlaps its ends a little, so that they are not rounded off.
        const double OverlapM = 0.5;
        if (nearest is null || (nearest.IsFirst && along < -OverlapM * Math.Sqrt(nearest.PerSquare))
            || (nearest.IsLast && along > 1 + OverlapM * Math.Sqrt(nearest.PerSquare)))
        {
            return beneathM;
        }

        var levelM = double.Lerp(nearest.FromM, nearest.ToM, Math.Clamp(along, 0, 1));
        var left = (point.Y - nearest.From.Y) * nearest.EastM - (point.X - nearest.From.X) * nearest.NorthM;
        var halfM = form.WidthM / 2 + (left * nearest.VergeM > 0 ? Math.Abs(nearest.VergeM) : 0);
        var slopeM = Math.Max(0, Math.Sqrt(leastSquare) - halfM) / form.SideSlope;
        var cutM = Math.Min(beneathM, levelM + slopeM);
        return form.Structure == Structure.Earthwork ? Math.Max(cutM, levelM - slopeM) : cutM;
    }

    private sealed record Side(
        PlanPoint From, PlanPoint To, double FromM, double ToM, double ReachM, Envelope Box, double VergeM)
    {
        public bool IsFirst { get; init; }

        public bool IsLast { get; init; }

        public double EastM { get; } = To.X - From.X;

        public double NorthM { get; } = To.Y - From.Y;

        public double PerSquare { get; } = Math.Pow(From.DistanceTo(To), -2);
    }
}
