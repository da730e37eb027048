using NoiseGis.Gis.Rasters;
using NoiseGis.Gis.Spools;
using NoiseGis.Inputs.Settings;
using NoiseGis.Inputs.Sources;

namespace NoiseGis.Inputs.Places;

/// <summary>The <c>[terrain]</c> section.</summary>
/// <param name="Crs">Overrides the files' own CRS.</param>
internal sealed record TerrainSettings(SourceSettings Source, string? Crs)
{
    public static TerrainSettings Read(SettingsTable table)
    {
        var paths = table.Texts(TerrainKeys.Source)?.Select(path => table.Resolve(TerrainKeys.Source, path)).ToList() ?? [];
        if (paths.Count == 0)
        {
            table.Problem(
                TerrainKeys.Source,
                "is missing. Give an ESRI ASCII grid or a GeoTIFF, a list of them, "
                + "or a wildcard such as \"terrain/*.asc\".");
        }

        return new(new(table.Where(TerrainKeys.Source), paths, new SourceOptions()), table.Text(TerrainKeys.Crs));
    }
}

/// <summary>Opens the <c>terrain</c> files .</summary>
internal static class TerrainReader
{
    /// <summary>The engine looks this many nodes beyond the ground that it is asked about.</summary>
    private const int MarginNodes = 2;

    public static Func<Envelope, Terrain> Read(
        TerrainSettings settings, CoordinateReference working, InputSet inputs, IEnumerable<Link> all)
    {
        var files = settings.Source.Files();
        var name = Path.GetFileName(files[0]) + (files.Count > 1 ? $" and {files.Count - 1} more" : "");
        var mosaic = ElevationMosaic.Open(files);
        var crs = settings.Crs is null ? mosaic.ReadCrs() : CoordinateReference.Parse(settings.Crs, "terrain.crs");
        if (crs is not null && !crs.SameAs(working) && !(working.IsLocal && crs.IsTrueMetres))
        {
            throw new InputException($"{name}: the terrain is in {crs}, but the study is in {working}. Warp it to that CRS in QGIS or with "
                + "gdalwarp, or set terrain.crs if the file's own is wrong.");
        }

        var links = all.Where(link => link.Open != default)
            .Aggregate(new Envelope(), (box, link) => box.ExpandedBy(link.Geometry.EnvelopeInternal));
        if (!links.IsNull)
        {
            if (!links.Intersects(mosaic.Bounds))
            {
                throw new InputException(
                    $"{name}: the terrain covers {Extents.Describe(mosaic.Bounds)}, which does not overlap the links at "
                    + $"{Extents.Describe(links)}. Check that these are the right tiles, in {working}.");
            }

            links.ExpandBy(inputs.Project.Acoustics.Prediction.ReachM);
            mosaic.CheckFiles(links);
        }

        inputs.Records.Add(new InputRecord("terrain", name, mosaic.Fingerprint(), mosaic.FileCount));
        return box => Cut(mosaic, Box.Of(box).Grown(MarginNodes * mosaic.SpacingM).ToEnvelope());
    }

    private static Terrain Cut(ElevationMosaic mosaic, Envelope area)
    {
        var (firstColumn, firstRow, columns, rows, heightsM) = mosaic.Window(area);
        return new Terrain(new PlanPoint(mosaic.OriginX, mosaic.OriginY), mosaic.SpacingM, firstColumn, firstRow, columns, rows, heightsM);
    }
}
