namespace NoiseGis.Gis.Crs;

/// <summary>A coordinate reference system, with x always east and y always north.</summary>
/// <param name="Epsg">Its EPSG code, where it has a known one.</param>
/// <param name="Wkt">Its WKT1 definition, where one is known.</param>
/// <param name="Definition">Null for <see cref="Local"/>, and for an EPSG code that is not in the catalogue.</param>
internal sealed partial record CoordinateReference(
    string Name, int? Epsg, string? Wkt, CrsDefinition? Definition = null)
{
    /// <summary>With its islands and the Isle of Man, drawn through the sea to leave out Ireland and France.</summary>
    private static readonly Polygon GreatBritain = new(new LinearRing(
    [
        new(-7, 49.75), new(-4, 49.85), new(0.8, 50.4), new(1.55, 51.1), new(2.1, 52), new(2.1, 53.5),
        new(0, 61), new(-3, 61), new(-9, 58), new(-8, 56), new(-6.2, 55.45), new(-5.85, 55.2),
        new(-5.25, 54.6), new(-5.2, 53.5), new(-6, 51.7), new(-7, 49.75),
    ]));

    /// <summary>Plain metres with no place on the Earth.</summary>
    public static CoordinateReference Local { get; } = new("local", null, null);

    public static CoordinateReference Wgs84 { get; } = FromEpsg(4326);

    public static CoordinateReference BritishNationalGrid { get; } = FromEpsg(27700);

    public bool IsLocal => this is { Epsg: null, Wkt: null };

    public bool IsGeographic => Definition is { Projection: null };

    /// <summary>Whether distances can be measured in it as it is. Not so for degrees, feet or Web Mercator.</summary>
    public bool IsTrueMetres => Definition is null
        ? IsLocal || (Epsg is { } code && MetricCodes.Contains(code))
        : Definition is { UnitM: 1, Projection.KeepsScale: true };

    /// <summary>Reads "EPSG:27700", an OGC URN or URL, "local", or WKT of any dialect.</summary>
    /// <param name="source">The file or key that gave the text, for the error.</param>
    public static CoordinateReference Parse(string text, string? source = null)
    {
        text = text.Trim();
        try
        {
            return text.Contains('[') || text.Contains('(') ? CrsWkt.Read(text) : Named(text);
        }
        catch (FormatException failure)
        {
            var subject = source is null ? "The" : $"{source}: the";
            var shown = text.Length > 60 ? text[..60] + "..." : text;
            throw new InputException(
                $"{subject} CRS \"{shown}\" cannot be understood, as {failure.Message}. "
                + "Set crs to a code such as \"EPSG:27700\", or to \"local\" for plain metres.",
                failure);
        }
    }

    /// <summary>A code outside the catalogue gives a CRS that cannot be transformed but may do as it stands.</summary>
    public static CoordinateReference FromEpsg(int code) =>
        CrsCatalogue.Find(code) ?? new(FormattableString.Invariant($"EPSG:{code}"), code, null);

    /// <summary>British National Grid in Great Britain, and the UTM zone elsewhere.</summary>
    public static CoordinateReference MetricFor(double longitude, double latitude) =>
        GreatBritain.Contains(new Point(longitude, latitude))
            ? BritishNationalGrid
            : FromEpsg((latitude < 0 ? 32700 : 32600) + UtmZone(longitude));

    /// <summary>The CRS that some files declare, or null if none does. Throws if two disagree.</summary>
    public static CoordinateReference? SharedBy(IEnumerable<(string Name, CoordinateReference? Crs)> files)
    {
        var declared = files.Where(file => file.Crs is not null).ToList();
        var odd = declared.Find(file => !file.Crs!.SameAs(declared[0].Crs!));
        return odd.Crs is null ? declared.FirstOrDefault().Crs : throw new InputException(
            $"{odd.Name} is in {odd.Crs} but {declared[0].Name} is in {declared[0].Crs}. "
            + "Save the files of one layer in one CRS.");
    }

    /// <summary>Whether coordinates mean the same in both, however each was spelled.</summary>
    public bool SameAs(CoordinateReference other) =>
        Definition is not null && other.Definition is not null ? Definition.Matches(other.Definition)
        : Epsg is not null ? Epsg == other.Epsg
        : IsLocal && other.IsLocal;

    /// <summary>Its name with its code, for messages.</summary>
    public override string ToString() =>
        Epsg is null || Wkt is null ? Name : FormattableString.Invariant($"{Name} (EPSG:{Epsg})");

    private static CoordinateReference Named(string text) => CrsWkt.Key(text) switch
    {
        _ when Code().Match(text) is { Success: true } code =>
            FromEpsg(int.Parse(code.Groups[1].Value, CultureInfo.InvariantCulture)),
        "local" => Local,
        "wgs84" => Wgs84,
        var key when key.EndsWith("crs84", StringComparison.Ordinal)
            || key.EndsWith("crs84h", StringComparison.Ordinal) => Wgs84,
        _ => throw new FormatException("it is neither an EPSG code nor WKT"),
    };

    private static int UtmZone(double longitude) => Math.Clamp((int)Math.Floor((longitude + 180) / 6) + 1, 1, 60);

    [GeneratedRegex(@"^(?:.*?\b(?:EPSG|ESRI)(?:[:/][0-9.]*[:/]|\.xml#|[:\s]*))?([0-9]{4,6})(?:[+,/].*)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Code();
}
