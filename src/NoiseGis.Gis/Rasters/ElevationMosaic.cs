using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Rasters;

/// <summary>
/// Several elevation files as one square grid, that of the finest. Files that do not share it are interpolated.
/// Where files overlap the finer wins, then the one named first. Files are read as windows need them. Thread-safe.
/// </summary>
internal sealed class ElevationMosaic
{
    private const long CachedCells = 32_000_000;

    /// <summary>No ground lies outside these, so other values, like -99, are undeclared no-data marks.</summary>
    private const float LowestM = -450, HighestM = 9000;

    private readonly IReadOnlyList<string> paths;
    private readonly List<IRasterFile> files;
    private readonly List<(IRasterFile File, float[] Heights)> cache = [];
    private readonly Lock gate = new();

    private ElevationMosaic(IReadOnlyList<string> paths)
    {
        this.paths = paths;
        files = [.. paths.Select(OpenFile).OrderBy(file => Math.Round(file.Extent.LeastSpacing, 9))];
        var finest = files[0].Extent;
        (OriginX, OriginY, SpacingM) = (finest.West, finest.South, finest.LeastSpacing);
        files.ForEach(file => Bounds.ExpandToInclude(BoundsOf(file.Extent)));
        if (Math.Max(Bounds.Width, Bounds.Height) / SpacingM > int.MaxValue / 4)
        {
            throw new InputException(
                $"{files[0].Name} and the other elevation files are too far apart to share a CRS. Save them in one.");
        }
    }

    /// <summary>The position of node (0, 0). Other files may lie at negative columns and rows.</summary>
    public double OriginX { get; }

    public double OriginY { get; }

    public double SpacingM { get; }

    /// <summary>The box round the cells of all the files.</summary>
    public Envelope Bounds { get; } = new();

    /// <summary>Reads only the headers.</summary>
    public static ElevationMosaic Open(IReadOnlyList<string> paths) =>
        paths.Count > 0 ? new(paths) : throw new InputException("No elevation file was found. Check the source.");

    /// <summary>The CRS that the files declare, or null if none does. Throws if they disagree.</summary>
    public CoordinateReference? ReadCrs() =>
        CoordinateReference.SharedBy(files.Select(file => (file.Name, file.ReadCrs())));

    /// <summary>SHA-256 of the files, in lower-case hex.</summary>
    public string Fingerprint() => InputFile.Sha256(paths.SelectMany(PrjFile.With));

    /// <summary>Decodes every file, so that a damaged one is reported before any work starts.</summary>
    public void CheckFiles(Envelope area)
    {
        foreach (var file in files.Where(file => BoundsOf(file.Extent).Intersects(area)))
        {
            HeightsOf(file);
        }
    }

    /// <summary>The nodes that enclose the part of an area that the files reach. Empty if they miss it.</summary>
    public ElevationWindow Window(Envelope area)
    {
        var reached = area.Intersection(Bounds);
        if (reached.IsNull)
        {
            return new ElevationWindow(0, 0, 0, 0, []);
        }

        var firstColumn = (int)Math.Floor((reached.MinX - OriginX) / SpacingM);
        var firstRow = (int)Math.Floor((reached.MinY - OriginY) / SpacingM);
        var columns = (int)Math.Floor((reached.MaxX - OriginX) / SpacingM) + 2 - firstColumn;
        var rows = (int)Math.Floor((reached.MaxY - OriginY) / SpacingM) + 2 - firstRow;
        if ((long)columns * rows > Limits.GridCells)
        {
            throw new InputException(string.Create(
                CultureInfo.InvariantCulture,
                $"{files[0].Name}: at {SpacingM} m, one calculation needs over the limit of "
                + $"{Limits.GridCells:N0} cells. Resample it more coarsely, or shorten acoustics.search_radius."));
        }

        var window = new ElevationWindow(firstColumn, firstRow, columns, rows, new float[columns * rows]);
        Array.Fill(window.HeightsM, float.NaN);
        files.ForEach(file => Fill(window, file));
        return window;
    }

    private void Fill(ElevationWindow window, IRasterFile file)
    {
        var (grid, bounds) = (file.Extent, BoundsOf(file.Extent));
        var (west, east) = Within(bounds.MinX - OriginX, bounds.MaxX - OriginX, window.FirstColumn, window.Columns);
        var (south, north) = Within(bounds.MinY - OriginY, bounds.MaxY - OriginY, window.FirstRow, window.Rows);
        if (west > east || south > north)
        {
            return;
        }

        var heights = HeightsOf(file);
        for (var row = south; row <= north; row++)
        {
            var (below, up) = Split((OriginY + row * SpacingM - grid.South) / grid.SpacingY, grid.Rows);
            var rowStart = (row - window.FirstRow) * window.Columns;
            for (var column = west; column <= east; column++)
            {
                ref var height = ref window.HeightsM[rowStart + column - window.FirstColumn];
                if (float.IsNaN(height))
                {
                    var (left, across) = Split((OriginX + column * SpacingM - grid.West) / grid.SpacingX, grid.Columns);
                    var at = below * grid.Columns + left;
                    height = up == 0
                        ? Along(at, across)
                        : float.Lerp(Along(at, across), Along(at + grid.Columns, across), up);
                }
            }
        }

        float Along(int at, float share) => share == 0 ? heights[at] : float.Lerp(heights[at], heights[at + 1], share);
    }

    private (int First, int Last) Within(double from, double to, int first, int count) => (
        Math.Max(first, (int)Math.Ceiling(from / SpacingM)),
        Math.Min(first + count - 1, (int)Math.Floor(to / SpacingM)));

    /// <summary>A position as a file's node and a share of the way to the next, which is 0 if grids align.</summary>
    private static (int Node, float Share) Split(double position, int count)
    {
        position = Math.Clamp(Math.Round(position, 4), 0, count - 1);
        return ((int)position, (float)(position % 1));
    }

    private float[] HeightsOf(IRasterFile file)
    {
        lock (gate)
        {
            var heights = cache.Find(entry => entry.File == file).Heights;
            cache.RemoveAll(entry => entry.File == file);
            while (cache.Count > 0 && cache.Sum(entry => (long)entry.Heights.Length) + file.Extent.Nodes > CachedCells)
            {
                cache.RemoveAt(0);
            }

            heights ??= Load(file);
            cache.Add((file, heights));
            return heights;
        }
    }

    private static float[] Load(IRasterFile file)
    {
        var heights = file.ReadBand();
        foreach (ref var height in heights.AsSpan())
        {
            height = height is >= LowestM and <= HighestM and not (-99 or -99.9f or -99.99f) ? height : float.NaN;
        }

        return heights;
    }

    private static Envelope BoundsOf(GridExtent grid) => new(
        grid.West - grid.SpacingX / 2, grid.West + (grid.Columns - 0.5) * grid.SpacingX,
        grid.South - grid.SpacingY / 2, grid.South + (grid.Rows - 0.5) * grid.SpacingY);

    private static IRasterFile OpenFile(string path)
    {
        InputFile.Check(path);
        if (FileKinds.Of(path) != FileKind.Tiff)
        {
            return new AsciiGridFile(path);
        }

        var tiff = new GeoTiffFile(path);
        return tiff.Bands <= 2 ? tiff : throw new InputException(
            $"{tiff.Name} has {tiff.Bands} bands, so it is a picture and not heights. "
            + "Export the raw data, not the rendered image.");
    }
}
