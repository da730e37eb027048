using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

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
        var (x, y, last) = (east * Cells, north * Cells, Cells - 1f);
        var column = float.MinNative(float.MaxNative(MathF.Floor(x), 0), last);
        var row = float.MinNative(float.MaxNative(MathF.Floor(y), 0), last);
        (x, y) = (x - column, y - row);
        var (nodes, node) = (AltitudesM, float.ConvertToIntegerNative<int>(row * (last + 2) + column));
        var above = node + Cells + 1;
        var south = nodes[node] + (nodes[node + 1] - nodes[node]) * x;
        var altitudeM = south + (nodes[above] + (nodes[above + 1] - nodes[above]) * x - south) * y;
        return float.IsNaN(altitudeM) ? BesideNoData(node, x, y) : altitudeM;
    }

    /// <summary>The same at eight points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<float> AltitudesAt(Vector256<float> east, Vector256<float> north)
    {
        var (x, y, last) = (east * Cells, north * Cells, Vector256.Create(Cells - 1f));
        var column = Vector256.ClampNative(Vector256.Floor(x), Vector256<float>.Zero, last);
        var row = Vector256.ClampNative(Vector256.Floor(y), Vector256<float>.Zero, last);
        var nodes = Vector256.ConvertToInt32Native(row * (Cells + 1) + column);
        var south = Between(nodes, AltitudesM, x - column);
        var altitudesM = south + (Between(nodes, AltitudesM.AsSpan(Cells + 1), x - column) - south) * (y - row);
        return Vector256.EqualsAll(altitudesM, altitudesM) ? altitudesM : OneByOne(east, north);
    }

    /// <summary>For points up to a side apart, halved so many times.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float RoughAt(int halvings) => (uint)halvings < (uint)RoughM.Length ? RoughM[halvings] : 0;

    /// <summary>Between each of some nodes and the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Between(Vector256<int> at, ReadOnlySpan<float> nodes, Vector256<float> share)
    {
        // A node and the next are read together.
        var low = Vector256.Create(Pair(nodes, at[0]), Pair(nodes, at[1]), Pair(nodes, at[2]), Pair(nodes, at[3]));
        var high = Vector256.Create(Pair(nodes, at[4]), Pair(nodes, at[5]), Pair(nodes, at[6]), Pair(nodes, at[7]));
        var from = Vector256.Narrow(low, high).AsSingle();
        var to = Vector256.Narrow(low >>> 32, high >>> 32).AsSingle();
        return from + (to - from) * share;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pair(ReadOnlySpan<float> nodes, int first) =>
        MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(nodes.Slice(first, 2)));

    private Vector256<float> OneByOne(Vector256<float> east, Vector256<float> north)
    {
        var altitudesM = Vector256<float>.Zero;
        for (var lane = 0; lane < Vector256<float>.Count; lane++)
        {
            altitudesM = altitudesM.WithElement(lane, AltitudeM(east[lane], north[lane]));
        }

        return altitudesM;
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
