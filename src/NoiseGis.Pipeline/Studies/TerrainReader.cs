using NetTopologySuite.Geometries;
using NoiseGis.Acoustics;
using NoiseGis.Acoustics.Propagation;
using NoiseGis.Gis;
using NoiseGis.Gis.Crs;
using NoiseGis.Gis.Rasters;
using NoiseGis.Pipeline.Input;
using NoiseGis.Pipeline.Projects;
using NoiseGis.Pipeline.Tiles;

namespace NoiseGis.Pipeline.Studies;

/// <summary>Opens the <c>terrain</c> files for the scenery. Call it once the links are read.</summary>
internal static class TerrainReader
{
    /// <summary>The engine looks this many nodes beyond the ground that it is asked about.</summary>
    private const int MarginNodes = 2;

    public static void Read(TerrainSettings settings, CoordinateReference working, InputSet inputs, Scenery scenery)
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

        if (new[] { scenery.Roads.Extent, scenery.Railways.Extent }.OfType<Box>().ToList() is [_, ..] boxes)
        {
            var links = boxes.Aggregate((all, box) => all.Union(box)).ToEnvelope();
            if (!links.Intersects(mosaic.Bounds))
            {
                throw new InputException(
                    $"{name}: the terrain covers {Extents.Describe(mosaic.Bounds)}, which does not overlap the links at "
                    + $"{Extents.Describe(links)}. Check that these are the right tiles, in {working}.");
            }

            links.ExpandBy(Predictor.ReachM(scenery.Settings));
            mosaic.CheckFiles(links);
        }

        scenery.TerrainIn = box => Cut(mosaic, box.Grown(MarginNodes * mosaic.SpacingM).ToEnvelope());
        inputs.Records.Add(new InputRecord("terrain", name, mosaic.Fingerprint(), mosaic.FileCount));
    }

    private static Terrain Cut(ElevationMosaic mosaic, Envelope area)
    {
        var (firstColumn, firstRow, columns, rows, heightsM) = mosaic.Window(area);
        return new Terrain(new PlanPoint(mosaic.OriginX, mosaic.OriginY), mosaic.SpacingM, firstColumn, firstRow, columns, rows, heightsM);
    }
}
