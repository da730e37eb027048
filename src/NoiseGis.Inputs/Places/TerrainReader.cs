using NoiseGis.Gis.Rasters;

namespace NoiseGis.Inputs.Places;

/// <summary>The <c>[terrain]</c> section.</summary>
/// <param name="Crs">Overrides the files' own CRS.</param>
internal sealed record TerrainSettings(SourceSettings Source, string? Crs)
{
    public static TerrainSettings Read(SettingsTable table)
    {
        var source = SourceSettings.OfFiles(table, TerrainKeys.Source, table.Texts(TerrainKeys.Source) ?? []);
        table.ProblemIf(
            source.Paths.Count == 0,
            TerrainKeys.Source,
            "is missing. Give an ESRI ASCII grid or a GeoTIFF, a list of them, "
            + "or a wildcard such as \"terrain/*.asc\".");
        return new(source, table.Text(TerrainKeys.Crs));
    }
}

/// <summary>Opens the <c>terrain</c> files.</summary>
internal static class TerrainReader
{
    public static ISurface Read(
        TerrainSettings settings, CoordinateReference working, InputSet inputs, IEnumerable<Link> all)
    {
        var files = settings.Source.Files();
        var name = Path.GetFileName(files[0]) + (files.Count > 1 ? $" and {files.Count - 1} more" : "");
        var mosaic = ElevationMosaic.Open(files);
        var crs = settings.Crs is null ? mosaic.ReadCrs() : CoordinateReference.Parse(settings.Crs, "terrain.crs");
        if (crs is not null && !crs.SameAs(working) && !(working.IsLocal && crs.IsTrueMetres))
        {
            throw new InputException(
                $"{name}: the terrain is in {crs}, but the study is in {working}. "
                + "Warp it to that CRS in QGIS or with gdalwarp, or set terrain.crs if the file's own is wrong.");
        }

        var links = Extents.Around(
            from link in all
            from each in link.Forms
            select link.Geometry.Factory.ToGeometry(link.Geometry.EnvelopeInternal.Grown(each.Form.WidthM / 2)));
        if (!links.IsNull)
        {
            if (!links.Intersects(mosaic.Bounds))
            {
                throw new InputException(
                    $"{name}: the terrain covers {mosaic.Bounds.Describe()}, which does not overlap the links at "
                    + $"{links.Describe()}. Check that these are the right tiles, in {working}.");
            }

            mosaic.CheckFiles(links.Grown(inputs.Project.Acoustics.Prediction.ReachM));
        }

        inputs.Records.Add(new(ProjectKeys.Terrain.Key, name, mosaic.Fingerprint(), files.Count));
        return new GridSurface(mosaic);
    }
}
