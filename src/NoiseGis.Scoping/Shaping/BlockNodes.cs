using System.Runtime.CompilerServices;

namespace NoiseGis.Scoping.Shaping;

/// <summary>The nodes of a <see cref="TerrainBlock"/> while it is made.</summary>
internal sealed record BlockNodes(int Cells, float[] AltitudesM)
{
    /// <summary>Beyond this spacing, nodes are dropped only where they say nothing.</summary>
    private const double WidestThinnedM = 5;

    private const float NothingM = 0.002f;

    /// <summary>
    /// Lidar's noise is everywhere, so its worst error is only a few times its mean, and it is dropped. A break line
    /// stands out from the mean, and is kept.
    /// </summary>
    private const float AllowedM = 0.03f, NoiseTimesMean = 6, MostAllowedM = 0.25f;

    /// <summary>Gaps in the data are looked for down to this share of a block.</summary>
    private const int GapsPerSide = 16;

    private const int HalvingsInCell = 6;

    /// <summary>With as few nodes as keep its shape.</summary>
    public BlockNodes Thinned(double sideM)
    {
        var best = this;
        for (var step = 2; step <= Cells; step *= 2)
        {
            var fewer = Every(step);
            var (worstM, meanM) = ErrorOf(fewer, step);
            var allowedM = sideM / fewer.Cells > WidestThinnedM
                ? NothingM
                : Math.Min(AllowedM + NoiseTimesMean * meanM, MostAllowedM);
            if (!(worstM <= allowedM))
            {
                break;
            }

            best = fewer;
        }

        return best;
    }

    public TerrainBlock AsBlock(int column, int row, ScenarioMask present) =>
        new(column, row, Cells, AltitudesM, RoughM(), present);

    private BlockNodes Every(int step)
    {
        var side = Cells / step + 1;
        var altitudesM = new float[side * side];
        for (var node = 0; node < altitudesM.Length; node++)
        {
            altitudesM[node] = AltitudesM[(node / side * (Cells + 1) + node % side) * step];
        }

        return new(side - 1, altitudesM);
    }

    /// <summary>NaN where either has a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float WorstM, float MeanM) ErrorOf(BlockNodes fewer, int step)
    {
        var (worstM, sumM, side, shift, perStep) = (0f, 0f, fewer.Cells + 1, int.Log2(step), 1f / step);
        Span<float> line = stackalloc float[side + 1];
        for (int row = 0, node = 0; row <= Cells && worstM <= MostAllowedM; row++)
        {
            var (south, north) = ((row >> shift) * side, Math.Min((row >> shift) + 1, side - 1) * side);
            for (var column = 0; column < side; column++)
            {
                line[column] = Between(fewer.AltitudesM[south + column], fewer.AltitudesM[north + column], row);
            }

            for (var column = 0; column <= Cells; column++)
            {
                var left = column >> shift;
                var errorM = MathF.Abs(AltitudesM[node++] - Between(line[left], line[left + 1], column));
                (worstM, sumM) = (errorM <= worstM ? worstM : errorM, sumM + errorM);
            }
        }

        return (float.IsNaN(sumM) ? sumM : worstM, sumM / AltitudesM.Length);

        float Between(float from, float to, int node) => from + (to - from) * ((node & (step - 1)) * perStep);
    }

    /// <inheritdoc cref="TerrainBlock.RoughM"/>
    private float[] RoughM()
    {
        var levels = int.Log2(Cells);
        var roughM = new float[levels + HalvingsInCell];
        for (var level = levels - 1; level >= 0; level--)
        {
            var lag = Cells >> (level + 1);
            roughM[level] = Math.Max(roughM[level + 1], Math.Max(BendM(lag, 1, Cells + 1), BendM(lag, Cells + 1, 1)));
        }

        // Within a cell, all that is left is a share of the bend at its border.
        for (var level = Math.Max(levels, 1); level < roughM.Length; level++)
        {
            roughM[level] = roughM[level - 1] / 2;
        }

        if (Array.Exists(AltitudesM, float.IsNaN))
        {
            roughM.AsSpan(0, Math.Min(levels + 1, int.Log2(GapsPerSide))).Fill(float.PositiveInfinity);
        }

        return [.. roughM.TakeWhile(each => each > NothingM)];
    }

    /// <summary>The furthest that a node is from the line between those up to a lag before and after it.</summary>
    /// <param name="along">With <paramref name="across"/>, the steps between nodes in the array.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float BendM(int lag, int along, int across)
    {
        var (worstM, nodes) = (0f, AltitudesM);
        for (var place = 1; place < Cells; place++)
        {
            var (before, after) = (Math.Min(lag, place), Math.Min(lag, Cells - place));
            var share = (float)before / (before + after);
            for (var line = 0; line <= Cells; line += Math.Max(1, lag / 2))
            {
                var node = line * across + place * along;
                var fromM = nodes[node - before * along];
                var bendM = MathF.Abs(nodes[node] - fromM - (nodes[node + after * along] - fromM) * share);
                worstM = bendM > worstM ? bendM : worstM;
            }
        }

        return worstM;
    }
}
