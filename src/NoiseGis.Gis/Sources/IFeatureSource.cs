using NoiseGis.Gis.Crs;

namespace NoiseGis.Gis.Sources;

/// <summary>
/// The one interface behind which every format is read. A source that cannot be read at all throws
/// <see cref="InputException"/>. Not thread-safe.
/// </summary>
internal interface IFeatureSource : IDisposable
{
    /// <summary>What messages call it: its file name, with the layer or sheet where there are several.</summary>
    string Name { get; }

    /// <summary>Every column that any feature has, as the source spells it.</summary>
    IReadOnlyList<string> Columns { get; }

    /// <summary>False for a plain table, whose points or WKT, if it has any, are ordinary columns.</summary>
    bool HasGeometry { get; }

    /// <summary>The CRS that it declares, or null. Throws if it declares one that cannot be understood.</summary>
    CoordinateReference? ReadCrs();

    /// <summary>How to read numbers that the source holds as text.</summary>
    DecimalMark DecimalMark { get; }

    /// <summary>What was guessed or passed over, for warnings. Complete after a whole <see cref="Read"/>.</summary>
    IReadOnlyList<SourceNote> Notes => [];

    /// <summary>The length to which the format cuts column names, where it does.</summary>
    int? LongestColumnName => null;

    /// <summary>The unit that a row under the header gives for a column, or null.</summary>
    string? UnitOf(int column) => null;

    /// <summary>Streams the features in a stable order. May be called again.</summary>
    IEnumerable<Feature> Read();

    /// <summary>Some of the features, to tell where the layer lies.</summary>
    IEnumerable<Feature> Sample(int count) => Read();

    /// <summary>SHA-256 of the content, in lower-case hex. Call it after a whole <see cref="Read"/>.</summary>
    string Fingerprint();
}
