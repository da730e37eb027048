using System.Text.Json.Nodes;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>This build, taking over the database that each release left. See tests/compatibility.</summary>
public sealed class StoredDatabaseTests
{
    private const string History = "results.noisegis_runs";
    private const string Jobs = "noisegis_hangfire.job";

    public static TheoryData<string> Releases => [.. StoredRelease.Names];

    [Theory]
    [MemberData(nameof(Releases))]
    public void An_upgrade_and_a_run_keep_the_history_and_users_views_and_grants(string release)
    {
        var stored = new StoredRelease(release);
        using var restored = new RestoredDatabase(stored);
        var (before, jobs) = (Lasting(restored), restored.Cells(Jobs));

        restored.Run("db", "init", "--schema", "results");
        restored.Run("db", "init");
        Promise.AssertKept(before, Lasting(restored));
        Promise.AssertKept(jobs, restored.Cells(Jobs));

        // Another income gives another value, which shows whose results the view holds.
        var summary = restored.Publish("--set", "appraisal.gdhi=200");
        var viewed = restored.AsReader<double>("SELECT sum(pv) FROM results.my_homes");

        Promise.AssertKept(before, Lasting(restored));
        Assert.NotEqual(PresentValue(stored.Json("database")), PresentValue(summary), tolerance: 1);
        Assert.Equal(PresentValue(summary), viewed, tolerance: 1);
        Assert.Equal(
            "succeeded skipped failed succeeded",
            restored.AsReader<string>("SELECT string_agg(status, ' ' ORDER BY id) FROM results.my_runs"));

        // The newest run comes first. The others must read just as the release listed them.
        var listed = JsonNode.Parse(restored.Run("db", "runs", "--json"))!.AsArray();
        listed.RemoveAt(0);
        Promise.AssertKept(JsonFacts.Names(stored.Json("db-runs")), JsonFacts.Names(listed));
        Promise.AssertKept(JsonFacts.Values(stored.Json("db-runs")), JsonFacts.Values(listed));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_distributed_run_needs_no_init_and_stores_its_jobs_under_the_same_name(string release)
    {
        var stored = new StoredRelease(release);
        using var restored = new RestoredDatabase(stored);

        // Read first: a worker clears away jobs that finished more than a day ago.
        var promised = JobNames(restored, afterId: 0);
        var lastId = restored.Db.Scalar<long>($"SELECT max(id) FROM {Jobs}");
        var before = Lasting(restored);

        using var worker = new RunningTool(restored.StartInfo("worker", "--threads", "1"));
        var summary = restored.Publish(["--distributed", .. stored.SameFigures("town")]);

        Assert.Equal(Assert.Single(promised), Assert.Single(JobNames(restored, lastId)));
        Promise.AssertKept(before, Lasting(restored));
        Promise.AssertKept(JsonFacts.Names(stored.Json("database")), JsonFacts.Names(summary));
        Promise.AssertKept(JsonFacts.SummaryValues(stored.Json("database")), JsonFacts.SummaryValues(summary));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Tables_that_a_release_imported_can_be_replaced_under_the_same_names(string release)
    {
        using var restored = new RestoredDatabase(new StoredRelease(release));
        var before = restored.Columns("inputs");
        restored.Db.Execute("DELETE FROM inputs.roads");

        restored.Run("db", "import", "town.toml", "--replace");

        Promise.AssertKept(before, restored.Columns("inputs"));
        Assert.NotEmpty(restored.Db.Rows("SELECT id FROM inputs.roads"));
    }

    private static List<string> Lasting(RestoredDatabase restored) =>
        [.. restored.Cells(History), .. restored.Columns("results"), .. restored.UsersObjects()];

    private static double PresentValue(JsonNode summary) => (double)summary["options"]!["ds"]!["pv"]!;

    /// <summary>The type, its assembly and the method, by which Hangfire finds a job.</summary>
    private static List<string> JobNames(RestoredDatabase restored, long afterId) => restored.Db.Rows(
        $"""
        SELECT DISTINCT split_part(invocationdata ->> 'Type', ', Version=', 1), invocationdata ->> 'Method'
        FROM {Jobs} WHERE id > $1
        """,
        afterId);
}
