namespace NoiseGis.Reporting.Files;

/// <summary>
/// One run's working folder inside the output folder, and so on the same volume. A swap moves the earlier files into
/// "old", renames "new" to "ready", and moves those files out, so the output folder never mixes two runs. If the
/// process is killed, that one rename tells the next run whether to go back or forward.
/// </summary>
internal sealed class Staging(string folder, string root, FileStream owner) : IDisposable
{
    private const string Prefix = ".noisegis-staging-";

    /// <summary>Leaves first and arrives last, so that a script that finds it finds the whole set.</summary>
    private const string Seal = "summary.json";

    public string NewFiles => Path.Combine(root, "new");

    public IReadOnlyList<string> Names => NamesIn(NewFiles);

    /// <summary>The new set is all here, and the earlier one all in place.</summary>
    public bool IsWhole => Directory.Exists(NewFiles) && NamesIn(OldFiles).Count == 0;

    private string OldFiles => Path.Combine(root, "old");

    private string ReadyFiles => Path.Combine(root, "ready");

    public static Staging Create(string folder)
    {
        var root = Directory.CreateDirectory(Path.Combine(folder, Prefix + Guid.NewGuid().ToString("N")[..8])).FullName;
        var staging = new Staging(folder, root, FileLocks.Take(Path.Combine(root, "owner")));
        Directory.CreateDirectory(staging.NewFiles);
        return staging;
    }

    /// <summary>Finishes or undoes the swap of each run that died, and clears its files away.</summary>
    public static void RecoverAbandoned(string folder)
    {
        foreach (var root in Directory.GetDirectories(folder, Prefix + "*"))
        {
            if (FileLocks.TryTake(Path.Combine(root, "owner")) is { } owner)
            {
                using var dead = new Staging(folder, root, owner);
                var source = Directory.Exists(dead.ReadyFiles) ? dead.ReadyFiles : dead.OldFiles;
                Move(NamesIn(source), source, folder, overwrite: true);
            }
        }
    }

    /// <summary>Without this, a power cut could leave the new names on empty files.</summary>
    public void FlushToDisk()
    {
        foreach (var name in Names)
        {
            using var file = File.Open(
                Path.Combine(NewFiles, name), FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            file.Flush(flushToDisk: true);
        }
    }

    public void Swap(IEnumerable<string> earlier)
    {
        var names = Names;
        Directory.CreateDirectory(OldFiles);
        try
        {
            Move(earlier.OrderBy(name => name != Seal), folder, OldFiles);
            Directory.Move(NewFiles, ReadyFiles);
            Move(names, ReadyFiles, folder);
        }
        catch (Exception failure) when (FileLocks.IsFileFailure(failure))
        {
            if (Directory.Exists(ReadyFiles))
            {
                Move(names.Except(NamesIn(ReadyFiles)), folder, ReadyFiles);
                Directory.Move(ReadyFiles, NewFiles);
            }

            Move(NamesIn(OldFiles), OldFiles, folder);
            throw;
        }
    }

    public void Dispose()
    {
        try
        {
            // A swap neither finished nor undone holds the only copy of some files. The next run recovers it.
            var swapped = Directory.Exists(ReadyFiles);
            if (NamesIn(swapped ? ReadyFiles : OldFiles).Count == 0)
            {
                // "old" goes before "ready": left alone, it would be taken for a swap to undo.
                foreach (var part in new[] { OldFiles, NewFiles }.Where(Directory.Exists))
                {
                    Directory.Delete(part, recursive: true);
                }

                owner.Dispose();
                Directory.Delete(root, recursive: true);
            }
        }
        catch (Exception failure) when (FileLocks.IsFileFailure(failure))
        {
            // The results are sound. The next run tries again to clear up.
        }
        finally
        {
            owner.Dispose();
        }
    }

    private static List<string> NamesIn(string part) => Directory.Exists(part)
        ? [.. new DirectoryInfo(part).GetFiles().Select(file => file.Name).OrderBy(name => name == Seal)]
        : [];

    private static void Move(IEnumerable<string> names, string from, string to, bool overwrite = false)
    {
        foreach (var name in names)
        {
            File.Move(Path.Combine(from, name), Path.Combine(to, name), overwrite);
        }
    }
}
