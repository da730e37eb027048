using Microsoft.Data.Sqlite;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.GeoPackage;

namespace NoiseGis.Gis.Tests.Writing;

public sealed class GeoPackageWriterTests : IDisposable
{
    private static readonly CoordinateReference Grid = new("British National Grid", 27700, null);

    private readonly TempFolder folder = new();

    private string File => folder.PathOf("it's; a.gpkg");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_kind_of_layer_passes_the_validator_of_GDAL()
    {
        GeoPackageWriter.Write(File, Grid, [
            Layer("points", GeometryKind.Point, "POINT Z (1 2 3)", "POINT EMPTY", null) with { Qml = "<qgis/>" },
            Layer("lines", GeometryKind.MultiLineString, "LINESTRING (0 0, 5 5)", "MULTILINESTRING ((0 0, 1 1), (2 2, 3 4))"),
            Layer("areas", GeometryKind.MultiPolygon, "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))"),
            Layer("mixed", GeometryKind.Mixed, "POINT (1 2)", "POLYGON ((0 0, 9 0, 9 9, 0 0))"),
            Layer("empty", GeometryKind.Point),
            Layer("plain", GeometryKind.None, null, null) with { Qml = "<qgis/>" },
        ]);

        GisTools.ValidateGeoPackage(File);
    }

    [Fact]
    public void Values_and_shapes_read_back_as_written_with_single_parts_promoted()
    {
        Column[] columns =
        [
            new("a \"b\"", ColumnType.Text, ""),
            new("n", ColumnType.Integer, ""),
            new("x", ColumnType.Real, ""),
            new("ok", ColumnType.Boolean, ""),
        ];
        var shape = new WKTReader().Read("POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1))");
        OutputRow[] rows = [new(shape, ["007 O'Neil é", long.MaxValue, 0.1, true]), new(null, ["", null, null, null])];

        var extents = GeoPackageWriter.Write(File, Grid, [new OutputLayer("t", "", "", GeometryKind.MultiPolygon, columns, rows)]);

        var read = Query("SELECT * FROM t");
        var geometry = new GeoPackageGeoReader { HandleSRID = true }.Read((byte[])read[0][1]);
        Assert.Equal("MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)))", geometry.AsText());
        Assert.Equal(27700, geometry.SRID);
        Assert.Equal(["007 O'Neil é", long.MaxValue, 0.1, 1L], read[0][2..]);
        Assert.Equal([2L, DBNull.Value, "", DBNull.Value, DBNull.Value, DBNull.Value], read[1]);
        Assert.Equal(new Envelope(0, 9, 0, 9), extents["t"]);
    }

    [Theory]
    [InlineData(0, 1000)]
    [InlineData(51, 1000)]
    [InlineData(52, 1000)]
    [InlineData(1000, 1000)]
    [InlineData(1001, 1000)]
    [InlineData(9000, 700)]
    [InlineData(9000, 10_000)]
    public void The_packed_index_is_sound_finds_what_a_scan_finds_and_takes_edits(int count, int batchSize)
    {
        var random = new Random(count);
        var boxes = Enumerable.Range(0, count)
            .Select(_ => new Envelope(new Coordinate(530_000 + random.NextDouble() * 999, -180_000 - random.NextDouble() * 999)))
            .ToList();
        using (var database = Open())
        {
            Query(database, "BEGIN; CREATE VIRTUAL TABLE r USING rtree(id, minx, maxx, miny, maxy)");
            using (var index = new PackedRTree(database, "r", batchSize))
            {
                boxes.Index().ToList().ForEach(box => index.Add(box.Index + 1, box.Item));
                index.Finish();
            }

            Query(database, "COMMIT");
        }

        Assert.Equal("ok", Query("SELECT rtreecheck('r')")[0][0]);
        var window = new Envelope(530_200, 530_500, -180_600, -180_100);
        Assert.Equal(
            boxes.Index().Where(box => window.Intersects(box.Item)).Select(box => box.Index + 1L),
            Query("SELECT id FROM r WHERE maxx >= 530200 AND minx <= 530500 AND maxy >= -180600 AND miny <= -180100 ORDER BY id")
                .Select(row => (long)row[0]));
        Assert.All(Query("SELECT * FROM r"), row => Assert.True(
            new Envelope((double)row[1], (double)row[2], (double)row[3], (double)row[4]).Covers(boxes[(int)(long)row[0] - 1])));
        Assert.Equal(
            "ok", Query("DELETE FROM r WHERE id % 3 > 0; INSERT INTO r VALUES (-1, 0, 1, 0, 1); SELECT rtreecheck('r')")[0][0]);
    }

    [Fact]
    public void The_index_follows_an_edit_made_through_GDAL()
    {
        var ogrinfo = Needs.Program("ogrinfo");
        GeoPackageWriter.Write(File, Grid, [Layer("p", GeometryKind.Point, "POINT (1 2)", "POINT (30 40)", "POINT (5 6)")]);

        Processes.Run(ogrinfo, File, "-sql", "UPDATE p SET geom = (SELECT geom FROM p WHERE fid = 2) WHERE fid = 1").Succeeded();
        Processes.Run(ogrinfo, File, "-sql", "DELETE FROM p WHERE fid = 3").Succeeded();

        Assert.Equal([[1L, 30.0], [2L, 30.0]], Query("SELECT id, minx FROM rtree_p_geom ORDER BY id"));
    }

    [Theory]
    [InlineData(27700, null, "British National Grid")]
    [InlineData(null, null, "Undefined Cartesian")]
    [InlineData(null, """LOCAL_CS["Site grid",UNIT["metre",1]]""", "Site grid")]
    public void GDAL_understands_a_bare_code_a_bare_definition_and_plain_metres(int? code, string? wkt, string expected)
    {
        var ogrinfo = Needs.Program("ogrinfo");
        GeoPackageWriter.Write(File, new CoordinateReference("any", code, wkt), [Layer("p", GeometryKind.Point, "POINT (1 2)")]);

        var info = Processes.Run(ogrinfo, "-so", File, "p").Succeeded();

        Assert.Contains(expected, info.Output, StringComparison.OrdinalIgnoreCase);
        Assert.Empty(info.Error);
    }

    [Fact]
    public void A_row_that_does_not_fit_its_layer_is_refused()
    {
        var layer = Layer("p", GeometryKind.Point);
        var line = new WKTReader().Read("LINESTRING (0 0, 1 1)");

        Assert.All<OutputRow>(
            [new(null, []), new(null, ["1"]), new(null, [double.NaN]), new(line, [1.0])],
            row => Assert.Throws<InvalidOperationException>(() => layer.Check(row)));
    }

    private static OutputLayer Layer(string name, GeometryKind kind, params string?[] shapes) => new(
        name, name, "About it", kind, [new Column("x", ColumnType.Real, "X")],
        shapes.Select(wkt => new OutputRow(wkt is null ? null : new WKTReader().Read(wkt), [1.0])));

    private static List<object[]> Query(SqliteConnection database, string sql)
    {
        using var command = new SqliteCommand(sql, database);
        using var reader = command.ExecuteReader();
        var rows = new List<object[]>();
        while (reader.Read())
        {
            rows.Add(new object[reader.FieldCount]);
            reader.GetValues(rows[^1]);
        }

        return rows;
    }

    private List<object[]> Query(string sql)
    {
        using var database = Open();
        return Query(database, sql);
    }

    private SqliteConnection Open()
    {
        var database = new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = File, Pooling = false }.ToString());
        database.Open();
        return database;
    }
}
