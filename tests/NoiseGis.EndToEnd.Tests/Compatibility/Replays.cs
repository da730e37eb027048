namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>The stored cases as this build runs them to keep their figures. Each is run when first asked for, and only once.</summary>
public sealed class Replays : IDisposable
{
    private readonly Dictionary<string, TempFolder> folders = [];
    private readonly Dictionary<(string Release, string Case), ProcessResult> results = [];

    /// <returns>What the case printed, and the folder that it writes to if it writes anything.</returns>
    internal (ProcessResult Result, string Folder) Of(string release, string name)
    {
        var stored = new StoredRelease(release);
        if (!folders.TryGetValue(release, out var folder))
        {
            folders[release] = folder = stored.Unpack();
        }

        if (!results.TryGetValue((release, name), out var result))
        {
            results[(release, name)] = result = CurrentBuild.Run(folder, [.. stored.Cases[name], .. stored.SameFigures(name)]);
        }

        return (result, folder.PathOf(Path.Combine("out", name)));
    }

    public void Dispose()
    {
        foreach (var folder in folders.Values)
        {
            folder.Dispose();
        }
    }
}
