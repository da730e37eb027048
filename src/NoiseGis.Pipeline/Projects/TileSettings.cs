namespace NoiseGis.Pipeline.Projects;

/// <summary>The <c>[tiles]</c> section. Nothing in it changes a result.</summary>
/// <param name="StoreFolder">Null for the default, inside the output folder.</param>
/// <param name="StoreBytes">The store's bound; zero turns it off.</param>
/// <param name="WorkerWait">How long a distributed run goes on with no worker alive.</param>
internal sealed record TileSettings(double SizeM, string? StoreFolder, long StoreBytes, TimeSpan WorkerWait)
{
    public static TileSettings Read(SettingsTable table) => new(
        table.Number("size", 100, 1_000_000) ?? 1000,
        table.FilePath("store"),
        (long)((table.Number("store_mb", 0, 1e9) ?? 2048) * 1024 * 1024),
        TimeSpan.FromSeconds(table.Number("worker_wait", 0, 86_400) ?? 30));
}
