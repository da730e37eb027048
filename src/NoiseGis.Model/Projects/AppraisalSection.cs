namespace NoiseGis.Model.Projects;

/// <summary>The <c>[appraisal]</c> section.</summary>
internal sealed record AppraisalSection
{
    /// <summary>Screening counts properties this far from the scheme (TAG 3.3.2, 2.3.2).</summary>
    public const double ScreeningDistanceM = 2000;

    /// <summary>In a study, it has the user's own values, growth and deflator read in.</summary>
    public required AppraisalSettings Settings { get; init; }

    /// <summary>Null where the project leaves it to the default.</summary>
    public required Resolution? ChosenResolution { get; init; }

    public required double StudyDistanceM { get; init; }

    /// <summary>From links that are not the scheme's but change by 1 dB or more. Zero for none.</summary>
    public required double AffectedDistanceM { get; init; }

    /// <summary>The outer edge of each distance band, ascending.</summary>
    public required IReadOnlyList<double> CorridorsM { get; init; }

    /// <summary>How many areas the deprivation index ranks. Null where it is to be recognised.</summary>
    public required int? ImdAreas { get; init; }

    /// <summary>The appraiser says that the data is approximate (1.2.3).</summary>
    public required bool Approximate { get; init; }

    /// <summary>The appraiser's own comments, by option.</summary>
    public required IReadOnlyDictionary<string, string[]> Comments { get; init; }

    public double HouseholdSize => Settings.HouseholdSize;
}
