using NoiseGis.Gis.Files;
using NoiseGis.Gis.Formats;
using NoiseGis.Gis.Rasters;

namespace NoiseGis.Inputs.Drafting;

/// <summary>The layers, tables and elevation files in a folder and the folders beneath it.</summary>
internal sealed class FolderSurvey
{
    private const int MostFiles = 2000;

    private static readonly string[] LayerExtensions =
    [
        ".gpkg", ".shp", ".geojson", ".json", ".geojsonl", ".geojsons", ".zip", ".csv", ".tsv", ".txt", ".xlsx", ".xls",
        ".dbf",
    ];

    private static readonly string[] GridExtensions = [".asc", ".tif", ".tiff"];

    public FolderSurvey(string folder, CancellationToken cancel)
    {
        if (!Directory.Exists(folder))
        {
            throw new InputException($"{folder} is not a folder. Give --from the folder that holds your layers.");
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 3 };
        var files = Directory.EnumerateFiles(Path.GetFullPath(folder), "*", search)
            .Where(IsInput).Take(MostFiles + 1).Order(StringComparer.Ordinal).ToList();
        if (files.Count > MostFiles)
        {
            throw new InputException(
                $"{folder} holds more than {MostFiles} data files. Give a folder with only this study's layers.");
        }

        foreach (var file in files)
        {
            Try(file, () => Inspect(file, cancel));
        }
    }

    public List<FoundLayer> Layers { get; } = [];

    public List<string> Grids { get; } = [];

    public List<(string Path, string Cause)> Unreadable { get; } = [];

    private static bool Is(string file, params string[] extensions) =>
        extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase);

    /// <summary>Not a shapefile's own table, and not among the results of an earlier run.</summary>
    private static bool IsInput(string file) =>
        (Is(file, LayerExtensions) || Is(file, GridExtensions))
        && !FilePatterns.IsLockFile(file)
        && !file.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase)
        && !(Is(file, ".dbf") && InputFile.Beside(file, ".shp") is not null)
        && !File.Exists(Path.Combine(Path.GetDirectoryName(file)!, "noise.qgz"));

    private void Inspect(string file, CancellationToken cancel)
    {
        if (Is(file, GridExtensions))
        {
            ElevationMosaic.OpenFile(file);
            Grids.Add(file);
            return;
        }

        // A file's only layer needs no name.
        List<string?> names = FeatureFiles.Layers(file) is { Count: > 1 } several ? [.. several] : [null];
        names.ForEach(name => Try(file, () => Layers.Add(new FoundLayer(file, name, cancel))));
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
