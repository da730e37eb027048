using System.Text.Json;

namespace NoiseGis.Testing.Viewers;

/// <param name="Colours">The colour of each feature, or null where the style does not draw it.</param>
internal sealed record QgisLayer(
    string Name,
    bool Valid,
    string Crs,
    Dictionary<string, string> Aliases,
    string[] Legend,
    string?[] Colours,
    string? Group,
    bool Visible);

/// <summary>What real QGIS makes of a project.</summary>
/// <param name="Units">0 for metres.</param>
/// <param name="Alone">Each table, opened without the project and named as in the GeoPackage.</param>
/// <param name="Pixels">The colours in the map as it opens.</param>
internal sealed record QgisView(string Title, string Crs, int Units, QgisLayer[] Layers, QgisLayer[] Alone, string[] Pixels)
{
    public static QgisView Open(string project)
    {
        using var scratch = new TempFolder();
        var script = Repository.PathOf("tests/NoiseGis.Testing/Viewers/open_in_qgis.py");
        var result = GisTools.Python("qgis", "python3-qgis", script, project, scratch.PathOf("map.png")).Succeeded();
        return JsonSerializer.Deserialize<QgisView>(result.Output, JsonSerializerOptions.Web)!;
    }
}
