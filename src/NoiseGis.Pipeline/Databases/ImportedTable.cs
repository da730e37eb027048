using System.Globalization;
using NetTopologySuite.Geometries;
using NoiseGis.Gis.PostGis;
using NoiseGis.Gis.PostGis.Writing;
using NoiseGis.Gis.Sources;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Pipeline.Databases;

/// <summary>A file's features as a table that reads back the same. A column is typed only if nothing is lost.</summary>
internal sealed class ImportedTable(IFeatureSource source)
{
    private static readonly string[] Reserved = [LayerCopy.Shape, "tableoid", "xmin", "xmax", "cmin", "cmax", "ctid"];

    /// <param name="features">Read twice: once for the types, and once for the rows.</param>
    /// <returns>The table, and whether it keeps text such as "1,234" that needs the decimal mark to be read.</returns>
    public (OutputLayer Layer, bool NeedsDecimalMark) Of(string name, IEnumerable<Feature> features, bool hasGeometry)
    {
        var types = new ColumnType?[source.Columns.Count];
        var ambiguous = new bool[types.Length];
        var kind = GeometryKind.None;
        foreach (var feature in features)
        {
            if (feature.Fault is not null)
            {
                throw new InputException($"{source.Place(feature)}: {feature.Fault}");
            }

            kind = feature.Geometry is { IsEmpty: false } shape ? Widen(kind, shape) : kind;
            for (var column = 0; column < types.Length; column++)
            {
                var cell = Typed(feature, column);
                types[column] = Widen(types[column], cell);
                ambiguous[column] = ambiguous[column] || IsAmbiguous(Text(cell));
            }
        }

        var columns = Names()
            .Select((each, index) => new Column(each, types[index] ?? ColumnType.Text, source.Columns[index]))
            .ToList();
        var rows = features.Select(feature => new OutputRow(
            feature.Geometry, [.. columns.Select((column, index) => As(column.Type, Typed(feature, index)))]));
        var declared = kind == GeometryKind.None && hasGeometry ? GeometryKind.Mixed : kind;
        var needsDecimalMark = types.Zip(ambiguous).Contains((ColumnType.Text, true));
        return (new OutputLayer(name, source.Name, "", declared, columns, rows), needsDecimalMark);
    }

    /// <summary>A name for the primary key that a project cannot take for one of the file's own columns.</summary>
    public string KeyName()
    {
        var key = LayerCopy.Key;
        while (source.Columns.Any(column => Cells.ColumnKey(column) == Cells.ColumnKey(key)))
        {
            key = "import_" + key;
        }

        return key;
    }

    private IEnumerable<string> Names()
    {
        var taken = new HashSet<string>(Reserved);
        foreach (var (index, original) in source.Columns.Index())
        {
            // Names match without regard to case or underscores, so the project still finds a "xmin_" as xmin.
            var name = original.Length == 0 ? FormattableString.Invariant($"column_{index + 1}") : original;
            while (!taken.Add(Sql.Shorten(name)))
            {
                name = Sql.IsValidName(name + "_")
                    ? name + "_"
                    : throw new InputException($"{source.Name} has two columns named \"{original}\". Rename one.");
            }

            yield return name;
        }
    }

    /// <summary>Text becomes a number only if that is written the same way, so "007" and "1.10" stay codes.</summary>
    private object? Typed(Feature feature, int column)
    {
        var cell = feature.Values[column];
        if (Cells.IsEmpty(cell))
        {
            return null;
        }

        // A unit from a row under the header would otherwise be lost, and mph read as km/h.
        if (source.UnitOf(column) is { } unit
            && Cells.TryQuantity(cell, source.DecimalMark, out _, out var ownUnit, out _)
            && ownUnit is null)
        {
            return $"{Text(cell)} {unit}";
        }

        return cell switch
        {
            string text when long.TryParse(text, CultureInfo.InvariantCulture, out var whole)
                && Cells.Text(whole) == text => whole,
            string text when Cells.TryNumber(text, source.DecimalMark, [], out var number, out _)
                && Cells.Text(number) == text => number,
            double number when !double.IsFinite(number) => Cells.Text(number),
            _ => cell,
        };
    }

    private bool IsAmbiguous(string? text) =>
        text.AsSpan().ContainsAny('.', ',')
        && Cells.TryQuantity(text, source.DecimalMark, out _, out _, out _)
        && !Cells.TryQuantity(text, DecimalMark.Unknown, out _, out _, out _);

    private static ColumnType? Widen(ColumnType? type, object? cell) => (type, cell) switch
    {
        (_, null) => type,
        (null or ColumnType.Boolean, bool) => ColumnType.Boolean,
        (null or ColumnType.Integer, long) => ColumnType.Integer,
        (null or ColumnType.Integer or ColumnType.Real, double or long) => ColumnType.Real,
        _ => ColumnType.Text,
    };

    private static GeometryKind Widen(GeometryKind kind, Geometry shape)
    {
        var own = shape switch
        {
            Point => GeometryKind.Point,
            ILineal => GeometryKind.MultiLineString,
            IPolygonal => GeometryKind.MultiPolygon,
            _ => GeometryKind.Mixed,
        };
        return kind == GeometryKind.None || kind == own ? own : GeometryKind.Mixed;
    }

    private object? As(ColumnType type, object? cell) => (type, cell) switch
    {
        (ColumnType.Text, not string) => Text(cell),
        (ColumnType.Real, long whole) => (double)whole,
        _ => cell,
    };

    private string? Text(object? cell) => cell is double && source.DecimalMark == DecimalMark.Comma
        ? Cells.Text(cell)!.Replace('.', ',')
        : Cells.Text(cell);
}
