using NoiseGis.Gis.Files;
using NoiseGis.Gis.Formats;
using NoiseGis.Gis.Rasters;

namespace NoiseGis.Inputs.Drafting;

/// <summary>The layers, tables and elevation files in a folder and the folders beneath it.</summary>
internal sealed class FolderSurvey
{
    private const int MostFiles = 2000;

    private static readonly string[] LayerExtensions =
        [".gpkg", ".shp", ".geojson", ".json", ".geojsonl", ".geojsons", ".zip", ".csv", ".tsv", ".txt", ".xlsx", ".xls", ".dbf"];

    private static readonly string[] GridExtensions = [".asc", ".tif", ".tiff"];

    public FolderSurvey(string folder, CancellationToken cancel)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException($"{folder} is not a folder. Give --from the folder that holds your layers.");
        }

        var files = Directory.EnumerateFiles(
            Path.GetFullPath(folder), "*", new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 })
            .Where(IsInput).Take(MostFiles + 1).Order(StringComparer.Ordinal).ToList();
        if (files.Count > MostFiles)
        {
            throw new InputException($"{folder} holds more than {MostFiles} data files. Give a folder with only this study's layers.");
        }

        foreach (var file in files)
        {
            Try(file, () => Inspect(file, cancel));
        }
    }

    public List<FoundLayer> Layers { get; } = [];

    public List<string> Grids { get; } = [];

    public List<(string Path, string Cause)> Unreadable { get; } = [];

    private static bool IsLayer(string file) => LayerExtensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    private static bool IsGrid(string file) => GridExtensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    /// <summary>Not a shapefile's own table, and not among the results of an earlier run.</summary>
    private static bool IsInput(string file) =>
        (IsLayer(file) || IsGrid(file)) && !FilePatterns.IsLockFile(file)
        && !file.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase)
        && !(file.EndsWith(".dbf", StringComparison.OrdinalIgnoreCase) && InputFile.Beside(file, ".shp") is not null)
        && !File.Exists(Path.Combine(Path.GetDirectoryName(file)!, "noise.qgz"));

    private void Inspect(string file, CancellationToken cancel)
    {
        if (IsGrid(file))
        {
            ElevationMosaic.Open([file]);
            Grids.Add(file);
        }
        else if (FeatureFiles.Layers(file) is { Count: > 1 } names)
        {
            names.ToList().ForEach(name => Try(file, () => Layers.Add(new FoundLayer(file, name, cancel))));
        }
        else
        {
            Layers.Add(new FoundLayer(file, null, cancel));
        }
    }

    private void Try(string file, Action inspect)
    {
        try
        {
            inspect();
        }
        catch (InputException failure)
        {
            Unreadable.Add((file, failure.Problems[0]));
        }
    }
}
