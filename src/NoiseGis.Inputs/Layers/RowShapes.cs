using NoiseGis.Gis.Geometries;

namespace NoiseGis.Inputs.Layers;

/// <summary>Brings each of a layer's geometries into the working CRS, repairs it, and counts what was done.</summary>
internal sealed class RowShapes(LayerReader layer)
{
    /// <summary>The box of the features so far, in the working CRS.</summary>
    public Envelope Extent { get; } = new();

    /// <summary>The same, in the source's own coordinates.</summary>
    public Envelope OwnExtent { get; } = new();

    /// <summary>Null if the feature has no geometry of use.</summary>
    public Geometry? Of(LayerRow row)
    {
        if (row.Feature.Geometry is not { IsEmpty: false } raw)
        {
            return null;
        }

        var dimensions = layer.Kind.Dimensions;
        if (raw.OgcGeometryType != OgcGeometryType.GeometryCollection && !dimensions.Contains(raw.Dimension))
        {
            var wanted = string.Join(" or ", dimensions.Select(dimension =>
                dimension switch { Dimension.Point => "points", Dimension.Curve => "lines", _ => "polygons" }));
            row.Reject(
                "geometry",
                $"the geometry is a {raw.GeometryType}, but {layer.Section} must be {wanted}. "
                + "Check that this is the right layer.");
            return null;
        }

        row.Drawn = WithoutStrays(row, layer.Reprojection?.Apply(raw) ?? raw);
        var (shape, repairs) = Clean(row.Drawn, dimensions);
        if (repairs.HasFlag(Repairs.BadCoordinates))
        {
            row.Reject(
                "geometry",
                $"it lies at {raw.EnvelopeInternal.Describe()}, which is no place in the study's CRS. "
                + $"Correct it, or check {layer.Section}.crs and the order of x and y.");
        }
        else if (shape is not null)
        {
            Count(row, repairs);
            Extent.ExpandToInclude(shape.EnvelopeInternal);
            OwnExtent.ExpandToInclude(raw.EnvelopeInternal);
        }

        return shape;
    }

    /// <summary>Keeps the parts of the most wanted dimension that it has.</summary>
    private static CleanedGeometry Clean(Geometry geometry, IReadOnlyList<Dimension> dimensions)
    {
        var cleaned = default(CleanedGeometry);
        foreach (var dimension in dimensions.Where(each => each <= geometry.Dimension))
        {
            cleaned = GeometryCleaner.Clean(geometry, dimension);
            if (cleaned.Geometry is not null || cleaned.Repairs.HasFlag(Repairs.BadCoordinates))
            {
                break;
            }
        }

        return cleaned;
    }

    /// <summary>Zones, ground cover and a surface's faces may be as coarse and as pointed as they like.</summary>
    private static Geometry WithoutStrays(LayerRow row, Geometry drawn)
    {
        var kind = row.Layer.Kind;
        if (!kind.HasFootprints && (!kind.Dimensions.Contains(Dimension.Curve) || drawn is not ILineal))
        {
            return drawn;
        }

        var (mended, found) = StrayVertices.Drop(drawn);
        if (found.HasFlag(Strays.CornerLost))
        {
            row.Warn(
                Codes.StrayVertex,
                "outlines had a corner far from the rest, which was dropped to leave a triangle. Put it back.");
        }
        else if (found.HasFlag(Strays.Dropped))
        {
            row.Warn(Codes.StrayVertexDropped, "features had a vertex far from the rest, which was dropped.");
        }

        if (found.HasFlag(Strays.Doubted))
        {
            row.Warn(
                Codes.StrayVertex.AlwaysIf(grave: true),
                "features have a vertex far from the rest, and were used as drawn. "
                + "Move it if it is astray. If it is meant, add vertices on the way to it.");
        }

        return mended;
    }

    private static void Count(LayerRow row, Repairs repairs)
    {
        if (repairs.HasFlag(Repairs.MadeValid))
        {
            row.Warn(
                Codes.GeometryRepaired,
                "polygons were open, crossed themselves or had overlapping parts, and were repaired.");
        }

        if ((repairs & (Repairs.OtherPartsDropped | Repairs.Collapsed)) != Repairs.None)
        {
            row.Warn(
                Codes.GeometryRepaired,
                "geometries had parts of another kind, or of no size, which were dropped.");
        }

        if (repairs.HasFlag(Repairs.Flattened) && !row.Layer.UsesZ)
        {
            row.Warn(
                Codes.ZIgnored.Unless(harmless: true),
                "geometries have Z or M values, which were not used. "
                + "Heights come from the height field and the terrain.");
        }
    }
}
