namespace NoiseGis.Acoustics.Tracing;

/// <summary>A length of distant source, taken as straight.</summary>
/// <param name="X">With <paramref name="Y"/>, its middle, relative to the neighbourhood's centre.</param>
/// <param name="AlongX">With <paramref name="AlongY"/>, the unit vector along it.</param>
/// <param name="Piece">The one that its middle is on.</param>
/// <param name="IsLast">The next element does not follow on from it.</param>
internal readonly record struct DistantElement(
    float X, float Y, float AlongX, float AlongY, float HalfM, int Link, int Piece, bool IsLast);

/// <summary>How finely each kind of distant link is cut.</summary>
internal readonly record struct DistantFineness(double Road, double Rail, double Strong);

/// <summary>
/// Cuts the sources that are distant from a neighbourhood into elements. An element may span many pieces, and the
/// loudest and nearest links get the shortest. Reused from one neighbourhood to the next; not thread-safe.
/// </summary>
internal sealed class DistantSources(SourceSet sources, double radiusM)
{
    /// <summary>Elements for roads, again for railways, and for strong links. The accuracy tests check these.</summary>
    private const double Budget = 1700, StrongBudget = 3000;

    /// <summary>The bounds on an element's length over its distance.</summary>
    private const double Finest = 0.003, Coarsest = 0.15;

    private const int MostDoublings = 15;

    private readonly List<Part> parts = [];
    private readonly List<Chain> chains = [], counted = [];
    private readonly List<DistantElement> elements = [];
    private int[] nearPieces = [];

    public void Gather<T>(PlanPoint centre)
        where T : struct, IFloats<T>
    {
        parts.Clear();
        chains.Clear();
        var outerM = radiusM + Neighbourhood.CornerM + sources.OverhangM;
        var pieces = sources.Discs.Near<T>(centre, outerM, ref nearPieces);
        foreach (var piece in nearPieces.AsSpan(0, pieces))
        {
            AddPiece(piece, centre);
        }
    }

    /// <summary>The finest that keeps a scenario's own links to the budgets.</summary>
    public DistantFineness FinenessIn(int scenario) => new(
        Fineness(link => link is { IsRail: false, IsStrong: false } && link.Heard.Has(scenario), Budget),
        Fineness(link => link is { IsRail: true, IsStrong: false } && link.Heard.Has(scenario), Budget),
        Fineness(link => link.IsStrong && link.Heard.Has(scenario), StrongBudget));

    /// <returns>In the order of their links. Valid until the next call.</returns>
    public ReadOnlySpan<DistantElement> Cut(DistantFineness fineness)
    {
        elements.Clear();
        foreach (var chain in chains)
        {
            var link = sources.Links[chain.Link];
            Cut(chain, chain.Elements(link.IsStrong ? fineness.Strong : link.IsRail ? fineness.Rail : fineness.Road));
        }

        return CollectionsMarshal.AsSpan(elements);
    }

    [MethodImpl(Floats.Hot)]
    private void AddPiece(int index, PlanPoint centre)
    {
        ref var piece = ref sources.Pieces[index];

        // From its own width alone, so that no other link moves its elements.
        var outerM = radiusM + Neighbourhood.CornerM + sources.Links[piece.Link].OverhangM;
        var (from, to) = piece.Within(centre, outerM);
        var (nearFrom, nearTo) = piece.Within(centre, Neighbourhood.NearM);
        if (nearTo > nearFrom)
        {
            AddStretch(index, centre, from, nearFrom);
            from = nearTo;
        }

        AddStretch(index, centre, from, to);
    }

    /// <summary>In parts so short that each can be taken to be at one distance.</summary>
    [MethodImpl(Floats.Hot)]
    private void AddStretch(int index, PlanPoint centre, double from, double to)
    {
        ref var piece = ref sources.Pieces[index];
        while (from < to)
        {
            var x = piece.Start.X - centre.X + from * piece.AlongX;
            var y = piece.Start.Y - centre.Y + from * piece.AlongY;
            var distanceM = Math.Sqrt(x * x + y * y);
            var lengthM = Math.Min(to - from, 0.1 * distanceM);
            if (chains.Count == 0 || chains[^1].Link != piece.Link || !parts[^1].EndsAt(x, y))
            {
                chains.Add(new Chain { Link = piece.Link, First = parts.Count });
            }

            parts.Add(new Part(x, y, piece.AlongX, piece.AlongY, lengthM, lengthM / distanceM, index));
            ref var chain = ref CollectionsMarshal.AsSpan(chains)[^1];
            chain.Span += lengthM / distanceM;
            chain.Need += lengthM / (distanceM * Math.Sqrt(distanceM)) * sources.Links[piece.Link].Strength;
            chain.End = parts.Count;
            from = lengthM < to - from ? from + lengthM : to;
        }
    }

    /// <summary>A power of 2, so that scenarios with like traffic mostly get the same.</summary>
    [MethodImpl(Floats.Hot)]
    private double Fineness(Predicate<SourceShape> isCounted, double budget)
    {
        counted.Clear();
        foreach (var chain in chains)
        {
            if (isCounted(sources.Links[chain.Link]))
            {
                counted.Add(chain);
            }
        }

        var (low, high) = (-MostDoublings, MostDoublings);
        while (low < high)
        {
            var middle = (low + high + 1) >> 1;
            var (fineness, extra) = (Math.ScaleB(1, middle), 0.0);
            foreach (var chain in counted)
            {
                extra += chain.Wanted(fineness) - chain.Wanted(0);
            }

            (low, high) = extra <= budget ? (middle, high) : (low, middle - 1);
        }

        return Math.ScaleB(1, low);
    }

    /// <summary>Into elements that span the same angle, were they square to the line of sight.</summary>
    [MethodImpl(Floats.Hot)]
    private void Cut(Chain chain, int count)
    {
        var own = CollectionsMarshal.AsSpan(parts)[chain.First..chain.End];
        var (atCut, spanBefore, metresBefore) = (0, 0.0, 0.0);
        var (atMiddle, metresBeforeMiddle, fromM) = (0, 0.0, 0.0);
        for (var i = 1; i <= count; i++)
        {
            var cut = chain.Span * i / count;
            for (; atCut + 1 < own.Length && spanBefore + own[atCut].Span < cut; atCut++)
            {
                (spanBefore, metresBefore) = (spanBefore + own[atCut].Span, metresBefore + own[atCut].LengthM);
            }

            var toM = metresBefore + own[atCut].LengthM * (cut - spanBefore) / own[atCut].Span;
            var middleM = (fromM + toM) / 2;
            for (; atMiddle + 1 < own.Length && metresBeforeMiddle + own[atMiddle].LengthM < middleM; atMiddle++)
            {
                metresBeforeMiddle += own[atMiddle].LengthM;
            }

            var (part, intoM) = (own[atMiddle], middleM - metresBeforeMiddle);
            elements.Add(new DistantElement(
                (float)(part.X + intoM * part.AlongX),
                (float)(part.Y + intoM * part.AlongY),
                (float)part.AlongX,
                (float)part.AlongY,
                (float)(toM - middleM),
                chain.Link,
                part.Piece,
                IsLast: i == count));
            fromM = toM;
        }
    }

    /// <param name="Span">Its length over its distance.</param>
    private readonly record struct Part(
        double X, double Y, double AlongX, double AlongY, double LengthM, double Span, int Piece)
    {
        public bool EndsAt(double x, double y) =>
            Math.Abs(X + LengthM * AlongX - x) + Math.Abs(Y + LengthM * AlongY - y) < 0.001;
    }

    /// <summary>Parts of one link that follow on from each other.</summary>
    private struct Chain
    {
        public int Link, First, End;

        public double Span;

        /// <summary>The root of its energy: elements in proportion to this give the least error in the sum.</summary>
        public double Need;

        public readonly int Elements(double fineness) => (int)Math.Ceiling(Wanted(fineness));

        [MethodImpl(Floats.Inline)]
        public readonly double Wanted(double fineness) =>
            double.MinNative(double.MaxNative(Need * fineness, Span * (1 / Coarsest)), Span * (1 / Finest));
    }
}
