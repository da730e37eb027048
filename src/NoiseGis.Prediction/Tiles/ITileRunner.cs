namespace NoiseGis.Prediction.Tiles;

/// <summary>Calculates tiles, here or on other machines.</summary>
internal interface ITileRunner
{
    /// <param name="jobs">Cut on demand, by one thread at a time. A job's bytes last until the next is cut.</param>
    /// <param name="finished">Takes a job's fingerprint, its ordinals and its result, in any order.</param>
    /// <param name="step">Advanced by the number of sites done.</param>
    void Run(IEnumerable<TileJob> jobs, Action<string, long[], byte[]> finished, Step step);
}
