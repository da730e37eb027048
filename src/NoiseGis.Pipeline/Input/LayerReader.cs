using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Geometries;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Input;

/// <summary>Streams one layer as the study sees it: joined, under our field names, repaired and in the working CRS.</summary>
internal sealed class LayerReader
{
    private readonly InputSet inputs;
    private readonly LayerSchema schema;
    private readonly List<JoinedTable> joins = [];
    private readonly List<string> columns;
    private readonly Dictionary<Field, FieldBinding[]> bindings;
    private readonly TableGeometry? tableGeometry;

    public LayerReader(InputSet inputs, LayerSettings settings, LayerSchema schema)
    {
        (this.inputs, Settings, this.schema) = (inputs, settings, schema);
        var expected = schema.Fields.SelectMany(field => Scenarios.All.SelectMany(scenario => scenario.NamesFor(field.Name)))
            .Concat(settings.Fields.Select(entry => entry.Value)).Concat(TableGeometry.FieldNames).Distinct().ToList();
        Source = inputs.Open(settings.Source, expected.Concat(settings.Joins.Select(join => join.Key)));
        columns = [.. Source.Columns];
        foreach (var join in settings.Joins)
        {
            joins.Add(new JoinedTable(join, inputs.Open(join.Source, expected.Append(join.On)), Source.Name, columns));
            columns.AddRange(joins[^1].Source.Columns);
        }

        var binder = new FieldBinder(settings, schema, Scenarios, Source.Name, columns, Findings);
        bindings = binder.BindAll();
        tableGeometry = Source.HasGeometry || schema.Dimensions.Count == 0
            ? null
            : TableGeometry.Find(name => binder.ColumnFor(name) is { } column && column < Source.Columns.Count ? column : null);
        if (schema.Dimensions.Count > 0 && !HasGeometry && !schema.GeometryOptional)
        {
            throw new InputException($"{Source.Name} has no geometry, but {Section} need it. Add a wkt column, or x and y for points.");
        }
    }

    public LayerSettings Settings { get; }

    public string Section => Settings.Section;

    public IFeatureSource Source { get; }

    public ScenarioSet Scenarios => inputs.Project.Scenarios;

    public Findings Findings => inputs.Context.Findings;

    public bool HasGeometry => schema.Dimensions.Count > 0 && (Source.HasGeometry || tableGeometry is not null);

    public bool HasLongitudeLatitudeColumns => tableGeometry is { IsLongitudeLatitude: true };

    public IReadOnlyList<JoinedTable> Joins => joins;

    /// <summary>The CRS that the source's coordinates are taken to be in, or null for the working one.</summary>
    public CoordinateReference? Crs { get; set; }

    /// <summary>From this layer's CRS to the working one. Set before <see cref="Rows"/> is called.</summary>
    public Reprojection? Reprojection { get; set; }

    /// <summary>Whether the field has a column or a default in any scenario.</summary>
    public bool Has(Field field) => bindings.TryGetValue(field, out var all) && Array.Exists(all, binding => binding.Exists);

    /// <summary>Records one problem for each field that some scenario lacks, in place of one for every feature.</summary>
    public bool Require(params Field[] fields)
    {
        var met = true;
        foreach (var field in fields)
        {
            if (Scenarios.All.FirstOrDefault(scenario => !Binding(field, scenario).Exists) is { } lacking)
            {
                var names = field.Varies ? lacking.NamesFor(field.Name) : [field.Name];
                Findings.Problem($"{Source.Name} has no {field.Name} column{(field.Varies ? $" for {lacking.Suffix}" : "")}: looked for {string.Join(", ", names)}. "
                    + $"Add one, or name yours in {Section}.fields. Its columns are: {string.Join(", ", columns.Take(40))}.");
                met = false;
            }
        }

        return met;
    }

    public FieldBinding Binding(Field field, Scenario scenario) => bindings[field][scenario.Index];

    public string ColumnName(int column) => columns[column];

    /// <summary>The joined table that a column belongs to, or null for the layer's own.</summary>
    public JoinedTable? JoinOf(int column)
    {
        for (var index = joins.Count - 1; index >= 0; index--)
        {
            if (joins[index].FirstColumn <= column)
            {
                return joins[index];
            }
        }

        return null;
    }

    /// <summary>The box of the first features, in the source's own coordinates.</summary>
    public Envelope SampleExtent()
    {
        var box = new Envelope();
        foreach (var geometry in Located(Source.Sample(500)).Select(feature => feature.Geometry).OfType<Geometry>().Take(500))
        {
            box.ExpandToInclude(geometry.EnvelopeInternal);
        }

        return box;
    }

    /// <summary>The source's own features: not joined, reprojected or repaired.</summary>
    public IEnumerable<Feature> Features() => Located(Source.Read());

    /// <summary>Reads the layer, once. A row's geometry is null if it has none of use; the caller says what becomes of it.</summary>
    public IEnumerable<LayerRow> Rows()
    {
        using var step = inputs.Context.Begin($"Reading {Section}", "features");
        var used = bindings.Values.SelectMany(all => all).Select(binding => binding.Column).OfType<int>().Concat(joins.Select(join => join.KeyColumn));
        joins.ForEach(join => join.Load(used, inputs.Context.Cancel));
        var ids = new HashSet<UInt128>();
        foreach (var feature in Features())
        {
            inputs.Context.Cancel.ThrowIfCancellationRequested();
            step.Advance();
            if (Prepare(feature) is not { } row)
            {
                continue;
            }

            if (bindings.TryGetValue(CommonFields.Id, out var id) && id[0].Exists && !ids.Add(Digest(row.Id)))
            {
                row.Warn("duplicate_id", "features repeat an earlier feature's id. Each was kept and counted.");
            }

            yield return row;
        }

        Finish(step.Done);
    }

    private static UInt128 Digest(string id) =>
        BitConverter.ToUInt128(System.Security.Cryptography.SHA256.HashData(System.Runtime.InteropServices.MemoryMarshal.AsBytes(id.AsSpan())));

    private IEnumerable<Feature> Located(IEnumerable<Feature> features) =>
        features.Select(feature => feature.Fault is null && tableGeometry is not null ? tableGeometry.Locate(feature, Source.DecimalMark) : feature);

    private LayerRow? Prepare(Feature feature)
    {
        var values = feature.Values;
        Array.Resize(ref values, columns.Count);
        var row = new LayerRow(this, feature, values, bindings.ContainsKey(CommonFields.Id));
        if (feature.Fault is not null)
        {
            row.Problem("geometry", feature.Fault);
            return null;
        }

        foreach (var join in joins)
        {
            var match = join.Fill(values);
            if (match is null)
            {
                row.Warn("join_unmatched", $"features match no row of the table joined by {join.Settings.Key}, so its fields are empty for them.");
            }
            else if (match.Value.SecondRow is { } second)
            {
                row.Problem("join", $"{join.Settings.Key} \"{Cells.Text(values[join.KeyColumn])}\" matches rows {match.Value.Row} and {second} "
                    + $"of {join.Source.Name}. Keep one row for each key.");
            }
        }

        row.Geometry = HasGeometry ? Shape(row, feature.Geometry) : null;
        return row;
    }

    private Geometry? Shape(LayerRow row, Geometry? raw)
    {
        if (raw is null || raw.IsEmpty)
        {
            return null;
        }

        if (raw is not GeometryCollection { OgcGeometryType: OgcGeometryType.GeometryCollection } && !schema.Dimensions.Contains(raw.Dimension))
        {
            var wanted = string.Join(" or ", schema.Dimensions.Select(dimension => dimension switch { Dimension.Point => "points", Dimension.Curve => "lines", _ => "polygons" }));
            row.Problem("geometry", $"the geometry is a {raw.GeometryType}, but {Section} must be {wanted}. Check that this is the right layer.");
            return null;
        }

        var placed = Reprojection is { IsIdentity: false } ? Reprojection.Apply(raw) : raw;
        var cleaned = schema.Dimensions.Select(dimension => GeometryCleaner.Clean(placed, dimension)).FirstOrDefault(each => each.Geometry is not null);
        if ((cleaned.Repairs & ~Repairs.Flattened) != Repairs.None)
        {
            row.Warn("geometry_repaired", "geometries were invalid, or had parts of no use, and were repaired.");
        }

        return cleaned.Geometry;
    }

    private void Finish(long count)
    {
        foreach (var note in joins.Select(join => join.Source).Prepend(Source).SelectMany(source => source.Notes))
        {
            Findings.Warn(note.Code, $"{Section}: {note.Message}", note.Example, note.Count);
        }

        inputs.Records.Add(new InputRecord(Section, Source.Name, Source.Fingerprint(), count));
        foreach (var (index, join) in joins.Index())
        {
            inputs.Records.Add(new InputRecord($"{Section}.join.{index + 1}", join.Source.Name, join.Source.Fingerprint(), join.RowCount));
            if (count > 0 && join.Matched == 0)
            {
                Findings.Problem($"{join.Settings.Source.Where}: no {join.Settings.Key} of {Source.Name} matches any {join.Settings.On} of "
                    + $"{join.Source.Name}. Check that the two columns hold the same kind of code.");
            }
        }
    }
}
