using NoiseGis.Gis.Files;
using NoiseGis.Gis.GeoJson;
using NoiseGis.Gis.Tables;

namespace NoiseGis.Gis;

/// <summary>Chooses the reader for a file.</summary>
internal static class FeatureFiles
{
    public static IFeatureSource Open(string path, SourceOptions options)
    {
        InputFile.Check(path);
        return Path.GetExtension(path).ToUpperInvariant() is ".GEOJSON" or ".JSON"
            ? new GeoJsonSource(path, options)
            : new CsvSource(path, options);
    }
}
