using System.Security.Cryptography;

namespace NoiseGis.Gis.Files;

/// <summary>Opens users' files, which may be missing, empty, huge, or open in another program.</summary>
internal static class InputFile
{
    /// <summary>Refuses a path that is not a readable file of a sensible size.</summary>
    public static void Check(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(Directory.Exists(path)
                ? $"{path} is a folder. Name a file in it."
                : $"{path} does not exist. Check the path: in a project file it is relative to that file.");
        }

        var file = new FileInfo(path);
        var target = file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        var bytes = target.Exists ? target.Length : 0;
        if (bytes == 0)
        {
            throw new InputException($"{file.Name} is empty. Export it again.");
        }

        if (bytes > Limits.FileBytes)
        {
            throw new InputException(
                $"{file.Name} is over the limit of {Limits.FileBytes >> 30} GB for a file. Split it.");
        }
    }

    public static FileStream Open(string path)
    {
        try
        {
            // Excel and QGIS hold their files open for writing.
            return new FileStream(
                path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 1 << 16);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new StorageException($"Cannot read {path}: {failure.Message}", failure);
        }
    }

    /// <summary>The file of the same name with another extension, in any case, or null.</summary>
    public static string? Beside(string path, string extension)
    {
        var usual = Path.ChangeExtension(Path.GetFullPath(path), extension);
        return File.Exists(usual)
            ? usual
            : Directory.EnumerateFiles(Path.GetDirectoryName(usual)!).Order(StringComparer.Ordinal)
                .FirstOrDefault(other => other.Equals(usual, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>SHA-256 of the files' bytes, one file after another.</summary>
    public static string Sha256(params IEnumerable<string> paths)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[1 << 16];
        foreach (var path in paths)
        {
            using var stream = Open(path);
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                hash.AppendData(buffer, 0, count);
            }
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Whether an exception from a library's parser is down to the bytes that it was given.</summary>
    /// <remarks>Given damaged bytes, they throw whatever their indexing and casts happen to throw.</remarks>
    public static bool IsDamage(Exception failure) =>
        failure is not (InputException or StorageException or OperationCanceledException);

    /// <param name="complaint">What to say after the file's name if the parser meets damage.</param>
    public static T Guard<T>(string path, string complaint, Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (Exception failure) when (IsDamage(failure))
        {
            throw new InputException($"{Path.GetFileName(path)} {complaint}", failure);
        }
    }
}
