namespace NoiseGis.Gis.Rasters;

/// <summary>Where the nodes of a raster lie. A node is the centre of its cell.</summary>
/// <param name="West">The x of the first column's nodes.</param>
/// <param name="South">The y of the southernmost row's nodes.</param>
internal sealed record GridExtent(double West, double South, double SpacingX, double SpacingY, int Columns, int Rows)
{
    public long Nodes => (long)Columns * Rows;

    public double LeastSpacing => Math.Min(SpacingX, SpacingY);

    public double North => South + (Rows - 1) * SpacingY;

    /// <summary>The box round its cells.</summary>
    public Envelope Bounds { get; } = new(
        West - SpacingX / 2, West + (Columns - 0.5) * SpacingX, South - SpacingY / 2, South + (Rows - 0.5) * SpacingY);

    /// <summary>Refuses a header that makes no sense, before any memory is set aside for it.</summary>
    public GridExtent Checked(string name)
    {
        if (Columns < 1 || Rows < 1 || !(SpacingX > 1e-9) || !(SpacingY > 1e-9)
            || !(Math.Abs(West) + Math.Abs(South) + SpacingX + SpacingY < 1e9))
        {
            throw new InputException($"{name}: its size, origin or cell size makes no sense. Export the grid again.");
        }

        var fits = Nodes <= Limits.GridCells && Columns <= Limits.GridColumns;
        return fits ? this : throw new InputException(string.Create(
            CultureInfo.InvariantCulture,
            $"{name} has {Columns} by {Rows} cells, over the limit of {Limits.GridCells:N0} for a file "
            + $"or {Limits.GridColumns:N0} for a row. Split it into tiles, or resample it."));
    }
}
