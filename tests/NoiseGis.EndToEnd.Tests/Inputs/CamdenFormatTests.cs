using System.Text.Json.Nodes;

namespace NoiseGis.EndToEnd.Tests.Inputs;

/// <summary>The buildings and roads of Camden Town, where the scheme is. A short search radius keeps the runs quick.</summary>
public sealed class CamdenTown : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly Lazy<JsonObject> summary;

    public CamdenTown() => summary = new(
        () => Summaries.Of(CamdenRun.Project, [.. Quick, .. Layers.Select(layer => $"{layer.Section}.source='{layer.Path}'")]));

    internal static string[] Quick => ["appraisal.study_distance=50", "acoustics.search_radius=100", "acoustics.reflections=false"];

    internal (string Section, string Path)[] Layers =>
        field ??= [("receptors", Cut("buildings")), ("roads", Cut("roads")), ("zones", Needs.SharedData("camden/lsoa.geojson"))];

    internal JsonObject Summary => summary.Value;

    public void Dispose() => folder.Dispose();

    private string Cut(string name) => Gdal.Convert(
        Needs.SharedData($"camden/{name}.geojson"), folder.PathOf($"{name}.geojson"), "-spat", "528400", "183300", "529400", "184300");
}

public sealed class CamdenFormatTests(CamdenTown town) : IClassFixture<CamdenTown>, IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("gpkg")]
    [InlineData("shp")]
    [InlineData("shp.zip")]
    [InlineData("csv")]
    [InlineData("xlsx")]
    public void Each_format_gives_the_same_summary(string format)
    {
        string[] settings = format switch
        {
            "csv" or "xlsx" => ["receptors.crs=EPSG:27700", "roads.crs=EPSG:27700"],
            "shp" or "shp.zip" =>
                ["roads.fields={ flow_dm_2027 = 'flow_dm_20', flow_ds_2027 = 'flow_ds_20', flow_dm_2042 = 'flow_dm__1', "
                    + "flow_ds_2042 = 'flow_ds__1' }"],
            _ => [],
        };

        Assert.Equal(town.Summary.ToString(), Run(format, [], settings).ToString());
    }

    /// <summary>PROJ moves the layers out by the same Helmert shift that brings them back, so little of its 2 m remains.</summary>
    [Theory]
    [InlineData("gpkg", "EPSG:4326")]
    [InlineData("gpkg", "EPSG:3857")]
    [InlineData("geojsonl", "EPSG:4326")]
    public void Each_CRS_gives_the_same_result_within_the_stated_error(string format, string crs)
    {
        var moved = Run(format, ["-t_srs", crs], []);

        Assert.True((double)town.Summary["households"]! > 500);
        Assert.Equal(1, (double)moved["households"]! / (double)town.Summary["households"]!, 0.005);
        Assert.Equal(1, (double)moved["options"]!["ds"]!["pv_exact"]! / (double)town.Summary["options"]!["ds"]!["pv_exact"]!, 0.01);
    }

    private JsonObject Run(string format, string[] options, string[] settings) => Summaries.Of(
        CamdenRun.Project, [.. CamdenTown.Quick, .. settings,
            .. town.Layers.Select(layer => $"{layer.Section}.source='{Convert(layer.Path, format, options)}'")]);

    /// <summary>A workbook gets its geometry as a column, by way of CSV.</summary>
    private string Convert(string path, string format, string[] options) => Gdal.Convert(
        format == "xlsx" ? Convert(path, "csv", options) : path,
        folder.PathOf($"{Path.GetFileNameWithoutExtension(path)}.{format}"),
        format == "csv" ? ["-lco", "GEOMETRY=AS_WKT"] : options);
}
