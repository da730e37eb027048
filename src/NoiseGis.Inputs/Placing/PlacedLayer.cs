using NoiseGis.Inputs.Layers;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Placing;

/// <summary>A layer with its CRS, as declared or as its coordinates show, checked against the box of its first features.</summary>
/// <param name="Crs">Null where the layer is in unnamed metres.</param>
internal sealed record PlacedLayer(LayerReader Layer, CoordinateReference? Crs, Envelope Extent)
{
    /// <summary>England spans 8 degrees. Unlabelled numbers that spread much wider are more likely a site grid in metres.</summary>
    private const double WidestStudyDegrees = 15;

    private static readonly Envelope Degrees = new(-180, 180, -90, 90);

    /// <summary>In longitude and latitude. Swapped, it is open sea off Somalia, and a few of the Seychelles.</summary>
    private static readonly Envelope BritishIsles = new(-11, 2, 49, 61);

    private static readonly Envelope Australia = new(112, 155, -44, -9);

    /// <param name="stated">The working CRS, if the project states it.</param>
    public static PlacedLayer Inspect(LayerReader layer, CoordinateReference? stated)
    {
        var extent = layer.SampleExtent();
        var declared = layer.Settings.Crs is { } text
            ? CoordinateReference.Parse(text, $"{layer.Section}.crs")
            : layer.Source.ReadCrs();
        if (extent.IsNull)
        {
            return new PlacedLayer(layer, declared, extent);
        }

        var swapped = LayerPlaces.Swapped(extent);
        var mayBeDegrees = declared is null && stated is not { IsLocal: true }
            && (Degrees.Contains(extent) || Australia.Contains(swapped));
        var crs = declared ?? (layer.HasLongitudeLatitudeColumns || mayBeDegrees ? CoordinateReference.Wgs84 : null);
        if (declared is null && mayBeDegrees && !layer.HasLongitudeLatitudeColumns && extent.MaxExtent > WidestStudyDegrees)
        {
            return stated is not null ? new PlacedLayer(layer, null, extent) : throw new InputException(
                $"{layer.Source.Name} does not say its CRS, and its coordinates ({Extents.Describe(extent)}) could be degrees or metres. "
                + $"Set {layer.Section}.crs to \"EPSG:4326\", or scheme.crs to \"local\".");
        }

        if (crs is { IsGeographic: true })
        {
            CheckDegrees(layer, extent, stated);
        }
        else if (crs is { IsLocal: false } && extent.MaxExtent is > 0 and < 2 && !double.IsInteger(extent.MaxExtent)
            && (BritishIsles.Contains(extent) || Australia.Contains(extent)))
        {
            throw new InputException(
                $"{layer.Source.Name} is said to be in {crs}, but its coordinates ({Extents.Describe(extent)}) look like "
                + $"longitude and latitude. Set {layer.Section}.crs to \"EPSG:4326\".");
        }

        return new PlacedLayer(layer, crs, extent);
    }

    private static void CheckDegrees(LayerReader layer, Envelope extent, CoordinateReference? stated)
    {
        var swapped = LayerPlaces.Swapped(extent);
        var isMeantToBeThere = stated is not null && stated.SameAs(CoordinateReference.MetricFor(extent.Centre.X, extent.Centre.Y));
        if (Degrees.Contains(extent) ? BritishIsles.Contains(swapped) && !isMeantToBeThere : Australia.Contains(swapped))
        {
            throw LayerPlaces.SwappedAxes(layer, extent);
        }

        if (!Degrees.Contains(extent))
        {
            throw new InputException(
                $"{layer.Source.Name} is said to be in longitude and latitude, but its coordinates ({Extents.Describe(extent)}) "
                + $"are not degrees. Set {layer.Section}.crs to its real CRS, such as \"EPSG:27700\".");
        }
    }
}
