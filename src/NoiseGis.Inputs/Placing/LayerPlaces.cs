using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Placing;

/// <summary>Checks, once they are read, that a study's layers lie in one place.</summary>
internal static class LayerPlaces
{
    /// <summary>Well beyond the reach of any road, and less than any mistake of CRS or axes is likely to give.</summary>
    private const double ApartM = 10_000;

    public static void Check(IEnumerable<LayerReader> all, Findings findings)
    {
        var layers = all.Where(layer => layer.StudyCrs is not null && !layer.Shapes.Extent.IsNull).ToList();

        // The layer that most others meet is taken to be right.
        var anchor = layers.MaxBy(layer => layers.Count(other => Meet(layer.Shapes.Extent, other.Shapes.Extent)));
        foreach (var layer in layers.Where(layer => !Meet(layer.Shapes.Extent, anchor!.Shapes.Extent)))
        {
            var distanceKm = Math.Round(layer.Shapes.Extent.Distance(anchor!.Shapes.Extent) / 1000);
            var cause = MeetsIfSwapped(layer, anchor) || MeetsIfSwapped(anchor, layer)
                ? $"They would overlap with x and y swapped in one of them: set swap_axes = true in [{layer.Section}] or [{anchor.Section}]."
                : $"Check that both are the right files, and set {layer.Section}.crs or {anchor.Section}.crs if either CRS is wrong.";
            findings.Problem(FormattableString.Invariant(
                $"{Describe(layer)} does not overlap {Describe(anchor)}: they are {distanceKm:N0} km apart. {cause}"));
        }
    }

    public static Envelope Swapped(Envelope box) => box.IsNull ? box : new(box.MinY, box.MaxY, box.MinX, box.MaxX);

    public static InputException SwappedAxes(LayerReader layer, Envelope box) => new(
        $"{layer.Source.Name} lies at {Extents.Describe(box)}, so its axes look swapped: x should be longitude and y latitude. "
        + $"Set {layer.Section}.swap_axes = {(layer.Settings.SwapAxes ? "false" : "true")}.");

    private static bool Meet(Envelope one, Envelope other) => one.Distance(other) <= ApartM;

    private static bool MeetsIfSwapped(LayerReader layer, LayerReader other)
    {
        var box = Swapped(layer.Shapes.OwnExtent);
        var moved = layer.Reprojection?.Apply(GeometryFactory.Floating.ToGeometry(box)).EnvelopeInternal ?? box;
        return double.IsFinite(moved.Area) && Meet(moved, other.Shapes.Extent);
    }

    private static string Describe(LayerReader layer) =>
        $"{layer.Source.Name} ({Extents.Describe(layer.Shapes.OwnExtent)}, "
            + $"{(layer.Crs is null ? "with no CRS stated" : $"in {layer.Crs}")})";
}
