using System.Security.Cryptography;
using NoiseGis.Gis.Crs;

namespace NoiseGis.Gis.Sources;

/// <summary>Several sources read as one, in order, with their columns matched by name. It does not own them.</summary>
internal sealed class CombinedSource : IFeatureSource
{
    private readonly IReadOnlyList<IFeatureSource> parts;
    private readonly List<string> columns = [];

    /// <summary>For each part, where each of its columns goes.</summary>
    private readonly int[][] places;

    /// <summary>For each part that has been reached, the numbers taken by the parts before it.</summary>
    private readonly long?[] offsets;

    private List<SourceNote> undeclaredCrs = [];
    private DecimalMark? decimalMark;

    public CombinedSource(IReadOnlyList<IFeatureSource> parts)
    {
        (this.parts, offsets) = (parts, new long?[parts.Count]);
        if (parts.FirstOrDefault(part => part.HasGeometry != parts[0].HasGeometry) is { } odd)
        {
            throw new InputException(
                $"{parts[0].Name} and {odd.Name} cannot make one layer, as only one is a plain table. "
                + "Save them in one format.");
        }

        var known = new Dictionary<(string Key, int Repeat), int>();
        places = [.. parts.Select(part => Place(part, known))];
    }

    public string Name =>
        parts.Count == 2 ? $"{parts[0].Name} and {parts[1].Name}" : $"{parts[0].Name} and {parts.Count - 1} more";

    public IReadOnlyList<string> Columns => columns;

    public bool HasGeometry => parts[0].HasGeometry;

    public DecimalMark DecimalMark => decimalMark ??=
        parts.Select(part => part.DecimalMark).Distinct().ToList() is [var shared] ? shared : DecimalMark.Unknown;

    public int? LongestColumnName =>
        parts.All(part => part.LongestColumnName is not null) ? parts[0].LongestColumnName : null;

    public IReadOnlyList<SourceNote> Notes => [.. parts.SelectMany(part => part.Notes), .. undeclaredCrs];

    public bool AllHave(string column) => places.All(own => own.Contains(columns.IndexOf(column)));

    /// <summary>The part that a feature came from, and its number there.</summary>
    public (string Name, long Number) Origin(Feature feature)
    {
        var part = Array.FindLastIndex(offsets, offset => offset < feature.Number);
        return (parts[part].Name, feature.Number - offsets[part]!.Value);
    }

    public string? UnitOf(int column)
    {
        var units = parts.Zip(places).Where(part => part.Second.Contains(column))
            .Select(part => UnitNames.Normalise(part.First.UnitOf(Array.IndexOf(part.Second, column)) ?? ""))
            .Distinct()
            .ToList();
        return units.Count == 1 ? units[0] : throw new InputException(
            $"{Name} do not all give the same unit under the column \"{columns[column]}\". "
            + "Make their unit rows agree.");
    }

    public CoordinateReference? ReadCrs()
    {
        var all = parts.Select(part => (part.Name, Crs: part.ReadCrs())).ToList();
        var shared = CoordinateReference.SharedBy(all);
        undeclaredCrs = [.. all.Where(part => shared is not null && part.Crs is null).Select(part => new SourceNote(
            NoteKind.CrsAssumed,
            "Files that do not say their CRS were taken to share that of the others.",
            part.Name))];
        return shared;
    }

    public IEnumerable<Feature> Read()
    {
        long last = 0;
        for (var part = 0; part < parts.Count; part++)
        {
            var offset = last;
            offsets[part] = offset;
            foreach (var feature in parts[part].Read())
            {
                var values = new object?[columns.Count];
                for (var column = 0; column < feature.Values.Length; column++)
                {
                    values[places[part][column]] = feature.Values[column];
                }

                last = offset + feature.Number;
                yield return feature with { Number = last, Values = values };
            }
        }
    }

    public string Fingerprint() => Convert.ToHexStringLower(
        SHA256.HashData(Encoding.ASCII.GetBytes(string.Concat(parts.Select(part => part.Fingerprint())))));

    public void Dispose()
    {
    }

    private int[] Place(IFeatureSource part, Dictionary<(string Key, int Repeat), int> known)
    {
        var repeats = new Dictionary<string, int>();
        return [.. part.Columns.Select(name =>
        {
            var key = Cells.ColumnKey(name);
            var repeat = repeats[key] = repeats.GetValueOrDefault(key) + 1;
            if (known.TryAdd((key, repeat), columns.Count))
            {
                columns.Add(name);
            }

            return known[(key, repeat)];
        })];
    }
}
