namespace NoiseGis.Gis.Crs;

/// <summary>What a CRS means, whichever dialect described it.</summary>
/// <param name="Projection">Null for longitude and latitude.</param>
/// <param name="UnitM">The length of a projected unit in metres.</param>
/// <param name="IsConventional">Any longitudes are degrees from Greenwich, and the axes run east and north.</param>
internal sealed record CrsDefinition(
    Datum Datum, Projection? Projection = null, double UnitM = 1, bool IsConventional = true)
{
    public bool Matches(CrsDefinition other) =>
        Datum.Matches(other.Datum) && Math.Abs(UnitM - other.UnitM) < 1e-9 && IsConventional == other.IsConventional
        && (Projection is null ? other.Projection is null : other.Projection?.Matches(Projection) == true);
}

/// <param name="Method">Its WKT1 name.</param>
/// <param name="Parameters">By WKT1 name, in degrees and metres.</param>
internal sealed record Projection(string Method, IReadOnlyDictionary<string, double> Parameters)
{
    public const string TransverseMercator = "Transverse_Mercator";
    public const string Lambert = "Lambert_Conformal_Conic_2SP";
    public const string Albers = "Albers_Conic_Equal_Area";
    public const string WebMercator = "Popular_Visualisation_Pseudo_Mercator";

    private static readonly string[] LocalMethods =
    [
        "transversemercator", "lambertconformalconic", "lambertconicconformal", "albers", "lambertazimuthal",
        "obliquestereographic", "doublestereographic", "obliquemercator", "krovak", "cassini", "newzealandmapgrid",
    ];

    /// <summary>Whether it keeps lengths near true over the area that it is meant for. World maps do not.</summary>
    public bool KeepsScale => LocalMethods.Any(CrsWkt.Key(Method).Contains);

    /// <summary>The methods whose results are tested against PROJ.</summary>
    public bool CanTransform => Method is TransverseMercator or Lambert or Albers or WebMercator;

    public double this[string parameter] =>
        Parameters.GetValueOrDefault(parameter, parameter == "scale_factor" ? 1 : 0);

    public bool Matches(Projection other) =>
        CrsWkt.Key(Method) == CrsWkt.Key(other.Method)
        && Parameters.Keys.Union(other.Parameters.Keys)
            .All(name => Math.Abs(this[name] - other[name]) <= Tolerance(name));

    /// <summary>Allows for the rounding that programs apply when they write a .prj file.</summary>
    private static double Tolerance(string parameter) =>
        parameter.StartsWith("false", StringComparison.Ordinal) ? 0.01 : 1e-7;
}
