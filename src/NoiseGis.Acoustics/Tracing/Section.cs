namespace NoiseGis.Acoustics.Tracing;

/// <summary>
/// The vertical section square to the source line, for one receptor height and one source height, and its two most
/// effective edges. A path difference is positive in shadow, negative below the line of sight, and -∞ with no edge.
/// </summary>
internal sealed class Section<T>
    where T : struct, IFloats<T>
{
    public float ReceptorM;

    /// <summary>s, the source's height above the receptor, and d'.</summary>
    public T WidthM, DropM, SlantM;

    /// <summary>H: the mean height of the direct ray above the ground.</summary>
    public T MeanHeightM;

    public T BestM, SecondM;

    /// <summary>Where the best edge is, and M: the distance between the two.</summary>
    public T BestAtM, SpacingM;

    private float aboveSurfaceM;

    [MethodImpl(Floats.Hot)]
    public void Set(Packet<T> packet, float receptorM, float sourceAboveSurfaceM)
    {
        (ReceptorM, aboveSurfaceM) = (receptorM, sourceAboveSurfaceM);
        WidthM = packet.SectionM;
        var sourceM = packet.SurfaceM + aboveSurfaceM;
        DropM = sourceM + packet.RiseM - receptorM;
        SlantM = T.Sqrt(WidthM * WidthM + DropM * DropM);
        MeanHeightM = (sourceM + receptorM) * 0.5f - packet.BulgeM;
    }

    /// <param name="scenarios">A bit for each scenario of a group that has the same obstacles.</param>
    [MethodImpl(Floats.Hot)]
    public void FindEdges(Packet<T> packet, ulong scenarios)
    {
        T second = float.NegativeInfinity, secondAt = 0f;
        var (best, bestAt) = (T.Select(packet.OverDeck, second, packet.CrestM), packet.CrestAtM);
        foreach (ref var crossing in packet.Crossings.AsSpan(0, packet.CrossingCount))
        {
            if ((crossing.Absent & scenarios) != 0)
            {
                continue;
            }

            var difference = Edge(in crossing, out var at);
            secondAt = T.Select(difference > best, bestAt, T.Select(difference > second, at, secondAt));
            second = T.Max(second, T.Min(best, difference));
            bestAt = T.Select(difference > best, at, bestAt);
            best = T.Max(best, difference);
        }

        // A deck's edge is never the second, since a barrier that stands on it is the same screen.
        var byDeck = packet.OverDeck & (packet.CrestM > best);
        (BestM, SecondM) = (T.Select(byDeck, packet.CrestM, best), T.Select(byDeck, best, second));
        BestAtM = T.Select(byDeck, packet.CrestAtM, bestAt);
        SpacingM = T.Abs(BestAtM - T.Select(byDeck, bestAt, secondAt));
    }

    /// <summary>
    /// An obstacle as one thin screen, where the two sight lines that graze its roof meet. With an end at or above roof
    /// level they do not meet, so the eave that screens more stands for it.
    /// </summary>
    [MethodImpl(Floats.Inline)]
    public T Edge(in Crossing<T> crossing, out T at)
    {
        var near = crossing.NearM;
        var aboveReceptor = crossing.TopM - ReceptorM;
        var aboveSource = aboveReceptor - DropM;
        var toSource = T.Max(WidthM - crossing.FarM, 1e-6f);
        var scale = T.MultiplyAdd(DropM, toSource, aboveSource * WidthM)
            / T.MultiplyAdd(aboveReceptor, toSource, aboveSource * near);
        var met = near < float.PositiveInfinity;
        at = scale * near;
        var difference = Detour(at, scale * aboveReceptor);
        var low = T.Min(aboveReceptor, aboveSource) <= 0f;
        if (T.Bits(low) != 0)
        {
            var overNear = PathDifference(near, aboveReceptor);
            var overFar = PathDifference(crossing.FarM, aboveReceptor);
            at = T.Select(low, T.Select(overNear > overFar, near, crossing.FarM), at);
            difference = T.Select(low, T.Select(overNear > overFar, overNear, overFar), difference);
        }

        return T.Select(crossing.DepthM > 0 ? met & Blocks(in crossing) : met, difference, float.NegativeInfinity);
    }

    /// <summary>A ray passes beneath an open obstacle, but not through the deck that a barrier stands on.</summary>
    [MethodImpl(Floats.Hot)]
    private T Blocks(in Crossing<T> crossing)
    {
        var (undersideM, slope) = (crossing.TopM - crossing.DepthM - ReceptorM, DropM / WidthM);
        var nearM = T.Min(crossing.NearM, WidthM);
        var isOnDeck = (crossing.FarM - nearM < 0.01f) & (DropM - aboveSurfaceM > undersideM - Obstacle.SameDeckM);
        return isOnDeck | (T.Max(slope * nearM, slope * crossing.FarM) >= undersideM);
    }

    [MethodImpl(Floats.Inline)]
    private T PathDifference(T at, T height)
    {
        var detour = Detour(at, height);
        return T.Select(height * WidthM > DropM * at, detour, 0f - detour);
    }

    /// <summary>Never quite zero, so that an edge which just breaks the line of sight keeps its sign.</summary>
    [MethodImpl(Floats.Inline)]
    private T Detour(T at, T height)
    {
        var run = WidthM - at;
        var fall = height - DropM;
        var overEdge = T.Sqrt(T.MultiplyAdd(at, at, height * height)) + T.Sqrt(T.MultiplyAdd(run, run, fall * fall));
        return T.Abs(overEdge - SlantM) + 1e-9f;
    }
}
