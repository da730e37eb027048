using static System.FormattableString;

namespace NoiseGis.Gis.Crs;

/// <summary>Reads a CRS from Esri WKT, WKT1 or WKT2, and writes one as WKT1.</summary>
internal static class CrsWkt
{
    private const double Degree = Math.PI / 180;

    private static readonly string[] Projected = ["PROJCS", "PROJCRS", "PROJECTEDCRS"];
    private static readonly string[] Geographic =
        ["GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "BASEGEOGCRS", "BASEGEODCRS"];
    private static readonly string[] Engineering = ["LOCAL_CS", "ENGCRS", "ENGINEERINGCRS"];
    private static readonly string[] Units = ["UNIT", "LENGTHUNIT", "ANGLEUNIT"];
    private static readonly string[] WebMercatorNames =
        ["pseudomercator", "webmercator", "mercatorauxiliarysphere", "googlemaps", "popularvisualisation"];

    /// <summary>Letters and digits alone, in lower case.</summary>
    public static string Key(string name) => string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    /// <exception cref="FormatException">The text does not describe a CRS.</exception>
    public static CoordinateReference Read(string text)
    {
        var root = WktNode.Parse(text);

        // The first one is the horizontal part of a compound CRS, and the source of a bound one.
        var crs = root.Find([.. Projected, .. Geographic, .. Engineering])
            ?? throw new FormatException("it has no horizontal CRS");
        if (Engineering.Contains(crs.Keyword))
        {
            return UnitOf(crs, 1) == 1
                ? CoordinateReference.Local
                : throw new FormatException("it is a local grid that is not in metres");
        }

        var definition = Define(crs);

        // A code that contradicts the parameters is left over from an edit, and the parameters are what was meant.
        var code = EpsgOf(crs) is { } stated && CrsCatalogue.Find(stated) is null ? stated : (int?)null;
        var wkt1 = root.Keyword is "PROJCS" or "GEOGCS" ? text.Trim() : Write(crs.Name, null, definition);
        return CrsCatalogue.Match(definition) ?? new CoordinateReference(crs.Name, code, wkt1, definition);
    }

    public static string Write(string name, int? epsg, CrsDefinition definition, bool withShift = true)
    {
        var (datum, projection, unitM, _) = definition;
        var authority = epsg is null ? "" : Invariant($",AUTHORITY[\"EPSG\",\"{epsg}\"]");
        var shift = withShift && datum.HasShift ? $",TOWGS84[{string.Join(',', datum.ToWgs84!.Select(Number))}]" : "";
        var (ellipsoid, semiMajor, flattening) = datum.Ellipsoid;
        var geographic =
            $"DATUM[\"{datum.Name}\",SPHEROID[\"{ellipsoid}\",{Number(semiMajor)},{Number(flattening)}]{shift}],"
            + "PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433]";
        if (projection is null)
        {
            return $"GEOGCS[\"{name}\",{geographic}{authority}]";
        }

        var parameters =
            from parameter in projection.Parameters
            let value = IsLength(parameter.Key) ? parameter.Value / unitM : parameter.Value
            select $"PARAMETER[\"{parameter.Key}\",{Number(value)}],";
        return $"PROJCS[\"{name}\",GEOGCS[\"{datum.Name}\",{geographic}],"
            + $"PROJECTION[\"{projection.Method}\"],{string.Concat(parameters)}"
            + $"UNIT[\"{(unitM == 1 ? "metre" : "foot")}\",{Number(unitM)}]{authority}]";
    }

    private static int? EpsgOf(WktNode crs) =>
        crs.Child("AUTHORITY", "ID") is { Values: [var authority, var digits, ..] }
        && Key(authority) == "epsg"
        && int.TryParse(digits, CultureInfo.InvariantCulture, out var code)
            ? code
            : null;

    private static CrsDefinition Define(WktNode crs)
    {
        var geographic = crs.Find(Geographic) ?? throw new FormatException("it has no datum");
        var conventional = (geographic.Child("PRIMEM", "PRIMEMERIDIAN")?.Number(1) ?? 0) == 0
            && Math.Abs(UnitOf(geographic, Degree) / Degree - 1) < 1e-6
            && !crs.Children.Any(RunsWestOrSouth);
        if (crs == geographic)
        {
            return new CrsDefinition(ReadDatum(geographic), IsConventional: conventional);
        }

        var unitM = UnitOf(crs, 1) is var unit and > 0 ? unit : throw new FormatException("its unit has no length");
        return IsWebMercator(crs)
            ? CrsCatalogue.Find(3857)!.Definition!
            : new CrsDefinition(ReadDatum(geographic), ReadProjection(crs, unitM), unitM, conventional);
    }

    private static bool RunsWestOrSouth(WktNode node) =>
        node is { Keyword: "AXIS", Values: [_, var way, ..] } && Key(way) is "west" or "south";

    /// <summary>WKT1 has no name for it, so programs write plain Mercator and tell the truth in the title.</summary>
    private static bool IsWebMercator(WktNode crs) =>
        WebMercatorNames.Any(Key(crs.Name + crs.Find("PROJECTION", "METHOD")?.Name).Contains);

    private static Datum ReadDatum(WktNode geographic)
    {
        var node = geographic.Child("DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE")
            ?? throw new FormatException("it has no datum");
        var shape = node.Find("SPHEROID", "ELLIPSOID") ?? throw new FormatException("it has no ellipsoid");
        var ellipsoid = new Ellipsoid(shape.Name, shape.Number(1) * UnitOf(shape, 1), shape.Number(2));
        var shift = node.Child("TOWGS84") is { } helmert
            ? Enumerable.Range(0, 7).Select(index => index < helmert.Values.Count ? helmert.Number(index) : 0).ToArray()
            : null;

        // Zeros on an ellipsoid unlike that of WGS 84 are a placeholder, and would put points a hundred metres out.
        var isPlaceholder = shift?.All(parameter => parameter == 0) == true && !ellipsoid.Matches(Ellipsoid.Wgs84);
        return Datum.Recognise(node.Name, ellipsoid) ?? Datum.Recognise(geographic.Name, ellipsoid)
            ?? new Datum(node.Name, ellipsoid, isPlaceholder ? null : shift, 5);
    }

    private static Projection ReadProjection(WktNode crs, double unitM)
    {
        var conversion = crs.Child("CONVERSION") ?? crs;
        var method = conversion.Child("PROJECTION", "METHOD")?.Name
            ?? throw new FormatException("it names no projection");
        var parameters = new Dictionary<string, double>();
        foreach (var parameter in conversion.Children.Where(child => child.Keyword == "PARAMETER"))
        {
            var name = ParameterName(parameter.Name);
            var scale = IsLength(name) ? UnitOf(parameter, unitM)
                : parameter.Child("ANGLEUNIT") is { } angle ? Math.Round(angle.Number(1) / Degree, 9)
                : 1;
            parameters[name] = parameter.Number(1) * scale;
        }

        var hasTwoParallels = parameters.TryGetValue("standard_parallel_2", out var second);
        if (hasTwoParallels && parameters.TryGetValue("standard_parallel_1", out var first))
        {
            parameters["standard_parallel_1"] = Math.Max(first, second);
            parameters["standard_parallel_2"] = Math.Min(first, second);
        }

        return new Projection(MethodName(method, hasTwoParallels), parameters);
    }

    private static string MethodName(string name, bool hasTwoParallels) => Key(name) switch
    {
        "transversemercator" or "gausskruger" => Projection.TransverseMercator,
        "lambertconformalconic2sp" or "lambertconicconformal2sp" or "lambertconformalconic" when hasTwoParallels =>
            Projection.Lambert,
        "albers" or "albersequalarea" or "albersconicequalarea" => Projection.Albers,
        _ => name,
    };

    private static string ParameterName(string name) => Key(name) switch
    {
        "latitudeoforigin" or "latitudeofnaturalorigin" or "latitudeoffalseorigin" or "latitudeofcenter" =>
            "latitude_of_origin",
        "centralmeridian" or "longitudeofnaturalorigin" or "longitudeoffalseorigin" or "longitudeofcenter" =>
            "central_meridian",
        "scalefactor" or "scalefactoratnaturalorigin" => "scale_factor",
        "falseeasting" or "eastingatfalseorigin" => "false_easting",
        "falsenorthing" or "northingatfalseorigin" => "false_northing",
        "standardparallel1" or "latitudeof1ststandardparallel" => "standard_parallel_1",
        "standardparallel2" or "latitudeof2ndstandardparallel" => "standard_parallel_2",
        _ => name.ToLowerInvariant(),
    };

    private static bool IsLength(string parameter) => parameter is "false_easting" or "false_northing";

    private static double UnitOf(WktNode node, double otherwise) =>
        (node.Child(Units) ?? node.Child("AXIS")?.Child(Units))?.Number(1) ?? otherwise;

    private static string Number(double value) => value.ToString("0.###############", CultureInfo.InvariantCulture);
}
