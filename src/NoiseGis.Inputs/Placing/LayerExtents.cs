using NetTopologySuite.Densify;
using NoiseGis.Gis.PostGis.Reading;

namespace NoiseGis.Inputs.Placing;

/// <summary>
/// Finds where some of a layer's features lie before it is read. Each box is in the working CRS, and is null where it
/// cannot be told without fetching a whole table.
/// </summary>
internal static class LayerExtents
{
    public static Envelope? All(LayerReader layer) => Of(layer, layer.Features());

    /// <summary>Of the links that their own columns mark as the scheme's. Null if anything else can.</summary>
    public static Envelope? Marked(LayerReader layer)
    {
        var bindings = layer.Bindings(LinkFields.Scheme);
        var isMarkedOtherwise = bindings.Any(binding => binding.Values is not null
            || binding.Column?.Join is not null
            || (binding.Default is { } given && Cells.Flag(given.Value) != false));
        var columns = bindings.Select(binding => binding.Column?.Index).OfType<int>();
        return isMarkedOtherwise ? null : Meeting(layer, [.. columns.Select(each => new CellTest(each, Flag: false))]);
    }

    /// <summary>Of at least the features that differ between Do-Minimum and an option.</summary>
    public static Envelope? Changed(LayerReader layer)
    {
        var tests = TestsOfChange(layer);
        return !tests.Contains(null) ? Meeting(layer, [.. tests.OfType<CellTest>()])
            : layer.Source is PostGisSource ? null
            : All(layer);
    }

    public static bool MayChange(LayerReader layer) => TestsOfChange(layer).Count > 0;

    /// <summary>A null among them stands for a change that the layer's own columns do not show.</summary>
    private static List<CellTest?> TestsOfChange(LayerReader layer)
    {
        var scenarios = layer.Scenarios;
        var byField =
            from field in layer.Kind.Fields
            where field != LinkFields.Scheme
            from option in scenarios.WithScheme
            let first = layer.Binding(field, scenarios.Without(option))
            let second = layer.Binding(field, option)
            where !first.Found.SequenceEqual(second.Found) || !AreReadAlike(first, second)
            select TestOf(field, first, second);
        var byJoin = layer.Joins.Where(join => scenarios.Differ(join.Scenarios.Has)).Select(CellTest? (_) => null);
        return [.. byField.Concat(byJoin).Distinct()];
    }

    private static bool AreReadAlike(FieldBinding first, FieldBinding second) =>
        Equals(first.Default?.Value, second.Default?.Value)
        && first.Values == second.Values
        && first.StatedUnit == second.StatedUnit;

    private static CellTest? TestOf(Field field, FieldBinding first, FieldBinding second)
    {
        var usual = field is FlagField flag && first.Values is null
            ? Cells.Flag(first.Default?.Value) ?? flag.Default
            : (bool?)null;
        return (first.Found, second.Found) switch
        {
            _ when !AreReadAlike(first, second) => null,
            ([{ Join: null } a], [{ Join: null } b]) when a.Unit == b.Unit => new(a.Index, b.Index),
            ([{ Join: null } only], []) => new(only.Index, Flag: usual),
            ([], [{ Join: null } only]) => new(only.Index, Flag: usual),
            _ => null,
        };
    }

    private static Envelope? Meeting(LayerReader layer, CellTest[] tests)
    {
        if (tests.Length == 0 || !layer.HasGeometry)
        {
            return new Envelope();
        }

        var candidates = layer.Source is PostGisSource { HasGeometry: true } source
            ? layer.Located(source.ReadMeeting(tests.Distinct()))
            : layer.Features();
        return Of(layer, candidates.Where(each => each.Fault is null && tests.Any(test => test.IsMetBy(each))));
    }

    private static Envelope? Of(LayerReader layer, IEnumerable<Feature> features)
    {
        var box = layer.Findings.Attempt(() => Extents.Around(features.Select(feature => feature.Geometry)));
        if (box is null || !double.IsFinite(box.Area))
        {
            return null;
        }

        if (box.IsNull || layer.Reprojection is not { IsIdentity: false } reprojection)
        {
            return box;
        }

        var outline = GeometryFactory.Floating.ToGeometry(box);
        outline = reprojection.Apply(box.Area > 0 ? Densifier.Densify(outline, box.MaxExtent / 16) : outline);
        return Array.TrueForAll(outline.Coordinates, point => point.IsValid) ? outline.EnvelopeInternal : null;
    }
}
