using NoiseGis.Gis.Triangles;

namespace NoiseGis.Inputs.Landforms;

/// <summary>Triangles as ground.</summary>
/// <param name="isTerrain">It may be wide and gentle, and is then sampled more coarsely.</param>
internal sealed class TinSurface(Tin tin, ZMeaning meaning, bool isTerrain) : ISurface
{
    private const double FinestM = 0.5, CoarsestM = 8;

    /// <summary>How much the ground may rise from one sample to the next.</summary>
    private const double RiseM = 0.1;

    public Envelope Bounds => tin.Bounds;

    public Lattice? Lattice => null;

    /// <summary>Points evenly along its outline.</summary>
    public IEnumerable<PlanPoint> Edge => tin.Edge(stepM: 2).Select(at => new PlanPoint(at.X, at.Y));

    public SurfacePart? In(Envelope box)
    {
        if (tin.SteepestIn(box) is not (>= 0 and var slope))
        {
            return null;
        }

        Tin.Square? last = null;
        return new SurfacePart(
            isTerrain ? Math.Clamp(RiseM / slope, FinestM, CoarsestM) : FinestM,
            null,
            (point, beneathM) => tin.HeightAt(point.X, point.Y, ref last) switch
            {
                double.NaN => beneathM,
                var z => meaning == ZMeaning.Height ? beneathM + z : z,
            });
    }
}
