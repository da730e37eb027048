using NoiseGis.Pipeline.Contours;

namespace NoiseGis.Pipeline.Projects;

/// <summary>The <c>[output]</c> section.</summary>
internal sealed record OutputSettings
{
    public bool GeoJson { get; init; }

    /// <summary>The schema to publish to as well, or null.</summary>
    public string? PostGisSchema { get; init; }

    /// <summary>Null for none.</summary>
    public ContourSettings? Contours { get; init; }

    public static OutputSettings Read(SettingsTable table, AcousticsSettings acoustics, StudyMethod method) => new()
    {
        GeoJson = table.Flag("geojson") ?? false,
        PostGisSchema = DatabaseSettings.ReadSchema(table),

        // A plan can be screened as it stands, and screening calculates no levels.
        Contours = ContourSettings.Read(table, acoustics) is { } contours && method != StudyMethod.Screening ? contours : null,
    };
}
