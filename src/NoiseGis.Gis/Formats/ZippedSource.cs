using System.IO.Compression;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Sources;

namespace NoiseGis.Gis.Formats;

/// <summary>One layer of a zip, unpacked with its companion files to a temporary folder until it is disposed.</summary>
internal sealed class ZippedSource : IFeatureSource
{
    private static readonly string[] LayerExtensions = [".shp", ".gpkg", ".geojson", ".csv", ".tsv", ".xlsx", ".dbf"];
    private static readonly string[] Companions = [".shx", ".dbf", ".prj", ".cpg"];

    private readonly string path;
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("noisegis-");
    private readonly IFeatureSource inner;

    public ZippedSource(string path, SourceOptions options)
    {
        this.path = path;
        try
        {
            var (file, layer) = ZipFiles.Read(path, zip => Unpack(zip, options.Layer));
            inner = FeatureFiles.Open(file, options with { Layer = layer }, mayUnzip: false);
        }
        catch
        {
            folder.Delete(recursive: true);
            throw;
        }
    }

    public string Name => $"{Path.GetFileName(path)}/{inner.Name}";

    public IReadOnlyList<string> Columns => inner.Columns;

    public bool HasGeometry => inner.HasGeometry;

    public DecimalMark DecimalMark => inner.DecimalMark;

    public IReadOnlyList<SourceNote> Notes => inner.Notes;

    public int? LongestColumnName => inner.LongestColumnName;

    public static IReadOnlyList<string> Layers(string path) => ZipFiles.Read(path, LayersIn);

    public string? UnitOf(int column) => inner.UnitOf(column);

    public CoordinateReference? ReadCrs() => inner.ReadCrs();

    public IEnumerable<Feature> Read() => inner.Read();

    public string Fingerprint() => InputFile.Sha256(path);

    public void Dispose()
    {
        inner.Dispose();
        folder.Delete(recursive: true);
    }

    private static List<string> LayersIn(ZipArchive zip)
    {
        var names = zip.Entries.Select(entry => entry.FullName)
            .Where(name => !FileName(name).StartsWith('.') && Has(name, LayerExtensions))
            .Distinct()
            .ToList();
        var shapefiles = names.Where(name => Has(name, ".shp"))
            .Select(Stem)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        return names.FindAll(name => !(Has(name, ".dbf") && shapefiles.Contains(Stem(name))));
    }

    /// <summary>Returns the unpacked file, and the layer's name if it was meant for a layer within that file.</summary>
    private (string File, string? Layer) Unpack(ZipArchive zip, string? layer)
    {
        var names = LayersIn(zip);
        var named = layer is null ? [] : names.FindAll(name =>
            new[] { name, FileName(name), Stem(FileName(name)) }.Contains(layer, StringComparer.OrdinalIgnoreCase));
        var holdsLayers = names is [var only] && Has(only, ".gpkg", ".xlsx");
        var chosen = holdsLayers ? names[0]
            : named.Count == 1 ? named[0]
            : LayerChoice.Choose(names, layer, Path.GetFileName(path), "layer");
        var entries = zip.Entries
            .Where(entry => entry.FullName == chosen || IsCompanion(entry.FullName, chosen))
            .ToList();
        ZipFiles.CheckSize(path, entries);
        entries.ForEach(Extract);
        return (Target(chosen), holdsLayers ? layer : null);
    }

    private void Extract(ZipArchiveEntry entry)
    {
        using var source = entry.Open();
        using var target = File.Create(Target(entry.FullName));
        var checksum = new System.IO.Hashing.Crc32();
        var buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0;)
        {
            checksum.Append(buffer.AsSpan(0, count));
            try
            {
                target.Write(buffer, 0, count);
            }
            catch (IOException failure)
            {
                throw new StorageException(
                    $"Cannot unpack {Path.GetFileName(path)} into {folder.FullName}: {failure.Message}", failure);
            }
        }

        // ZipArchive does not check this, and a damaged zip can unpack to plausible numbers.
        if (checksum.GetCurrentHashAsUInt32() != entry.Crc32)
        {
            throw new InvalidDataException();
        }
    }

    /// <summary>Only the last part of an entry's name is used, so nothing is written outside the folder.</summary>
    private string Target(string entry) =>
        Path.Combine(folder.FullName, string.Join('_', FileName(entry).Split(Path.GetInvalidFileNameChars())));

    private static string FileName(string entry) => entry[(entry.LastIndexOfAny(['/', '\\']) + 1)..];

    private static string Stem(string entry) => entry[..entry.LastIndexOf('.')];

    private static bool IsCompanion(string entry, string layer) =>
        Has(entry, Companions) && Stem(entry).Equals(Stem(layer), StringComparison.OrdinalIgnoreCase);

    private static bool Has(string entry, params string[] extensions) =>
        extensions.Any(end => entry.EndsWith(end, StringComparison.OrdinalIgnoreCase));
}
