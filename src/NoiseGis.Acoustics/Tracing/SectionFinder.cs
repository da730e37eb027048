namespace NoiseGis.Acoustics.Tracing;

/// <summary>Describes the section of one path, just as the engine works it.</summary>
internal sealed class SectionFinder<T>(PreparedScene prepared, SourceSet sources, PathTracer<T> tracer)
    where T : struct, IFloats<T>
{
    private const int GroundSteps = 600;

    /// <summary>How much ground is shown behind the receptor and beyond the link.</summary>
    private const double MarginM = 12;

    private readonly Section<T> section = new();

    /// <summary>That of the shortest path to a link. Null if it is not heard in the scenario.</summary>
    /// <param name="isWanted">Takes a link's place among the sources.</param>
    public CrossSection? Nearest(string id, Predicate<int> isWanted, PlanPoint receptor, Heights heights, int scenario)
    {
        var (packet, shortestM, nearest) = (tracer.Packet, float.PositiveInfinity, default(CrossSection));
        for (tracer.MoveTo(receptor, scenario, heights); tracer.TraceNext();)
        {
            for (var lane = 0; lane < packet.Count; lane++)
            {
                var link = tracer.RunLinks[packet.Runs[lane]];
                if (packet.LengthM[lane] < shortestM && isWanted(link) && sources.Links[link].Heard.Has(scenario))
                {
                    shortestM = packet.LengthM[lane];
                    tracer.Cut(section, 0, 1UL << scenario);
                    nearest = Describe(id, sources.Links[link], receptor, lane, 1UL << scenario);
                }
            }
        }

        return nearest;
    }

    /// <summary>The point above or below a place on the ray that makes a path difference.</summary>
    private static SectionPoint EdgeTop(SectionPoint from, SectionPoint to, double atM, double differenceM)
    {
        var onRayM = double.Lerp(from.AltitudeM, to.AltitudeM, atM / to.AtM);
        var (lowM, highM) = (0.0, to.AtM + Math.Abs(differenceM) + Math.Abs(to.AltitudeM - from.AltitudeM));
        SectionPoint Off(double offM) => new(atM, onRayM + Math.CopySign(offM, differenceM));
        static double Between(SectionPoint a, SectionPoint b) => double.Hypot(a.AtM - b.AtM, a.AltitudeM - b.AltitudeM);

        while (highM - lowM > 1e-4)
        {
            var offM = (lowM + highM) / 2;
            var isOver = Between(from, Off(offM)) + Between(Off(offM), to) - Between(from, to) > Math.Abs(differenceM);
            (lowM, highM) = isOver ? (lowM, offM) : (offM, highM);
        }

        return Off(lowM);
    }

    private CrossSection Describe(string id, SourceShape link, PlanPoint receptor, int lane, ulong scenario)
    {
        var packet = tracer.Packet;
        var (widthM, isOnTerrain) = (packet.SectionM[lane], (T.Bits(packet.OnTerrain) >> lane & 1) != 0);
        var source = new PlanPoint(receptor.X + packet.X[lane], receptor.Y + packet.Y[lane]);
        var datumM = isOnTerrain ? prepared.AltitudeM(receptor) : 0;
        var from = new SectionPoint(0, datumM + section.ReceptorM);
        var to = new SectionPoint(widthM, from.AltitudeM + section.DropM[lane]);

        // The nearest source line is the one on the receptor's side.
        var nearM = widthM - link.HalfWidthM + link.NearsideShiftM + link.LaneWidthM * (link.LineCount - 1) / 2;
        var (farM, surfaceM) = (nearM + 2 * link.HalfWidthM, packet.SurfaceM[lane]);
        var ground = Enumerable.Range(0, GroundSteps + 1)
            .Select(step => double.Lerp(-MarginM, farM + MarginM, (double)step / GroundSteps))
            .Select(atM => new SectionPoint(atM, GroundM(atM)));
        var obstacles =
            from crossing in packet.Crossings.Take(packet.CrossingCount)
            where (crossing.Absent & scenario) == 0 && float.IsFinite(crossing.NearM[lane])
            let name = prepared.Name(tracer.FeatureOf(crossing, lane))
            let span = (Near: crossing.NearM[lane], Far: crossing.FarM[lane], TopM: datumM + crossing.TopM[lane])
            let bottomM = crossing.DepthM > 0
                ? span.TopM - crossing.DepthM
                : Math.Min(GroundM(span.Near), GroundM(span.Far))
            orderby span.Near
            select new SectionObstacle(name.Kind, name.Id!, span.Near, span.Far, bottomM, span.TopM);
        var (differenceM, best) = (section.BestM[lane], prepared.Name(tracer.BestFeatures(section, scenario)[lane]));
        return new CrossSection(
            new(id, link.IsRail, nearM, farM, datumM + packet.RiseM[lane] + surfaceM, surfaceM >= Decks.LowestM),
            from,
            to,
            [.. ground],
            [.. obstacles],
            float.IsFinite(differenceM)
                ? new(best.Kind, best.Id, EdgeTop(from, to, section.BestAtM[lane], differenceM), differenceM)
                : null);

        double GroundM(double atM) =>
            prepared.AltitudeM(receptor.Towards(source, atM / widthM)) is var knownM && isOnTerrain
            && !float.IsNaN(knownM) ? knownM : datumM + packet.RiseM[lane] * atM / widthM;
    }
}
