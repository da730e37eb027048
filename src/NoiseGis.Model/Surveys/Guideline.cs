namespace NoiseGis.Model.Surveys;

/// <summary>The inclusive limits of the Road noise model validation guideline (Transport for NSW, 2022).</summary>
internal static class Guideline
{
    public const double MedianLimitDb = 1, LoggerLimitDb = 2;

    /// <summary>For a free-field logger close to the road with an open view of it (section 4).</summary>
    public const double RoadsideLimitDb = 1.5;

    public const double RoadsideFromM = 10, RoadsideToM = 30;

    /// <summary>Above this share of heavy vehicles, sources belong at three heights (section 4).</summary>
    public const double ThreeHeightsAbovePercent = 10;

    /// <summary>The standard deviation of a calibrated model's errors (Figure 1).</summary>
    public const double TypicalScatterDb = 2;

    /// <summary>How far above its design level a receptor may be after opening (section 6.3).</summary>
    public const double DesignMarginDb = 2;

    /// <summary>Ours: the guideline says only "similar".</summary>
    public const double DayNightLimitDb = 2;

    /// <summary>To 0.1 dB, halves away from zero, as by hand: 66.95 - 66.1 is a hair under 0.85 in binary.</summary>
    public static double Round(double db) =>
        (double)Math.Round((decimal)Math.Round(db, 6), 1, MidpointRounding.AwayFromZero) + 0.0;

    public static double? Round(double? db) => db is { } value ? Round(value) : null;
}
