using NoiseGis.Gis.Files;
using NoiseGis.Gis.Rasters;

namespace NoiseGis.Gis.Reprojecting;

/// <summary>Ordnance Survey's OSTN15 shifts from OSGB36 to ETRS89, in PROJ's GeoTIFF form. Thread-safe.</summary>
internal sealed class DatumGrid
{
    private readonly GridExtent extent;
    private readonly float[] northSeconds;
    private readonly float[] eastSeconds;

    private DatumGrid(GeoTiffFile file, string fingerprint) =>
        (extent, northSeconds, eastSeconds, Fingerprint) =
            (file.Extent, file.ReadBand(0), file.ReadBand(1), fingerprint);

    /// <summary>SHA-256 of the file.</summary>
    public string Fingerprint { get; }

    public static DatumGrid Load(string path)
    {
        InputFile.Check(path);
        var file = Path.GetExtension(path).ToUpperInvariant() is ".TIF" or ".TIFF" ? new GeoTiffFile(path) : null;
        return file is { Bands: >= 2 } && file.Metadata.Contains("HORIZONTAL_OFFSET", StringComparison.Ordinal)
            && file.ReadCrs()?.Epsg == 4277
            ? new DatumGrid(file, InputFile.Sha256(path))
            : throw new InputException(
                $"{Path.GetFileName(path)} is not the OSTN15 grid. "
                + "Use uk_os_OSTN15_NTv2_OSGBtoETRS.tif, from the PROJ data of QGIS.");
    }

    /// <summary>Gives NaN outside the grid, where OSGB36 has no meaning.</summary>
    public (double Longitude, double Latitude) ToEtrs89(double longitude, double latitude)
    {
        var (east, north) = ShiftAt(longitude, latitude);
        return (longitude + east, latitude + north);
    }

    /// <summary>The grid is indexed by the answer. Shifts vary slowly, so three rounds reach a micrometre.</summary>
    public (double Longitude, double Latitude) ToOsgb36(double longitude, double latitude)
    {
        var (x, y) = (longitude, latitude);
        for (var round = 0; round < 3; round++)
        {
            var (east, north) = ShiftAt(x, y);
            (x, y) = (longitude - east, latitude - north);
        }

        return (x, y);
    }

    private (double East, double North) ShiftAt(double longitude, double latitude)
    {
        var (x, y) = ((longitude - extent.West) / extent.SpacingX, (latitude - extent.South) / extent.SpacingY);
        if (!(x >= 0 && x < extent.Columns - 1 && y >= 0 && y < extent.Rows - 1))
        {
            return (double.NaN, double.NaN);
        }

        var below = (int)y * extent.Columns + (int)x;
        var above = below + extent.Columns;
        return (Degrees(eastSeconds), Degrees(northSeconds));

        double Degrees(float[] seconds) => double.Lerp(Along(seconds, below), Along(seconds, above), y % 1) / 3600;

        double Along(float[] seconds, int at) => double.Lerp(seconds[at], seconds[at + 1], x % 1);
    }
}
