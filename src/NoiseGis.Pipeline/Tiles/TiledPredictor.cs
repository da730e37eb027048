using NoiseGis.Acoustics;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Tiles;

/// <summary>Counts of the work behind a run's levels.</summary>
/// <param name="PointsPredicted">Calculated in this run.</param>
/// <param name="PointsReused">Taken from the tile store.</param>
internal readonly record struct PredictionEffort(long PointsPredicted, long PointsReused, int TilesPredicted, int TilesReused);

/// <summary>Finds levels tile by tile, from the store where a tile is unchanged.</summary>
internal sealed class TiledPredictor(Scenery scenery, TileStore store, ITileRunner runner, RunContext context)
{
    private readonly Lock gate = new();

    /// <summary>Summed over every call of <see cref="Predict"/>.</summary>
    public PredictionEffort Effort { get; private set; }

    /// <summary>Puts each site's levels into <paramref name="levels"/>, under the site's ordinal.</summary>
    /// <param name="settings">In place of the study's own.</param>
    /// <returns>The sites that have a note, or lack a level in some scenario, so that no others need be read to warn of them.</returns>
    public List<long> Predict(SiteTiles sites, Spool<SiteLevels> levels, Step step, PredictionSettings? settings = null)
    {
        var remarkable = new List<long>();
        runner.Run(UnstoredJobs(), Finished, step);
        return remarkable;

        IEnumerable<TileJob> UnstoredJobs()
        {
            foreach (var tile in sites.Tiles)
            {
                context.Cancel.ThrowIfCancellationRequested();
                var job = TileJob.Cut(scenery, tile, settings);
                if (store.Find(job.Fingerprint) is not { } stored)
                {
                    yield return job;
                    continue;
                }

                step.Advance(tile.Length);
                lock (gate)
                {
                    var points = LoadedTile.Unpack(stored, job.Ordinals, levels, remarkable);
                    Effort = Effort with { PointsReused = Effort.PointsReused + points, TilesReused = Effort.TilesReused + 1 };
                }
            }
        }

        void Finished(string fingerprint, long[] ordinals, byte[] result)
        {
            store.Keep(fingerprint, result);
            lock (gate)
            {
                var points = LoadedTile.Unpack(result, ordinals, levels, remarkable);
                Effort = Effort with { PointsPredicted = Effort.PointsPredicted + points, TilesPredicted = Effort.TilesPredicted + 1 };
            }
        }
    }
}
