using NoiseGis.Testing.Databases;
using NoiseGis.Testing.Samples;

namespace NoiseGis.EndToEnd.Tests;

public sealed class InterruptedRunTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string project;
    private readonly OutputSet outputs;

    public InterruptedRunTests() => (project, outputs) = (new Region(dwellings: 2000).Write(folder), new OutputSet(folder.PathOf("out")));

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_stop_signal_ends_the_run_with_130_and_leaves_the_earlier_outputs_whole()
    {
        Tool.Run("run", project).Succeeded();
        var before = outputs.Files();
        var store = folder.PathOf("tiles");

        // A shell's background jobs ignore SIGINT, so the test sends SIGTERM, which takes the same path.
        using var run = new RunningTool(
            Tool.StartInfo("run", project, "--threads", "1", "--set", "tiles.size=100", "--set", $"tiles.store={store}"));
        run.WaitUntil(() => Directory.Exists(store));
        run.Signal("TERM");
        Assert.Equal(130, run.WaitForExit());
        Assert.Equal(before, outputs.Files());
    }

    [Fact]
    public void Killing_the_coordinator_leaves_the_published_results_whole_and_the_next_run_succeeds()
    {
        const string Published = "SELECT count(*), sum(pv) FROM results.valuation";
        using var db = new TestDatabase();
        string[] publish = ["run", project, "--set", "output.postgis=results"];
        db.RunTool(publish).Succeeded();
        var (tables, files) = (db.Rows(Published), outputs.Files());

        string[] changed = [.. publish, "--distributed", "--set", "acoustics.ground=1", "--set", "tiles.size=200", "--set",
            "tiles.worker_wait=300"];
        using var worker = new RunningTool(db.ToolStartInfo("worker", "--threads", "1"));
        using (var coordinator = new RunningTool(db.ToolStartInfo(changed)))
        {
            coordinator.WaitUntil(() => worker.Lines.Count(line => line.Contains("finished", StringComparison.Ordinal)) >= 2);
        }

        Assert.Equal(tables, db.Rows(Published));
        Assert.Equal(files, outputs.Files());
        db.RunTool(changed).Succeeded();
        Assert.NotEqual(tables, db.Rows(Published));
        worker.Signal("TERM");
        Assert.Equal(0, worker.WaitForExit());
    }
}
