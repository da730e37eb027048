using NoiseGis.Gis.Rasters;

namespace NoiseGis.Inputs.Places;

/// <summary>Elevation files as ground, bilinear between their nodes.</summary>
internal sealed class GridSurface(ElevationMosaic mosaic) : ISurface
{
    public Envelope Bounds => mosaic.Bounds;

    public Lattice? Lattice { get; } = new(new PlanPoint(mosaic.OriginX, mosaic.OriginY), mosaic.SpacingM);

    public SurfacePart? In(Envelope box)
    {
        var window = mosaic.Window(box.Grown(2 * mosaic.SpacingM));
        return window.Columns == 0 ? null : new SurfacePart(mosaic.SpacingM, Lattice!.Origin, (point, beneathM) =>
        {
            var x = (point.X - mosaic.OriginX) / mosaic.SpacingM - window.FirstColumn;
            var y = (point.Y - mosaic.OriginY) / mosaic.SpacingM - window.FirstRow;
            var (column, row) = ((int)Math.Floor(x), (int)Math.Floor(y));
            float Node(int c, int r) =>
                (uint)c < window.Columns && (uint)r < window.Rows ? window.HeightsM[r * window.Columns + c] : float.NaN;
            float[] nodes = [Node(column, row), Node(column + 1, row), Node(column, row + 1), Node(column + 1, row + 1)];
            var own = new TerrainBlock(0, 0, 1, nodes, [], default).AltitudeM((float)(x - column), (float)(y - row));
            return float.IsNaN(own) ? beneathM : own;
        });
    }
}
