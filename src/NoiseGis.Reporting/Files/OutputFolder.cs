using System.Diagnostics;
using NoiseGis.Gis.GeoJson;

namespace NoiseGis.Reporting.Files;

/// <summary>Replaces a set of files in a folder together, or not at all. Safe for several processes at once.</summary>
internal sealed class OutputFolder(string path)
{
    private readonly string folder = Path.GetFullPath(path);

    /// <summary>How long to wait for a virus scanner or a backup to let go of a file.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>The set may include GeoJSON layers, so those of an earlier run go with the rest of it.</summary>
    public bool HoldsLayers { get; init; }

    /// <summary>Has the files written to an empty folder, then swaps them for the earlier set.</summary>
    /// <param name="write">Given the folder to write to.</param>
    /// <exception cref="StorageException">
    /// The earlier set is as it was. The message says where the new one is, if it is whole.
    /// </exception>
    public void Replace(Action<string> write, CancellationToken cancel = default)
    {
        try
        {
            Directory.CreateDirectory(folder);
            using var staging = Begin(cancel);
            write(staging.NewFiles);
            staging.FlushToDisk();
            cancel.ThrowIfCancellationRequested();
            Commit(staging, cancel);
        }
        catch (Exception failure) when (FileLocks.IsFileFailure(failure))
        {
            throw new StorageException(
                $"Cannot write the results to {folder}: {failure.Message.TrimEnd('.')}. "
                + "Check the disk's free space and the folder's permissions, or choose another folder with --out.",
                failure);
        }
    }

    private Staging Begin(CancellationToken cancel)
    {
        using var turn = TakeTurn(cancel);
        Staging.RecoverAbandoned(folder);
        return Staging.Create(folder);
    }

    private void Commit(Staging staging, CancellationToken cancel)
    {
        try
        {
            using var turn = TakeTurn(cancel);
            Staging.RecoverAbandoned(folder);
            var names = staging.Names;
            var earlier = EarlierFiles(names);
            if (Obstacle(names, earlier, cancel) is { } obstacle)
            {
                throw Kept(staging, obstacle, null);
            }

            staging.Swap(earlier);
        }
        catch (Exception failure) when (FileLocks.IsFileFailure(failure) && staging.IsWhole)
        {
            throw Kept(
                staging, $"The results in {folder} could not be replaced: {failure.Message.TrimEnd('.')}.", failure);
        }
    }

    /// <summary>A GeoPackage's journal goes too: SQLite would apply one left behind, corrupting the new file.</summary>
    private List<string> EarlierFiles(IReadOnlyList<string> names)
    {
        var journals = names.Where(name => name.EndsWith(".gpkg", StringComparison.Ordinal))
            .SelectMany(name => new[] { name + "-wal", name + "-shm", name + "-journal" });
        var layers = HoldsLayers
            ? Directory.EnumerateFiles(folder, "*.geojson").Where(IsOurLayer).Select(file => Path.GetFileName(file))
            : [];
        var candidates = names.Where(name => !IsLayer(name)).Concat(journals).Concat(layers);
        return [.. candidates.Where(name => File.Exists(Path.Combine(folder, name)))];
    }

    private static bool IsLayer(string name) => name.EndsWith(".geojson", StringComparison.Ordinal);

    public static bool IsOurLayer(string file)
    {
        try
        {
            return GeoJsonLayerWriter.Wrote(file);
        }
        catch (Exception failure) when (FileLocks.IsFileFailure(failure))
        {
            return false; // One that we cannot read is left alone.
        }
    }

    private string? Obstacle(IReadOnlyList<string> names, List<string> earlier, CancellationToken cancel)
    {
        // A layer's name, such as receptors.geojson, may well be that of the user's own input.
        var taken = names.Where(name => IsLayer(name) && File.Exists(Path.Combine(folder, name)));
        if (taken.Except(earlier).FirstOrDefault() is { } foreign)
        {
            return $"{Path.Combine(folder, foreign)} is in use or is not an earlier result, "
                + "and will not be overwritten. Move it, or choose another folder with --out.";
        }

        var open = Retry(
            () => earlier.FindAll(name => FileLocks.IsHeld(Path.Combine(folder, name))),
            until: held => held.Count == 0,
            Patience,
            cancel);
        var files = open.Select(name => name.Split(".gpkg-") is [var stem, _] ? stem + ".gpkg" : name).Distinct();
        return open.Count == 0
            ? null
            : $"Another program, such as QGIS or Excel, has {string.Join(" and ", files)} open in {folder}. "
                + "Close it, then run again or move the new results into that folder.";
    }

    private StorageException Kept(Staging staging, string why, Exception? cause)
    {
        var now = DateTime.Now.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);
        var stem = Path.Combine(folder, $"new-results-{now}");
        var kept = Enumerable.Range(1, int.MaxValue - 1)
            .Select(copy => copy == 1 ? stem : $"{stem}-{copy}").First(name => !Path.Exists(name));
        Directory.Move(staging.NewFiles, kept);
        return new StorageException(
            $"{why} The earlier results are unchanged, and the new ones are complete in {kept}", cause);
    }

    /// <summary>Runs hold this only while they rename files, so a wait is short.</summary>
    private FileStream TakeTurn(CancellationToken cancel)
    {
        var file = Path.Combine(folder, ".noisegis-lock");
        return Retry(() => FileLocks.TryTake(file), until: turn => turn is not null, Patience * 5, cancel)
            ?? FileLocks.Take(file);
    }

    private static T Retry<T>(Func<T> attempt, Func<T, bool> until, TimeSpan limit, CancellationToken cancel)
    {
        var clock = Stopwatch.StartNew();
        var result = attempt();
        while (!until(result) && clock.Elapsed < limit)
        {
            cancel.WaitHandle.WaitOne(50);
            cancel.ThrowIfCancellationRequested();
            result = attempt();
        }

        return result;
    }
}
