using NetTopologySuite.Index.Strtree;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Files;

namespace NoiseGis.Gis.Rasters;

/// <summary>
/// Several elevation files as one square grid, that of the finest. Files that do not share it are interpolated.
/// Where files overlap the finer wins, then the one named first. Positions are in the files' own CRS. Thread-safe.
/// </summary>
internal sealed class ElevationMosaic
{
    private readonly IReadOnlyList<string> paths;
    private readonly List<ElevationFile> files;
    private readonly STRtree<int> places = new();

    /// <summary>Reads only the headers.</summary>
    /// <param name="unitM">Metres in one unit of the heights.</param>
    public ElevationMosaic(IReadOnlyList<string> paths, ChunkStore store, double unitM = 1)
    {
        this.paths = paths;
        files =
        [
            .. paths.Select(path => new ElevationFile(OpenFile(path), store, unitM))
                .OrderBy(file => Math.Round(file.Extent.LeastSpacing, 9)),
        ];
        var finest = files[0].Extent;
        (OriginX, OriginY, Spacing) = (finest.West, finest.South, finest.LeastSpacing);
        foreach (var (index, file) in files.Index())
        {
            var reach = file.Extent.Bounds.Copy();
            Bounds.ExpandToInclude(reach);
            reach.ExpandBy(Spacing);
            places.Insert(reach, index);
        }

        places.Build();
        if (Bounds.MaxExtent / Spacing > int.MaxValue / 4)
        {
            throw new InputException(
                $"{files[0].Raster.Name} and the other elevation files are too far apart to share a CRS. "
                + "Save them in one.");
        }
    }

    /// <summary>The position of node (0, 0). Other files may lie at negative columns and rows.</summary>
    public double OriginX { get; }

    public double OriginY { get; }

    public double Spacing { get; }

    /// <summary>The box round the cells of all the files.</summary>
    public Envelope Bounds { get; } = new();

    /// <summary>Whether a file is meant as a grid, and not as features.</summary>
    public static bool IsGrid(string path)
    {
        InputFile.Check(path);
        return FileKinds.Of(path) is var kind && kind == FileKind.Text ? AsciiGridFile.Is(path) : kind == FileKind.Tiff;
    }

    /// <summary>Reads only the header.</summary>
    public static IRasterFile OpenFile(string path)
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

    /// <summary>The CRS that the files declare, or null if none does. Throws if they disagree.</summary>
    public CoordinateReference? ReadCrs() =>
        CoordinateReference.SharedBy(files.Select(file => (file.Raster.Name, file.Raster.ReadCrs())));

    /// <summary>SHA-256 of the files, in lower-case hex.</summary>
    public string Fingerprint() => InputFile.Sha256(paths.SelectMany(PrjFile.With));

    /// <summary>Decodes the files in an area, so that a damaged one is reported before any work starts.</summary>
    public void CheckFiles(Envelope area, CancellationToken cancel)
    {
        foreach (var file in files.Where(file => file.Extent.Bounds.Intersects(area)))
        {
            cancel.ThrowIfCancellationRequested();
            _ = file.HasAnyData;
        }
    }

    /// <summary>Null where no file has data that bears on the box.</summary>
    public MosaicPart? In(Envelope box)
    {
        var near = files.Count == 1 ? [0] : places.Query(box).Order().ToArray();
        List<ElevationFile>? found = null;
        foreach (var index in near)
        {
            // A height comes from the mosaic's nodes on either side of it.
            var (west, east) = Enclosing(box.MinX, box.MaxX, OriginX);
            var (south, north) = Enclosing(box.MinY, box.MaxY, OriginY);
            var own = files[index].Extent.Bounds;
            if (west <= own.MaxX && east >= own.MinX && south <= own.MaxY && north >= own.MinY
                && files[index].HasDataAround(west, east, south, north))
            {
                (found ??= []).Add(files[index]);
            }
        }

        return found is null ? null : new MosaicPart(this, found);
    }

    /// <summary>An even sample of the nodes at which the data ends. It decodes every file.</summary>
    public IEnumerable<(double X, double Y)> Edge() =>
        from file in files
        from node in file.Edge()
        let beyond = In(new Envelope(node.BeyondX, node.BeyondX, node.BeyondY, node.BeyondY))
        where double.IsNaN(beyond?.HeightAt(node.BeyondX, node.BeyondY) ?? double.NaN)
        select (node.X, node.Y);

    private (double, double) Enclosing(double from, double to, double origin) => (
        origin + Math.Floor((from - origin) / Spacing) * Spacing,
        origin + (Math.Floor((to - origin) / Spacing) + 1) * Spacing);
}
