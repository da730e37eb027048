using System.Buffers.Binary;
using System.IO.Compression;
using NetTopologySuite.Geometries;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Tests.Reading;

public sealed class ShapefileTests(FormatSamples samples) : IClassFixture<FormatSamples>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("1252")]
    [InlineData("ANSI 1252")]
    [InlineData(null)]
    public void Windows_1252_text_is_not_garbled(string? cpg)
    {
        var path = Gdal.Convert(samples.GeoJson, folder.PathOf("t.shp"), "-lco", "ENCODING=CP1252");
        File.WriteAllText(folder.PathOf("t.cpg"), cpg);

        Assert.Equal("Café – Nord", Loaded.From(path).Cell(0, "name"));
    }

    [Fact]
    public void Companion_files_are_found_in_any_case_and_the_index_is_optional()
    {
        var path = samples.CopyShapefile(folder);
        File.Move(folder.PathOf("homes.dbf"), folder.PathOf("homes.DBF"));
        File.Move(folder.PathOf("homes.prj"), folder.PathOf("HOMES.PRJ"));
        File.Delete(folder.PathOf("homes.shx"));

        var layer = Loaded.From(path);

        Assert.Equal((27700, FormatSamples.Areas.Length), (layer.Crs!.Epsg, layer.Features.Length));
    }

    [Fact]
    public void A_deleted_record_takes_its_shape_with_it()
    {
        var path = samples.CopyShapefile(folder);
        Edit("homes.dbf", bytes => bytes[BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8))] = (byte)'*');

        Assert.Equal(FormatSamples.Areas[1..], FormatSamples.AreasOf(Loaded.From(path)));
    }

    [Fact]
    public void The_index_gives_the_order_of_the_shapes()
    {
        var path = samples.CopyShapefile(folder);
        Edit("homes.shx", bytes => ((byte[])[.. bytes[108..116], .. bytes[100..108]]).CopyTo(bytes, 100));

        Assert.Equal([FormatSamples.Areas[1], FormatSamples.Areas[0]], FormatSamples.AreasOf(Loaded.From(path))[..2]);
    }

    [Fact]
    public void An_open_ring_is_closed_and_counted()
    {
        // The fifth point of the first shape moves halfway along the last side.
        var path = samples.CopyShapefile(folder);
        Edit("homes.shp", bytes => BinaryPrimitives.WriteDoubleLittleEndian(bytes.AsSpan(108 + 48 + 4 * 16), 530_005));

        var cleaned = GeometryCleaner.Clean(Loaded.From(path).Features[0].Geometry, Dimension.Surface);

        Assert.Equal((100, Repairs.MadeValid), (cleaned.Geometry!.Area, cleaned.Repairs));
    }

    [Fact]
    public void A_hole_goes_to_the_shell_that_encloses_it()
    {
        // The last shape is stored as shell, hole, shell. Its last two rings change places.
        var path = samples.CopyShapefile(folder);
        Edit("homes.shp", bytes => ((byte[])[.. bytes[^80..], .. bytes[^160..^80]]).CopyTo(bytes, bytes.Length - 160));

        Assert.Equal(FormatSamples.Areas, FormatSamples.AreasOf(Loaded.From(path)));
    }

    [Fact]
    public void A_table_from_another_shapefile_is_refused()
    {
        var path = samples.CopyShapefile(folder);
        Edit("homes.dbf", bytes => bytes[4]--);

        Assert.Contains("do not belong together", Loaded.Refusal(path), StringComparison.Ordinal);
        File.Delete(folder.PathOf("homes.shx"));
        Assert.Contains("do not belong together", Loaded.Refusal(path), StringComparison.Ordinal);
    }

    [Fact]
    public void A_zip_of_several_layers_needs_one_named()
    {
        var zipPath = folder.PathOf("all.zip");
        using (var zip = ZipFile.Open(zipPath, ZipArchiveMode.Create))
        {
            foreach (var file in Directory.GetFiles(Path.GetDirectoryName(samples.In("shp"))!))
            {
                zip.CreateEntryFromFile(file, "../data/" + Path.GetFileName(file));
                zip.CreateEntryFromFile(file, "__MACOSX/._" + Path.GetFileName(file));
            }

            zip.CreateEntryFromFile(samples.GeoJson, "other.geojson");
        }

        Assert.Contains("\"../data/homes.shp\", \"other.geojson\"", Loaded.Refusal(zipPath), StringComparison.Ordinal);
        Assert.Equal(FormatSamples.Areas, FormatSamples.AreasOf(Loaded.From(zipPath, new() { Layer = "Homes" })));
    }

    private void Edit(string name, Action<byte[]> change)
    {
        var bytes = File.ReadAllBytes(folder.PathOf(name));
        change(bytes);
        folder.Write(name, bytes);
    }
}
