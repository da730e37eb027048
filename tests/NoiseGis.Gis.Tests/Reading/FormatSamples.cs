using NetTopologySuite.Geometries;
using NoiseGis.Gis.Geometries;

namespace NoiseGis.Gis.Tests.Reading;

/// <summary>One small layer with awkward features, which GDAL saves in each format as it is asked for.</summary>
public sealed class FormatSamples : IDisposable
{
    private readonly TempFolder folder = new();

    public FormatSamples() => GeoJson = folder.Write("geojson/homes.geojson", """
        {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:27700"}},"features":[
        {"type":"Feature","properties":{"ref":"007","name":"Café – Nord","uprn":100023336956,"level":66.125},"geometry":
          {"type":"Polygon","coordinates":[[[530000,180000],[530000,180010],[530010,180010],[530010,180000],[530000,180000]]]}},
        {"type":"Feature","properties":{"ref":"008","name":"Bow tie","uprn":2,"level":null},"geometry":
          {"type":"Polygon","coordinates":[[[530020,180000],[530030,180010],[530030,180000],[530020,180010],[530020,180000]]]}},
        {"type":"Feature","properties":{"ref":"009","name":null,"uprn":3,"level":50.5},"geometry":null},
        {"type":"Feature","properties":{"ref":"010","name":"Court","uprn":4,"level":-1.5},"geometry":{"type":"MultiPolygon","coordinates":[
          [[[530040,180000],[530040,180010],[530050,180010],[530050,180000],[530040,180000]],
           [[530042,180002],[530046,180002],[530046,180006],[530042,180006],[530042,180002]]],
          [[[530060,180000],[530060,180002],[530062,180002],[530062,180000],[530060,180000]]]]}}]}
        """);

    public static double[] Areas => [100, 50, 0, 88];

    public string GeoJson { get; }

    public string In(string extension)
    {
        var path = folder.PathOf($"{extension}/homes.{extension}");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return File.Exists(path) ? path : Gdal.Convert(GeoJson, path, extension switch
        {
            "shp" or "shp.zip" => ["-lco", "ENCODING=UTF-8"],
            "csv" => ["-lco", "GEOMETRY=AS_WKT"],
            _ => [],
        });
    }

    public void Dispose() => folder.Dispose();

    internal static double[] AreasOf(Loaded layer) =>
        [.. layer.Features.Select(feature => GeometryCleaner.Clean(feature.Geometry, Dimension.Surface).Geometry?.Area ?? 0)];

    internal string CopyShapefile(TempFolder target) => Copy("shp", target);

    /// <summary>Copies the file with its companions, and returns the copy.</summary>
    internal string Copy(string extension, TempFolder target)
    {
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(In(extension))!))
        {
            File.Copy(file, target.PathOf(Path.GetFileName(file)));
        }

        return target.PathOf("homes." + extension);
    }
}
