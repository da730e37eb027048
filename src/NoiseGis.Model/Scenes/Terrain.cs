namespace NoiseGis.Model.Scenes;

/// <summary>
/// A window on a study-wide grid of ground heights. Nodes are placed by their study-wide column and row, so that every
/// window gives the same height at a point, to the last bit.
/// </summary>
/// <param name="Origin">The position of the study-wide node (0, 0). Columns run east and rows north.</param>
/// <param name="HeightsM">Row by row from the window's south-west node; NaN where there is no data.</param>
[MemoryPackable]
internal sealed partial record Terrain(
    PlanPoint Origin, double SpacingM, int FirstColumn, int FirstRow, int Columns, int Rows, float[] HeightsM)
{
    /// <summary>The ground height, bilinear between nodes. NaN off the grid or on no-data.</summary>
    public double HeightAt(PlanPoint point)
    {
        var (x, y) = ((point.X - Origin.X) / SpacingM, (point.Y - Origin.Y) / SpacingM);
        var (column, row) = (Math.Floor(x), Math.Floor(y));
        return Interpolate((long)column, (long)row, x - column, y - row);
    }

    /// <summary>
    /// The height at a fraction of the way east and north from a study-wide node. A node stands for the cell around it,
    /// so data reaches half a spacing past the last node, where the nodes that exist share the weight.
    /// </summary>
    public double Interpolate(long column, long row, double east, double north)
    {
        if (float.IsNaN(Node(column + (east > 0.5 ? 1 : 0), row + (north > 0.5 ? 1 : 0))))
        {
            return double.NaN;
        }

        var (sum, weights) = (0.0, 0.0);
        for (var corner = 0; corner < 4; corner++)
        {
            var height = Node(column + corner % 2, row + corner / 2);
            if (!float.IsNaN(height))
            {
                var weight = (corner % 2 == 1 ? east : 1 - east) * (corner / 2 == 1 ? north : 1 - north);
                (sum, weights) = (sum + weight * height, weights + weight);
            }
        }

        return sum / weights;
    }

    private float Node(long column, long row) =>
        (ulong)(column - FirstColumn) < (ulong)Columns && (ulong)(row - FirstRow) < (ulong)Rows
            ? HeightsM[(row - FirstRow) * Columns + column - FirstColumn]
            : float.NaN;
}
