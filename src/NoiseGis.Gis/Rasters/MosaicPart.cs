namespace NoiseGis.Gis.Rasters;

/// <summary>The files of an <see cref="ElevationMosaic"/> that have data in a box, for one thread to read.</summary>
/// <param name="files">Those that win come first.</param>
internal sealed class MosaicPart(ElevationMosaic mosaic, List<ElevationFile> files)
{
    private readonly double originX = mosaic.OriginX, originY = mosaic.OriginY, spacing = mosaic.Spacing;
    private readonly Sheet[] sheets = [.. files.Select(file => new Sheet(mosaic, file))];

    public GridExtent Finest => files[0].Extent;

    /// <summary>
    /// Bilinear between the mosaic's nodes, or NaN. A node stands for the cell around it, so data reaches half a
    /// spacing past the last node, where the nodes that exist share the weight.
    /// </summary>
    public double HeightAt(double x, double y)
    {
        (x, y) = ((x - originX) / spacing, (y - originY) / spacing);
        var (column, row) = ((long)Math.Floor(x), (long)Math.Floor(y));
        var (east, north, sum, weights) = (x - column, y - row, 0.0, 0.0);
        var lacksNearest = Lacks(Node(column, row), (1 - east) * (1 - north)) & east <= 0.5 & north <= 0.5;
        lacksNearest |= Lacks(Node(column + 1, row), east * (1 - north)) & east > 0.5 & north <= 0.5;
        lacksNearest |= Lacks(Node(column, row + 1), (1 - east) * north) & east <= 0.5 & north > 0.5;
        lacksNearest |= Lacks(Node(column + 1, row + 1), east * north) & east > 0.5 & north > 0.5;
        return lacksNearest ? double.NaN : sum / weights;

        bool Lacks(float height, double weight)
        {
            if (float.IsNaN(height))
            {
                return true;
            }

            (sum, weights) = (sum + weight * height, weights + weight);
            return false;
        }
    }

    private float Node(long column, long row)
    {
        foreach (var sheet in sheets)
        {
            var height = sheet.IsAligned
                ? sheet.Cursor.Node(column - sheet.West, row - sheet.South)
                : sheet.Resampled(column, row);
            if (!float.IsNaN(height))
            {
                return height;
            }
        }

        return float.NaN;
    }

    /// <summary>One file, as seen from the mosaic's nodes.</summary>
    private sealed class Sheet
    {
        private readonly ElevationMosaic mosaic;
        private readonly GridExtent grid;
        private readonly long east, north;

        public Sheet(ElevationMosaic mosaic, ElevationFile file)
        {
            (this.mosaic, grid, Cursor) = (mosaic, file.Extent, new(file));
            (West, east) = Within(grid.Bounds.MinX - mosaic.OriginX, grid.Bounds.MaxX - mosaic.OriginX);
            (South, north) = Within(grid.Bounds.MinY - mosaic.OriginY, grid.Bounds.MaxY - mosaic.OriginY);
            IsAligned = (east - West + 1, north - South + 1) == (grid.Columns, grid.Rows)
                && (Across(West), Across(east), Up(South), Up(north)) == (0, grid.Columns - 1, 0, grid.Rows - 1);

            (long, long) Within(double from, double to) =>
                ((long)Math.Ceiling(from / mosaic.Spacing), (long)Math.Floor(to / mosaic.Spacing));
        }

        public ElevationFile.Cursor Cursor { get; }

        public long West { get; }

        public long South { get; }

        /// <summary>Its nodes are the mosaic's own.</summary>
        public bool IsAligned { get; }

        public float Resampled(long column, long row)
        {
            if (column < West || column > east || row < South || row > north)
            {
                return float.NaN;
            }

            var ((left, across), (below, up)) = (Split(Across(column), grid.Columns), Split(Up(row), grid.Rows));
            return up == 0 ? Along(below) : float.Lerp(Along(below), Along(below + 1), up);

            float Along(int at) => across == 0
                ? Cursor.Node(left, at)
                : float.Lerp(Cursor.Node(left, at), Cursor.Node(left + 1, at), across);
        }

        /// <summary>A position as a node, and a share of the way to the next.</summary>
        private static (int Node, float Share) Split(double position, int count)
        {
            position = Math.Clamp(position, 0, count - 1);
            return ((int)position, (float)(position - (int)position));
        }

        private double Across(long column) =>
            Math.Round((mosaic.OriginX + column * mosaic.Spacing - grid.West) / grid.SpacingX, 4);

        private double Up(long row) =>
            Math.Round((mosaic.OriginY + row * mosaic.Spacing - grid.South) / grid.SpacingY, 4);
    }
}
