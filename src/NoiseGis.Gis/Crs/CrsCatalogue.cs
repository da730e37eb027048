using static System.FormattableString;

namespace NoiseGis.Gis.Crs;

/// <summary>The CRSs that can be named by EPSG code alone, with the parameters of the EPSG dataset (IOGP).</summary>
internal static class CrsCatalogue
{
    /// <summary>What GDAL writes, since WKT1 has no name for the method.</summary>
    private const string WebMercatorExtension =
        ",EXTENSION[\"PROJ4\",\"+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 "
        + "+units=m +nadgrids=@null +wktext +no_defs\"]";

    private static readonly Dictionary<int, (string Name, CrsDefinition Definition)> Entries =
        All().ToDictionary(entry => entry.Code, entry => (entry.Name, entry.Definition));

    public static CoordinateReference? Find(int code)
    {
        code = code switch
        {
            // Compound, three-dimensional and retired codes with the same horizontal meaning.
            7405 => 27700,
            4979 => 4326,
            4937 => 4258,
            4939 => 4283,
            7843 => 7844,
            29900 => 29902,
            3785 or 900913 or 102100 or 102113 => 3857,
            _ => code,
        };
        return Entries.TryGetValue(code, out var entry)
            ? new CoordinateReference(entry.Name, code, Wkt(code, entry.Name, entry.Definition), entry.Definition)
            : null;
    }

    public static CoordinateReference? Match(CrsDefinition definition) =>
        Entries.Where(entry => entry.Value.Definition.Matches(definition))
            .Select(entry => Find(entry.Key))
            .FirstOrDefault();

    /// <summary>The shift is left out, or QGIS would use it in place of a better transformation.</summary>
    private static string Wkt(int code, string name, CrsDefinition definition)
    {
        var wkt = CrsWkt.Write(name, code, definition, withShift: false);
        return code != 3857 ? wkt : wkt
            .Replace(Projection.WebMercator, "Mercator_1SP", StringComparison.Ordinal)
            .Replace(",AUTHORITY", WebMercatorExtension + ",AUTHORITY", StringComparison.Ordinal);
    }

    private static IEnumerable<(int Code, string Name, CrsDefinition Definition)> All() =>
    [
        (4326, "WGS 84", new(Datum.Wgs84)),
        (4258, "ETRS89", new(Datum.Etrs89)),
        (4277, "OSGB36", new(Datum.Osgb36)),
        (4173, "IRENET95", new(Datum.Irenet95)),
        (4299, "TM65", new(Datum.Tm65)),
        (4300, "TM75", new(Datum.Tm75)),
        (4171, "RGF93 v1", new(Datum.Rgf93)),
        (4283, "GDA94", new(Datum.Gda94)),
        (7844, "GDA2020", new(Datum.Gda2020)),
        (3857, "WGS 84 / Pseudo-Mercator",
            new(Datum.Wgs84, Mercator(0, 0, 1, 0, 0) with { Method = Projection.WebMercator })),
        (27700, "OSGB36 / British National Grid", new(Datum.Osgb36, Mercator(49, -2, 0.9996012717, 400_000, -100_000))),
        (29901, "OSNI 1952 / Irish National Grid", new(Datum.Osni52, Mercator(53.5, -8, 1, 200_000, 250_000))),
        (29902, "TM65 / Irish Grid", new(Datum.Tm65, Mercator(53.5, -8, 1.000035, 200_000, 250_000))),
        (29903, "TM75 / Irish Grid", new(Datum.Tm75, Mercator(53.5, -8, 1.000035, 200_000, 250_000))),
        (2157, "IRENET95 / Irish Transverse Mercator",
            new(Datum.Irenet95, Mercator(53.5, -8, 0.99982, 600_000, 750_000))),
        (2154, "RGF93 v1 / Lambert-93", new(Datum.Rgf93, Lambert(46.5, 3, 49, 44, 700_000, 6_600_000))),
        (3308, "GDA94 / NSW Lambert", new(Datum.Gda94, Lambert(-33.25, 147, -30.75, -35.75, 9_300_000, 4_500_000))),
        (8058, "GDA2020 / NSW Lambert", new(Datum.Gda2020, Lambert(-33.25, 147, -30.75, -35.75, 9_300_000, 4_500_000))),
        (3111, "GDA94 / Vicgrid", new(Datum.Gda94, Lambert(-37, 145, -36, -38, 2_500_000, 2_500_000))),
        (7899, "GDA2020 / Vicgrid", new(Datum.Gda2020, Lambert(-37, 145, -36, -38, 2_500_000, 2_500_000))),
        .. Zones(32600, 1, 60, "WGS 84 / UTM zone", "N", Datum.Wgs84),
        .. Zones(32700, 1, 60, "WGS 84 / UTM zone", "S", Datum.Wgs84),
        .. Zones(25800, 28, 37, "ETRS89 / UTM zone", "N", Datum.Etrs89),
        .. Zones(28300, 48, 58, "GDA94 / MGA zone", "", Datum.Gda94),
        .. Zones(7800, 46, 59, "GDA2020 / MGA zone", "", Datum.Gda2020),
    ];

    private static IEnumerable<(int, string, CrsDefinition)> Zones(
        int baseCode, int first, int last, string name, string half, Datum datum) =>
        Enumerable.Range(first, last - first + 1).Select(zone => (
            baseCode + zone,
            Invariant($"{name} {zone}{half}"),
            new CrsDefinition(datum, Mercator(0, zone * 6 - 183, 0.9996, 500_000, half == "N" ? 0 : 10_000_000))));

    private static Projection Mercator(double latitude, double longitude, double scale, double eastM, double northM) =>
        new(Projection.TransverseMercator, new Dictionary<string, double>
        {
            ["latitude_of_origin"] = latitude,
            ["central_meridian"] = longitude,
            ["scale_factor"] = scale,
            ["false_easting"] = eastM,
            ["false_northing"] = northM,
        });

    private static Projection Lambert(
        double latitude, double longitude, double upper, double lower, double eastM, double northM) =>
        new(Projection.Lambert, new Dictionary<string, double>
        {
            ["latitude_of_origin"] = latitude,
            ["central_meridian"] = longitude,
            ["standard_parallel_1"] = upper,
            ["standard_parallel_2"] = lower,
            ["false_easting"] = eastM,
            ["false_northing"] = northM,
        });
}
