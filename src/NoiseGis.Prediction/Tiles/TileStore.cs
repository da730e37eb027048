using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace NoiseGis.Prediction.Tiles;

/// <summary>
/// Finished tiles in a folder, by fingerprint, up to a size. It only ever saves time: a tile that is damaged or cannot
/// be read is calculated again. Thread-safe, and safe to share between runs.
/// </summary>
/// <param name="notify">Told once if tiles cannot be kept.</param>
internal sealed partial class TileStore(string folder, long boundBytes, Action<string> notify)
{
    // Trimming to below the bound saves listing the folder again for every tile.
    private const double TrimToShare = 0.8;
    private readonly Lock gate = new();
    private long? usedBytes;
    private bool unwritable;

    /// <summary>Keeps nothing.</summary>
    public static TileStore None { get; } = new("", 0, _ => { });

    public byte[]? Find(string fingerprint)
    {
        try
        {
            var path = PathOf(fingerprint);
            if (boundBytes == 0 || !File.Exists(path))
            {
                return null;
            }

            var stored = File.ReadAllBytes(path);
            var length = stored.Length - SHA256.HashSizeInBytes;
            if (length < 0 || !stored.AsSpan(length).SequenceEqual(SHA256.HashData(stored.AsSpan(0, length))))
            {
                return null;
            }

            File.SetLastWriteTimeUtc(path, DateTime.UtcNow);
            return stored[..length];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Keep(string fingerprint, byte[] result)
    {
        byte[] stored = [.. result, .. SHA256.HashData(result)];
        lock (gate)
        {
            try
            {
                if (!unwritable && stored.Length <= boundBytes)
                {
                    Write(PathOf(fingerprint), stored);
                }
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                unwritable = true;
                notify(
                    $"Finished tiles cannot be kept in {folder}, so the next run will calculate them again. "
                    + failure.Message);
            }
        }
    }

    [GeneratedRegex(@"^[0-9a-f]{64}\.tile(\.[0-9a-f]{32})?$")]
    private static partial Regex OwnFile();

    private string PathOf(string fingerprint) => Path.Combine(folder, fingerprint + ".tile");

    private void Write(string path, byte[] stored)
    {
        Directory.CreateDirectory(folder);
        usedBytes ??= OwnFiles().Sum(file => file.Length);
        if (usedBytes + stored.Length > boundBytes)
        {
            usedBytes = Trim((long)(boundBytes * TrimToShare) - stored.Length);
        }

        var part = $"{path}.{Guid.NewGuid():N}";
        File.WriteAllBytes(part, stored);
        File.Move(part, path, overwrite: true);
        usedBytes += stored.Length;
    }

    /// <summary>Removes the least recently used tiles, and returns the size of the rest.</summary>
    private long Trim(long toBytes)
    {
        var files = OwnFiles().OrderBy(file => file.LastWriteTimeUtc).ToList();
        var size = files.Sum(file => file.Length);
        foreach (var file in files.TakeWhile(_ => size > toBytes))
        {
            size -= file.Length;
            file.Delete();
        }

        return size;
    }

    private IEnumerable<FileInfo> OwnFiles() =>
        new DirectoryInfo(folder).EnumerateFiles().Where(file => OwnFile().IsMatch(file.Name));
}
