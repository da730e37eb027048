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
internal sealed record LoggerPlace(string Id)
{
    /// <summary>The guideline asks for "about 150°". Ours.</summary>
    public const double OpenViewDegrees = 140;

    public string? Catchment { get; init; }

    /// <summary>From the edge of the road that it hears most.</summary>
    public double? DistanceM { get; init; }

    /// <summary>The angle over which it sees road surface.</summary>
    public double? ViewDegrees { get; init; }

    public bool Facade { get; init; }

    /// <summary>The modeller's own words, such as the cause of a large error.</summary>
    public string? Note { get; init; }

    /// <summary>Placed so that its error is the source level's alone.</summary>
    public bool IsRoadside =>
        !Facade && DistanceM is >= Guideline.RoadsideFromM and <= Guideline.RoadsideToM && ViewDegrees >= OpenViewDegrees;
}
