using NoiseGis.Gis.Formats;

namespace NoiseGis.Inputs.Drafting;

/// <summary>What the first features of one layer, sheet or table show about it.</summary>
internal sealed class FoundLayer
{
    /// <summary>Enough to hold every LSOA of a national table, so that a join to it can be found.</summary>
    private const int RowsSampled = 50_000;

    private const int ShapesSampled = 200;

    /// <summary>Each column's distinct values as join keys. Null once it shows a decimal, which no key has.</summary>
    private readonly HashSet<string>?[] keys;

    public FoundLayer(string path, string? layer, CancellationToken cancel)
    {
        (Path, Layer) = (path, layer);
        var options = new SourceOptions { Layer = layer, ExpectedColumns = FieldGuesser.KnownNames };
        using var source = FeatureFiles.Open(path, options);
        (Columns, CutsNames, Crs) = (source.Columns, source.LongestColumnName is not null, source.ReadCrs());
        var columns = LayerColumn.Of(source).ToList();
        var table = source.HasGeometry
            ? null
            : TableGeometry.Find(name => LayerColumn.Named(columns, name).FirstOrDefault()?.Index, _ => false, false);
        keys = [.. Columns.Select(_ => new HashSet<string>())];
        var shapes = new List<Geometry>();
        foreach (var feature in source.Read().Take(RowsSampled))
        {
            cancel.ThrowIfCancellationRequested();
            Count++;
            Remember(feature);
            if (Count <= ShapesSampled
                && (table?.Locate(feature, source.DecimalMark) ?? feature).Geometry is { IsEmpty: false } shape)
            {
                shapes.Add(shape);
            }
        }

        Extent = Extents.Around(shapes);
        Dimension = shapes.Count == 0
            ? Dimension.False
            : shapes.CountBy(shape => shape.Dimension).MaxBy(kind => kind.Value).Key;
        var metresInUnit = (Crs?.IsGeographic ?? LooksLikeDegrees) ? 100_000 : 1;
        UsualSizeM = shapes.Select(shape => shape.EnvelopeInternal.Diameter * metresInUnit).Order()
            .ElementAtOrDefault(shapes.Count / 2);
    }

    public string Path { get; }

    public string? Layer { get; }

    /// <summary>The layer's name, else the file's, in lower case.</summary>
    public string Title => (Layer ?? System.IO.Path.GetFileNameWithoutExtension(Path)).ToLowerInvariant();

    public IReadOnlyList<string> Columns { get; }

    public bool CutsNames { get; }

    public CoordinateReference? Crs { get; }

    /// <summary><see cref="Dimension.False"/> for a plain table.</summary>
    public Dimension Dimension { get; }

    public Envelope Extent { get; }

    public bool LooksLikeDegrees => Extents.Degrees.Contains(Extent);

    /// <summary>The median distance across a feature, roughly.</summary>
    public double UsualSizeM { get; }

    /// <summary>Of the features that were looked at.</summary>
    public int Count { get; }

    public IReadOnlySet<string> KeysOf(string column) => keys[Columns.ToList().IndexOf(column)] ?? [];

    /// <summary>Whether it could name the features: few values repeat, allowing a row for each direction.</summary>
    public bool IsKeyLike(string column) => KeysOf(column).Count > 0 && KeysOf(column).Count >= Count * 0.45;

    private void Remember(Feature feature)
    {
        for (var column = 0; column < keys.Length; column++)
        {
            if (keys[column] is { } seen && Cells.JoinKey(feature.Values[column]) is { } key)
            {
                seen.Add(key);
                keys[column] = key.Length > 80 || NumberText.MarkProvedBy(key) != DecimalMark.Unknown ? null : seen;
            }
        }
    }
}
