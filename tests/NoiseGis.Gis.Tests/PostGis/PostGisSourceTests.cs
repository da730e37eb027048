using NetTopologySuite.Geometries;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Testing.Databases;

namespace NoiseGis.Gis.Tests.PostGis;

public sealed class PostGisSourceTests : IDisposable
{
    private static readonly CoordinateReference Grid = CoordinateReference.BritishNationalGrid;

    private readonly TestDatabase db = new();
    private readonly List<Snapshot> snapshots = [];

    public void Dispose()
    {
        snapshots.ForEach(snapshot => snapshot.Dispose());
        db.Dispose();
    }

    [Fact]
    public void Values_keep_their_digits_and_kinds()
    {
        db.Execute("CREATE DOMAIN decibels AS real; CREATE TYPE use AS ENUM ('school')");
        var source = Query("""
            SELECT 1::int2 a, 100023336956::numeric(12) b, 67.10::numeric c, 67.1::decibels d, true e, 'ab'::char(4) f, date '2027-01-02' g,
                'school'::use h, NULL::int a, 123456789012345678901234 j, '\x00'::bytea photo; -- the end
            """);

        Assert.Equal("abcdefghaj", string.Concat(source.Columns));
        Assert.Equal([1L, 100023336956L, 67.1, 67.1, true, "ab", "2027-01-02", "school", null, "123456789012345678901234"],
            source.Read().Single().Values);
        Assert.False(source.HasGeometry);
    }

    [Theory]
    [InlineData("'1.234', '64.5'", "Point")]
    [InlineData("'1.234', '64,5'", "Comma")]
    [InlineData("'1.234', 64.5", "Unknown")]
    public void The_decimal_mark_of_numbers_held_as_text_is_taken_from_the_text(string values, string mark) =>
        Assert.Equal(mark, Query($"SELECT {values}").DecimalMark.ToString());

    [Fact]
    public void Z_M_multipart_and_curved_geometry_is_read()
    {
        var shapes = Query("""
            SELECT id, ST_GeomFromText(wkt, 27700) AS "The Shape" FROM (VALUES (1, 'POINT ZM (1 2 3 4)'), (2, 'MULTILINESTRING M ((0 0 9, 3 4 9), (0 0 1, 0 1 1))'),
                (3, 'CIRCULARSTRING Z (0 0 1, 100 100 1, 200 0 1)'), (4, 'MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0, 200 0, 0 0)))'),
                (5, 'COMPOUNDCURVE ((-50 0, 0 0), CIRCULARSTRING (0 0, 100 100, 200 0))'), (6, NULL), (7, 'TIN (((0 0 0, 0 1 0, 1 1 0, 0 0 0)))')) v (id, wkt)
            """).Read().ToList();

        Assert.Equal("POINT Z(1 2 3)", shapes[0].Geometry!.AsText());
        Assert.Equal(6, shapes[1].Geometry!.Length);
        Assert.Equal(Math.PI * 100, shapes[2].Geometry!.Length, 0.05);
        Assert.Equal(Math.PI * 100 * 100, shapes[3].Geometry!.Area, 10.0);
        Assert.Equal(50 + Math.PI * 100, shapes[4].Geometry!.Length, 0.05);
        Assert.Equal((null, null), (shapes[5].Geometry, shapes[5].Fault));
        Assert.Contains("3D surface", shapes[6].Fault);
    }

    [Fact]
    public void Geography_arrives_as_degrees_and_says_so()
    {
        db.Execute("CREATE TABLE t (place geography); INSERT INTO t VALUES ('POINT(-0.14 51.54)'), ('POINT(-2.2 53.5)')");
        var source = Table("t");

        Assert.Equal(4326, source.ReadCrs()!.Epsg);
        Assert.True(source.LimitTo(new Envelope(525_000, 535_000, 180_000, 190_000), Grid, source.ReadCrs()!));
        Assert.Equal("POINT (-0.14 51.54)", source.Read().Single().Geometry!.AsText());
    }

    [Fact]
    public void A_CRS_that_we_cannot_transform_and_mixed_SRIDs_are_transformed_by_the_server()
    {
        // Amersfoort's tower is the origin of the Dutch grid, which is oblique stereographic.
        var dutch = Query("SELECT ST_Point(155000, 463000, 28992)");
        var mixed = Query(
            "SELECT id, ST_Transform(ST_Point(529000, 184000, 27700), srid) FROM (VALUES (1, 27700), (2, 27700), (3, 3857)) v (id, srid)");

        Assert.True(dutch.MoveIfOutOfReach(CoordinateReference.Wgs84));
        Assert.InRange(dutch.Read().Single().Geometry!.Distance(new Point(5.3872, 52.1552)), 0, 1e-4);
        Assert.Equal(NoteKind.TransformedByPostgis, dutch.Notes.Single().Kind);
        Assert.False(mixed.LimitTo(new Envelope(528_000, 530_000, 183_000, 185_000), Grid, Grid));
        Assert.All(mixed.Read(), feature => Assert.InRange(feature.Geometry!.Distance(new Point(529_000, 184_000)), 0, 0.01));
        Assert.Contains("mixes the SRIDs",
            Assert.Throws<InputException>(() => Query("SELECT ST_Point(1, 1) UNION ALL SELECT ST_Point(1, 1, 4326)")).Message);
    }

    [Theory]
    [InlineData("My Data.a\"; drop table x", 1)]
    [InlineData("\"My Data\".\"a\"\"; drop table x\"", 1)]
    [InlineData("public.Roads", 2)]
    [InlineData("PUBLIC.ROADS", 3)]
    [InlineData("roads", 3)]
    [InlineData("\"a.b\"", 4)]
    public void Names_may_be_quoted_mixed_case_or_hostile(string name, long expected)
    {
        db.Execute("""
            CREATE SCHEMA "My Data"; CREATE TABLE x (); CREATE TABLE "My Data"."a""; drop table x" AS SELECT 1 AS "b""; --";
            CREATE VIEW "Roads" AS SELECT 2; CREATE MATERIALIZED VIEW roads AS SELECT 3; CREATE TABLE "a.b" AS SELECT 4
            """);

        Assert.Equal(expected, Table(name).Read().Single().Values[0]);
        Assert.Equal(0, db.Scalar<long>("SELECT count(*) FROM x"));
    }

    [Fact]
    public void One_of_several_geometry_columns_must_be_chosen()
    {
        const string sql = "SELECT ST_Point(1, 1) AS door, ST_Point(2, 2) AS \"Centre\"";

        Assert.Contains(
            "door, Centre. Choose one with geometry_column", Assert.Throws<InputException>(() => Query(sql).HasGeometry).Message);
        Assert.Equal(2, Begin().Open(new("here", null, sql) { GeometryColumn = "centre" }, new()).Read().Single().Geometry!.Coordinate.X);
    }

    [Fact]
    public void Mistakes_are_input_errors_that_change_nothing_and_leave_the_snapshot_usable()
    {
        db.Execute("CREATE TABLE x AS SELECT 1 AS id; CREATE SEQUENCE s");
        var snapshot = Begin();
        string[] mistakes = ["SELEC 1", "SELECT nope FROM x", "SELECT 1 / (id - 1) FROM x", "DELETE FROM x RETURNING *",
            "SELECT nextval('s')", "SELECT 1; DROP TABLE x"];

        Assert.All(mistakes, sql => Assert.StartsWith("PostgreSQL cannot read the query for roads.query: ",
            Assert.Throws<InputException>(() => snapshot.Open(new("project.toml: roads.query", null, sql), new()).Read()
                .ToList()).Message));
        Assert.Contains(
            "no such table or view", Assert.Throws<InputException>(() => snapshot.Open(new("here", "public.y", null), new())).Message);
        Assert.Single(snapshot.Open(new("here", "x", null), new()).Read());
    }

    [Fact]
    public void Every_source_sees_one_moment_and_streams_can_interleave()
    {
        db.Execute("CREATE TABLE a AS SELECT generate_series(1, 4500) AS id; CREATE TABLE b AS TABLE a");
        var snapshot = Begin();
        var first = snapshot.Open(new("here", "a", null), new());
        db.Execute("DELETE FROM a; UPDATE b SET id = -id");

        Assert.Equal(4500, first.Read().Zip(snapshot.Open(new("here", "b", null), new()).Read())
            .Count(pair => pair.First.Values[0]!.Equals(pair.Second.Values[0])));
    }

    [Fact]
    public void A_table_that_was_truncated_and_reloaded_never_looks_empty()
    {
        db.Execute("CREATE TABLE a AS SELECT 1 AS id; CREATE TABLE b AS TABLE a; CREATE TABLE c AS TABLE a; CREATE VIEW v AS TABLE b");
        var snapshot = Begin();
        var first = snapshot.Open(new("here", "a", null), new());
        db.Execute("UPDATE a SET id = 2; TRUNCATE b; INSERT INTO b VALUES (2)");
        var second = snapshot.Open(new("here", "v", null), new());

        Assert.Equal([2L, 2L], first.Read().Concat(second.Read()).Select(feature => feature.Values[0]));
        db.Execute("TRUNCATE c; INSERT INTO c VALUES (3)");
        Assert.Contains("was being reloaded", Assert.Throws<StorageException>(() => snapshot.Open(new("here", "c", null), new())).Message);
    }

    [Theory]
    [InlineData("PRIMARY KEY")]
    [InlineData("")]
    public void Order_and_fingerprint_follow_the_content_and_not_the_storage(string key)
    {
        db.Execute(
            $"CREATE TABLE t (code text {key}, g geometry); INSERT INTO t SELECT 'n' || i, ST_Point(i, 0) FROM generate_series(1, 20) i");
        string Fingerprint(string change)
        {
            db.Execute(change);
            var source = Table("t");
            Assert.Equal(20, source.Read().Count());
            return source.Fingerprint();
        }

        var original = Fingerprint("SELECT 1");
        Assert.Equal(original, Fingerprint("UPDATE t SET code = code WHERE code < 'n2'"));
        var moved = Fingerprint("UPDATE t SET g = ST_Point(3, 0.001) WHERE code = 'n3'");
        Assert.Equal(3, new[] { original, moved, Fingerprint("UPDATE t SET code = 'n3 ' WHERE code = 'n3'") }.Distinct().Count());
    }

    [Fact]
    public void A_box_is_answered_by_the_spatial_index_even_through_a_view_in_another_CRS()
    {
        db.Execute("""
            CREATE TABLE t (id serial PRIMARY KEY, g geometry(Point, 4326));
            INSERT INTO t (g) SELECT ST_Point(-3 + x * 0.03, 51 + y * 0.03, 4326) FROM generate_series(0, 139) x, generate_series(0, 139) y;
            CREATE INDEX ON t USING gist (g); CREATE VIEW v AS TABLE t; ANALYZE t
            """);

        // A new connection, whose count of rows read does not include the index build.
        db.Database.DataSource.Clear();
        var source = Table("v");

        Assert.True(source.LimitTo(new Envelope(520_000, 530_000, 180_000, 190_000), Grid, source.ReadCrs()!));
        var ids = source.Read().Select(feature => $"{feature.Values[0]}").ToHashSet();
        Assert.InRange(snapshots[0].Session.Scalar<long>(
            "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relname = 't'"), 1, 100);
        var inside = db.Rows("SELECT id FROM t WHERE ST_Transform(g, 27700) && ST_MakeEnvelope(520000, 180000, 530000, 190000, 27700)")
            .ToHashSet();
        Assert.InRange(inside.Count, 10, 20);
        Assert.Superset(inside, ids);
    }

    [Fact]
    public void A_long_name_that_was_shortened_is_found_again()
    {
        var (first, second) = (new string('é', 40) + " Rank", new string('é', 40) + " Score");
        db.Execute($"CREATE TABLE t ({Sql.Name(Sql.Shorten(first))} int, {Sql.Name(Sql.Shorten(second))} int)");

        Assert.Equal([Sql.Shorten(first), second], Begin().Open(new("here", "t", null), new() { ExpectedColumns = [second] }).Columns);
    }

    private Snapshot Begin()
    {
        snapshots.Add(new Snapshot(db.Database, default));
        return snapshots[^1];
    }

    private PostGisSource Table(string name) => Begin().Open(new("here", name, null), new());

    private PostGisSource Query(string sql) => Begin().Open(new("here", null, sql), new());
}
