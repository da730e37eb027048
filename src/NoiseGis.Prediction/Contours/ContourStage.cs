using NetTopologySuite.Geometries.Prepared;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.IO;
using NetTopologySuite.Operation.OverlayNG;
using NoiseGis.Prediction.Tiles;

namespace NoiseGis.Prediction.Contours;

/// <summary>Predicts free-field levels on a grid over the study area, and turns them into bands.</summary>
internal sealed class ContourStage(ScopedStudy study, ContourSettings settings, Scratch scratch, RunContext context)
{
    /// <summary>Quieter levels, and silence, count as this, so that a change from nothing is finite.</summary>
    private const float FloorDb = 30;

    /// <summary>Maps are drawn in blocks, so that no polygon outgrows memory. They overlap enough to match.</summary>
    private const int FineBlockNodes = 1024, OverlapNodes = 3;

    private readonly ContourGrid grid = new(study.Area, settings.SpacingM, context.Cancel);

    private readonly List<ContourMap> maps =
    [
        .. study.Project.Profile.Mapped.SelectMany(index => study.Scenarios.All
            .Select(scenario => new ContourMap(index, scenario, IsChange: false))
            .Concat(study.Scenarios.WithScheme.Select(scenario => new ContourMap(index, scenario, IsChange: true)))),
    ];

    public StudyContours Run(TiledPredictor predictor)
    {
        var levels = Predict(predictor, grid.Nodes.Select(grid.PositionOf), isGrid: true);
        var finer = new Refinement(grid, maps, points => Predict(predictor, points, isGrid: false)).Run(levels);
        foreach (var (_, byNode) in maps.Zip(levels).Where(each => !each.First.IsChange))
        {
            grid.FillGaps(byNode, FloorDb);
        }

        FindChanges(levels);
        var blocks = Blocks(finer);
        var bands = scratch.NewSpool<(int Map, int Band, byte[] Wkb)>();
        using var step = context.Begin("Drawing contours", "maps", maps.Count);
        foreach (var (number, map) in maps.Index())
        {
            foreach (var band in blocks.SelectMany(block => Draw(map, block, SurfaceOf(number, block, levels, finer))))
            {
                context.Cancel.ThrowIfCancellationRequested();
                bands.Add((number, band.Band, band.Shape.AsBinary()));
            }

            step.Advance();
        }

        return new(
            maps, bands.Select(band => new ContourBand(maps[band.Map], band.Band, new WKBReader().Read(band.Wkb))));
    }

    /// <summary>Levels by map and point, with NaN inside a building.</summary>
    private float[][] Predict(TiledPredictor predictor, IEnumerable<PlanPoint> points, bool isGrid)
    {
        using var predicted = new Spool<SiteLevels>();
        var sites = points
            .Select(at => new PointSite(at, settings.HeightM, Facade: false, TakesBuildingLevel: false))
            .Select((site, number) => ((long)number, new[] { new SiteForm(site, ScenarioMask.All) }));
        var doing = isGrid ? "Predicting the contour grid" : "Refining the contour grid";
        predictor.Predict(sites, settings.Prediction, predicted, doing, "nodes");

        float[][] levels = [.. maps.Select(_ => new float[predicted.Count])];
        var calculated = maps.Zip(levels).Where(each => !each.First.IsChange).ToList();
        foreach (var (node, site) in predicted.Numbered)
        {
            var missingDb = site.Notes.HasFlag(SiteNotes.InsideBuilding) ? float.NaN : FloorDb;
            foreach (var (map, byNode) in calculated)
            {
                var heard = site.Scenarios[map.Scenario.Index].FirstOrDefault();
                byNode[node] = map.Index.Db(heard.Levels) is { } db ? Math.Max((float)db, FloorDb) : missingDb;
            }

            if (isGrid && site.Notes.HasFlag(SiteNotes.TerrainMissing))
            {
                context.Findings.Warn(
                    Codes.TerrainMissing.Unless(harmless: true),
                    "contours: the node, or a path to it, is off the terrain grid or on no-data. "
                    + "The ground was taken as level there.");
            }
        }

        FindChanges(levels);
        return levels;
    }

    private void FindChanges(float[][] levels)
    {
        foreach (var (map, change) in maps.Zip(levels).Where(each => each.First.IsChange))
        {
            var (with, without) = (LevelsIn(map.Scenario), LevelsIn(study.Scenarios.Without(map.Scenario)));
            for (var node = 0; node < change.Length; node++)
            {
                change[node] = with[node] - without[node];
            }

            float[] LevelsIn(Scenario scenario) => levels[maps.IndexOf(new(map.Index, scenario, IsChange: false))];
        }
    }

    private List<Block> Blocks(List<Halving> finer)
    {
        if (grid.Nodes.Count == 0)
        {
            return [];
        }

        var area = study.Area.Outline.Value;
        var (west, south) = (grid.Nodes.Min(node => node.Column), grid.Nodes[0].Row);
        var blockNodes = FineBlockNodes >> Math.Max(1, finer.Count);
        var blocks =
            from node in grid.Nodes
            group node by new GridNode(
                node.Column - (node.Column - west) % blockNodes, node.Row - (node.Row - south) % blockNodes) into block
            let first = grid.PositionOf(block.Key)
            let last = grid.PositionOf(block.Key.Moved(blockNodes))
            let part = Overlap(area, area.Factory.ToGeometry(new Envelope(first.X, last.X, first.Y, last.Y)))
            where !part.IsEmpty
            let low = new GridNode(block.Min(node => node.Column), block.Min(node => node.Row)).Moved(-OverlapNodes)
            let high = new GridNode(block.Max(node => node.Column), block.Max(node => node.Row)).Moved(1 + OverlapNodes)
            select new Block(
                low, high, PreparedGeometryFactory.Prepare(part), finer.ConvertAll(each => each.Between(low, high)));
        return [.. blocks];
    }

    /// <summary>
    /// One even grid, so that fine and coarse cells meet without cracks. Each halving interpolates, and then takes
    /// whatever was calculated. There is always one, to round off the contours.
    /// </summary>
    private Surface SurfaceOf(int map, Block block, float[][] levels, List<Halving> finer)
    {
        var columns = block.Last.Column - block.First.Column + 1;
        var values = GridNode.Between(block.First, block.Last)
            .Select(grid.NumberOf)
            .Select(node => node < 0 ? 0 : levels[map][node]);
        var surface = new Surface(block.First.Column, block.First.Row, grid.SpacingM, columns, [.. values]);
        foreach (var (halving, nodes) in finer.Zip(block.Finer))
        {
            surface = surface.Refined();
            foreach (var (node, number) in nodes.Where(each => !float.IsNaN(halving.Levels[map][each.Value])))
            {
                surface.Set(node, halving.Levels[map][number]);
            }
        }

        return finer.Count > 0 ? surface : surface.Refined();
    }

    private static IEnumerable<ContourBand> Draw(ContourMap map, Block block, Surface surface)
    {
        return new Isobands(surface).Between(map.EdgesDb)
            .Select((polygons, band) => new ContourBand(map, band, Polygons(polygons.Select(Clipped))))
            .Where(band => !band.Shape.IsEmpty);

        Geometry Clipped(Polygon polygon) =>
            block.Area.Covers(polygon) ? polygon : Overlap(polygon, block.Area.Geometry);
    }

    private static MultiPolygon Overlap(Geometry first, Geometry second) =>
        Polygons([OverlayNGRobust.Overlay(first, second, OverlayNG.INTERSECTION)]);

    private static MultiPolygon Polygons(IEnumerable<Geometry> shapes) =>
        new([.. shapes.SelectMany(PolygonExtracter.GetPolygons).Where(polygon => !polygon.IsEmpty).Cast<Polygon>()]);

    /// <param name="Area">The part of the study area that the block draws.</param>
    /// <param name="Finer">By halving: its nodes in the block, with their numbers.</param>
    private sealed record Block(
        GridNode First, GridNode Last, IPreparedGeometry Area, List<KeyValuePair<GridNode, int>[]> Finer);
}
