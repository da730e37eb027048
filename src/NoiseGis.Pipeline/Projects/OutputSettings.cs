namespace NoiseGis.Pipeline.Projects;

/// <summary>The <c>[output]</c> section.</summary>
internal sealed record OutputSettings
{
    public bool GeoJson { get; init; }

    public static OutputSettings Read(SettingsTable table) => new()
    {
        GeoJson = table.Flag("geojson") ?? false,
    };
}
