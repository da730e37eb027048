using System.Diagnostics;
using System.Text.Json.Nodes;
using NoiseGis.Gis;
using NoiseGis.Gis.PostGis;
using NoiseGis.Testing.Databases;

namespace NoiseGis.EndToEnd.Tests.PostGis;

/// <summary>The built tool, reading from and publishing to names that would break unquoted SQL.</summary>
public sealed class ScheduledRunTests : IDisposable
{
    private const string Homes = "\"a\"\"; drop table x\"";
    private const string Schema = "\"b\"\"; drop table x\"";

    private readonly TestDatabase db = new();
    private readonly TempFolder folder = new();
    private readonly string project;

    public ScheduledRunTests()
    {
        db.Execute($"""
            CREATE TABLE x (); CREATE TABLE {Homes} AS
            SELECT i AS id, 70.0 AS level_dm, 64.0 AS level_ds, ST_Point(529000 + i, 184000, 27700) AS geom FROM generate_series(1, 50) i
            """);
        project = folder.Write("project.toml", """
            scheme.years = [2027, 2042]
            receptors.source = 'postgis:public.a"; drop table x'
            output.postgis = 'b"; drop table x'
            """);
    }

    private string SummaryPath => folder.PathOf("out/summary.json");

    public void Dispose()
    {
        db.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void A_run_is_skipped_until_something_changes_and_users_views_follow_the_rerun()
    {
        var first = Run(ifChanged: true);
        db.Execute($"CREATE VIEW mine AS SELECT DISTINCT level_ds_2027 FROM {Schema}.receptors");
        Assert.Equal(first, db.RunTool("run", project, "--if-changed", "--json").Succeeded().Output);

        db.Execute($"UPDATE {Homes} SET level_ds = 61");
        Run(ifChanged: true);
        Run(ifChanged: true, "scheme.years=[2027,2040]");
        db.Execute($"DROP TABLE {Schema}.annoyance");
        Run(ifChanged: true, "scheme.years=[2027,2040]");

        // Files from some other run must not be left beside the tables.
        File.WriteAllText(SummaryPath, first);
        Run(ifChanged: true, "scheme.years=[2027,2040]");

        Assert.Equal(["61"], db.Rows("TABLE mine"));
        Assert.Equal(0, db.Scalar<long>("SELECT count(*) FROM x"));
        var history = db.RunTool("db", "runs", "--json").Succeeded().Output;
        var runs = JsonNode.Parse(history)!.AsArray();
        Assert.Equal(
            ["succeeded", "succeeded", "succeeded", "succeeded", "skipped", "succeeded"], runs.Select(run => (string?)run!["status"]));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(first), runs[^1]!["summary"]));
        Assert.Equal((2040, 50), ((int)runs[0]!["settings"]!["scheme"]!["years"]![1]!, (int)runs[0]!["inputs"]![0]!["features"]!));
        Assert.DoesNotContain(db.Owner.Password!, history);
    }

    [Fact]
    public void A_skipped_strict_run_still_fails_on_the_cautions_of_the_results_that_stand()
    {
        db.Execute($"UPDATE {Homes} SET level_ds = level_dm");
        Run();

        var skipped = db.RunTool("run", project, "--if-changed", "--strict");

        Assert.Equal(4, skipped.ExitCode);
        Assert.StartsWith("Skipped", skipped.Output, StringComparison.Ordinal);
        Assert.Contains("warning option_changes_nothing (1): CAUTION", skipped.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("process", "it was killed")]
    [InlineData("connection", "could not publish")]
    public void A_kill_in_the_middle_of_publishing_leaves_the_previous_files_and_tables_whole(string victim, string recorded)
    {
        Run();
        var before = (Tables(), File.ReadAllText(SummaryPath));
        db.Execute($"UPDATE {Homes} SET level_ds = 61; DELETE FROM {Homes} WHERE id = 50");
        using (HoldUpPublishing())
        using (var run = Start())
        {
            var backend = AwaitHeldUp();
            Assert.Equal(before.Item1, Tables());
            if (victim == "process")
            {
                run.Kill();
            }
            else
            {
                db.Execute("SELECT pg_terminate_backend($1)", backend);
                Assert.Equal(3, Processes.Finish(run).ExitCode);
            }

            Await(() => db.Scalar<long>("SELECT count(*) FROM pg_locks WHERE pid = $1", backend) == 0);
        }

        Assert.Equal(before, (Tables(), File.ReadAllText(SummaryPath)));
        Assert.Matches($" 2 .* failed .*{recorded}.*\n.* 1 .* succeeded .* 50 households; ds PV £", db.RunTool("db", "runs", project)
            .Succeeded().Output);
        Run(ifChanged: true);
        Assert.Equal(["49|61"], db.Rows($"SELECT count(*), max(level_ds_2027) FROM {Schema}.receptors"));
    }

    [Fact]
    public void A_second_run_waits_for_the_first_and_then_reads_the_newer_data()
    {
        Run();
        using var holder = HoldUpPublishing();
        using var first = Start();
        AwaitHeldUp();
        using var second = Start();
        Assert.Contains("Another run is using the schema", second.StandardError.ReadLine());
        db.Execute($"UPDATE {Homes} SET level_ds = 58");
        holder.Execute("ROLLBACK");

        Processes.Finish(first).Succeeded();
        Processes.Finish(second).Succeeded();
        Assert.Equal(["58|-12"], db.Rows($"SELECT DISTINCT level_ds_2027, change_db FROM {Schema}.receptors, {Schema}.valuation"));
        Assert.True(db.Scalar<bool>(
            $"SELECT a.ended_at < b.started_at FROM {Schema}.noisegis_runs a, {Schema}.noisegis_runs b WHERE a.id = 2 AND b.id = 3"));
    }

    [Fact]
    public void Files_that_cannot_be_replaced_or_bad_input_leave_the_tables_as_they_were()
    {
        Run();
        var before = Tables();
        db.Execute($"UPDATE {Homes} SET level_ds = 61");
        folder.Write("out/receptors.geojson", "The user's own file, which is found to be in the way only at the swap.");
        Assert.Throws<StorageException>(() => Run(ifChanged: false, "output.geojson=true"));

        db.Execute($"UPDATE {Homes} SET level_ds = NULL WHERE id = 7");

        Assert.Contains("(id 7)", Assert.Throws<InputException>(() => Run()).Message);
        Assert.Equal(before, Tables());
        Assert.Equal(["succeeded|False", "failed|False", "failed|True"],
            db.Rows($"SELECT status, concat(error) LIKE '%id 7%' FROM {Schema}.noisegis_runs ORDER BY id"));
    }

    [Fact]
    public void The_PG_variables_are_enough_and_a_newer_schema_is_refused_before_any_work()
    {
        var init = Tool.StartInfo("db", "init", project);
        (init.Environment["PGHOST"], init.Environment["PGPORT"], init.Environment["PGDATABASE"]) = (db.Owner.Host, $"{db.Owner.Port}",
            db.Name);
        (init.Environment["PGUSER"], init.Environment["PGPASSWORD"]) = (db.Owner.Username, db.Owner.Password);
        Processes.Run(init).Succeeded();
        db.Execute($"INSERT INTO {Schema}.noisegis_migrations VALUES ('results', 999)");

        var refused = db.RunTool("run", project);

        Assert.Equal(3, refused.ExitCode);
        Assert.Contains("from a newer NoiseGis", refused.Error);
        Assert.False(File.Exists(SummaryPath));
    }

    [Fact]
    public void A_missing_or_misplaced_connection_is_bad_input_and_shows_no_password()
    {
        ProcessResult[] results =
        [
            Tool.Run("run", project),
            Tool.Run("check", project, "--set", $"receptors.source={db.Url}"),
            Tool.Run("db", "runs", db.Url),
            Tool.Run("db", "runs", project, $"password={db.Owner.Password}"),
        ];

        Assert.Contains("No database connection is set", results[0].Error);
        Assert.All(results, result => Assert.Equal(2, result.ExitCode));
        Assert.All(results, result => Assert.DoesNotContain(db.Owner.Password!, result.Error + result.Output));
    }

    private static void Await(Func<bool> condition) =>
        Assert.True(SpinWait.SpinUntil(() =>
        {
            Thread.Sleep(100);
            return condition();
        }, TimeSpan.FromMinutes(3)));

    private string Run(bool ifChanged = false, params string[] settings) => db.Run(folder, project, settings, ifChanged);

    private Process Start() => Processes.Start(db.ToolStartInfo("run", project, "--quiet"));

    private string Tables() => string.Join('\n', db.Rows(
        $"SELECT t::text FROM {Schema}.receptors t UNION ALL SELECT t::text FROM {Schema}.valuation t UNION ALL SELECT t::text FROM {Schema}.annoyance t ORDER BY 1"));

    /// <summary>Stops a run after it has rewritten the receptors and before it has rewritten the annoyance.</summary>
    private Session HoldUpPublishing()
    {
        var holder = new Session(db.Database, default);
        holder.Execute($"BEGIN; LOCK {Schema}.annoyance IN SHARE MODE");
        return holder;
    }

    private int AwaitHeldUp()
    {
        var backend = 0;
        Await(() => (backend = db.Scalar<int>(
            """
            SELECT pid FROM pg_locks waiting JOIN pg_locks held USING (pid, database) JOIN pg_database d ON d.oid = database
            WHERE datname = current_database() AND NOT waiting.granted AND held.relation = $1::regclass AND held.mode = 'RowExclusiveLock'
            """,
            $"{Schema}.receptors")) != 0);
        return backend;
    }
}
