namespace NoiseGis.Model.Noise;

/// <summary>The rounding and thresholds that the appraisal shares. A null level means no source in range.</summary>
internal static class Decibels
{
    /// <summary>Nobody is annoyed, and nothing is valued, below this LAeq,18h (TAG 3.3.2, 1.4.8).</summary>
    public const double CutOff = 45;

    /// <summary>No predicted level is lower, and a change from hearing nothing is measured from here.</summary>
    public const double Silence = 0;

    /// <summary>The annoyance and value tables end here (1.4.9).</summary>
    public const double TopOfTables = 81;

    /// <summary>A household that is absent from one case is taken to live at this level elsewhere (1.7.6).</summary>
    public const double Nominal = 55;

    /// <summary>Homes above this LAeq,18h with the scheme are reported for noise insulation (1.7.9).</summary>
    public const double Insulation = 68;

    /// <summary>Homes above this LAeq,18h with the scheme are reported as very noisy (1.7.9).</summary>
    public const double VeryHigh = 80;

    /// <summary>The lowest Lnight at which a change or sleep disturbance counts.</summary>
    public const double NightCutOff = 40;

    // Arithmetic can leave 47.95 as 47.949999...; this carries it over the half that it stands for.
    private const double Slack = 1e-7;

    /// <summary>To 0.1 dB, halves up.</summary>
    public static double Round(double db) => Math.Floor(db * 10 + 0.5 + Slack) / 10;

    public static double? Round(double? db) => db is { } value ? Round(value) : null;

    /// <summary>The rise from one level to another, as their rounded values show it.</summary>
    public static double? Change(double? before, double? after) => Round(Round(after) - Round(before));

    /// <summary>+1 for a rise of over 1 dB, -1 for such a fall; else 0, as when both are below the cut-off.</summary>
    public static int Direction(double? before, double? after, double cutOff)
    {
        var (from, to) = (Round(before) ?? double.NegativeInfinity, Round(after) ?? double.NegativeInfinity);
        return Math.Max(from, to) >= cutOff && Math.Abs(to - from) > 1 + Slack ? Math.Sign(to - from) : 0;
    }
}
