namespace NoiseGis.Reporting.Files;

/// <summary>Locks that the operating system drops when their process dies.</summary>
internal static class FileLocks
{
    public static bool IsFileFailure(Exception failure) => failure is IOException or UnauthorizedAccessException;

    /// <summary>Creates and holds a lock file, which goes when it is disposed.</summary>
    public static FileStream Take(string path) =>
        new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 1, FileOptions.DeleteOnClose);

    public static FileStream? TryTake(string path)
    {
        try
        {
            return Take(path);
        }
        catch (Exception failure)
            when (failure is IOException || (failure is UnauthorizedAccessException && OperatingSystem.IsWindows()))
        {
            // Windows denies access to a file that its last holder is still deleting.
            return null;
        }
    }

    /// <summary>Whether another program has the file open in a way that forbids replacing it.</summary>
    public static bool IsHeld(string path)
    {
        try
        {
            File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None).Dispose();
            return false;
        }
        catch (IOException)
        {
            return File.Exists(path);
        }
    }
}
