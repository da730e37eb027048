namespace NoiseGis.Prediction.Contours;

/// <summary>Values on a square grid, row by row from the south-west node.</summary>
/// <param name="West">With <paramref name="South"/>, that node's place in spacings from the CRS's origin.</param>
internal sealed record Surface(long West, long South, double SpacingM, int Columns, float[] Values)
{
    public int Rows => Values.Length / Columns;

    /// <summary>At half the spacing, to round off the contours. Nodes keep their values, and no peak appears.</summary>
    public Surface Refined()
    {
        var (columns, rows) = (2 * Columns - 1, 2 * Rows - 1);
        var fine = new float[columns * rows];
        for (var i = 0; i < Values.Length; i++)
        {
            fine[2 * (i / Columns * columns + i % Columns)] = Values[i];
        }

        for (var row = 0; row < rows; row += 2)
        {
            Interpolate(fine, row * columns, 1, columns);
        }

        for (var column = 0; column < columns; column++)
        {
            Interpolate(fine, column, columns, rows);
        }

        return new Surface(2 * West, 2 * South, SpacingM / 2, columns, fine);
    }

    /// <summary>Puts a calculated value in place of an interpolated one.</summary>
    public void Set(GridNode node, float value) => Values[(node.Row - South) * Columns + node.Column - West] = value;

    /// <summary>Fills the odd places along a line from the cubic through the four nearest even ones.</summary>
    private static void Interpolate(float[] values, int first, int stride, int count)
    {
        for (var i = 1; i < count; i += 2)
        {
            var (before, after) = (At(i - 1), At(i + 1));
            var cubic = (9 * (before + after) - At(i - 3) - At(i + 3)) / 16;
            values[first + i * stride] = Math.Clamp(cubic, Math.Min(before, after), Math.Max(before, after));
        }

        float At(int i) => values[first + Math.Clamp(i, 0, count - 1) * stride];
    }
}
