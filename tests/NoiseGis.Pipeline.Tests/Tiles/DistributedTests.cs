using MemoryPack;
using NoiseGis.Gis;
using NoiseGis.Gis.Spools;
using NoiseGis.Prediction.Distributed;
using NoiseGis.Prediction.Tiles;
using NoiseGis.Testing.Databases;

namespace NoiseGis.Pipeline.Tests.Tiles;

/// <summary>The run's side and the worker's, in one process, on a real database.</summary>
public sealed class DistributedTests : IDisposable
{
    private readonly TestDatabase db = new(withPostGis: false);
    private readonly SmallStudy study = new SmallStudy().Layer("roads", SmallStudy.Road).Layer("receptors", "x,y", "0,20");
    private readonly List<string> notices = [];

    public void Dispose()
    {
        study.Dispose();
        db.Dispose();
    }

    [Fact]
    public void A_run_with_no_workers_says_so_and_leaves_nothing_staged()
    {
        var failure = Assert.Throws<StorageException>(() => RunDistributed(waitSeconds: 0));
        Assert.Matches("^No worker of version .* Start one with \"noisegis worker\"", failure.Message);
        Assert.Contains("Waiting", notices.Single(), StringComparison.Ordinal);
        Assert.Equal(0, db.Scalar<long>("SELECT count(*) FROM noisegis.staged_tiles"));
    }

    [Fact]
    public void A_worker_of_another_version_takes_no_tile_and_is_named()
    {
        var started = new List<string>();
        using var worker = Serve("0.0.1-old", started.Add);
        var failure = Assert.Throws<StorageException>(() => RunDistributed(waitSeconds: 2));
        Assert.Contains("Workers of version 0.0.1-old refuse its tiles", failure.Message, StringComparison.Ordinal);
        Assert.Empty(started);
    }

    [Fact]
    public void A_job_that_reaches_the_wrong_version_is_still_refused() =>
        Assert.Contains("refused", Assert.Throws<InvalidOperationException>(() => Task("0.0.1-old", Assert.Fail)
            .Calculate(1, EngineVersion.Current, default)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_tile_that_keeps_failing_fails_the_run_with_its_cause()
    {
        var log = new List<string>();
        using var worker = Serve(EngineVersion.Current, log.Add);
        using var step = new Step("Predicting", "receptors", 1);
        var cutShort = new TileJob("", new byte[] { 2, 8 }, [0], new Box(530_000, 180_000, 531_000, 181_000));
        var runner = new DistributedTileRunner(db.Database, TimeSpan.FromMinutes(1), new RunContext());
        var failure = Assert.Throws<StorageException>(() => runner.Run([cutShort], (_, _, _) => Assert.Fail("It has no result."), step));
        Assert.Matches("^The tile at 530000, 180000 failed on every try: .*reached end", failure.Message);
        Assert.Equal(3, log.Count);
    }

    [Fact]
    public void A_job_run_twice_does_its_work_once_and_a_tile_that_kills_its_workers_is_given_up()
    {
        TileQueue.Prepare(db.Database, default);
        var scoped = study.Run().Study;
        using var scratch = new Scratch();
        var forms = scoped.Sites.First().Forms;
        var site = new StoredRecord(0, SceneIndex.BoxOf(forms[0].Site), MemoryPackSerializer.Serialize(forms));
        var scenes = new SceneIndex(scoped.Scenery, scoped.Scenarios.Count, scratch);
        var job = TileJob.Cut(scenes, [site], scoped.Project.Acoustics.Prediction, new()).Bytes;
        var staged = new StagedTiles(db.Database);
        var (sound, deadly) = (staged.Stage(job, default), staged.Stage(job, default));
        var log = new List<string>();
        Task(EngineVersion.Current, log.Add).Calculate(sound, EngineVersion.Current, default);
        Task(EngineVersion.Current, Assert.Fail).Calculate(sound, EngineVersion.Current, default);
        Assert.Equal(new LoadedTile(job).Calculate(1, null, default), staged.Collect([sound, deadly], default).Single().Result);

        db.Execute("UPDATE noisegis.staged_tiles SET starts = $1", TileTask.MostStarts);
        var failure = Assert.Throws<InvalidOperationException>(() => Task(EngineVersion.Current, Assert.Fail)
            .Calculate(deadly, EngineVersion.Current, default));
        Assert.Contains("never finished", failure.Message, StringComparison.Ordinal);
    }

    private TileTask Task(string engine, Action<string> log) => new(new StagedTiles(db.Database), engine, 1, log);

    private IDisposable Serve(string engine, Action<string> log)
    {
        var queue = new TileQueue(db.Database, default);
        var server = queue.Serve(Task(engine, log));
        Assert.True(SpinWait.SpinUntil(() => queue.WorkerEngines(default).Contains(engine), TimeSpan.FromMinutes(1)));
        return server;
    }

    private void RunDistributed(int waitSeconds) => study.Set($"database.connection={db.Url}", $"tiles.worker_wait={waitSeconds}")
        .Run(new RunContext { Distributed = true, Notify = notices.Add });
}
