using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Shapefiles;

/// <summary>A shapefile: the records of its .dbf, each with its shape.</summary>
internal sealed class ShapefileSource(string path, SourceOptions options) : DbfSource(path, Table(path), options)
{
    private static readonly string[] Companions = [".dbf", ".prj", ".cpg"];

    public override bool HasGeometry => true;

    public override IEnumerable<Feature> Read()
    {
        using var shapes = new ShapeReader(FilePath, RecordCount);
        foreach (var record in base.Read())
        {
            var (geometry, fault) = shapes.Read(record.Number);
            yield return record with { Geometry = geometry, Fault = fault };
        }

        shapes.CheckEnd();
    }

    public override string Fingerprint() => InputFile.Sha256(
        [FilePath, .. Companions.Select(extension => InputFile.Beside(FilePath, extension)).OfType<string>()]);

    private static string Table(string path) => InputFile.Beside(path, ".dbf") ?? throw new InputException(
        $"{Path.GetFileName(path)} has no .dbf file beside it. A shapefile is several files: copy them all.");
}
