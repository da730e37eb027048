namespace NoiseGis.Gis.Crs;

/// <summary>A geodetic datum. Shifts are those of the EPSG dataset.</summary>
/// <param name="ToWgs84">Seven Helmert parameters (position vector), or null where the shift is not known.</param>
/// <param name="ErrorM">How far out a point may be after that shift; 0 for a datum taken to be WGS 84.</param>
internal sealed record Datum(string Name, Ellipsoid Ellipsoid, double[]? ToWgs84, double ErrorM)
{
    private static readonly double[] NoShift = new double[7];
    private static readonly double[] IrishShift = [482.5, -130.6, 564.6, -1.042, -0.214, -0.631, 8.15];

    public static Datum Wgs84 { get; } = new("WGS_1984", Ellipsoid.Wgs84, NoShift, 0);

    public static Datum Etrs89 { get; } =
        new("European_Terrestrial_Reference_System_1989", Ellipsoid.Grs80, NoShift, 0);

    public static Datum Irenet95 { get; } = new("IRENET95", Ellipsoid.Grs80, NoShift, 0);

    public static Datum Rgf93 { get; } = new("Reseau_Geodesique_Francais_1993", Ellipsoid.Grs80, NoShift, 0);

    public static Datum Osgb36 { get; } =
        new("OSGB_1936", Ellipsoid.Airy, [446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489], 2);

    public static Datum Osni52 { get; } = new("OSNI_1952", Ellipsoid.Airy, IrishShift, 1);

    public static Datum Tm65 { get; } = new("TM65", Ellipsoid.AiryModified, IrishShift, 1);

    public static Datum Tm75 { get; } = new("Geodetic_Datum_of_1965", Ellipsoid.AiryModified, IrishShift, 1);

    /// <summary>Australia has drifted since 1994, and data labelled WGS 84 may be of either date.</summary>
    public static Datum Gda94 { get; } = new("Geocentric_Datum_of_Australia_1994", Ellipsoid.Grs80, NoShift, 2);

    public static Datum Gda2020 { get; } = new("Geocentric_Datum_of_Australia_2020", Ellipsoid.Grs80, NoShift, 2);

    /// <summary>EPSG:8048, with its rotations turned from the coordinate frame convention.</summary>
    public static double[] Gda94ToGda2020 { get; } =
        [0.06155, -0.01087, -0.04019, 0.0394924, 0.0327221, 0.0328979, -0.009994];

    public bool HasShift => ToWgs84?.Any(parameter => parameter != 0) == true;

    /// <summary>The known datum that has this name, in any program's spelling, and this ellipsoid.</summary>
    public static Datum? Recognise(string name, Ellipsoid ellipsoid)
    {
        var known = Key(name) switch
        {
            "wgs1984" or "wgs84" or "worldgeodeticsystem1984" => Wgs84,
            "etrs1989" or "etrs89" or "etrf1989" or "europeanterrestrialreferencesystem1989" => Etrs89,
            "irenet95" => Irenet95,
            "rgf1993" or "rgf93" or "reseaugeodesiquefrancais1993" or "reseaugeodesiquefrancais1993v1" => Rgf93,
            "osgb1936" or "osgb36" or "ordnancesurveyofgreatbritain1936" or "ordnancesurveygreatbrit" => Osgb36,
            "osni1952" => Osni52,
            "tm65" => Tm65,
            "tm75" or "geodeticdatumof1965" => Tm75,
            "gda1994" or "gda94" or "geocentricdatumofaustralia1994" => Gda94,
            "gda2020" or "geocentricdatumofaustralia2020" => Gda2020,
            _ => null,
        };
        return known?.Ellipsoid.Matches(ellipsoid) == true ? known : null;
    }

    public bool Matches(Datum other) =>
        Key(Name) == Key(other.Name) && Ellipsoid.Matches(other.Ellipsoid)
        && (ToWgs84 is null || other.ToWgs84 is null || ToWgs84.SequenceEqual(other.ToWgs84));

    private static string Key(string name) =>
        CrsWkt.Key(name.StartsWith("D_", StringComparison.Ordinal) ? name[2..] : name)
            .Replace("ensemble", "", StringComparison.Ordinal);
}

internal sealed record Ellipsoid(string Name, double SemiMajorM, double InverseFlattening)
{
    public static Ellipsoid Wgs84 { get; } = new("WGS 84", 6378137, 298.257223563);

    public static Ellipsoid Grs80 { get; } = new("GRS 1980", 6378137, 298.257222101);

    public static Ellipsoid Airy { get; } = new("Airy 1830", 6377563.396, 299.3249646);

    public static Ellipsoid AiryModified { get; } = new("Airy Modified 1849", 6377340.189, 299.3249646);

    public bool Matches(Ellipsoid other) =>
        Math.Abs(SemiMajorM - other.SemiMajorM) < 0.5 && Math.Abs(InverseFlattening - other.InverseFlattening) < 1e-3;
}
