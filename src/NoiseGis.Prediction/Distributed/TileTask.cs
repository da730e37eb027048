using System.Diagnostics;
using Hangfire;
using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Prediction.Distributed;

/// <summary>The job that a worker runs. Hangfire stores its method's name, which must stay as it is.</summary>
/// <param name="engine">This worker's own.</param>
/// <param name="log">Takes a line for each tile.</param>
internal sealed class TileTask(StagedTiles staged, string engine, int threads, Action<string> log)
{
    /// <summary>Hangfire counts exceptions but not deaths, so a tile that exhausts memory needs a limit.</summary>
    internal const int MostStarts = 5;

    /// <summary>What Hangfire stores for this type. Every release shares its tables, so it is fixed.</summary>
    internal const string StoredName = "NoiseGis.Pipeline.Distributed.TileTask, NoiseGis.Pipeline";

    public string Engine => engine;

    /// <summary>Idempotent: a tile that is already finished, or whose run has gone, is passed over.</summary>
    /// <param name="queue">An argument, so that the attribute sends a retry back to it and not to the default.</param>
    [AutomaticRetry(Attempts = 2, DelaysInSeconds = [1, 2])]
    [Queue("{1}")]
    public void Calculate(long tile, string queue, CancellationToken cancel)
    {
        var wantedEngine = TileQueue.EngineOf(queue);
        if (wantedEngine != engine)
        {
            throw new InvalidOperationException(
                $"a worker of version {engine} refused it, since the run is version {wantedEngine}.");
        }

        if (staged.Start(tile, cancel) is not var (job, starts))
        {
            return;
        }

        if (starts > MostStarts)
        {
            throw new InvalidOperationException(
                $"it was started {MostStarts} times and never finished. "
                + "If workers run out of memory, give them more, or lower tiles.size.");
        }

        log($"Tile {tile}: started");
        var clock = Stopwatch.StartNew();
        try
        {
            staged.Finish(tile, new LoadedTile(job).Calculate(threads, null, cancel));
        }
        catch (OperationCanceledException)
        {
            staged.GiveBack(tile);
            throw;
        }

        log($"Tile {tile}: finished in {clock.Elapsed.TotalSeconds:0.0} s");
    }
}
