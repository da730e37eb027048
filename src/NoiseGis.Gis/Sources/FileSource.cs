using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Sources;

/// <summary>What the readers of every file format share.</summary>
internal abstract class FileSource(string path, SourceOptions options) : IFeatureSource
{
    protected const int RowsSampled = 1000;

    private DecimalMark? decimalMark;

    public virtual string Name => Path.GetFileName(path);

    public abstract IReadOnlyList<string> Columns { get; }

    public virtual bool HasGeometry => true;

    public DecimalMark DecimalMark =>
        decimalMark ??= options.DecimalMark == DecimalMark.Unknown ? DetectDecimalMark() : options.DecimalMark;

    public virtual IReadOnlyList<SourceNote> Notes => [];

    public virtual int? LongestColumnName => null;

    protected string FilePath => path;

    protected SourceOptions Options => options;

    public virtual string? UnitOf(int column) => null;

    public virtual CoordinateReference? ReadCrs() => PrjFile.Beside(path);

    public abstract IEnumerable<Feature> Read();

    public virtual string Fingerprint() => InputFile.Sha256(PrjFile.With(path));

    public virtual void Dispose()
    {
    }

    protected virtual DecimalMark DetectDecimalMark() =>
        NumberText.DetectMark(Read().Take(RowsSampled).SelectMany(feature => feature.Values));
}
