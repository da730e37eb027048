namespace NoiseGis.Model.Surveys;

/// <summary>One logger's measured and predicted level in one period.</summary>
/// <param name="Period">Null where the table names none.</param>
internal sealed record Comparison(LoggerPlace Logger, string? Period, double MeasuredDb, double PredictedDb)
{
    public const string Day = "day", Night = "night";

    /// <summary>Predicted minus measured, to 0.1 dB.</summary>
    public double ErrorDb => Guideline.Round(PredictedDb - MeasuredDb);

    public bool IsOutlier => Math.Abs(ErrorDb) > Guideline.LoggerLimitDb;
}

/// <summary>Where a logger stood. Null for what is not known.</summary>
/// <param name="DistanceM">From the edge of the road that it hears most.</param>
/// <param name="ViewDegrees">The angle over which it sees road surface.</param>
/// <param name="Note">The modeller's own words, such as the cause of a large error.</param>
internal sealed record LoggerPlace(
    string Id,
    string? Catchment = null,
    double? DistanceM = null,
    double? ViewDegrees = null,
    bool Facade = false,
    string? Note = null)
{
    /// <summary>The guideline asks for "about 150°". Ours.</summary>
    public const double OpenViewDegrees = 140;

    /// <summary>Placed so that its error is the source level's alone.</summary>
    public bool IsRoadside =>
        DistanceM is >= Guideline.RoadsideFromM and <= Guideline.RoadsideToM
        && ViewDegrees >= OpenViewDegrees
        && !Facade;
}
