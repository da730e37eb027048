using Newtonsoft.Json.Linq;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;
using NoiseGis.Gis.Sources;

namespace NoiseGis.Gis.GeoJson;

/// <summary>GeoJSON and its sequences. A first pass finds the columns, since any feature may bring a new one.</summary>
internal sealed class GeoJsonSource : FileSource
{
    private readonly TextFile file;
    private readonly List<string> columns = [];
    private readonly Dictionary<string, int> places = [];
    private readonly JToken? crs;
    private readonly DecimalMark markInText;

    /// <summary>The column that takes each feature's own <c>id</c> member, or -1.</summary>
    private readonly int idPlace = -1;

    public GeoJsonSource(string path, SourceOptions options)
        : base(path, options)
    {
        file = new TextFile(path, options.Encoding);
        using var scanner = new GeoJsonScanner(file, Name, withGeometry: false);
        var hasIds = false;
        var numbersInText = new List<object?>();
        foreach (var feature in scanner.Features())
        {
            hasIds |= feature.Id is not null;
            foreach (var (name, value) in feature.Properties)
            {
                AddColumn(name);
                if (numbersInText.Count < RowsSampled && value is string { Length: < 32 } and [>= '0' and <= '9', ..])
                {
                    numbersInText.Add(value);
                }
            }
        }

        crs = scanner.Crs;
        markInText = NumberText.DetectMark(numbersInText);
        if (hasIds && !columns.Any(column => Cells.ColumnKey(column) == "id"))
        {
            idPlace = columns.Count;
            AddColumn("id");
        }
    }

    public override IReadOnlyList<string> Columns => columns;

    public override IReadOnlyList<SourceNote> Notes => file.Note is null ? [] : [file.Note];

    /// <summary>Null with no <c>crs</c> member: the standard says degrees, but many such files are on a grid.</summary>
    public override CoordinateReference? ReadCrs()
    {
        if (crs is null)
        {
            return null;
        }

        var properties = (crs as JObject)?["properties"] as JObject;
        var name = crs as JValue ?? properties?["name"] ?? properties?["code"] ?? properties?["href"];
        return CoordinateReference.Parse(name?.ToString() ?? crs.ToString(Newtonsoft.Json.Formatting.None), Name);
    }

    public override IEnumerable<Feature> Read()
    {
        using var scanner = new GeoJsonScanner(file, Name, withGeometry: true);
        long number = 0;
        foreach (var feature in scanner.Features())
        {
            var values = new object?[columns.Count];
            foreach (var (name, value) in feature.Properties)
            {
                var place = places.TryGetValue(name, out var found)
                    ? found
                    : throw new StorageException($"{Name} changed while it was being read. Run again.");
                if (values[place] is not null && !Equals(values[place], value))
                {
                    feature.Fault ??= $"it has two values for {name}. Remove one.";
                }

                values[place] = value;
            }

            if (idPlace >= 0)
            {
                values[idPlace] = feature.Id;
            }

            yield return new Feature(++number, feature.Fault is null ? feature.Geometry : null, values, feature.Fault);
        }
    }

    protected override DecimalMark DetectDecimalMark() => markInText;

    private void AddColumn(string name)
    {
        if (places.TryAdd(name, columns.Count))
        {
            columns.Add(columns.Count < Limits.Columns
                ? name
                : throw new InputException(
                    $"{Name} has more than the limit of {Limits.Columns} columns. Export only those needed."));
        }
    }
}
