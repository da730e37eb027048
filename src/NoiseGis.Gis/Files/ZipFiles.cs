using System.IO.Compression;

namespace NoiseGis.Gis.Files;

/// <summary>Opens zips, workbooks among them, and refuses any that would unpack beyond the limits.</summary>
internal static class ZipFiles
{
    private const long SmallBytes = 64L << 20;

    public static T Read<T>(string path, Func<ZipArchive, T> read)
    {
        using var stream = InputFile.Open(path);
        return InputFile.Guard(path, "is damaged, cut short or encrypted. Copy or save it again.", () =>
        {
            using var zip = new ZipArchive(stream);
            return read(zip);
        });
    }

    /// <summary>The stated sizes can be trusted, since an entry's stream ends at its stated size.</summary>
    public static void CheckSize(string path, IEnumerable<ZipArchiveEntry> entries)
    {
        var bytes = entries.Sum(entry => (double)(ulong)entry.Length);
        using var stream = InputFile.Open(path);
        if (bytes > Limits.UnzippedBytes || (bytes > SmallBytes && bytes > (double)stream.Length * Limits.ZipRatio))
        {
            throw new InputException(
                $"{Path.GetFileName(path)} unpacks to over the limit of {Limits.UnzippedBytes >> 30} GB, "
                + $"or of {Limits.ZipRatio} times its own size. Unzip it, or save its data as CSV or GeoPackage.");
        }
    }

    public static bool IsWorkbook(string path) => Read(path, zip =>
        zip.Entries.Any(entry => entry.FullName.Replace('\\', '/') is "xl/workbook.xml" or "xl/workbook.bin"));
}
