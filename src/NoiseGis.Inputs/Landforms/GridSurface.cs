using NoiseGis.Gis.Rasters;

namespace NoiseGis.Inputs.Landforms;

/// <summary>Elevation files in the study's CRS as ground, bilinear between their nodes.</summary>
internal sealed class GridSurface(ElevationMosaic mosaic) : ISurface
{
    /// <summary>A file that is off the mosaic's grid may reach a little past its own cells.</summary>
    public Envelope Bounds { get; } = mosaic.Bounds.Grown(mosaic.Spacing / 2);

    public Lattice? Lattice { get; } = new(new PlanPoint(mosaic.OriginX, mosaic.OriginY), mosaic.Spacing);

    public SurfacePart? In(Envelope box)
    {
        if (mosaic.In(box) is not { Finest: var finest } part)
        {
            return null;
        }

        var isCoarser = finest.LeastSpacing > mosaic.Spacing + 1e-9;
        return new SurfacePart(
            isCoarser ? finest.LeastSpacing : mosaic.Spacing,
            isCoarser ? new PlanPoint(finest.West, finest.South) : Lattice!.Origin,
            (point, beneathM) => part.HeightAt(point.X, point.Y) is not double.NaN and var own ? own : beneathM);
    }
}
