using System.Buffers;

namespace NoiseGis.Prediction.Tiles;

/// <summary>Finds levels tile by tile, from the store where a tile is unchanged.</summary>
internal sealed class TiledPredictor(
    SceneIndex scenes, double tileSizeM, TileStore store, ITileRunner runner, RunContext context)
{
    private readonly Lock gate = new();
    private readonly ArrayBufferWriter<byte> buffer = new();

    /// <summary>Summed over every call of <see cref="Predict"/>.</summary>
    public PredictionEffort Effort { get; private set; }

    /// <summary>Puts each site's levels into <paramref name="levels"/>, under the site's ordinal.</summary>
    /// <param name="doing">The name of the step, whose progress is counted in <paramref name="unit"/>.</param>
    public void Predict(
        IEnumerable<(long Ordinal, SiteForm[] Forms)> sites,
        PredictionSettings settings,
        Spool<SiteLevels> levels,
        string doing,
        string unit)
    {
        using var tiles = new RecordFile<(long Row, long Column)>();
        var count = 0L;
        foreach (var (ordinal, forms) in sites)
        {
            context.Cancel.ThrowIfCancellationRequested();
            var box = SceneIndex.BoxOf(forms[0].Site);
            var tile = (IndexOfCentre(box.South, box.North), IndexOfCentre(box.West, box.East));
            tiles.Add(tile, ordinal, box, MemoryPackSerializer.Serialize(forms));
            count++;
        }

        using var step = context.Begin(doing, unit, count);
        runner.Run(UnstoredJobs(), Finished, step);

        IEnumerable<TileJob> UnstoredJobs()
        {
            foreach (var tile in tiles.Keys.Order().Select(key => tiles.Read(key).ToArray()))
            {
                context.Cancel.ThrowIfCancellationRequested();
                var job = TileJob.Cut(scenes, tile, settings, buffer);
                if (store.Find(job.Fingerprint) is not { } stored)
                {
                    yield return job;
                    continue;
                }

                step.Advance(tile.Length);
                File(stored, job.Ordinals, levels, reused: true);
            }
        }

        void Finished(string fingerprint, long[] ordinals, byte[] result)
        {
            store.Keep(fingerprint, result);
            File(result, ordinals, levels, reused: false);
        }
    }

    private long IndexOfCentre(double low, double high) => (long)Math.Floor((low + high) / 2 / tileSizeM);

    /// <summary>Files a result's levels under the job's ordinals, and counts its points.</summary>
    private void File(byte[] result, long[] ordinals, Spool<SiteLevels> levels, bool reused)
    {
        var tile = MemoryPackSerializer.Deserialize<TileResult>(result)!;
        lock (gate)
        {
            foreach (var (ordinal, site) in ordinals.Zip(tile.Sites))
            {
                levels.Put(ordinal, site);
            }

            Effort = Effort.WithTile(tile.Points, reused);
        }
    }
}
