using NetTopologySuite.Geometries;
using static System.Math;

namespace NoiseGis.Testing.Reference;

/// <summary>The ground of one scenario, as the reference reads it. Not thread-safe.</summary>
/// <param name="landform">If given, it is read in place of the scene's blocks, so that their making is tested too.</param>
internal sealed class ReferenceGround(Terrain? terrain, int scenario, Landform? landform)
{
    private const double SquareM = 32;

    private readonly Dictionary<(double, double), TerrainBlock> blocks = (terrain?.Blocks ?? [])
        .Where(block => block.Present.Has(scenario)).ToDictionary(block => ((double)block.Column, (double)block.Row));

    private readonly Dictionary<(double, double), Func<PlanPoint, double>> squares = [];

    private TerrainBlock? last;

    public bool IsFlat => terrain is null;

    /// <summary>Bilinear; NaN unless the four nodes around the point are known.</summary>
    public double At(PlanPoint point)
    {
        if (landform is not null)
        {
            var (west, south) = (Floor(point.X / SquareM) * SquareM, Floor(point.Y / SquareM) * SquareM);
            return (squares.TryGetValue((west, south), out var known)
                ? known
                : squares[(west, south)] = landform.In(new Envelope(west, west + SquareM, south, south + SquareM), scenario))(point);
        }

        if (BlockAt(point) is not var (block, x, y))
        {
            return terrain is null or { IsLevelBeyond: true } ? 0 : double.NaN;
        }

        var (side, heights) = (block.Cells + 1, block.AltitudesM);
        var (node, east, north) = ((int)y * side + (int)x, x - (int)x, y - (int)y);
        return (1 - north) * ((1 - east) * heights[node] + east * heights[node + 1])
            + north * ((1 - east) * heights[node + side] + east * heights[node + side + 1]);
    }

    /// <summary>How far to the next reading of a profile: well within a cell.</summary>
    public double StepM(PlanPoint point) =>
        BlockAt(point) is var (block, _, _) ? Clamp(terrain!.BlockM / block.Cells / 3, 0.25, 2.5) : 2.5;

    private (TerrainBlock Block, double X, double Y)? BlockAt(PlanPoint point)
    {
        if (terrain is null)
        {
            return null;
        }

        var (x, y) = ((point.X - terrain.Origin.X) / terrain.BlockM, (point.Y - terrain.Origin.Y) / terrain.BlockM);
        last = last?.Column == Floor(x) && last.Row == Floor(y) ? last : blocks.GetValueOrDefault((Floor(x), Floor(y)));
        return last is { } block
            ? (block, Min(x - Floor(x), 0.999999) * block.Cells, Min(y - Floor(y), 0.999999) * block.Cells)
            : null;
    }
}
