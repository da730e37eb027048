namespace NoiseGis.Model.Surveys;

/// <param name="TolerancePercent">How far counted traffic may differ from the design's. The guideline leaves it to the project.</param>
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

    public bool DiffersByMoreThan(double percent) => Math.Abs(DifferencePercent ?? (Counted == 0 ? 0 : double.PositiveInfinity)) > percent;
}

/// <summary>A receptor's level after opening, in one period, with what it is to be compared with.</summary>
internal sealed record OpenedReceptor(string Id, string? Period, double LevelDb)
{
    /// <summary>The level comes from the as-built model, which already carries the design's traffic (6.3).</summary>
    public bool Modelled { get; init; }

    public double? DesignDb { get; init; }

    /// <summary>Measured at the same place before construction (6.2).</summary>
    public double? BeforeDb { get; init; }

    public DesignAndCount? Flow { get; init; }

    public DesignAndCount? SpeedKmh { get; init; }

    /// <summary>Given only with the speed, on which its effect depends.</summary>
    public DesignAndCount? HeavyPercent { get; init; }
}

/// <summary>Section 6 of the guideline, applied to one receptor.</summary>
/// <param name="TrafficDifferenceDb">How much louder the design's traffic is at source than the counted.</param>
internal sealed record Compliance(OpenedReceptor Receptor, ComplianceSettings Settings, double TrafficDifferenceDb)
{
    /// <summary>Ours: a rise from 1% to 1.5% heavy vehicles is half as many again, but is not a different mix.</summary>
    private const double LeastHeavyPoints = 1;

    /// <summary>A measured level is raised to the design's traffic, and never lowered (6.1).</summary>
    public double AdjustmentDb => Receptor.Modelled ? 0 : Guideline.Round(Math.Max(0, TrafficDifferenceDb));

    public double AdjustedDb => Guideline.Round(Receptor.LevelDb + AdjustmentDb);

    public double? AboveDesignDb => Receptor.DesignDb is { } design ? Guideline.Round(Receptor.LevelDb + AdjustmentDb - design) : null;

    public double? IncreaseDb => Receptor.BeforeDb is { } before ? Guideline.Round(Receptor.LevelDb + AdjustmentDb - before) : null;

    public bool ExceedsDesign => AboveDesignDb > Guideline.DesignMarginDb;

    public bool ExceedsTrigger => IncreaseDb > Settings.IncreaseTriggerDb;

    public bool NeedsReview => ExceedsDesign || ExceedsTrigger;

    /// <summary>Which of flow, speed and heavy_pct are beyond the tolerance, so that reassessment is due.</summary>
    public IReadOnlyList<string> TrafficDifferences =>
    [
        .. new[]
        {
            (Name: "flow", Figure: Receptor.Flow),
            (Name: "speed", Figure: Receptor.SpeedKmh),
            (Name: "heavy_pct", Figure: Receptor.HeavyPercent is { } mix
                && Math.Round(Math.Abs(mix.Counted - mix.Design), 6) > LeastHeavyPoints ? mix : null),
        }.Where(each => each.Figure?.DiffersByMoreThan(Settings.TolerancePercent) == true).Select(each => each.Name),
    ];

    public bool Passed => !NeedsReview && TrafficDifferences.Count == 0;
}
