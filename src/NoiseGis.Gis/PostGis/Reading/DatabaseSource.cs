namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>What the user says about a layer or table in the database.</summary>
/// <param name="Where">The project key that gave it, to start a message with.</param>
/// <param name="Table"><c>schema.table</c> as it was written, or null for a query.</param>
internal sealed record DatabaseSource(string Where, string? Table, string? Query)
{
    public const string Prefix = "postgis:";

    /// <summary>Which of several geometry columns to read.</summary>
    public string? GeometryColumn { get; init; }

    /// <summary>The project gives the CRS, so the column's SRID is not to be believed.</summary>
    public bool CrsIsOverridden { get; init; }
}
