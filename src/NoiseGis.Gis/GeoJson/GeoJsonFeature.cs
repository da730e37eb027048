namespace NoiseGis.Gis.GeoJson;

/// <summary>The members of a feature, as a <see cref="GeoJsonScanner"/> found them.</summary>
internal sealed class GeoJsonFeature
{
    public List<(string Name, object? Value)> Properties { get; } = [];

    public object? Id { get; set; }

    public Geometry? Geometry { get; set; }

    public string? Fault { get; set; }

    /// <summary>Whether the object had a geometry or properties, as any feature does.</summary>
    public bool IsFeature { get; set; }
}
