namespace NoiseGis.Gis.Rasters;

/// <summary>Where the nodes of a raster lie. A node is the centre of its cell.</summary>
/// <param name="West">The x of the first column's nodes.</param>
/// <param name="South">The y of the southernmost row's nodes.</param>
internal sealed record GridExtent(double West, double South, double SpacingX, double SpacingY, int Columns, int Rows)
{
    public long Nodes => (long)Columns * Rows;

    public double LeastSpacing => Math.Min(SpacingX, SpacingY);

    /// <summary>Files count rows from the north, and values are held from the south.</summary>
    public int IndexFromNorth(int column, int row) => (Rows - 1 - row) * Columns + column;

    /// <summary>Refuses a header that makes no sense, before any memory is set aside for it.</summary>
    public GridExtent Checked(string name)
    {
        if (Columns < 1 || Rows < 1 || !(SpacingX > 1e-9) || !(SpacingY > 1e-9)
            || !(Math.Abs(West) + Math.Abs(South) + SpacingX + SpacingY < 1e9))
        {
            throw new InputException($"{name}: its size, origin or cell size makes no sense. Export the grid again.");
        }

        return Nodes <= Limits.GridCells ? this : throw new InputException(string.Create(
            CultureInfo.InvariantCulture,
            $"{name} has {Columns} by {Rows} cells, over the limit of {Limits.GridCells:N0} for a file. "
            + $"Split it into tiles, or resample it."));
    }
}
