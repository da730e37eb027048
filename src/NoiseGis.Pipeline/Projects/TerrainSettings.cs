using NoiseGis.Gis;
using NoiseGis.Pipeline.Input;

namespace NoiseGis.Pipeline.Projects;

/// <summary>The <c>[terrain]</c> section.</summary>
/// <param name="Crs">Overrides the files' own CRS.</param>
internal sealed record TerrainSettings(SourceSettings Source, string? Crs)
{
    public static TerrainSettings? Read(SettingsTable root)
    {
        if (root.Value("terrain") is null)
        {
            return null;
        }

        var table = root.Table("terrain");
        var paths = table.Texts("source") ?? [];
        if (paths.Count == 0)
        {
            table.Problem(
                "source", "is missing. Give an ESRI ASCII grid or a GeoTIFF, a list of them, or a wildcard such as \"terrain/*.asc\".");
        }

        var source = new SourceSettings(
            table.Where("source"), [.. paths.Select(path => table.Resolve("source", path))], new SourceOptions());
        return new TerrainSettings(source, table.Text("crs"));
    }
}
