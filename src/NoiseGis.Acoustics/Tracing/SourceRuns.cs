namespace NoiseGis.Acoustics.Tracing;

/// <summary>The part in range of a straight source line, on one side of the foot of the perpendicular.</summary>
internal struct SourceRun
{
    public int Link, Piece;

    public bool IsRail;

    public ScenarioMask Heard;

    /// <summary>s: the plan distance square to the line, after its floor.</summary>
    public float SectionM;

    /// <summary>The road surface or railhead above ground.</summary>
    public float SurfaceM;

    /// <inheritdoc cref="Aim.ToEdgeM"/>
    public float ToEdgeM;

    /// <summary>The foot, relative to the receptor, and the unit vector along the line away from it.</summary>
    public float FootX, FootY, AlongX, AlongY;

    /// <summary>Distances from the foot: the run's two ends, and where its line leaves the search radius.</summary>
    public float FromM, ToM, LimitM;

    /// <summary>Cut k is where 1/√(s + u + <see cref="SourceRuns.SofteningM"/>) is k steps below the origin.</summary>
    public float Origin, Step;

    /// <summary>In steps: how far a lane's cuts are shifted, and the run's two ends at the standard step.</summary>
    public float Stagger, FromSteps, ToSteps;

    public int FirstCut, Elements;
}

/// <summary>
/// Finds the sources near one receptor and plans their cutting into elements. Cuts are measured from the foot of the
/// perpendicular and ignore traffic, so they do not move when the scene is turned, a link is split or reversed, or a
/// flow is changed. Reused from point to point; not thread-safe.
/// </summary>
internal sealed class SourceRuns(SourceSet sources, Scene scene)
{
    /// <summary>Keeps the nearest elements from being needlessly short.</summary>
    public const float SofteningM = 12;

    /// <summary>Elements for each receptor, besides one for each piece. The accuracy tests check these.</summary>
    private const float RoadBudget = 2400, LanesBudget = 3400, RailBudget = 1200;

    /// <summary>The step is divided by a power of √2, from a half to eight.</summary>
    private const float LeastFineness = 0.5f, MostFineness = 7.9f, FinenessStep = 1.4142135f;

    /// <summary>An element at distance r is about 2 × step × r^1.5 long, which evens out their errors.</summary>
    private const float StandardStep = 0.0007f;

    private readonly double radiusM = scene.Settings.SearchRadiusM;
    private readonly bool hasDistant = Neighbourhood.IsUsed(scene.Settings);
    private readonly ScenarioMask everyScenario = ScenarioMask.First(scene.ScenarioCount);
    private int[] nearPieces = [];
    private SourceRun[] found = [];
    private int count;

    /// <summary>In the order of their links.</summary>
    public ReadOnlySpan<SourceRun> All => found.AsSpan(0, count);

    public int Elements { get; private set; }

    /// <summary>No path is longer, though a ray may aim a little beyond the end of its element.</summary>
    public double ReachM =>
        hasDistant ? 1.1 * Neighbourhood.NearM + Neighbourhood.CornerM + sources.OverhangM : radiusM;

    /// <returns>The scenarios whose sources are cut as this one's are.</returns>
    [MethodImpl(Floats.Hot)]
    public ScenarioMask Find<T>(PlanPoint receptor, int scenario)
        where T : struct, IFloats<T>
    {
        count = 0;
        var centre = Neighbourhood.Of(receptor).Centre;
        var pieces = sources.Discs.Near<T>(receptor, ReachM + sources.OverhangM, ref nearPieces);
        foreach (var index in nearPieces.AsSpan(0, pieces))
        {
            ref var piece = ref sources.Pieces[index];
            var (fromM, toM) = hasDistant ? piece.Within(centre, Neighbourhood.NearM) : (0, piece.LengthM);
            AddPiece(index, fromM, toM, receptor);
        }

        var runs = found.AsSpan(0, count);
        var roads = 0;
        while (roads < runs.Length && !runs[roads].IsRail)
        {
            roads++;
        }

        Elements = 0;
        var alike = PlanCuts(runs[..roads], scene.Settings.Lanes is null ? RoadBudget : LanesBudget, scenario);
        return new(alike & PlanCuts(runs[roads..], RailBudget, scenario));
    }

    /// <summary>
    /// Among many sources the errors of single rays cancel, but a lone road seen through one gap has no such help. So
    /// the step shrinks while the elements stay within a budget. Each scenario counts only its own links.
    /// </summary>
    /// <returns>A bit for each scenario that takes the same step as this one.</returns>
    [MethodImpl(Floats.Hot)]
    private ulong PlanCuts(Span<SourceRun> runs, float budget, int scenario)
    {
        Span<double> own = stackalloc double[scene.ScenarioCount];
        var common = 0.0;
        foreach (ref var run in runs)
        {
            var start = run.SectionM + SofteningM;
            (run.Origin, var perStep) = (1 / MathF.Sqrt(start), 1 / run.Step);
            run.FromSteps = (run.Origin - 1 / MathF.Sqrt(start + run.FromM)) * perStep;
            run.ToSteps = (run.Origin - 1 / MathF.Sqrt(start + run.ToM)) * perStep;
            var isCommon = run.Heard == everyScenario;
            common += isCommon ? run.ToSteps - run.FromSteps : 0;
            for (var bits = isCommon ? 0 : run.Heard.Bits; bits != 0; bits &= bits - 1)
            {
                own[BitOperations.TrailingZeroCount(bits)] += run.ToSteps - run.FromSteps;
            }
        }

        var (fineness, alike) = (Fineness(common + own[scenario], budget), 0UL);
        for (var other = 0; other < own.Length; other++)
        {
            alike |= Fineness(common + own[other], budget) == fineness ? 1UL << other : 0;
        }

        foreach (ref var run in runs)
        {
            run.Step *= 1 / fineness;
            run.Origin += run.Stagger * run.Step;
            run.FirstCut = float.ConvertToIntegerNative<int>(run.FromSteps * fineness + run.Stagger);
            run.Elements = float.ConvertToIntegerNative<int>(run.ToSteps * fineness + run.Stagger) - run.FirstCut + 1;
            Elements += run.Elements;
        }

        return alike;
    }

    private static float Fineness(double planned, float budget)
    {
        var fineness = LeastFineness;
        while (fineness < MostFineness && FinenessStep * fineness * planned <= budget)
        {
            fineness *= FinenessStep;
        }

        return fineness;
    }

    [MethodImpl(Floats.Inline)]
    private void AddPiece(int index, double fromM, double toM, PlanPoint receptor)
    {
        ref var piece = ref sources.Pieces[index];
        var link = sources.Links[piece.Link];
        var (x, y) = (piece.Start.X - receptor.X, piece.Start.Y - receptor.Y);
        var start = x * piece.AlongX + y * piece.AlongY;
        var across = x * piece.AlongY - y * piece.AlongX;
        var centreM = double.MaxNative(Math.Abs(across) - link.NearsideShiftM, 0);
        var lines = link.LineCount;
        Floats.Reserve(ref found, count + 2 * lines);
        for (var line = 0; line < lines; line++)
        {
            var laneM = (line - (lines - 1) * 0.5) * link.LaneWidthM;
            var distance = centreM + laneM;
            var limit = Math.Sqrt(double.MaxNative(radiusM * radiusM - distance * distance, 0));
            var (from, to) = (double.MaxNative(start + fromM, -limit), double.MinNative(start + toM, limit));
            if (to <= from)
            {
                continue;
            }

            var (toFoot, away) = (distance * Math.CopySign(1, across), Math.CopySign(1, from + to));
            ref var run = ref found[count++];
            (run.Link, run.Piece) = (piece.Link, index);
            run.ToEdgeM = (float)(link.HalfWidthM - link.NearsideShiftM + laneM);
            run.IsRail = link.IsRail;
            run.SectionM = (float)double.MaxNative(Math.Abs(distance), link.NearestM);
            run.Heard = link.Heard;
            run.SurfaceM = link.HeightM;
            (run.FootX, run.FootY) = ((float)(toFoot * piece.AlongY), (float)(-toFoot * piece.AlongX));
            (run.AlongX, run.AlongY) = ((float)(away * piece.AlongX), (float)(away * piece.AlongY));
            var nearEnd = double.MinNative(away * from, away * to);
            (run.FromM, run.ToM, run.LimitM) =
                ((float)double.MaxNative(nearEnd, 0), (float)double.MaxNative(away * from, away * to), (float)limit);

            // Lanes share the energy, so each needs fewer elements for the same error, if their cuts are staggered.
            run.Step = lines == 1 ? StandardStep : StandardStep * MathF.Sqrt(lines);
            run.Stagger = lines == 1 ? 0 : (float)line / lines;
            if (nearEnd < 0)
            {
                found[count++] = run with { AlongX = -run.AlongX, AlongY = -run.AlongY, ToM = (float)-nearEnd };
            }
        }
    }
}
