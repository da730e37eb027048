using NetTopologySuite.Densify;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Reprojecting;

namespace NoiseGis.Gis.PostGis.Reading;

/// <summary>A source's geometry or geography column: its CRS, and the SQL that reads and filters it.</summary>
internal sealed class ShapeColumn
{
    private const int Wgs84Srid = 4326;

    private readonly SourceColumn column;
    private readonly int[] srids;

    /// <param name="from">The FROM clause in which the column has its alias.</param>
    public ShapeColumn(Session session, string sourceName, string from, SourceColumn column, bool crsIsOverridden)
    {
        this.column = column;
        var declared = DeclaredSrid(session, column);
        srids = declared > 0 ? [declared] : [.. session.Query(
            $"SELECT ST_SRID({column.Alias}) FROM {from} WHERE {column.Alias} IS NOT NULL "
            + "GROUP BY 1 ORDER BY count(*) DESC, 1",
            row => row.GetInt32(0))];
        if (srids.Length > 1 && (crsIsOverridden || srids.Contains(0)))
        {
            throw new InputException(
                $"{sourceName}: the column {column.Name} mixes the SRIDs {string.Join(", ", srids)}. "
                + "Give every row its true SRID with ST_SetSRID, and leave crs out.");
        }

        Srid = srids.FirstOrDefault();
        Crs = crsIsOverridden || Srid == 0 ? null : CrsOf(session, sourceName, Srid);
        if (Crs is { IsTrueMetres: false } && !Reaches(Crs, CoordinateReference.Wgs84))
        {
            (Srid, Crs) = (Wgs84Srid, CoordinateReference.Wgs84);
        }
    }

    /// <summary>The SRID that shapes arrive in.</summary>
    public int Srid { get; private set; }

    public CoordinateReference? Crs { get; private set; }

    public IEnumerable<int> TransformedSrids => srids.Where(srid => srid != Srid);

    /// <summary>Curves are left whole for our own decoder, so they become the same chords as from a file.</summary>
    public string Select => $"ST_AsBinary({Arriving})";

    /// <summary>A row's shape, as a geometry in <see cref="Srid"/>.</summary>
    public string Arriving =>
        TransformedSrids.Any() ? FormattableString.Invariant($"ST_Transform({Shape}, {Srid})") : Shape;

    public string HasShape => $"NOT ST_IsEmpty({Shape})";

    private string Shape => $"{column.Alias}::geometry";

    /// <summary>Has the server move the shapes, if we cannot and it can.</summary>
    public bool MoveIfOutOfReach(CoordinateReference working)
    {
        if (Crs is null || working.Epsg is not { } code || Reaches(Crs, working))
        {
            return false;
        }

        (Srid, Crs) = (code, working);
        return true;
    }

    /// <summary>A test, answered by the spatial index, of whether a row's box meets the polygon in $1.</summary>
    public string Meets()
    {
        var window = FormattableString.Invariant($"ST_GeomFromWKB($1, {Srid})");
        var tests = srids.DefaultIfEmpty()
            .Select(srid => srid == Srid ? window : FormattableString.Invariant($"ST_Transform({window}, {srid})"))
            .Select(polygon => $"{column.Alias} && {polygon}::{column.Type}");
        return $"({string.Join(" OR ", tests)})";
    }

    /// <summary>A box in the working CRS as a polygon in the source's, or null if that is not safe.</summary>
    public static Geometry? Window(Envelope box, CoordinateReference working, CoordinateReference own)
    {
        if (!Reaches(working, own))
        {
            return null;
        }

        // Straight sides bend in another projection.
        var outline = Densifier.Densify(GeometryFactory.Floating.ToGeometry(box), box.MaxExtent / 16);
        var window = Reprojection.Between(working, own).Apply(outline);
        var crossesDateLine = own.IsGeographic && window.EnvelopeInternal.Width > 90;
        return !crossesDateLine && Array.TrueForAll(window.Coordinates, point => point.IsValid) ? window : null;
    }

    private static bool Reaches(CoordinateReference from, CoordinateReference to)
    {
        try
        {
            Reprojection.Between(from, to);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static int DeclaredSrid(Session session, SourceColumn column) => session.Scalar<int>(
        "SELECT postgis_typmod_srid(atttypmod) FROM pg_attribute WHERE attrelid = $1::oid AND attnum = $2",
        (long)column.Origin.Table,
        column.Origin.Number);

    private static CoordinateReference CrsOf(Session session, string sourceName, int srid)
    {
        // An SRID is the database's own number, which need not be the EPSG code.
        var rows = session.Query(
            "SELECT CASE WHEN upper(auth_name) = 'EPSG' THEN coalesce(auth_srid, 0) ELSE 0 END, coalesce(srtext, '') "
            + "FROM spatial_ref_sys WHERE srid = $1",
            row => (Epsg: row.GetInt32(0), Wkt: row.GetString(1)),
            srid);
        if (rows is not [var (epsg, wkt)])
        {
            throw new InputException(
                FormattableString.Invariant($"{sourceName} has the SRID {srid}, which is not in spatial_ref_sys. ")
                + "Correct it, or set the layer's crs.");
        }

        var known = epsg > 0 ? CoordinateReference.FromEpsg(epsg) : null;
        try
        {
            return known is { Definition: not null } ? known : CoordinateReference.Parse(wkt, sourceName);
        }
        catch (InputException) when (known is not null)
        {
            return known;
        }
    }
}
