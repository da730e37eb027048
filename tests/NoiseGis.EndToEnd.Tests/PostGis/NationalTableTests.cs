using System.Text.Json.Nodes;
using NoiseGis.Testing.Databases;

namespace NoiseGis.EndToEnd.Tests.PostGis;

/// <summary>
/// A strip of country 100 km long. Each 500 m has a road, a barrier, a home and a school, and each zone is 20 km long, so the
/// scheme's zone reaches far beyond what can be heard. The same tables, exported to files and so read whole, are the reference.
/// </summary>
public sealed class NationalTableTests : IDisposable
{
    private static readonly string[] Sections = ["receptors", "roads", "barriers", "zones"];

    private readonly TestDatabase db = new();
    private readonly TempFolder folder = new();

    public NationalTableTests() => db.Execute("""
        CREATE VIEW places AS SELECT i AS id, 400000 + i * 500 AS x FROM generate_series(0, 199) i;
        CREATE TABLE roads AS SELECT id, 9000 AS flow_dm, CASE id WHEN 82 THEN 20000 ELSE 9000 END AS flow_ds, 60 AS speed, id = 82 AS scheme,
            ST_MakeLine(ST_Point(x, 200000, 27700), ST_Point(x + 500, 200000, 27700)) AS geom FROM places;
        CREATE TABLE barriers AS SELECT id, 3 AS height, ST_MakeLine(ST_Point(x, 200010, 27700), ST_Point(x + 250, 200010, 27700)) AS geom FROM places;
        CREATE TABLE receptors AS SELECT id * 2 + n AS id, (ARRAY['dwelling', 'school'])[n + 1] AS use, 6 + id % 5 AS height,
            ST_MakeEnvelope(x + 240 + n * 50, 200030, x + 260 + n * 50, 200040 + id % 7, 27700) AS geom FROM places, generate_series(0, 1) n ORDER BY 1;
        CREATE TABLE zones AS SELECT i AS id, 100 * (i + 1) AS households, i + 1 AS imd_quintile,
            ST_MakeEnvelope(400000 + i * 20000, 199000, 420000 + i * 20000, 201000, 27700) AS geom FROM generate_series(0, 4) i
        """);

    public void Dispose()
    {
        db.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Only_the_schemes_surroundings_are_read_and_no_result_changes()
    {
        var (whole, part) = (Run("whole"), Run("part", Sections));

        AssertSameResults(whole, part);
        Assert.Equal(["barriers", "receptors", "roads", "zones"], ReadInPart(part));

        // The scheme is at 441 km, so the window runs from 433.75 to 448.75 km, and meets the two zones from 420 to 460 km.
        Assert.Equal((31, 2), (Features(part, "roads"), Features(part, "zones")));
        Assert.InRange(Features(part, "receptors"), 160, 161);
        Assert.Equal(0, db.Scalar<long>("""
            SELECT count(*) FROM part.receptors p JOIN whole.receptors w USING (id)
            WHERE (p.households, p.zone, p.status, p.level_dm_2027, p.level_ds_2042) IS DISTINCT FROM (w.households, w.zone, w.status, w.level_dm_2027, w.level_ds_2042)
            """));
        Assert.Equal(["80|21"],
            db.Rows("SELECT count(*) FILTER (WHERE use = 'dwelling'), count(*) FILTER (WHERE use = 'school') FROM part.receptors"));
    }

    [Fact]
    public void Whatever_is_read_from_a_file_still_gets_all_that_it_needs_from_the_tables()
    {
        // With no link marked, every link must be compared to find the scheme.
        db.Execute("ALTER TABLE roads DROP scheme");
        var whole = Run("whole");
        var (tableOfHomes, fileOfHomes) = (Run("a", "receptors", "roads"), Run("b", "roads", "barriers", "zones"));

        AssertSameResults(whole, tableOfHomes);
        Assert.Equal(["receptors", "zones"], ReadInPart(tableOfHomes));
        Assert.DoesNotContain("households_unplaced", tableOfHomes.ToJsonString());
        Assert.True(whole.Remove("run") && fileOfHomes.Remove("run"));
        Assert.Equal(whole.ToJsonString(), fileOfHomes.ToJsonString());
    }

    /// <summary>Each change is 30 km from the marked link.</summary>
    [Theory]
    [InlineData("UPDATE roads SET flow_ds = 3000 WHERE id = 142")]
    [InlineData("ALTER TABLE roads ADD tunnel_ds bool; UPDATE roads SET tunnel_ds = (id = 142)")]
    [InlineData("ALTER TABLE barriers ADD height_ds int DEFAULT 3; UPDATE barriers SET height_ds = 0 WHERE id = 142")]
    [InlineData("ALTER TABLE receptors ADD present_ds text; UPDATE receptors SET present_ds = (id <> 284)::text")]
    public void A_change_far_from_the_marked_links_is_read_too(string change)
    {
        var before = (double)Run("before")["households"]!;
        db.Execute(change);
        var (whole, part) = (Run("whole"), Run("part", Sections));

        Assert.True((double)whole["households"]! > before);
        AssertSameResults(whole, part);
        Assert.Contains("receptors", ReadInPart(part));
    }

    [Fact]
    public void Slight_changes_everywhere_leave_the_window_of_homes_as_it_was()
    {
        db.Execute("UPDATE roads SET flow_ds = 9100 WHERE NOT scheme");
        var (whole, part) = (Run("whole"), Run("part", Sections));

        AssertSameResults(whole, part);
        Assert.InRange(Features(part, "receptors"), 160, 161);
    }

    [Fact]
    public void Supplied_levels_need_only_the_zones_around_them()
    {
        db.Execute("DELETE FROM receptors WHERE id NOT BETWEEN 190 AND 210; ALTER TABLE receptors ADD level_dm int DEFAULT 70, ADD level_ds int DEFAULT 64");
        var (whole, part) = (Run("whole"), Run("part", "receptors", "zones"));

        AssertSameResults(whole, part);
        Assert.Equal(2, Features(part, "zones"));
    }

    [Fact]
    public void A_table_with_nothing_near_the_scheme_is_fine_unless_it_lies_wholly_elsewhere()
    {
        db.Execute("DELETE FROM barriers WHERE id BETWEEN 50 AND 120");
        Assert.Equal(0, Features(Run("part", Sections), "barriers"));

        db.Execute("UPDATE barriers SET geom = ST_Translate(geom, 0, 300000)");
        Assert.Contains("does not overlap", Assert.Throws<Gis.InputException>(() => Run("part", Sections)).Message);
    }

    private static void AssertSameResults(JsonObject whole, JsonObject part)
    {
        Assert.NotEqual(0, (double)whole["options"]!["ds"]!["pv_exact"]!);
        Assert.Equal((double)whole["households"]!, (double)part["households"]!);
        Assert.All(["pv", "pv_exact", "annual_benefit", "annoyed", "distribution", "households_above_68"],
            key => Assert.Equal(whole["options"]!["ds"]![key]!.ToJsonString(), part["options"]!["ds"]![key]!.ToJsonString()));
    }

    private static IEnumerable<string> ReadInPart(JsonObject summary) => summary["warnings"]!.AsArray()
        .Where(warning => (string?)warning!["code"] == "read_in_part").Select(warning => ((string)warning!["message"]!).Split(':')[0])
        .Order();

    private static int Features(JsonObject summary, string section) =>
        (int)summary["run"]!["inputs"]!.AsArray().Single(input => (string?)input!["name"] == section)!["features"]!;

    private JsonObject Run(string schema, params string[] fromDatabase)
    {
        string Export(string section) => folder.Write($"{section}.geojson", db.Scalar<string>($$$"""
            SELECT json_build_object('type', 'FeatureCollection', 'crs', '{"type": "name", "properties": {"name": "EPSG:27700"}}'::json,
                'features', json_agg(ST_AsGeoJSON(t.*)::json ORDER BY id))::text FROM {{{section}}} t
            """)!);
        var sources = Sections.Select(section =>
            $"{section}.source={(fromDatabase.Contains(section) ? $"postgis:public.{section}" : Export(section))}");
        return JsonNode.Parse(db.Run(folder, null, ["scheme.years=[2027,2042]", $"output.postgis={schema}", .. sources]))!.AsObject();
    }
}
