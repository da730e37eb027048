using static System.FormattableString;

namespace NoiseGis.Model.Noise;

/// <summary>Levels from the low edge up to but not including the high one. An open end is infinite.</summary>
internal readonly record struct Band(double Low, double High)
{
    public bool IsClosed => double.IsFinite(Low) && double.IsFinite(High);

    /// <summary>True for a level recorded to the nearest decibel, such as 59.5 up to 60.5.</summary>
    public bool IsWholeDecibel => High - Low == 1 && double.IsInteger(Low + 0.5);

    public string Label => this switch
    {
        { Low: double.NegativeInfinity } => Invariant($"<{High:0.#}"),
        { High: double.PositiveInfinity } => Invariant($"{Low:0.#}+"),
        { IsWholeDecibel: true } => Invariant($"{Low + 0.5:0}"),
        _ => Invariant($"{Low:0.#}-{High - 0.1:0.#}"),
    };

    /// <summary>A band written as ending at 47.9, or at 47.99, runs up to 48.</summary>
    public static double UpperEdge(double written)
    {
        var next = Math.Ceiling(written * 2) / 2;
        return next - written < 0.1001 ? next : written;
    }

    public bool Contains(Band other) => Low <= other.Low && other.High <= High;

    public bool Overlaps(Band other) => Low < other.High && other.Low < High;
}

/// <summary>Ascending bands that do not overlap.</summary>
internal sealed class BandSet(IReadOnlyList<Band> bands)
{
    private const double StandardWidth = 3;

    private readonly double[] lows = [.. bands.Select(band => band.Low)];

    /// <summary>&lt;45, 45-47.9 ... 78-80.9, 81+ (TAG 3.3.2, 1.7.3).</summary>
    public static BandSet ThreeDb { get; } = Regular(3, 81);

    /// <summary>&lt;45, 45-49.9 ... 75-79.9, 80+.</summary>
    public static BandSet FiveDb { get; } = Regular(5, 80);

    public IReadOnlyList<Band> Bands => bands;

    public int Count => bands.Count;

    /// <summary>The standard resolution that these bands are at, if there is one.</summary>
    public Resolution Resolution => bands switch
    {
        _ when bands.All(ThreeDb.Bands.Contains) => Resolution.ThreeDb,
        _ when bands.All(FiveDb.Bands.Contains) => Resolution.FiveDb,
        _ when bands.Any(band => band.IsWholeDecibel) && bands.All(band => band.IsWholeDecibel || !band.IsClosed) =>
            Resolution.OneDb,
        _ => Resolution.Tabulated,
    };

    /// <summary>The band of a level once rounded to 0.1 dB. No level at all is in the lowest.</summary>
    public int IndexOf(double? db)
    {
        var found = Array.BinarySearch(lows, Decibels.Round(db) ?? double.NegativeInfinity);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }

    public string LabelOf(double? db) => bands[IndexOf(db)].Label;

    /// <summary>
    /// The level at which a band is valued. An open band is taken to be as wide as its neighbour; one that ends at or
    /// below the cut-off has no level.
    /// </summary>
    public double? Midpoint(int index) => bands[index] switch
    {
        { IsClosed: true } band => (band.Low + band.High) / 2,
        { High: <= Decibels.CutOff } => null,
        { Low: double.NegativeInfinity } band => band.High - WidthOf(index + 1) / 2,
        var band => band.Low + WidthOf(index - 1) / 2,
    };

    /// <summary>Whether these bands can be regrouped at a resolution without splitting any.</summary>
    public bool CanBeReadAt(Resolution resolution) => resolution switch
    {
        Resolution.ThreeDb => NestsIn(ThreeDb),
        Resolution.FiveDb => NestsIn(FiveDb),
        _ => resolution == Resolution,
    };

    private bool NestsIn(BandSet other)
    {
        // A level recorded as 48 goes in the band that starts at 48, though it stands for 47.5 upwards.
        var shift = Resolution == Resolution.OneDb ? 0.5 : 0;
        return bands.All(band => other.Bands.Any(outer => outer.Contains(new(band.Low + shift, band.High + shift))));
    }

    private double WidthOf(int index) =>
        index >= 0 && index < Count && bands[index].IsClosed ? bands[index].High - bands[index].Low : StandardWidth;

    private static BandSet Regular(double width, double top)
    {
        double[] edges =
            [double.NegativeInfinity, .. Enumerable.Sequence(Decibels.CutOff, top, width), double.PositiveInfinity];
        return new([.. edges.Zip(edges.Skip(1), (low, high) => new Band(low, high))]);
    }
}
