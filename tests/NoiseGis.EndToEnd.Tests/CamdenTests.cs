using System.Text.Json.Nodes;
using NoiseGis.Testing.Databases;

namespace NoiseGis.EndToEnd.Tests;

/// <summary>Real Camden, through the command line, however the work is cut up.</summary>
public sealed class CamdenTests(CamdenRun plain) : IClassFixture<CamdenRun>, IDisposable
{
    private readonly TempFolder folder = new();

    private string Out => folder.PathOf("out");

    private string Store => Path.Combine(Out, ".noisegis-tiles");

    private int StoredTiles => Directory.Exists(Store) ? Directory.GetFiles(Store, "*.tile").Length : 0;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_census_household_is_in_a_building_and_the_layers_add_up_to_the_summary()
    {
        Tool.Run("run", CamdenRun.Project, "--out", Out).Succeeded();
        var outputs = new OutputSet(Out);
        var summary = outputs.Summary;
        Assert.Equal(20_928, outputs.Number("SELECT count(*) FROM receptors"));
        Assert.Equal(97_534, outputs.Number("SELECT sum(households) FROM receptors WHERE zone IS NOT NULL"), 0.5);
        Assert.Equal((double)summary["households"]!,
            outputs.Number("SELECT sum(households) FROM receptors WHERE status <> 'outside_study_area'"), 0.5);
        Assert.Equal((double)summary["options"]!["ds"]!["pv"]!, outputs.Number("SELECT sum(pv) FROM valuation"), 1.0);
        Assert.Equal((double)summary["options"]!["ds"]!["pv"]!, outputs.Number("SELECT sum(pv) FROM distribution"), 1.0);
        Assert.Equal((double)summary["households"]!, outputs.Number("SELECT sum(households_ds_2042) FROM facades"), 0.5);
        Assert.Equal((double)summary["options"]!["ds"]!["households_above_68"]!,
            outputs.Number("SELECT sum(households_ds_2042) FROM facades WHERE level_ds_2042 > 68"), 0.5);
    }

    [Theory]
    [InlineData("<", 1)]
    [InlineData(">", -1)]
    public void Homes_on_relieved_streets_gain_and_those_on_loaded_streets_lose(string flowWithScheme, int sign)
    {
        var values = plain.Outputs.Rows($"""
            SELECT v.pv_exact FROM valuation v JOIN receptors r USING (id)
            JOIN links l ON l.id = r.dominant_link_dm_2042 AND l.id = r.dominant_link_ds_2042
            WHERE l.flow_ds_2042 {flowWithScheme} l.flow_dm_2042 AND r.level_dm_2042 > 65
            """).ConvertAll(row => sign * (double)row[0]);
        Assert.True(values.Count > 100);
        Assert.InRange(values.Count(value => value > 0), 0.98 * values.Count, values.Count);
    }

    [Fact]
    public void One_tile_on_three_threads_gives_the_same_results()
    {
        Tool.Run(Run("--set", "tiles.size=1000000", "--threads", "3")).Succeeded();
        Assert.Equal(1, new OutputSet(Out).RunFigure("tiles_predicted"));
        AssertSameAsPlain();
    }

    [Fact]
    public void A_killed_run_resumes_and_gives_the_same_results()
    {
        using (var first = new RunningTool(Tool.StartInfo(Run())))
        {
            first.WaitUntil(() => StoredTiles >= 5);
        }

        var kept = StoredTiles;
        Assert.False(File.Exists(Path.Combine(Out, "summary.json")));
        Tool.Run(Run()).Succeeded();
        Assert.Equal(kept, new OutputSet(Out).RunFigure("tiles_reused"));
        AssertSameAsPlain();
    }

    [Fact]
    public void A_rerun_after_one_link_changes_recalculates_a_few_tiles_and_gives_the_same_results()
    {
        var roads = JsonNode.Parse(File.ReadAllText(Needs.SharedData("camden/roads.geojson")))!;
        var link = roads["features"]!.AsArray().Select(feature => feature!["properties"]!)
            .First(each => (int)each["flow_dm_2027"]! != (int)each["flow_ds_2027"]!);
        link["flow_ds_2042"] = 1234;

        // At the default radius one link is heard in most of the borough, which would leave little to reuse.
        string[] near = Run("--set", "acoustics.search_radius=700");
        Tool.Run(near).Succeeded();
        var first = new OutputSet(Out).Results();
        string[] edited = [.. near, "--set", $"roads.source={folder.Write("roads.geojson", roads.ToJsonString())}"];
        Tool.Run(edited).Succeeded();
        var changed = new OutputSet(Out);
        var (predicted, reused) = (changed.RunFigure("tiles_predicted"), changed.RunFigure("tiles_reused"));
        Assert.InRange(predicted, 1, reused);
        var incremental = changed.Results();
        Assert.NotEqual(first, incremental);

        Tool.Run([.. edited, "--set", "tiles.store_mb=0"]).Succeeded();
        Assert.Equal(changed.Results(), incremental);
    }

    [Fact]
    public void Two_workers_give_the_same_results_when_one_is_killed_in_the_middle_of_a_tile()
    {
        using var db = new TestDatabase(withPostGis: false);
        using var doomed = new RunningTool(db.ToolStartInfo("worker", "--threads", "1"));
        using var survivor = new RunningTool(db.ToolStartInfo("worker", "--threads", "1"));
        using var run = new RunningTool(db.ToolStartInfo(Run("--distributed", "--set", "tiles.worker_wait=300")));
        var unfinished = FreezeInsideATile(doomed, db);
        doomed.Kill();

        Assert.True(run.WaitForExit() == 0, string.Join('\n', run.Lines));
        Assert.Contains($"Tile {unfinished}: started", survivor.Lines);
        Assert.Equal(0, db.Scalar<long>("SELECT count(*) FROM noisegis.staged_tiles"));
        AssertSameAsPlain();
    }

    /// <summary>Stops a worker while it holds a tile, and returns the tile's number.</summary>
    private static long FreezeInsideATile(RunningTool worker, TestDatabase db)
    {
        for (var seen = 0; ; worker.Signal("CONT"))
        {
            worker.WaitUntil(() => worker.Lines is var lines && lines.Count > seen
                && lines[^1].EndsWith("started", StringComparison.Ordinal));
            worker.Signal("STOP");
            seen = worker.Lines.Count;
            var tile = long.Parse(worker.Lines.Last(line => line.EndsWith("started", StringComparison.Ordinal)).Split(' ', ':')[1], null);
            Thread.Sleep(200);
            if (db.Scalar<bool>("SELECT result IS NULL FROM noisegis.staged_tiles WHERE id = $1", tile))
            {
                return tile;
            }
        }
    }

    private string[] Run(params string[] more) => [.. CamdenRun.NearTheScheme, "--out", Out, .. more];

    private void AssertSameAsPlain() => Assert.Equal(plain.Outputs.Results(), new OutputSet(Out).Results());
}
