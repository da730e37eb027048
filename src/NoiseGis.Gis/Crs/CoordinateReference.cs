namespace NoiseGis.Gis.Crs;

/// <summary>A coordinate reference system, with x always east and y always north.</summary>
/// <param name="Epsg">Its EPSG code, where it has a known one.</param>
/// <param name="Wkt">Its WKT1 definition, where one is known.</param>
internal sealed record CoordinateReference(string Name, int? Epsg, string? Wkt)
{
    /// <summary>Plain metres with no place on the Earth.</summary>
    public static CoordinateReference Local { get; } = new("local", null, null);
}
