using NetTopologySuite.Geometries;
using NoiseGis.Gis.Rasters;
using static System.FormattableString;

namespace NoiseGis.Gis.Tests.Rasters;

public sealed class ElevationMosaicTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co BLOCKYSIZE=7")]
    [InlineData("-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16")]
    [InlineData("-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2")]
    [InlineData("-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co BIGTIFF=YES")]
    [InlineData("-ot Float32 -co ENDIANNESS=BIG -co COMPRESS=PACKBITS")]
    [InlineData("-ot Float32 -mo AREA_OR_POINT=Point")]
    [InlineData("-ot Int32 -scale 0 1 -100 0 -a_scale 0.01 -a_offset 1")]
    public void A_GeoTIFF_gives_the_heights_of_its_ASCII_grid(string options)
    {
        var mosaic = ElevationMosaic.Open([Tiff(options)]);
        var window = mosaic.Window(new Envelope(1005, 1390, 2005, 2290));

        Assert.Equal((1005, 2005, 10, 27700), (mosaic.OriginX, mosaic.OriginY, mosaic.SpacingM, mosaic.ReadCrs()!.Epsg));
        Assert.Equal((0, 0, 40, 30), (window.FirstColumn, window.FirstRow, window.Columns, window.Rows));
        Assert.Equal(Enumerable.Range(0, 1200).Select(at => at == 41 ? float.NaN : at % 40 + 2 * (at / 40)), window.HeightsM);
    }

    [Fact]
    public void Tiles_join_without_a_seam_and_a_gap_is_no_data()
    {
        var mosaic = ElevationMosaic.Open([Grid("east.asc", 1400, 10), Grid("west.asc", 1000, 10), Grid("far.asc", 1810, 10)]);

        Assert.Equal([48, 49, 50, 51], Row(mosaic, 1385, 1410));
        Assert.Equal([89, float.NaN, 91], Row(mosaic, 1795, 1810));
        Assert.Empty(mosaic.Window(new Envelope(0, 10, 0, 10)).HeightsM);
    }

    [Fact]
    public void A_coarser_file_is_interpolated_on_to_the_finest_grid() =>
        Assert.Equal([63, 64, 65], Row(ElevationMosaic.Open([Grid("coarse.asc", 1400, 30), Grid("fine.asc", 1000, 10)]), 1535, 1550),
            (expected, actual) => Math.Abs(expected - actual) < 1e-3);

    [Fact]
    public void Centres_decimal_commas_and_undeclared_no_data_are_understood()
    {
        var mosaic = ElevationMosaic.Open(
            [folder.Write("t.asc", "NCOLS 3\r\nNROWS 1\r\nXLLCENTER 5,5\r\nYLLCENTER 2055\r\nCELLSIZE 10\r\n1,5 -32768\r\n-2\r\n")]);

        Assert.Equal([1.5f, float.NaN, -2], Row(mosaic, 5.5, 20));
    }

    [Theory]
    [InlineData("ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3", "fewer values")]
    [InlineData("ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3", "more values")]
    [InlineData("ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\n1 2", "cellsize")]
    [InlineData("ncols 200000\nnrows 200000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1", "over the limit")]
    public void A_bad_grid_is_refused_with_its_cause(string text, string cause) => Assert.Contains(
        cause,
        Assert.Throws<InputException>(() => ElevationMosaic.Open([folder.Write("t.asc", text)]).Window(new Envelope(0, 2, 0, 2))).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(null)]
    [InlineData("-ot Float32 -co COMPRESS=LZW")]
    public void A_damaged_raster_is_read_or_refused(string? options)
    {
        var original = File.ReadAllBytes(options is null ? Grid("t.asc", 1000, 10) : Tiff(options));
        var failures = Enumerable.Range(0, 300).Select(seed => Record.Exception(() =>
        {
            var mosaic = ElevationMosaic.Open([folder.Write("damaged", Damage.To(original, seed))]);
            mosaic.Window(new Envelope(1000, 1100, 2000, 2100));
            mosaic.ReadCrs();
        })).OfType<Exception>().ToList();

        Assert.NotEmpty(failures);
        Assert.All(failures, failure => Assert.IsType<InputException>(failure));
    }

    private static float[] Row(ElevationMosaic mosaic, double west, double east)
    {
        var window = mosaic.Window(new Envelope(west, east, 2055, 2055));
        return window.HeightsM[..window.Columns];
    }

    private string Tiff(string options)
    {
        Gdal.Run("gdal_translate", ["-q", "-a_srs", "EPSG:27700", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
            Grid("t.asc", 1000, 10), folder.PathOf("t.tif")]);
        return folder.PathOf("t.tif");
    }

    /// <summary>Part of one plane, which rises 1 m in 10 eastwards and 2 m in 10 northwards, with one cell missing.</summary>
    private string Grid(string name, int west, int cell)
    {
        string Height(int column, int row) => (column, row) == (1, 1)
            ? "-99"
            : Invariant($"{(west + (column + 0.5) * cell - 1005) / 10 + (2000 + (row + 0.5) * cell - 2005) / 5}");
        var rows = Enumerable.Range(0, 30).Reverse()
            .Select(row => string.Join(' ', Enumerable.Range(0, 40).Select(column => Height(column, row))));
        return folder.Write(
            name, $"ncols 40\nnrows 30\nxllcorner {west}\nyllcorner 2000\ncellsize {cell}\nNODATA_value -99\n{string.Join('\n', rows)}\n");
    }
}
