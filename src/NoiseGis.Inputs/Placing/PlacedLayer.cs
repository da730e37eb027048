namespace NoiseGis.Inputs.Placing;

/// <summary>A layer with its CRS, as declared or as its coordinates show, checked against its first features.</summary>
/// <param name="Crs">Null where the layer is in unnamed metres.</param>
internal sealed record PlacedLayer(LayerReader Layer, CoordinateReference? Crs, Envelope Extent)
{
    /// <summary>England spans 8 degrees. Unlabelled numbers that spread much wider are likelier a site grid.</summary>
    private const double WidestStudyDegrees = 15;

    /// <summary>In longitude and latitude. Swapped, it is open sea off Somalia, and a few of the Seychelles.</summary>
    private static readonly Envelope BritishIsles = new(-11, 2, 49, 61);

    private static readonly Envelope Australia = new(112, 155, -44, -9);

    /// <summary>Null for a layer with no shapes to place.</summary>
    /// <param name="stated">The working CRS, if the project states it.</param>
    public static PlacedLayer? Inspect(LayerReader layer, CoordinateReference? stated)
    {
        var extent = layer.SampleExtent();
        var crs = layer.StatedCrs ?? layer.Source.ReadCrs();
        if (extent.IsNull)
        {
            return null;
        }

        crs ??= GuessCrs(layer, extent, stated);
        if (crs is { IsGeographic: true })
        {
            CheckDegrees(layer, extent, stated);
        }
        else if (crs is { IsLocal: false } && LooksLikeDegrees(extent))
        {
            throw layer.Error(
                $"is said to be in {crs}, but its coordinates ({extent.Describe()}) look like longitude and latitude. "
                + $"Set {layer.Section}.crs to \"EPSG:4326\".");
        }

        return new(layer, crs, extent);
    }

    private static CoordinateReference? GuessCrs(LayerReader layer, Envelope extent, CoordinateReference? stated)
    {
        var mayBeDegrees = stated is not { IsLocal: true }
            && (Extents.Degrees.Contains(extent) || Australia.Contains(extent.Swapped()));
        if (layer.HasLongitudeLatitudeColumns || (mayBeDegrees && extent.MaxExtent <= WidestStudyDegrees))
        {
            return CoordinateReference.Wgs84;
        }

        if (mayBeDegrees && stated is null)
        {
            throw layer.Error(
                $"does not say its CRS, and its coordinates ({extent.Describe()}) could be degrees or metres. "
                + $"Set {layer.Section}.crs to \"EPSG:4326\", or scheme.crs to \"local\".");
        }

        return null;
    }

    private static bool LooksLikeDegrees(Envelope extent) =>
        extent.MaxExtent < 2 && !double.IsInteger(extent.MaxExtent)
        && (BritishIsles.Contains(extent) || Australia.Contains(extent));

    private static void CheckDegrees(LayerReader layer, Envelope extent, CoordinateReference? stated)
    {
        var isMeantToBeThere = stated?.SameAs(CoordinateReference.MetricFor(extent.Centre.X, extent.Centre.Y)) == true;
        var isDegrees = Extents.Degrees.Contains(extent);
        var looksSwapped = isDegrees
            ? BritishIsles.Contains(extent.Swapped()) && !isMeantToBeThere
            : Australia.Contains(extent.Swapped());
        if (looksSwapped)
        {
            throw layer.Error(
                $"lies at {extent.Describe()}, so its axes look swapped: x should be longitude and y latitude. "
                + $"Set {layer.Section}.swap_axes = {(layer.Settings.SwapAxes ? "false" : "true")}.");
        }

        if (!isDegrees)
        {
            throw layer.Error(
                $"is said to be in longitude and latitude, but its coordinates ({extent.Describe()}) are not degrees. "
                + $"Set {layer.Section}.crs to its real CRS, such as \"EPSG:27700\".");
        }
    }
}
