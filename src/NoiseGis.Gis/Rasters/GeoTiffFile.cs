using System.Runtime.InteropServices;
using BitMiracle.LibTiff.Classic;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Rasters;

/// <summary>The first image of a north-up GeoTIFF, in strips or tiles.</summary>
internal sealed partial class GeoTiffFile : IRasterFile
{
    private const TiffTag GeoKeysTag = (TiffTag)34735;
    private const TiffTag GdalMetadataTag = (TiffTag)42112;
    private const TiffTag GdalNoDataTag = (TiffTag)42113;
    private const int ModelTypeKey = 1024, RasterTypeKey = 1025, VerticalUnitKey = 4099;
    private const int GeographicKey = 2048, ProjectedKey = 3072;
    private const int GeographicModel = 2, PixelIsPoint = 2, UserDefined = 32767;

    private readonly string path;
    private readonly Dictionary<int, int> keys = [];

    static GeoTiffFile() => Tiff.SetErrorHandler(new Silent());

    public GeoTiffFile(string path)
    {
        this.path = path;
        (Extent, Bands, Metadata) = With(tiff =>
        {
            var directory = MemoryMarshal.Cast<byte, ushort>(Bytes(tiff, GeoKeysTag));
            for (var at = 4; at + 3 < directory.Length; at += 4)
            {
                keys[directory[at]] = directory[at + 1] == 0 ? directory[at + 3] : UserDefined;
            }

            return (ReadExtent(tiff).Checked(Name), Number(tiff, TiffTag.SAMPLESPERPIXEL), Text(tiff, GdalMetadataTag));
        });
    }

    public string Name => Path.GetFileName(path);

    public GridExtent Extent { get; }

    public int Bands { get; }

    /// <summary>The XML in which GDAL keeps what TIFF has no tag for.</summary>
    public string Metadata { get; }

    private int CrsKey => keys.GetValueOrDefault(ModelTypeKey) == GeographicModel ? GeographicKey : ProjectedKey;

    public CoordinateReference? ReadCrs() => keys.GetValueOrDefault(CrsKey) switch
    {
        0 when !keys.ContainsKey(GeographicKey) => PrjFile.Beside(path),
        0 or UserDefined => PrjFile.Beside(path)
            ?? throw new InputException($"{Name}: its CRS has no EPSG code. Set crs for it, such as \"EPSG:27700\"."),
        var code => CoordinateReference.FromEpsg(code),
    };

    public void ReadRows(Action<float[]> take) => ReadRows(take, band: 0);

    /// <summary>The values, row by row from the south-west, with NaN for no data.</summary>
    public float[] ReadBand(int band)
    {
        var (values, row) = (new float[Extent.Nodes], Extent.Rows);
        ReadRows(each => each.CopyTo(values, --row * Extent.Columns), band);
        return values;
    }

    private void ReadRows(Action<float[]> take, int band) => With(tiff =>
    {
        var unitM = keys.GetValueOrDefault(VerticalUnitKey) switch
        {
            9002 => 0.3048,
            9003 => 1200.0 / 3937,
            _ => UnitNames.Normalise(Item("unittype") ?? "") == "ft" ? 0.3048 : 1,
        };
        var (scale, offset) = (Parse(Item("scale") ?? "1") * unitM, Parse(Item("offset") ?? "0") * unitM);
        foreach (var values in new TiffBand(tiff, Name, Extent, band).Rows(NoData(tiff)))
        {
            for (var index = 0; (scale, offset) != (1, 0) && index < values.Length; index++)
            {
                values[index] = (float)(values[index] * scale + offset);
            }

            take(values);
        }

        return true;
    });

    private static double NoData(Tiff tiff) =>
        double.TryParse(Text(tiff, GdalNoDataTag), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            ? value
            : double.NaN;

    private string? Item(string role) =>
        FirstBandItem().Matches(Metadata).FirstOrDefault(item => item.Groups[1].Value == role)?.Groups[2].Value;

    private GridExtent ReadExtent(Tiff tiff)
    {
        var (columns, rows) = (Number(tiff, TiffTag.IMAGEWIDTH), Number(tiff, TiffTag.IMAGELENGTH));
        var scale = Doubles(TiffTag.GEOTIFF_MODELPIXELSCALETAG);
        var tiePoint = Doubles(TiffTag.GEOTIFF_MODELTIEPOINTTAG);
        var (left, top, width, height) = (scale, tiePoint, Doubles(TiffTag.GEOTIFF_MODELTRANSFORMATIONTAG)) switch
        {
            ([var dx, var dy and > 0, ..], [var i, var j, _, var x, var y, _], _) => (x - i * dx, y + j * dy, dx, dy),
            (_, _, [var dx, 0, _, var x, 0, var dy and < 0, _, var y, ..]) => (x, y, dx, -dy),
            _ => throw new InputException(
                $"{Name} is not a north-up GeoTIFF: it has no position, or is rotated. "
                + "Warp it in QGIS or with gdalwarp."),
        };
        var toCentre = keys.GetValueOrDefault(RasterTypeKey) == PixelIsPoint ? 0 : 0.5;
        return new GridExtent(
            left + toCentre * width, top - (rows - 1 + toCentre) * height, width, height, columns, rows);

        double[] Doubles(TiffTag tag) => MemoryMarshal.Cast<byte, double>(Bytes(tiff, tag)).ToArray();
    }

    private T With<T>(Func<Tiff, T> read)
    {
        using var stream = InputFile.Open(path);
        return InputFile.Guard(path, "is damaged or cut short, or is not a TIFF. Copy or export it again.", () =>
        {
            TiffDirectory.Check(stream);
            using var tiff = Tiff.ClientOpen(Name, "r", stream, new TiffStream()) ?? throw new InvalidDataException();
            return read(tiff);
        });
    }

    private static int Number(Tiff tiff, TiffTag tag) => tiff.GetFieldDefaulted(tag)[0].ToInt();

    private static byte[] Bytes(Tiff tiff, TiffTag tag) => tiff.GetField(tag)?[^1].GetBytes() ?? [];

    private static string Text(Tiff tiff, TiffTag tag) => Encoding.UTF8.GetString(Bytes(tiff, tag)).TrimEnd('\0');

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex("""sample="0" role="(\w+)">([^<]*)<""")]
    private static partial Regex FirstBandItem();

    /// <summary>The library would print each GeoTIFF tag as unknown. Its failures show in its return values.</summary>
    private sealed class Silent : TiffErrorHandler
    {
        public override void ErrorHandler(Tiff tif, string method, string format, params object[] args)
        {
        }

        public override void WarningHandler(Tiff tif, string method, string format, params object[] args)
        {
        }
    }
}
