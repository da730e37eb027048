namespace NoiseGis.Gis;

/// <summary>One feature or table row, as its source holds it: not repaired and not reprojected.</summary>
/// <param name="Number">Its place among the source's features, from 1.</param>
/// <param name="Values">One for each column: null, string, long, double or bool.</param>
/// <param name="Fault">Why this one feature could not be read, with the remedy. Those after it are still read.</param>
/// <param name="Row">The line or sheet row that a user would look at, where the format has them.</param>
internal sealed record Feature(
    long Number, Geometry? Geometry, object?[] Values, string? Fault = null, long? Row = null);
