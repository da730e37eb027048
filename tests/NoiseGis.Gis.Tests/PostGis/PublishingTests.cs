using NetTopologySuite.Geometries;
using NetTopologySuite.IO;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.History;
using NoiseGis.Testing.Databases;

namespace NoiseGis.Gis.Tests.PostGis;

public sealed class PublishingTests : IDisposable
{
    private const string Levels = "SELECT level FROM results.homes ORDER BY fid";

    private static readonly Column Level = new("level", ColumnType.Real, "Level (dB); it's \\ \"A\"");

    private readonly TestDatabase db = new();
    private readonly List<string> notices = [];

    public void Dispose() => db.Dispose();

    [Fact]
    public void A_layer_gets_its_rows_typed_geometry_a_key_an_index_comments_and_a_style()
    {
        Column[] columns = [new("id", ColumnType.Text, "ID"), new("n", ColumnType.Integer, "N"),
            new("ok", ColumnType.Boolean, "OK"), Level];
        OutputRow[] rows = [new(new WKTReader().Read("POLYGON Z ((0 0 1, 1 0 1, 1 1 1, 0 0 1))"), ["'é\0😀\ud800", 5L, true, 0.1]),
            new(Polygon.Empty, new object?[4])];
        Publish(new OutputLayer(
            "homes", "Homes", "It's all.", GeometryKind.MultiPolygon, columns, rows)
        { Qml = "<!DOCTYPE qgis><qgis/>" });

        Assert.Equal(
            ["1|SRID=27700;MULTIPOLYGON(((0 0,1 0,1 1,0 0)))|'é\ufffd😀\ufffd|5|True|0.1", "2|||||"],
            db.Rows("SELECT fid, ST_AsEWKT(geom), id, n, ok, level FROM results.homes ORDER BY fid"));
        Assert.Equal(["homes|MULTIPOLYGON|27700"], db.Rows("SELECT f_table_name, type, srid FROM geometry_columns"));
        Assert.Equal(["btree (fid)", "gist (geom)"],
            db.Rows("SELECT split_part(indexdef, 'USING ', 2) FROM pg_indexes WHERE tablename = 'homes' ORDER BY 1"));
        Assert.Equal([$"Homes. It's all.|{Level.Alias}"],
            db.Rows("SELECT obj_description('results.homes'::regclass), col_description('results.homes'::regclass, 6)"));
        Assert.Equal(["results|homes|geom|True"],
            db.Rows("SELECT f_table_schema, f_table_name, f_geometry_column, useasdefault FROM public.layer_styles"));
    }

    [Fact]
    public void A_rerun_leaves_exactly_the_new_rows_whatever_was_edited()
    {
        Publish(Homes(1, 2, 3));
        db.Execute("DELETE FROM results.homes WHERE fid = 2; INSERT INTO results.homes (fid) VALUES (0), (99)");
        Publish(Homes(1, 2, 7, 8));
        Assert.Equal(["1", "2", "7", "8"], db.Rows(Levels));

        Publish(Homes(5));
        Assert.Equal(["5|5"], db.Rows("SELECT level, ST_X(geom) FROM results.homes"));
        Assert.Equal(["homes", "noisegis_layers", "noisegis_migrations", "noisegis_runs"],
            db.Rows("SELECT tablename FROM pg_tables WHERE schemaname = 'results' ORDER BY 1"));
    }

    [Fact]
    public void Views_and_grants_survive_as_columns_and_layers_come_and_go()
    {
        var reader = db.AddRole().Username;
        Publish(Homes(1), Homes(2) with { Name = "extra" });
        db.Execute($"CREATE VIEW mine AS SELECT level FROM results.homes UNION ALL SELECT level FROM results.extra; GRANT SELECT ON results.homes TO {reader}");

        Publish(Homes(3) with { Columns = [Level with { Name = "night" }] });
        Assert.Equal([""], db.Rows("TABLE mine"));
        Assert.Equal(["3"], db.Rows("SELECT night FROM results.homes"));
        Assert.StartsWith("Not in the latest", db.Scalar<string>("SELECT obj_description('results.extra'::regclass)"));

        Publish(Homes(4), Homes(5) with { Name = "extra" });
        Assert.Equal(["4", "5"], db.Rows("TABLE mine"));
        Assert.True(db.Scalar<bool>("SELECT has_table_privilege($1, 'results.homes', 'SELECT')", reader));
    }

    [Fact]
    public void A_reader_in_a_transaction_neither_blocks_a_rerun_nor_sees_any_of_it()
    {
        Publish(Homes(1, 2), Homes(1, 2) with { Name = "later" });
        using var reader = new Session(db.Database, default);
        reader.Execute($"BEGIN ISOLATION LEVEL REPEATABLE READ; {Levels}");

        // The table that the reader has yet to touch changes its geometry type too.
        var line = new OutputRow(new LineString([new(0, 0), new(1, 1)]), [9.0]);
        Publish(Homes(9), Homes() with { Name = "later", Geometry = GeometryKind.MultiLineString, Rows = [line] });

        Assert.Equal(
            6, reader.Scalar<double>("SELECT sum(a.level + ST_X(b.geom)) FROM results.homes a FULL JOIN results.later b USING (fid)"));
        Assert.Equal(["9"], db.Rows(Levels));
        Assert.Equal(["MULTILINESTRING|27700"], db.Rows("SELECT type, srid FROM geometry_columns WHERE f_table_name = 'later'"));
    }

    [Fact]
    public void Until_the_commit_readers_see_the_previous_run_and_do_not_wait()
    {
        Publish(Homes(1, 2));
        using var run = Start();
        run.Prepare(CoordinateReference.BritishNationalGrid, [Homes(3)], "{}");

        Assert.Equal(["1", "2"], db.Rows($"SET lock_timeout = 100; {Levels}"));
        Assert.Equal(["running", "succeeded"], Statuses());
        run.Commit();
        Assert.Equal(["3"], db.Rows(Levels));
    }

    [Fact]
    public void A_reader_that_prevents_a_new_column_is_named_and_the_results_stand()
    {
        Publish(Homes(1));
        using var reader = new Session(db.Database, default);
        reader.Execute($"SET application_name = 'QGIS'; BEGIN; {Levels}");

        var failure = Assert.Throws<StorageException>(() => Publish(Homes(2) with { Columns = [Level with { Name = "night" }] }));

        Assert.Contains($"{db.Owner.Username} (QGIS, server process", failure.Message);
        Assert.Equal(["1"], db.Rows(Levels));
    }

    [Fact]
    public void A_new_CRS_is_taken_unless_a_view_pins_the_old_one()
    {
        Publish(Homes(1));
        db.Execute("CREATE VIEW mine AS TABLE results.homes");
        Assert.Contains("a view or rule uses it", Assert.Throws<StorageException>(() => Publish(CoordinateReference.Local, Homes(2)))
            .Message);
        Assert.Equal(["1"], db.Rows(Levels));

        db.Execute("DROP VIEW mine");
        foreach (var crs in new[] { CoordinateReference.FromEpsg(32630), CoordinateReference.Local, CoordinateReference.Local })
        {
            Publish(crs, Homes(2));
            Assert.Equal([$"POINT|{crs.Epsg ?? 0}|{crs.Epsg ?? 0}"],
                db.Rows("SELECT type, srid, ST_SRID(geom) FROM geometry_columns, results.homes"));
        }
    }

    [Fact]
    public void A_table_that_we_did_not_create_is_never_written_even_under_a_name_that_was_ours()
    {
        Publish(Homes(1));
        db.Execute("ALTER TABLE results.homes RENAME TO kept; CREATE TABLE results.homes AS TABLE results.kept");

        Assert.Contains("did not publish \"results\".\"homes\"", Assert.Throws<StorageException>(() => Publish(Homes(2))).Message);
        Publish(Homes(3) with { Name = "other" });
        Assert.Equal(["1", "1"], db.Rows("SELECT level FROM results.homes UNION ALL SELECT level FROM results.kept"));
    }

    [Fact]
    public void A_layer_that_gives_way_leaves_a_users_table_alone_and_the_rest_is_published()
    {
        var barriers = Homes(2) with { Name = "barriers", GivesWay = true };
        Publish(Homes(1));
        db.Execute("CREATE TABLE results.barriers AS SELECT 9 AS level");

        Publish(Homes(3), barriers);
        Assert.Equal(["3|9"], db.Rows("SELECT homes.level, barriers.level FROM results.homes, results.barriers"));

        db.Execute("DROP TABLE results.barriers");
        Publish(barriers);
        Publish(barriers);
        Assert.Equal(["2"], db.Rows("SELECT level FROM results.barriers"));
    }

    [Fact]
    public void A_failure_part_way_through_a_copy_publishes_nothing()
    {
        Publish(Homes(1));
        var rows = Homes(2, 3).Rows.Select((row, index) => index == 0 ? row : throw new IOException("The disk is gone."));

        Assert.Throws<IOException>(() => Publish(Homes(2), Homes() with { Name = "new", Rows = rows }));

        Assert.Equal(["1"], db.Rows(Levels));
        Assert.Null(db.Scalar<string>("SELECT to_regclass('results.new')::text"));
        Assert.Equal(["failed|The disk is gone.", "succeeded|"],
            db.Rows("SELECT status, error FROM results.noisegis_runs ORDER BY id DESC"));
    }

    [Fact]
    public void Names_that_differ_only_beyond_63_bytes_stay_apart()
    {
        var stem = "level_" + new string('x', 70);
        var layer = Homes() with
        {
            Columns = [Level with { Name = stem + "_2027" }, Level with { Name = stem + "_2042" }],
            Rows = [new(null, [1.0, 2.0])]
        };
        Publish(layer);
        Publish(layer with { Rows = [new(null, [3.0, 4.0])] });

        Assert.Equal(["1||3|4"], db.Rows("TABLE results.homes"));
    }

    [Fact]
    public void A_users_own_default_style_stays_the_default()
    {
        Publish(Homes(1) with { Qml = "<first/>" });
        db.Execute("""
            UPDATE layer_styles SET useasdefault = false;
            INSERT INTO layer_styles (f_table_schema, f_table_name, stylename, styleqml, useasdefault) VALUES ('results', 'homes', 'mine', '<mine/>', true)
            """);
        Publish(Homes(1) with { Qml = "<second/>" });

        Assert.Equal(["<second/>|False", "<mine/>|True"], db.Rows("SELECT styleqml::text, useasdefault FROM layer_styles ORDER BY id"));
    }

    [Fact]
    public void A_role_with_rights_on_one_schema_alone_can_publish_again_and_again()
    {
        var role = db.AddRole();
        db.ExecuteAsAdmin($"""
            CREATE SCHEMA results; GRANT USAGE, CREATE ON SCHEMA results TO {role.Username};
            REVOKE CREATE ON SCHEMA public FROM PUBLIC; REVOKE TEMP ON DATABASE {db.Name} FROM PUBLIC; ALTER ROLE {role.Username} SET search_path = ''
            """);
        using var database = new Database(role);
        Publish(database, CoordinateReference.Local, [Homes(1) with { Qml = "<qgis/>" }]);
        Publish(database, CoordinateReference.Local, [Homes(2) with { Qml = "<qgis/>" }]);

        Assert.Equal(
            2, database.Run("read", session => session.Scalar<double>("SELECT sum(level) FROM results.homes, results.layer_styles")));
        Assert.Contains("styles are in \"results\".\"layer_styles\"", notices.Single());
    }

    [Fact]
    public void PostGIS_is_created_by_a_role_that_may_and_used_on_the_same_connection()
    {
        using var bare = new TestDatabase(withPostGis: false);
        using var admin = new Database(bare.Admin);

        Assert.Contains("CREATE EXTENSION postgis",
            Assert.Throws<StorageException>(() => Publish(bare.Database, CoordinateReference.Local, [Homes(1)])).Message);
        Publish(admin, CoordinateReference.Local, [Homes(1)]);
        Assert.Equal(1, admin.Run("read", session => session.Scalar<double>("SELECT ST_X(geom) FROM results.homes")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_run_that_loses_its_connection_while_calculating_resumes_unless_it_was_overtaken(bool overtaken)
    {
        using var run = Start();
        db.Execute("SELECT pg_terminate_backend(backend_pid, 60000) FROM results.noisegis_runs");
        Assert.Equal(["failed"], Statuses());
        if (overtaken)
        {
            Publish(Homes(2));
            Assert.Contains("run 2 has published since",
                Assert.Throws<StorageException>(() => run.Prepare(CoordinateReference.Local, [Homes(1)], "{}")).Message);
        }
        else
        {
            run.Prepare(CoordinateReference.Local, [Homes(1)], "{}");
            run.Commit();
        }

        Assert.Equal([overtaken ? "2" : "1"], db.Rows(Levels));
        Assert.Equal(overtaken ? ["succeeded", "failed"] : ["succeeded"], Statuses());
    }

    private static OutputLayer Homes(params double[] levels) =>
        new("homes", "Homes", "", GeometryKind.Point, [Level], levels.Select(level => new OutputRow(new Point(level, 0), [level])));

    private IEnumerable<string> Statuses() =>
        db.Database.Run("read", session => new RunHistory(session, "results").Latest(9)).Select(run => run.Status);

    private RecordedRun Start(Database? database = null) =>
        new(database ?? db.Database, "results", "1.0", "{}", notices.Add, default) { Patience = TimeSpan.FromSeconds(1) };

    private void Publish(params OutputLayer[] layers) => Publish(CoordinateReference.BritishNationalGrid, layers);

    private void Publish(CoordinateReference crs, params OutputLayer[] layers) => Publish(db.Database, crs, layers);

    private void Publish(Database database, CoordinateReference crs, OutputLayer[] layers)
    {
        using var run = Start(database);
        try
        {
            run.Prepare(crs, layers, "{}");
            run.Commit();
        }
        catch (Exception failure)
        {
            run.Fail(failure.Message);
            throw;
        }
    }
}
