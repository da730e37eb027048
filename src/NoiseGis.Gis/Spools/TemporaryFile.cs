using Microsoft.Win32.SafeHandles;

namespace NoiseGis.Gis.Spools;

/// <summary>A file that is gone once it is closed, or the process ends.</summary>
internal static class TemporaryFile
{
    public static SafeFileHandle Create()
    {
        var path = Path.GetTempFileName();
        var handle = File.OpenHandle(
            path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose);
        if (!OperatingSystem.IsWindows())
        {
            // Windows removes it even if the process is killed. Elsewhere it has to lose its name now.
            File.Delete(path);
        }

        return handle;
    }

    public static void Read(SafeFileHandle file, Span<byte> bytes, long offset)
    {
        for (var done = 0; done < bytes.Length;)
        {
            var read = RandomAccess.Read(file, bytes[done..], offset + done);
            done += read > 0 ? read : throw new IOException("A temporary file was cut short.");
        }
    }
}
