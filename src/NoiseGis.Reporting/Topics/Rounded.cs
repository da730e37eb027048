namespace NoiseGis.Reporting.Topics;

/// <summary>The precision of the outputs. It also hides the last bits, in which source formats can differ.</summary>
internal static class Rounded
{
    public static double Pounds(double pounds) => To(pounds, 2);

    /// <summary>People or households, which spreading makes fractional.</summary>
    public static double Count(double count) => To(count, 3);

    public static double Percent(double percent) => To(percent, 2);

    public static double Seconds(TimeSpan time) => To(time.TotalSeconds, 3);

    /// <summary>For a row of a layer: fine enough that a million rows still add up to the summary.</summary>
    public static double InRow(double value) => To(value, 6);

    /// <summary>Enough for a statistic or the working of levels known to 0.1 dB.</summary>
    public static double? Fine(double? value) => value is { } number ? To(number, 3) : null;

    // Adding zero turns -0 into 0.
    private static double To(double value, int decimals) =>
        Math.Round(value, decimals, MidpointRounding.AwayFromZero) + 0.0;
}
