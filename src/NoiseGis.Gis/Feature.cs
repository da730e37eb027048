using NetTopologySuite.Geometries;

namespace NoiseGis.Gis;

/// <summary>One feature or table row, as its source holds it: not repaired and not reprojected.</summary>
/// <param name="Number">Its place among the source's features, from 1.</param>
/// <param name="Values">One for each column: null, string, long, double or bool.</param>
internal sealed record Feature(long Number, Geometry? Geometry, object?[] Values)
{
    /// <summary>The line or sheet row that a user would look at, where the format has them.</summary>
    public long? Row { get; init; }

    /// <summary>Why this one feature could not be read, with the remedy. The features after it are still read.</summary>
    public string? Fault { get; init; }
}
