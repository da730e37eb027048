using System.Diagnostics;
using NoiseGis.Gis;
using NoiseGis.Gis.PostGis;
using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Prediction.Distributed;

/// <summary>Stages tiles for workers, a few ahead of them, and collects their results.</summary>
/// <param name="workerWait">How long to go on with no worker alive.</param>
internal sealed class DistributedTileRunner(Database database, TimeSpan workerWait, RunContext context) : ITileRunner
{
    // Enough to keep every worker busy, while the database holds only a sliver of a large study.
    private const int TilesAheadPerWorker = 8;

    private static readonly TimeSpan CollectInterval = TimeSpan.FromSeconds(0.1);
    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(1);

    private readonly TileQueue queue = new(database, context.Cancel);
    private readonly StagedTiles staged = new(database);
    private readonly Dictionary<long, Pending> pending = [];
    private Stopwatch? withoutWorkers;
    private int workers;

    public void Run(IEnumerable<TileJob> jobs, Action<string, long[], byte[]> finished, Step step)
    {
        using var unstaged = jobs.GetEnumerator();
        try
        {
            Stopwatch? sinceCheck = null;
            while (TopUp(unstaged))
            {
                if (sinceCheck is null || sinceCheck.Elapsed >= CheckInterval)
                {
                    CheckJobs();
                    CheckWorkers();
                    sinceCheck = Stopwatch.StartNew();
                }

                var results = staged.Collect([.. pending.Keys], context.Cancel);
                foreach (var (id, result) in results)
                {
                    var tile = pending[id].Tile;
                    pending.Remove(id);
                    finished(tile.Fingerprint, tile.Ordinals, result);
                    step.Advance(tile.Ordinals.Length);
                }

                context.Cancel.WaitHandle.WaitOne(results.Count == 0 ? CollectInterval : TimeSpan.Zero);
                context.Cancel.ThrowIfCancellationRequested();
            }
        }
        finally
        {
            DiscardPending();
        }
    }

    /// <summary>Stages more tiles, and says whether any is outstanding.</summary>
    private bool TopUp(IEnumerator<TileJob> unstaged)
    {
        while (pending.Count < TilesAheadPerWorker * Math.Max(1, workers) && unstaged.MoveNext())
        {
            var job = unstaged.Current;
            var id = staged.Stage(job.Bytes, context.Cancel);
            pending[id] = new Pending(job, queue.Enqueue(id, EngineVersion.Current));
        }

        return pending.Count > 0;
    }

    private void CheckJobs()
    {
        foreach (var (tile, jobId) in pending.Values)
        {
            if (queue.FailureOf(jobId) is { } cause)
            {
                throw new StorageException(FormattableString.Invariant(
                    $"The tile at {tile.Sites.West:0}, {tile.Sites.South:0} failed on every try: {cause}"));
            }
        }

        if (staged.CountOf([.. pending.Keys], context.Cancel) < pending.Count)
        {
            throw new StorageException(
                $"Database {database.Description}: this run's staged tiles were removed. "
                + "Run it again; it will resume.");
        }
    }

    private void CheckWorkers()
    {
        var engines = queue.WorkerEngines(context.Cancel);
        workers = engines.Count(engine => engine == EngineVersion.Current);
        if (workers > 0)
        {
            withoutWorkers = null;
            return;
        }

        var others = engines.Count == 0
            ? ""
            : $" Workers of version {string.Join(", ", engines.Distinct())} refuse its tiles.";
        var lack = $"No worker of version {EngineVersion.Current} is running on {database.Description}.{others}";
        if (withoutWorkers is null)
        {
            context.Notify($"{lack} Waiting {workerWait.TotalSeconds:0} s for one (tiles.worker_wait).");
            withoutWorkers = Stopwatch.StartNew();
        }

        if (withoutWorkers.Elapsed >= workerWait)
        {
            throw new StorageException($"{lack} Start one with \"noisegis worker\", or run without --distributed.");
        }
    }

    private void DiscardPending()
    {
        try
        {
            staged.Discard([.. pending.Keys]);
        }
        catch (StorageException failure)
        {
            // This must not hide why the run is ending, and a later run clears what is left.
            context.Notify(failure.Message);
        }

        pending.Clear();
    }

    /// <param name="Tile">Its bytes are stale by now.</param>
    private sealed record Pending(TileJob Tile, string JobId);
}
