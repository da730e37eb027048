using NoiseGis.Gis.Files;
using NoiseGis.Gis.GeoJson;
using NoiseGis.Gis.GeoPackage;
using NoiseGis.Gis.LandXml;
using NoiseGis.Gis.Shapefiles;
using NoiseGis.Gis.Sources;
using NoiseGis.Gis.Tables;

namespace NoiseGis.Gis.Formats;

/// <summary>Chooses the reader for a file.</summary>
internal static class FeatureFiles
{
    public static IFeatureSource Open(string path, SourceOptions options, bool mayUnzip = true)
    {
        InputFile.Check(path);
        return FileKinds.Of(path) switch
        {
            FileKind.Text => new CsvSource(path, options),
            FileKind.Json => new GeoJsonSource(path, options),
            FileKind.Shapefile => new ShapefileSource(path, options),
            FileKind.LandXml => new LandXmlSource(path, options),
            FileKind.Dbf => new DbfSource(path, options),
            FileKind.Sqlite => new GeoPackageSource(path, options),
            FileKind.OldExcel => new WorkbookSource(path, options),
            FileKind.Zip when ZipFiles.IsWorkbook(path) => new WorkbookSource(path, options),
            FileKind.Zip when mayUnzip && !path.EndsWith(".ods", StringComparison.OrdinalIgnoreCase) =>
                new ZippedSource(path, options),
            _ => throw new InputException(
                $"{Path.GetFileName(path)} is not in a format that can be read. "
                + "Save it as GeoPackage, Shapefile, GeoJSON, CSV or xlsx, or a surface as LandXML."),
        };
    }

    /// <summary>What <see cref="SourceOptions.Layer"/> may name in a file. Empty for a one-layer format.</summary>
    public static IReadOnlyList<string> Layers(string path)
    {
        InputFile.Check(path);
        return FileKinds.Of(path) switch
        {
            FileKind.Sqlite => GeoPackageSource.Layers(path),
            FileKind.LandXml => LandXmlSource.Surfaces(path),
            FileKind.OldExcel => WorkbookSource.Sheets(path),
            FileKind.Zip => ZipFiles.IsWorkbook(path) ? WorkbookSource.Sheets(path) : ZippedSource.Layers(path),
            _ => [],
        };
    }
}
