namespace NoiseGis.Model.Profiles;

/// <summary>CRTN's road surface corrections. Status C.</summary>
internal static class RoadSurfaces
{
    private const double TextureMattersFromKmh = 75;

    public static IReadOnlyList<string> Names { get; } = ["impervious", "bituminous", "concrete", "pervious"];

    /// <summary>For a road whose surface is not given: impervious, of unknown texture.</summary>
    public static double DefaultDb(double speedKmh) => speedKmh < TextureMattersFromKmh ? -1 : 0;

    /// <summary>For one of <see cref="Names"/> in any case, or for no name. Null for an unknown name.</summary>
    /// <param name="textureDepthMm">Counts for concrete and bituminous surfaces at 75 km/h or more.</param>
    public static double? CorrectionDb(string? name, double speedKmh, double? textureDepthMm = null)
    {
        var depth = speedKmh < TextureMattersFromKmh ? null : textureDepthMm;
        return (name?.Trim().ToLowerInvariant(), depth) switch
        {
            ("pervious", _) => -3.5,
            ("concrete", { } mm) => 10 * Math.Log10(90 * mm + 30) - 20,
            ("bituminous", { } mm) => 10 * Math.Log10(20 * mm + 60) - 20,
            (null or "" or "impervious" or "concrete" or "bituminous", _) => DefaultDb(speedKmh),
            _ => null,
        };
    }
}
