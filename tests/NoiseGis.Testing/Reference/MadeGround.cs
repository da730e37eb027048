using NetTopologySuite.Geometries;
using NoiseGis.Scoping.Shaping;

namespace NoiseGis.Testing.Reference;

/// <summary>Ground that a formula gives, at the nodes of a grid or everywhere.</summary>
internal sealed class MadeGround(Func<double, double, double> altitudeAt, Envelope bounds, Lattice? lattice) : ISurface
{
    public Envelope Bounds => bounds;

    public Lattice? Lattice => lattice;

    /// <summary>A grid whose south-west node is the corner of its box.</summary>
    public static Terrain Grid(Func<double, double, double> altitudeAt, Envelope nodes, double spacingM)
    {
        var grid = new MadeGround(altitudeAt, nodes, new Lattice(new(nodes.MinX, nodes.MinY), spacingM));
        return new TerrainCutter(new Landform(grid, [], IsLevelBeneath: false), ScenarioMask.Capacity).In(nodes)!;
    }

    public SurfacePart? In(Envelope box) => box.Intersects(bounds)
        ? new(lattice?.SpacingM ?? 1, lattice?.Origin, (point, beneathM) =>
            bounds.Contains(point.X, point.Y) && altitudeAt(point.X, point.Y) is var ownM and not double.NaN ? ownM : beneathM)
        : null;
}
