namespace NoiseGis.Acoustics.Tracing;

/// <summary>Paths, from one to another, that follow on along a source and are seen within a few degrees.</summary>
/// <param name="IsShort">One path in the middle can stand for them all.</param>
/// <param name="IsFaint">They are to a distant link that is not strong.</param>
internal readonly record struct Stride(int From, int To, bool IsShort, bool IsFaint);

/// <summary>The ends of some paths, and their strides. Reused; not thread-safe.</summary>
internal sealed class PathChains
{
    /// <summary>In radians, for a source that is square to the line of sight. The accuracy tests check this.</summary>
    private const float LongestStride = 0.1f;

    /// <summary>A distant road of this strength, under 60 dB, is a side street. Its strides may be longer.</summary>
    private const float StreetStrength = 512, StreetStride = 0.14f;

    private readonly List<Stride> strides = [];
    private SourceEnd[] ends = [];
    private int chainStart, strideStart;
    private float span;

    public int Paths { get; private set; }

    public SourceEnd[] Ends => ends;

    public ReadOnlySpan<Stride> Strides => CollectionsMarshal.AsSpan(strides);

    public void Reset(int paths)
    {
        Floats.Reserve(ref ends, Paths = paths);
        strides.Clear();
        (chainStart, strideStart, span) = (0, 0, 0);
    }

    /// <summary>Takes each path in turn.</summary>
    /// <param name="lengthM">Of its element.</param>
    /// <param name="isLast">The next path does not follow on from it.</param>
    /// <param name="distant">Its link, unless it is a near path.</param>
    [MethodImpl(Floats.Inline)]
    public void Add(int path, float lengthM, float distanceM, float sectionM, bool isLast, SourceShape? distant)
    {
        var isFaint = distant is { IsStrong: false };
        var longest = distant is { IsRail: false, Strength: <= StreetStrength } ? StreetStride : LongestStride;

        // Seen end-on, a source fills no angle, but its paths still cross different ground.
        var perMetre = 1 / distanceM;
        var own = lengthM * perMetre * (sectionM * perMetre + 0.25f);
        span += own;
        if (isLast || (span + own > longest && path > strideStart))
        {
            var isShort = strideStart == chainStart && isLast
                && (path == strideStart || span < longest * (isFaint ? 1 : 0.2f));
            strides.Add(new Stride(strideStart, path, isShort, isFaint));
            (strideStart, span) = (isLast ? path + 1 : path, 0);
            chainStart = isLast ? strideStart : chainStart;
        }
    }
}
