namespace NoiseGis.Gis.Geometries;

/// <summary>The <see cref="Feature.Fault"/>s that every format shares.</summary>
internal static class GeometryFaults
{
    public const string Damaged = "its geometry is damaged. Redraw it, or export the layer again.";

    public static readonly string TooLarge = FormattableString.Invariant(
        $"it has more than the limit of {Limits.VerticesInFeature:N0} vertices. Simplify or split it.");

    public static readonly string TooDeep = FormattableString.Invariant(
        $"its geometry is nested deeper than the limit of {Limits.Nesting} levels. Split it into single parts.");

    public static string? OfSize(Geometry? geometry) =>
        geometry?.NumPoints > Limits.VerticesInFeature ? TooLarge : null;
}
