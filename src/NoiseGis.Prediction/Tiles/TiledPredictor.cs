using System.Buffers;
using MemoryPack;

namespace NoiseGis.Prediction.Tiles;

/// <summary>Finds levels tile by tile, from the store where a tile is unchanged.</summary>
internal sealed class TiledPredictor(SceneIndex scenes, TileStore store, ITileRunner runner, RunContext context)
{
    private readonly Lock gate = new();
    private readonly ArrayBufferWriter<byte> buffer = new();

    /// <summary>Summed over every call of <see cref="Predict"/>.</summary>
    public PredictionEffort Effort { get; private set; }

    /// <summary>Puts each site's levels into <paramref name="levels"/>, under the site's ordinal.</summary>
    public void Predict(SiteTiles sites, PredictionSettings settings, Spool<SiteLevels> levels, Step step)
    {
        runner.Run(UnstoredJobs(), Finished, step);

        IEnumerable<TileJob> UnstoredJobs()
        {
            foreach (var tile in sites.Tiles)
            {
                context.Cancel.ThrowIfCancellationRequested();
                var job = TileJob.Cut(scenes, tile, settings, buffer);
                if (store.Find(job.Fingerprint) is not { } stored)
                {
                    yield return job;
                    continue;
                }

                step.Advance(tile.Length);
                lock (gate)
                {
                    var points = File(stored, job.Ordinals, levels);
                    Effort = Effort with { PointsReused = Effort.PointsReused + points, TilesReused = Effort.TilesReused + 1 };
                }
            }
        }

        void Finished(string fingerprint, long[] ordinals, byte[] result)
        {
            store.Keep(fingerprint, result);
            lock (gate)
            {
                var points = File(result, ordinals, levels);
                Effort = Effort with { PointsPredicted = Effort.PointsPredicted + points, TilesPredicted = Effort.TilesPredicted + 1 };
            }
        }
    }

    /// <summary>Files a result's levels under the job's ordinals, and returns its count of points.</summary>
    private static int File(byte[] result, long[] ordinals, Spool<SiteLevels> levels)
    {
        var tile = MemoryPackSerializer.Deserialize<TileResult>(result)!;
        foreach (var (ordinal, site) in ordinals.Zip(tile.Sites))
        {
            levels.Put(ordinal, site);
        }

        return tile.Points;
    }
}
