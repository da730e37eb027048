using NoiseGis.Gis.Rasters;

namespace NoiseGis.Inputs.Places;

/// <summary>Elevation files as ground, bilinear between their nodes.</summary>
internal sealed class GridSurface(ElevationMosaic mosaic) : ISurface
{
    public Envelope Bounds => mosaic.Bounds;

    public Lattice? Lattice { get; } = new(new PlanPoint(mosaic.OriginX, mosaic.OriginY), mosaic.SpacingM);

    public SurfacePart? In(Envelope box)
    {
        var (firstColumn, firstRow, columns, rows, heightsM) = mosaic.Window(box.Grown(2 * mosaic.SpacingM));
        var window = new Terrain(Lattice!.Origin, mosaic.SpacingM, firstColumn, firstRow, columns, rows, heightsM);
        return columns == 0 ? null : new SurfacePart(
            mosaic.SpacingM,
            Lattice.Origin,
            (point, beneathM) => window.HeightAt(point) is var own && double.IsNaN(own) ? beneathM : own);
    }
}
