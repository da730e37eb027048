using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.PostGis.Reading;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Running;

namespace NoiseGis.Pipeline.Input;

/// <summary>Chooses the CRS that a study is measured in, and sets each layer's way into it.</summary>
internal static class WorkingCrs
{
    private static readonly Envelope Degrees = new(-180, 180, -90, 90);
    private static readonly Envelope NationalGrid = new(0, 700_000, 0, 1_300_000);

    public static CoordinateReference Apply(SchemeSettings scheme, IEnumerable<LayerReader> layers, Findings findings)
    {
        var stated = scheme.Crs is null ? null : Parse(scheme.Crs, "scheme.crs");
        var local = stated == CoordinateReference.Local;
        if (stated is { IsTrueMetres: false } && !local)
        {
            throw new InputException($"scheme.crs is {stated.Name}, whose units are not true metres. Use a national grid or UTM zone, or leave it out.");
        }

        var placed = layers.Where(layer => layer.HasGeometry)
            .Select(layer => findings.Attempt(() => Inspect(layer, local))).OfType<Placed>().Where(layer => !layer.Extent.IsNull).ToList();
        var working = stated ?? Choose(placed);
        var grid = scheme.DatumGrid is null ? null : DatumGrid.Load(scheme.DatumGrid);
        foreach (var (layer, crs, _) in placed)
        {
            if (crs is null && stated is null)
            {
                findings.Warn("crs_assumed", $"{layer.Section}: the layer does not say its CRS, and was taken to be in {working.Name}. "
                    + $"Set {layer.Section}.crs to confirm or correct that.");
            }

            layer.Crs = layer.Source is PostGisSource table && table.MoveIfOutOfReach(working) ? working : crs;
            layer.Reprojection = layer.Crs is not { } own ? null : findings.Attempt(() => Reprojection.Between(own, working, grid));
            if (layer.Reprojection?.Caveat is { } caveat)
            {
                findings.Warn("datum_shift", $"{layer.Section}: {caveat}");
            }
        }

        return working;
    }

    private static Placed Inspect(LayerReader layer, bool local)
    {
        var extent = layer.SampleExtent();
        var declared = layer.Settings.Crs is { } text ? Parse(text, $"{layer.Section}.crs") : layer.Source.ReadCrs();
        if (declared is { IsGeographic: true } && !extent.IsNull && !Degrees.Contains(extent))
        {
            throw new InputException($"{layer.Source.Name} is said to be in longitude and latitude, but its coordinates are not degrees. "
                + $"Set {layer.Section}.crs to its real CRS, such as \"EPSG:27700\".");
        }

        var inDegrees = layer.HasLongitudeLatitudeColumns || (!local && Degrees.Contains(extent));
        return new Placed(layer, declared ?? (inDegrees ? CoordinateReference.Wgs84 : null), extent);
    }

    private static CoordinateReference Choose(List<Placed> layers)
    {
        if (layers.Find(layer => layer.Crs is { IsTrueMetres: true } || layer.Crs == CoordinateReference.Local) is { Crs: { } projected })
        {
            return projected;
        }

        if (layers.Find(layer => layer.Crs is not null) is { Crs: { } other } first)
        {
            var (longitude, latitude) = Reprojection.Between(other, CoordinateReference.Wgs84, null).Apply(first.Extent.Centre.X, first.Extent.Centre.Y);
            return CoordinateReference.MetricFor(longitude, latitude);
        }

        return layers.Count > 0 && layers.TrueForAll(layer => NationalGrid.Contains(layer.Extent))
            ? CoordinateReference.BritishNationalGrid
            : CoordinateReference.Local;
    }

    private static CoordinateReference Parse(string text, string key)
    {
        try
        {
            return CoordinateReference.Parse(text);
        }
        catch (InputException cause)
        {
            throw new InputException($"{key}: {cause.Message}", cause);
        }
    }

    /// <param name="Crs">Null where the layer is in unnamed metres.</param>
    private sealed record Placed(LayerReader Layer, CoordinateReference? Crs, Envelope Extent);
}
