using NetTopologySuite.Geometries;
using NoiseGis.Gis.Rasters;
using static System.FormattableString;

namespace NoiseGis.Gis.Tests.Rasters;

public sealed class ElevationMosaicTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly ChunkStore store = new();

    public void Dispose()
    {
        store.Dispose();
        folder.Dispose();
    }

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
        var mosaic = Open([Tiff(options)]);

        Assert.Equal((1005, 2005, 10, 27700), (mosaic.OriginX, mosaic.OriginY, mosaic.Spacing, mosaic.ReadCrs()!.Epsg));
        Assert.Equal(
            Enumerable.Range(0, 1200).Select(at => at == 41 ? double.NaN : at % 40 + 2 * (at / 40)),
            Enumerable.Range(0, 1200).Select(at => At(mosaic, 1005 + at % 40 * 10, 2005 + at / 40 * 10)));
    }

    [Fact]
    public void Tiles_join_without_a_seam_and_a_gap_is_no_data()
    {
        var mosaic = Open([Grid("east.asc", 1400, 10), Grid("west.asc", 1000, 10), Grid("far.asc", 1810, 10)]);

        Assert.Equal([48, 49, 50, 51], Row(mosaic, 1385, 1410));
        Assert.Equal([89, float.NaN, 91], Row(mosaic, 1795, 1810));
        Assert.Equal(49.5, At(mosaic, 1400, 2055));
        Assert.Null(mosaic.In(new Envelope(0, 10, 0, 10)));
    }

    [Fact]
    public void A_coarser_file_is_interpolated_on_to_the_finest_grid() =>
        Assert.Equal([63, 64, 65], Row(Open([Grid("coarse.asc", 1400, 30), Grid("fine.asc", 1000, 10)]), 1535, 1550),
            (expected, actual) => Math.Abs(expected - actual) < 1e-3);

    [Fact]
    public void Data_reaches_half_a_cell_past_the_last_node_where_the_other_nodes_share_the_weight()
    {
        var mosaic = Open([folder.Write("t.asc", "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 10\n30 -9999\n10 20")]);

        // Weights of 0.48, 0.12 and 0.32, without the missing node's 0.08.
        Assert.Equal((4.8 + 2.4 + 9.6) / 0.92, At(mosaic, 2, 4), 1e-9);
        Assert.Equal([double.NaN, 10, double.NaN], [At(mosaic, 6, 6), At(mosaic, -4.9, -4.9), At(mosaic, -5.1, 0)]);
    }

    [Fact]
    public void A_grid_of_many_chunks_is_whole_and_has_nothing_where_it_has_no_data()
    {
        var rows = Enumerable.Range(0, 150).Reverse().Select(row => string.Join(' ', Enumerable.Range(0, 200)
            .Select(column => Math.Abs(column - row) < 20 ? Invariant($"{column + row / 4.0}") : "-9999")));
        var mosaic = Open([folder.Write("t.asc", $"ncols 200\nnrows 150\nxllcenter 0\nyllcenter 0\ncellsize 1\n{string.Join('\n', rows)}")]);

        Assert.All(Enumerable.Range(0, 149), at => Assert.Equal(1.25 * (at + 0.5), At(mosaic, at + 0.5, at + 0.5)));
        Assert.Null(mosaic.In(new Envelope(40, 60, 0, 15)));
    }

    [Fact]
    public void Centres_decimal_commas_and_undeclared_no_data_are_understood()
    {
        var mosaic = Open(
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
        Assert.Throws<InputException>(() => Open([folder.Write("t.asc", text)]).In(new Envelope(0, 2, 0, 2))).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData(null)]
    [InlineData("-ot Float32 -co COMPRESS=LZW")]
    public void A_damaged_raster_is_read_or_refused(string? options)
    {
        var original = File.ReadAllBytes(options is null ? Grid("t.asc", 1000, 10) : Tiff(options));
        var failures = Enumerable.Range(0, 300).Select(seed => Record.Exception(() =>
        {
            var mosaic = Open([folder.Write("damaged", Damage.To(original, seed))]);
            mosaic.In(new Envelope(1000, 1100, 2000, 2100));
            mosaic.ReadCrs();
        })).OfType<Exception>().ToList();

        Assert.NotEmpty(failures);
        Assert.All(failures, failure => Assert.IsType<InputException>(failure));
    }

    private static double At(ElevationMosaic mosaic, double x, double y) =>
        mosaic.In(new Envelope(x, x, y, y))?.HeightAt(x, y) ?? double.NaN;

    /// <summary>The nodes from one place to just past another.</summary>
    private static float[] Row(ElevationMosaic mosaic, double west, double east) =>
        [.. Enumerable.Range(0, (int)((east - west) / 10) + 2).Select(node => (float)At(mosaic, west + 10 * node, 2055))];

    private ElevationMosaic Open(string[] paths) => new(paths, store);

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
