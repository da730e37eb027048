using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Crs;

/// <summary>The .prj file that gives the CRS of a shapefile, a table or an ASCII grid.</summary>
internal static class PrjFile
{
    /// <summary>The file, and its .prj if it has one.</summary>
    public static string[] With(string path) => InputFile.Beside(path, ".prj") is { } prj ? [path, prj] : [path];

    public static CoordinateReference? Beside(string path)
    {
        var prj = InputFile.Beside(path, ".prj");
        var text = prj is null ? "" : new TextFile(prj).ReadStart(1 << 16).TrimEnd('\0');
        return string.IsNullOrWhiteSpace(text) ? null : CoordinateReference.Parse(text, Path.GetFileName(prj));
    }
}
