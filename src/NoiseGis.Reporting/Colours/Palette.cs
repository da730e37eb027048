namespace NoiseGis.Reporting.Colours;

/// <summary>
/// Every colour in the outputs. Levels differ in lightness and change runs from blue to red, so both survive colour
/// blindness.
/// </summary>
internal static class Palette
{
    /// <summary>Samples of "magma" (van der Walt and Smith, CC0), light to dark.</summary>
    private static readonly Rgb[] LevelStops =
    [
        new(0xFCF4B6), new(0xFEC98D), new(0xFD9668), new(0xF1605D), new(0xCD4071),
        new(0x9E2F7F), new(0x721F81), new(0x440F76), new(0x180F3E),
    ];

    // The two arms of ColorBrewer's RdBu (Cynthia Brewer).
    private static readonly Rgb[] BetterStops = [new(0x92C5DE), new(0x4393C3), new(0x134B87)];
    private static readonly Rgb[] WorseStops = [new(0xF4A582), new(0xD6604D), new(0x8C0C25)];

    public static Rgb Better { get; } = new(0x2166AC);

    public static Rgb Worse { get; } = new(0xC9432F);

    /// <summary>
    /// The centre of a diverging scale: darker than <see cref="Backdrop"/>, so that "no change" differs from
    /// "not assessed".
    /// </summary>
    public static Rgb Neutral { get; } = new(0xCFCDC6);

    public static Rgb Backdrop { get; } = new(0xEBEBE8);

    public static Rgb Road { get; } = new(0xB4B9C0);

    public static Rgb Muted { get; } = new(0x8C929A);

    public static Rgb Ink { get; } = new(0x1F2933);

    public static Rgb Barrier { get; } = new(0x00795A);

    public static Rgb Absorbent { get; } = new(0x2FBF8F);

    public static Rgb Cut { get; } = new(0xC9A66B);

    public static Rgb Fill { get; } = new(0xA9C47F);

    /// <summary>For series with no better or worse (Okabe and Ito).</summary>
    public static IReadOnlyList<Rgb> Series { get; } =
        [new(0x0072B2), new(0xE69F00), new(0x009E73), new(0xCC79A7), new(0x56B4E9), new(0xD55E00)];

    /// <summary>The one colour of a level, whatever the classes around it.</summary>
    public static Rgb Level(double db) => Rgb.Along(LevelStops, (db - 43.5) / (82.5 - 43.5));

    /// <param name="strength">From 0, the least that is shown, to 1.</param>
    public static Rgb BetterBy(double strength) => Rgb.Along(BetterStops, strength);

    public static Rgb WorseBy(double strength) => Rgb.Along(WorseStops, strength);
}
