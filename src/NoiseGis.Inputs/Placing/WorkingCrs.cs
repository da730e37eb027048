using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Gis.Reprojecting;

namespace NoiseGis.Inputs.Placing;

/// <summary>Chooses the CRS that a study is measured in, and sets each layer's way into it.</summary>
internal static class WorkingCrs
{
    /// <summary>An error of 1% in distance is 0.04 dB, and 2% in area.</summary>
    private const double WorstScaleError = 0.01;

    /// <summary>Beyond it, unlabelled coordinates could as well be Web Mercator or feet as metres.</summary>
    private static readonly Envelope PlainMetres = new(-1_300_000, 1_300_000, -1_300_000, 1_300_000);

    public static CoordinateReference Apply(InputSet inputs, IEnumerable<LayerReader> layers)
    {
        var (scheme, findings) = (inputs.Project.Scheme, inputs.Findings);
        var stated = scheme.Crs is null ? null : CoordinateReference.Parse(scheme.Crs, "scheme.crs");
        if (stated is { IsTrueMetres: false })
        {
            throw new InputException(
                $"scheme.crs is {stated}, whose units are not known to be true metres. "
                + "Use a national grid or UTM zone, or leave it out.");
        }

        var placed = layers.Where(layer => layer.HasGeometry)
            .Select(layer => findings.Attempt(() => PlacedLayer.Inspect(layer, stated)))
            .OfType<PlacedLayer>().ToList();
        var working = stated ?? Choose(placed);
        var grid = scheme.DatumGrid is null ? null : DatumGrid.Load(scheme.DatumGrid);
        if (grid is not null)
        {
            inputs.Records.Add(new(SchemeKeys.DatumGrid.Key, Path.GetFileName(scheme.DatumGrid!), grid.Fingerprint, 1));
        }

        // Plain metres can stand for one projected CRS, but not for two.
        var projected = placed.Find(layer => layer.Crs is { IsTrueMetres: true, IsLocal: false })?.Crs ?? working;
        var target = working.IsLocal ? projected : working;
        foreach (var each in placed)
        {
            if (each is { Crs: null, Layer: var layer } && stated is null)
            {
                layer.Warn(
                    Codes.CrsAssumed,
                    $"the layer does not say its CRS, and was taken to be in {working.Name}. "
                    + $"Set {layer.Section}.crs to confirm or correct that.");
            }

            findings.Attempt(() => Place(each, working, target, grid));
        }

        return working;
    }

    /// <summary>Sets a layer's way into the working CRS, and returns it.</summary>
    /// <param name="target">What the working CRS stands for, if it is plain metres.</param>
    public static Reprojection? Place(
        PlacedLayer placed, CoordinateReference working, CoordinateReference target, DatumGrid? grid)
    {
        var (layer, crs, extent) = placed;
        var isMovedByDatabase = layer.Source is PostGisSource table && table.MoveIfOutOfReach(working);
        layer.Crs = isMovedByDatabase ? working : crs;
        var moves = layer.Crs is not null && !(layer.Crs.IsLocal && working.IsLocal);
        layer.Reprojection = moves ? Route(layer, extent, target, grid) : null;
        layer.StudyCrs = working;
        if (layer.Reprojection?.Caveat is { } caveat)
        {
            layer.Warn(Codes.DatumShift, caveat);
        }

        return layer.Reprojection;
    }

    private static CoordinateReference Choose(List<PlacedLayer> layers)
    {
        if (layers.Find(layer => layer.Crs is { IsTrueMetres: true }) is { Crs: { } projected })
        {
            return projected;
        }

        if (layers.Find(layer => layer.Crs is not null) is { } first)
        {
            var (longitude, latitude) = Naming(first.Layer.Source.Name, () => Reprojection.ToDegrees(first.Crs!))
                .Apply(first.Extent.Centre.X, first.Extent.Centre.Y);
            return CoordinateReference.MetricFor(longitude, latitude);
        }

        if (layers.Find(layer => !PlainMetres.Contains(layer.Extent)) is { } far)
        {
            throw far.Layer.Error(
                $"does not say its CRS, and its coordinates ({far.Extent.Describe()}) could be Web Mercator or feet. "
                + $"Set {far.Layer.Section}.crs, or set scheme.crs to \"local\" if they are plain metres.");
        }

        return layers.Count > 0 && layers.TrueForAll(layer => Extents.NationalGrid.Contains(layer.Extent))
            ? CoordinateReference.BritishNationalGrid
            : CoordinateReference.Local;
    }

    private static Reprojection Route(LayerReader layer, Envelope extent, CoordinateReference working, DatumGrid? grid)
    {
        var route = Naming(layer.Source.Name, () => Reprojection.Between(layer.Crs!, working, grid));
        var (x, y) = route.Apply(extent.Centre.X, extent.Centre.Y);
        var isTrueToScale = route.IsIdentity || Math.Abs(Reprojection.ScaleAt(working, x, y) - 1) < WorstScaleError;
        return isTrueToScale ? route : throw layer.Error(
            $"({extent.Describe()}, in {layer.Crs}) does not overlap the area that the study's CRS, {working}, is "
            + $"meant for. Check {layer.Section}.crs and scheme.crs, "
            + $"or set {layer.Section}.swap_axes = true if x and y are swapped.");
    }

    public static Reprojection Naming(string source, Func<Reprojection> make)
    {
        try
        {
            return make();
        }
        catch (InputException cause)
        {
            throw new InputException($"{source}: {cause.Message}", cause);
        }
    }
}
