namespace NoiseGis.Prediction.Tiles;

/// <summary>Calculates one tile at a time with all threads, loading the next meanwhile so that no core waits.</summary>
internal sealed class LocalTileRunner(RunContext context) : ITileRunner
{
    public void Run(IEnumerable<TileJob> jobs, Action<string, long[], byte[]> finished, Step step)
    {
        using var queue = jobs.GetEnumerator();
        (TileJob Job, LoadedTile Tile)? LoadNext() =>
            queue.MoveNext() ? (queue.Current, new LoadedTile(queue.Current.Bytes)) : null;

        for (var current = LoadNext(); current is var (job, tile);)
        {
            var loading = context.Threads > 1 ? Task.Run(LoadNext) : null;
            try
            {
                var result = tile.Calculate(context.Threads, count => step.Advance(count), context.Cancel);
                finished(job.Fingerprint, job.Ordinals, result);
            }
            finally
            {
                // Even after a failure, the loader must have let go of the study's files before they are closed.
                ((Task?)loading)?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
            }

            current = loading is null ? LoadNext() : loading.GetAwaiter().GetResult();
        }
    }
}
