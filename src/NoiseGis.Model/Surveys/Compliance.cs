namespace NoiseGis.Model.Surveys;

/// <param name="TolerancePercent">How far counts may differ from the design. The guideline sets no figure.</param>
/// <param name="IncreaseTriggerDb">From the Road Noise Mitigation Guideline, so there is no default.</param>
internal sealed record ComplianceSettings(
    double TolerancePercent = ComplianceSettings.StandardTolerancePercent, double? IncreaseTriggerDb = null)
{
    /// <summary>Ours.</summary>
    public const double StandardTolerancePercent = 20;
}

/// <summary>One figure of traffic, as designed for and as counted after opening.</summary>
internal readonly record struct DesignAndCount(double Design, double Counted)
{
    /// <summary>Null where the design's figure is zero.</summary>
    public double? DifferencePercent => Design == 0 ? null : Math.Round(100 * (Counted - Design) / Design, 6);

    public bool DiffersByMoreThan(double percent) =>
        DifferencePercent is { } difference ? Math.Abs(difference) > percent : Counted != 0;
}

/// <summary>A receptor's level after opening, in one period, with what it is to be compared with.</summary>
/// <param name="Modelled">The level is the as-built model's, which already carries the design's traffic (6.3).</param>
/// <param name="BeforeDb">Measured at the same place before construction (6.2).</param>
/// <param name="HeavyPercent">Given only with the speed, on which its effect depends.</param>
internal sealed record OpenedReceptor(
    string Id,
    string? Period,
    double LevelDb,
    bool Modelled = false,
    double? DesignDb = null,
    double? BeforeDb = null,
    DesignAndCount? Flow = null,
    DesignAndCount? SpeedKmh = null,
    DesignAndCount? HeavyPercent = null);

/// <summary>Section 6 of the guideline, applied to one receptor.</summary>
/// <param name="TrafficDifferenceDb">How much louder the design's traffic is at source than the counted.</param>
internal sealed record Compliance(OpenedReceptor Receptor, ComplianceSettings Settings, double TrafficDifferenceDb)
{
    /// <summary>Ours: a rise from 1% to 1.5% heavy vehicles is half as many again, but not a different mix.</summary>
    private const double LeastHeavyPoints = 1;

    /// <summary>A measured level is raised to the design's traffic, and never lowered (6.1).</summary>
    public double AdjustmentDb => Receptor.Modelled ? 0 : Guideline.Round(Math.Max(0, TrafficDifferenceDb));

    public double AdjustedDb => Guideline.Round(Receptor.LevelDb + AdjustmentDb);

    public double? AboveDesignDb => Guideline.Round(Receptor.LevelDb + AdjustmentDb - Receptor.DesignDb);

    public double? IncreaseDb => Guideline.Round(Receptor.LevelDb + AdjustmentDb - Receptor.BeforeDb);

    public bool ExceedsDesign => AboveDesignDb > Guideline.DesignMarginDb;

    public bool ExceedsTrigger => IncreaseDb > Settings.IncreaseTriggerDb;

    public bool NeedsReview => ExceedsDesign || ExceedsTrigger;

    /// <summary>Which of flow, speed and heavy_pct are beyond the tolerance, so that reassessment is due.</summary>
    public IReadOnlyList<string> TrafficDifferences =>
    [
        .. IfBeyondTolerance("flow", Receptor.Flow),
        .. IfBeyondTolerance("speed", Receptor.SpeedKmh),
        .. IfBeyondTolerance("heavy_pct", IsDifferentMix ? Receptor.HeavyPercent : null),
    ];

    public bool Passed => !NeedsReview && TrafficDifferences.Count == 0;

    private bool IsDifferentMix =>
        Receptor.HeavyPercent is { } mix && Math.Round(Math.Abs(mix.Counted - mix.Design), 6) > LeastHeavyPoints;

    private string[] IfBeyondTolerance(string name, DesignAndCount? figure) =>
        figure?.DiffersByMoreThan(Settings.TolerancePercent) == true ? [name] : [];
}
