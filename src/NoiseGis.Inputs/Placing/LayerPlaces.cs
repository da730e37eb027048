namespace NoiseGis.Inputs.Placing;

/// <summary>Checks, once they are read, that a study's layers lie in one place.</summary>
internal static class LayerPlaces
{
    /// <summary>Well beyond the reach of any road, and less than a mistake of CRS or axes is likely to give.</summary>
    private const double ApartM = 10_000;

    public static void Check(IEnumerable<LayerReader> all, Findings findings)
    {
        var layers = all.Where(layer => layer.StudyCrs is not null && !layer.Shapes.Extent.IsNull).ToList();

        // The layer that most others meet is taken to be right.
        var anchor = layers.MaxBy(layer => layers.Count(other => Meets(layer.Shapes.Extent, other)))!;
        foreach (var layer in layers.Where(layer => !Meets(layer.Shapes.Extent, anchor)))
        {
            var distanceKm = Math.Round(layer.Shapes.Extent.Distance(anchor.Shapes.Extent) / 1000);
            var cause = MeetsIfSwapped(layer, anchor) || MeetsIfSwapped(anchor, layer)
                ? "They would overlap with x and y swapped in one of them: "
                    + $"set swap_axes = true in [{layer.Section}] or [{anchor.Section}]."
                : "Check that both are the right files, "
                    + $"and set {layer.Section}.crs or {anchor.Section}.crs if either CRS is wrong.";
            findings.Problem(FormattableString.Invariant(
                $"{Describe(layer)} does not overlap {Describe(anchor)}: they are {distanceKm:N0} km apart. {cause}"));
        }
    }

    private static bool Meets(Envelope box, LayerReader layer) => box.Distance(layer.Shapes.Extent) <= ApartM;

    private static bool MeetsIfSwapped(LayerReader layer, LayerReader other)
    {
        var box = layer.Shapes.OwnExtent.Swapped();
        var moved = layer.Reprojection?.Apply(GeometryFactory.Floating.ToGeometry(box)).EnvelopeInternal ?? box;
        return double.IsFinite(moved.Area) && Meets(moved, other);
    }

    private static string Describe(LayerReader layer)
    {
        var crs = layer.Crs is null ? "with no CRS stated" : $"in {layer.Crs}";
        return $"{layer.Source.Name} ({layer.Shapes.OwnExtent.Describe()}, {crs})";
    }
}
