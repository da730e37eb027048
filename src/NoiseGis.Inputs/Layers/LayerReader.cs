using NetTopologySuite.Geometries.Utilities;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Gis.Reprojecting;
using NoiseGis.Inputs.Checks;

namespace NoiseGis.Inputs.Layers;

/// <summary>Streams one layer as the study sees it: joined, under our names, repaired and in the working CRS.</summary>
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
            .. FieldBinder.NamesOf(kind, Scenarios), .. settings.Fields.Select(entry => entry.Value),
            .. TableGeometry.FieldNames, .. DeprivationFiles.Headers,
        ];
        Source = inputs.Open(settings.Source, expected.Concat(settings.Joins.SelectMany(join => join.Key)));
        (columns, filter) = ([.. LayerColumn.Of(Source)], new RowFilter(settings.Filter, Source));
        foreach (var join in settings.Joins)
        {
            CheckJoin(join);
            var table = inputs.Open(join.Source, [.. expected, .. join.On.Count > 0 ? join.On : join.Key]);
            joins.Add(new JoinedTable(join, table, Source.Name, columns, Scenarios));
            columns.AddRange(LayerColumn.Of(table, joins[^1]));
        }

        var binder = new FieldBinder(settings, kind, Scenarios, columns, Findings);
        bindings = binder.BindAll(Source.Name);
        IdColumn = Bindings(CommonFields.Id).FirstOrDefault()?.Column?.Index;
        StatedCrs = settings.Crs is { } crs ? CoordinateReference.Parse(crs, $"{Section}.crs") : null;
        tableGeometry = Source.HasGeometry || kind.Dimensions.Count == 0
            ? null
            : TableGeometry.Find(binder.OwnColumnFor, binder.IsMapped, StatedCrs is { IsGeographic: true }, UsesZ);
        (Shapes, UnitSlips) = (new RowShapes(this), new UnitSlips(Section, Findings));
        if (settings.Z is not null && !kind.TakesZ)
        {
            throw new InputException($"{Section}.z is set, but {Section} have no use for Z. Remove it.");
        }

        if (kind.Dimensions.Count > 0 && !HasGeometry && !kind.GeometryOptional)
        {
            throw Error($"has no geometry, but {Section} need it. Add a wkt column, or x and y for points.");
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

    public Project Project => inputs.Project;

    public ScenarioSet Scenarios => Project.Scenarios;

    public Findings Findings => inputs.Findings;

    public bool HasGeometry => Kind.Dimensions.Count > 0 && (Source.HasGeometry || tableGeometry is not null);

    public bool UsesZ => Settings.Z is not null || Kind.IsSurface;

    public bool HasLongitudeLatitudeColumns => tableGeometry is { IsLongitudeLatitude: true };

    /// <summary>The CRS that the project gives in place of the source's own.</summary>
    public CoordinateReference? StatedCrs { get; }

    /// <summary>The CRS that the source's coordinates are taken to be in, or null for the working one.</summary>
    public CoordinateReference? Crs { get; set; }

    /// <summary>From this layer's CRS to the working one. Set before <see cref="Rows"/> is called.</summary>
    public Reprojection? Reprojection { get; set; }

    /// <summary>Null until the layer's way into it has been found.</summary>
    public CoordinateReference? StudyCrs { get; set; }

    private IEnumerable<LayerColumn> UsedColumns =>
        bindings.Values.SelectMany(all => all).SelectMany(binding => binding.Found)
            .Concat(joins.SelectMany(join => join.Keys)).Distinct();

    /// <param name="scenario">Leave it out for a field that does not vary.</param>
    public FieldBinding Binding(Field field, Scenario? scenario = null) => bindings[field][scenario?.Index ?? 0];

    /// <summary>By scenario. Empty for a field that this kind of layer does not take.</summary>
    public FieldBinding[] Bindings(Field field) => bindings.GetValueOrDefault(field, []);

    /// <summary>Whether the field has a column or a default in any scenario.</summary>
    public bool Has(Field field) => Array.Exists(Bindings(field), binding => binding.Exists);

    public bool HasColumn(Field field, Scenario? scenario = null) => Binding(field, scenario).Column is not null;

    /// <summary>Records one problem for each field that some scenario lacks, not one for every feature.</summary>
    public bool Require(params Field[] fields)
    {
        var hasAll = true;
        foreach (var field in fields)
        {
            hasAll &= RequireEither(field, null);
        }

        return hasAll;
    }

    /// <summary>As <see cref="Require"/>, where each scenario may have the alternative instead.</summary>
    public bool RequireEither(Field field, Field? alternative)
    {
        bool Lacks(Scenario each) => !Binding(field, each).Exists && !Binding(alternative ?? field, each).Exists;
        if (Scenarios.All.FirstOrDefault(Lacks) is not { } lacking)
        {
            return true;
        }

        var when = field.Varies ? $" for {lacking.Suffix}" : "";
        var likewise = alternative is null ? "" : $", and {alternative.Name} likewise";
        Problem(
            $"has no {field.Name} column{when}: looked for {string.Join(", ", FieldBinder.NamesOf(field, lacking))}"
            + $"{likewise}. Add one, or name yours in {Section}.fields. "
            + $"Its columns are: {string.Join(", ", columns.Take(40).Select(column => column.Name))}.");
        return false;
    }

    /// <summary>Records a problem if nothing of use was read.</summary>
    public void RequireSome(long count, string? things = null)
    {
        if (count == 0)
        {
            Problem(
                $"has no {things ?? $"usable {Section}"}. "
                + "Check that it is the right file, and that it was exported whole.");
        }
    }

    /// <param name="text">Continues a sentence whose subject is the source, and ends with the remedy.</param>
    public void Problem(string text) => Findings.Problem($"{Source.Name} {text}");

    /// <summary>As <see cref="Problem"/>, where the layer can be read no further.</summary>
    public InputException Error(string text) => new($"{Source.Name} {text}");

    /// <param name="text">Follows the layer's name.</param>
    public void Warn(WarningCode code, string text, string? example = null) =>
        Findings.Warn(code, $"{Section}: {text}", example);

    public void WarnOfEach(WarningCode code, string text, IEnumerable<string> cases) =>
        Findings.WarnOfEach(code, $"{Section}: {text}", cases);

    /// <summary>The box of the first features, in the source's own coordinates.</summary>
    public Envelope SampleExtent()
    {
        var shapes = Located(Source.Sample(FeaturesSampled)).Select(feature => feature.Geometry).OfType<Geometry>();
        return Extents.Around(shapes.Take(FeaturesSampled).Where(each => double.IsFinite(each.EnvelopeInternal.Area)));
    }

    /// <summary>The source's own features that pass the filter: not joined, reprojected or repaired.</summary>
    public IEnumerable<Feature> Features() => Located(Source.Read());

    /// <summary>As <see cref="Features"/>, for some of the source's features.</summary>
    public IEnumerable<Feature> Located(IEnumerable<Feature> features) => filter.Apply(features).Select(Locate);

    /// <summary>Reads the layer, once. The caller says what becomes of a row with no geometry of use.</summary>
    public IEnumerable<LayerRow> Rows()
    {
        using var step = inputs.Context.Begin($"Reading {Section}", "features");
        using var overlaps = Kind.HasFootprints ? new FootprintOverlaps(Kind, Findings) : null;
        joins.ForEach(join => join.Load(UsedColumns, inputs.Context.Cancel));
        var duplicates = new Duplicates(this);

        // Copies do a surface no harm, and what is alike in plan may differ in Z.
        var rows = Features().Select(feature => Prepare(feature, step)).OfType<LayerRow>()
            .Where(row => Kind.IsSurface || !duplicates.IsCopy(row));
        foreach (var row in Kind == LayerKind.Roads ? new DirectionPairs(this).Combine(rows) : rows)
        {
            if (!Kind.IsSurface)
            {
                duplicates.Count(row);
            }

            if (row.TwoWay is not null)
            {
                row.Warn(
                    Codes.DirectionsCombined,
                    "roads have a link or a row for each direction, whose traffic was added together.");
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
        Setting? unsuited = join switch
        {
            { Direction: not null } when Kind != LayerKind.Roads => JoinKeys.Direction,
            { UnmatchedAreAbsent: true } when !Kind.Fields.Contains(CommonFields.Present) =>
                JoinKeys.UnmatchedAreAbsent,
            _ => null,
        };
        if (unsuited is not null)
        {
            throw new InputException(
                $"{join.Source.Where}: a join to {Section} cannot take the key {unsuited.Key}. Remove it.");
        }
    }

    private Feature Locate(Feature feature)
    {
        if (feature.Fault is null && tableGeometry is not null)
        {
            feature = tableGeometry.Locate(feature, Source.DecimalMark);
        }

        return Settings.SwapAxes && feature.Geometry is { } shape
            ? feature with { Geometry = AxisSwap.Transform(shape) }
            : feature;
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
            row.Warn(
                Codes.IdRounded,
                "ids have been rounded by a spreadsheet, as in 1.00023E+11, so their last digits are lost.");
        }

        row.Geometry = HasGeometry ? Shapes.Of(row) : null;
        return row;
    }

    private void Finish(long count)
    {
        var isPart = Source is PostGisSource { IsLimited: true };
        filter.Report(Section, Findings, mayKeepNone: isPart);
        UnitSlips.Report(inBritain: StudyCrs?.Epsg == CoordinateReference.BritishNationalGrid.Epsg);
        var partial = UsedColumns.Where(column => column.Source is CombinedSource files && !files.AllHave(column.Name));
        WarnOfEach(
            Codes.ColumnMissing,
            "columns are in only some of the layer's files, and are empty in the rest.",
            partial.Select(column => column.Name));
        Findings.WarnOfNotes(Section, Source);
        Findings.CountFeatures(Section, count);
        inputs.Record(Section, Source, count);
        foreach (var (index, join) in joins.Index())
        {
            Findings.WarnOfNotes(Section, join.Source);
            inputs.Record($"{Section}.join.{index + 1}", join.Source, join.RowCount);
            if (count > 0)
            {
                join.Report(Section, mayBeNational: isPart || Kind == LayerKind.Zones, Findings);
            }
        }
    }
}
