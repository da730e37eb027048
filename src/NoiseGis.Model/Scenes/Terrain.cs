using System.Runtime.CompilerServices;

namespace NoiseGis.Model.Scenes;

/// <summary>
/// Part of a study's ground, as square blocks of one study-wide lattice, so that every part gives the same height at a
/// point to the last bit. A block whose ground varies by scenario appears once for each form that it takes.
/// </summary>
/// <param name="Origin">The south-west corner of block (0, 0). Columns run east and rows north.</param>
/// <param name="IsLevelBeyond">Where there is no block the ground is level at 0 m, and not unknown.</param>
[MemoryPackable]
internal sealed partial record Terrain(PlanPoint Origin, double BlockM, bool IsLevelBeyond, TerrainBlock[] Blocks);

/// <summary>A square of ground, with as many nodes as its shape needs.</summary>
/// <param name="Cells">Along each side: a power of 2.</param>
/// <param name="AltitudesM">Row by row from the south-west corner to the north-east; NaN for no data.</param>
/// <param name="RoughM">
/// How far the ground may stray from a straight line between two points of it: first for points up to a side apart,
/// then half a side, and so on. Closer than the last, it is straight.
/// </param>
[MemoryPackable]
internal sealed partial record TerrainBlock(
    int Column, int Row, int Cells, float[] AltitudesM, float[] RoughM, ScenarioMask Present)
{
    /// <summary>Bilinear between nodes, at fractions of the way east and north. NaN on no-data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float AltitudeM(float east, float north)
    {
        var (x, y, last) = (east * Cells, north * Cells, Cells - 1);
        var column = Math.Clamp(float.ConvertToIntegerNative<int>(x), 0, last);
        var row = Math.Clamp(float.ConvertToIntegerNative<int>(y), 0, last);
        (x, y) = (x - column, y - row);
        var (nodes, node) = (AltitudesM, row * (Cells + 1) + column);
        var above = node + Cells + 1;
        var south = nodes[node] + (nodes[node + 1] - nodes[node]) * x;
        var altitudeM = south + (nodes[above] + (nodes[above + 1] - nodes[above]) * x - south) * y;
        return float.IsNaN(altitudeM) ? BesideNoData(node, x, y) : altitudeM;
    }

    /// <summary>A node stands for the cell around it, so data reaches half a spacing past the last node.</summary>
    private float BesideNoData(int node, float east, float north)
    {
        float NodeAt(int corner) => AltitudesM[node + corner % 2 + corner / 2 * (Cells + 1)];

        var (sum, weights) = (0f, 0f);
        for (var corner = 0; corner < 4; corner++)
        {
            if (!float.IsNaN(NodeAt(corner)))
            {
                var weight = (corner % 2 == 1 ? east : 1 - east) * (corner / 2 == 1 ? north : 1 - north);
                (sum, weights) = (sum + weight * NodeAt(corner), weights + weight);
            }
        }

        return float.IsNaN(NodeAt((east > 0.5f ? 1 : 0) + (north > 0.5f ? 2 : 0))) ? float.NaN : sum / weights;
    }
}
