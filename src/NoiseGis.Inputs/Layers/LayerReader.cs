using NetTopologySuite.Geometries.Utilities;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Gis.Reprojecting;
using NoiseGis.Inputs.Checks;
using NoiseGis.Inputs.Columns;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Layers;

/// <summary>Streams one layer as the study sees it: joined, under our field names, repaired and in the working CRS.</summary>
internal sealed class LayerReader
{
    private const int FeaturesSampled = 500;
    private static readonly AffineTransformation AxisSwap = new(0, 1, 0, 1, 0, 0);

    private readonly InputSet inputs;
    private readonly List<JoinedTable> joins = [];
    private readonly List<LayerColumn> columns;
    private readonly Dictionary<Field, FieldBinding[]> bindings;
    private readonly TableGeometry? tableGeometry;
    private readonly RowFilter filter;

    public LayerReader(InputSet inputs, LayerSettings settings, LayerKind kind)
    {
        (this.inputs, Settings, Kind) = (inputs, settings, kind);
        List<string> expected =
        [
            .. kind.Fields.SelectMany(field => Scenarios.All.SelectMany(scenario => FieldBinder.NamesOf(field, scenario))).Distinct(),
            .. settings.Fields.Select(entry => entry.Value), .. TableGeometry.FieldNames, .. DeprivationFiles.Headers,
        ];
        Source = inputs.Open(settings.Source, expected.Concat(settings.Joins.SelectMany(join => join.Key)));
        (columns, filter) = ([.. LayerColumn.Of(Source)], new RowFilter(settings.Filter, Source));
        foreach (var join in settings.Joins)
        {
            CheckJoin(join);
            var table = inputs.Open(join.Source, [.. expected, .. join.On.Count > 0 ? join.On : join.Key]);
            joins.Add(new JoinedTable(join, table, Source.Name, columns, Scenarios));
            columns.AddRange(LayerColumn.Of(joins[^1].Source, joins[^1]));
        }

        var binder = new FieldBinder(settings, kind, Scenarios, columns, Findings);
        bindings = binder.BindAll(Source.Name);
        IdColumn = bindings.GetValueOrDefault(CommonFields.Id)?[0].Column;
        var inDegrees = settings.Crs is { } crs && CoordinateReference.Parse(crs, $"{Section}.crs").IsGeographic;
        tableGeometry = Source.HasGeometry || kind.Dimensions.Count == 0
            ? null
            : TableGeometry.Find(binder.OwnColumnFor, binder.IsMapped, inDegrees);
        (Shapes, UnitSlips) = (new RowShapes(this), new UnitSlips(Section, Findings));
        if (kind.Dimensions.Count > 0 && !HasGeometry && !kind.GeometryOptional)
        {
            throw new InputException($"{Source.Name} has no geometry, but {Section} need it. Add a wkt column, or x and y for points.");
        }
    }

    public LayerSettings Settings { get; }

    public LayerKind Kind { get; }

    public string Section => Settings.Section;

    public IFeatureSource Source { get; }

    public IReadOnlyList<JoinedTable> Joins => joins;

    public int? IdColumn { get; }

    public RowShapes Shapes { get; }

    public UnitSlips UnitSlips { get; }

    public ScenarioSet Scenarios => inputs.Project.Scenarios;

    public Findings Findings => inputs.Context.Findings;

    public bool HasGeometry => Kind.Dimensions.Count > 0 && (Source.HasGeometry || tableGeometry is not null);

    public bool HasLongitudeLatitudeColumns => tableGeometry is { IsLongitudeLatitude: true };

    /// <summary>The CRS that the source's coordinates are taken to be in, or null for the working one.</summary>
    public CoordinateReference? Crs { get; set; }

    /// <summary>From this layer's CRS to the working one. Set before <see cref="Rows"/> is called.</summary>
    public Reprojection? Reprojection { get; set; }

    /// <summary>Null until the layer's way into it has been found.</summary>
    public CoordinateReference? StudyCrs { get; set; }

    private IEnumerable<LayerColumn> UsedColumns =>
        bindings.Values.SelectMany(all => all).SelectMany(binding => binding.Found)
            .Concat(joins.SelectMany(join => join.Keys)).Distinct();

    /// <summary>Whether the field has a column or a default in any scenario.</summary>
    public bool Has(Field field) => bindings.TryGetValue(field, out var all) && Array.Exists(all, binding => binding.Exists);

    /// <summary>Records one problem for each field that some scenario lacks, in place of one for every feature.</summary>
    public bool Require(params Field[] fields) => fields.Count(field => RequireEither(field)) == fields.Length;

    /// <summary>As <see cref="Require"/>, where each scenario may have the alternative instead.</summary>
    public bool RequireEither(Field field, Field? alternative = null)
    {
        bool Lacks(Scenario scenario) => !Binding(field, scenario).Exists && !Binding(alternative ?? field, scenario).Exists;
        if (Scenarios.All.FirstOrDefault(Lacks) is not { } lacking)
        {
            return true;
        }

        Findings.Problem($"{Source.Name} has no {field.Name} column{(field.Varies ? $" for {lacking.Suffix}" : "")}: looked for "
            + $"{string.Join(", ", FieldBinder.NamesOf(field, lacking))}{(alternative is null ? "" : $", and {alternative.Name} likewise")}. "
            + $"Add one, or name yours in {Section}.fields. Its columns are: "
            + $"{string.Join(", ", columns.Take(40).Select(column => column.Name))}.");
        return false;
    }

    /// <summary>Records a problem if nothing of use was read.</summary>
    public void RequireSome(long count)
    {
        if (count == 0)
        {
            Findings.Problem(
                $"{Source.Name} has no usable {Section}. Check that it is the right file, and that it was exported whole.");
        }
    }

    public FieldBinding Binding(Field field, Scenario scenario) => bindings[field][scenario.Index];

    /// <summary>The joined table that a column belongs to, or null for the layer's own.</summary>
    public JoinedTable? JoinOf(int column) => columns[column].Join;

    /// <summary>The box of the first features, in the source's own coordinates.</summary>
    public Envelope SampleExtent()
    {
        var box = new Envelope();
        foreach (var geometry in Located(Source.Sample(FeaturesSampled)).Select(feature => feature.Geometry).OfType<Geometry>()
            .Take(FeaturesSampled))
        {
            box.ExpandToInclude(double.IsFinite(geometry.EnvelopeInternal.Area) ? geometry.EnvelopeInternal : box);
        }

        return box;
    }

    /// <summary>The source's own features that pass the filter: not joined, reprojected or repaired.</summary>
    public IEnumerable<Feature> Features() => Located(Source.Read());

    /// <summary>As <see cref="Features"/>, for some of the source's features.</summary>
    public IEnumerable<Feature> Located(IEnumerable<Feature> features) => filter.Apply(features)
        .Select(feature => feature.Fault is null && tableGeometry is not null ? tableGeometry.Locate(feature, Source.DecimalMark) : feature)
        .Select(feature =>
            Settings.SwapAxes && feature.Geometry is { } shape ? feature with { Geometry = AxisSwap.Transform(shape) } : feature);

    /// <summary>Reads the layer, once. A row's geometry is null if it has none of use; the caller says what becomes of it.</summary>
    public IEnumerable<LayerRow> Rows()
    {
        using var step = inputs.Context.Begin($"Reading {Section}", "features");
        using var overlaps = Kind.HasFootprints ? new FootprintOverlaps(Kind, Findings) : null;
        joins.ForEach(join => join.Load(UsedColumns, inputs.Context.Cancel));
        var duplicates = new Duplicates(this);
        var rows = Features().Select(feature => Prepare(feature, step)).OfType<LayerRow>().Where(row => !duplicates.IsCopy(row));
        foreach (var row in bindings.ContainsKey(RoadFields.TwoWayId) ? new DirectionPairs(this).Combine(rows) : rows)
        {
            duplicates.Count(row);
            if (row.TwoWay is not null)
            {
                row.Warn(Codes.DirectionsCombined, "roads have a link or a row for each direction, whose traffic was added together.");
            }

            if (row.Geometry is IPolygonal)
            {
                overlaps?.Add(row.Id, row.Geometry, row.Where(CommonFields.Present));
            }

            yield return row;
        }

        overlaps?.Report(inputs.Context.Cancel);
        Finish(step.Done);
    }

    private void CheckJoin(JoinSettings join)
    {
        var unsuited = join.Direction is not null && !Kind.Fields.Contains(RoadFields.TwoWayId) ? "direction"
            : join.UnmatchedAreAbsent && !Kind.Fields.Contains(CommonFields.Present) ? "unmatched"
            : null;
        if (unsuited is not null)
        {
            throw new InputException($"{join.Source.Where}: a join to {Section} cannot take the key {unsuited}. Remove it.");
        }
    }

    private LayerRow? Prepare(Feature feature, Step step)
    {
        inputs.Context.Cancel.ThrowIfCancellationRequested();
        step.Advance();
        var values = feature.Values;
        Array.Resize(ref values, columns.Count);
        var row = new LayerRow(this, feature, values);
        if (feature.Fault is not null)
        {
            row.Problem("geometry", feature.Fault);
            return null;
        }

        if (joins.Count > 0)
        {
            RowJoiner.Join(row, joins);
        }

        if (IdColumn is { } id && Cells.HasLostDigits(values[id]))
        {
            row.Warn(Codes.IdRounded, "ids have been rounded by a spreadsheet, as in 1.00023E+11, so their last digits are lost.");
        }

        row.Geometry = HasGeometry ? Shapes.Of(row) : null;
        return row;
    }

    private void Finish(long count)
    {
        var isPart = Source is PostGisSource { IsLimited: true };
        filter.Report(Section, Findings, mayKeepNone: isPart);
        UnitSlips.Report(inBritain: StudyCrs?.Epsg == CoordinateReference.BritishNationalGrid.Epsg);
        foreach (var source in joins.Select(join => join.Source).Prepend(Source))
        {
            Findings.WarnOfNotes(Section, source);

            foreach (var column in UsedColumns.Where(column =>
                column.Source == source && source is CombinedSource files && !files.AllHave(column.Name)))
            {
                Findings.Warn(Codes.ColumnMissing, $"{Section}: columns are in only some of the layer's files, "
                    + "and are empty in the rest.", column.Name);
            }
        }

        Findings.CountFeatures(Section, count);
        inputs.Records.Add(new InputRecord(Section, Source.Name, Source.Fingerprint(), count));
        foreach (var (index, join) in joins.Index())
        {
            inputs.Records.Add(new InputRecord($"{Section}.join.{index + 1}", join.Source.Name, join.Source.Fingerprint(), join.RowCount));
            if (count > 0)
            {
                join.Report(Section, Source.Name, mayBeNational: isPart || Kind == LayerKind.Zones, Findings);
            }
        }
    }
}
