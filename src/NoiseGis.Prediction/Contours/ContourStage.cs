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
    private const int BlockNodes = 512, OverlapNodes = 3;

    private readonly ContourGrid grid = new(study.Area, settings.SpacingM, context.Cancel);

    public StudyContours Run(TiledPredictor predictor)
    {
        List<ContourMap> maps = [.. study.Project.Profile.Mapped.SelectMany(MapsOf)];
        var levels = Predict(predictor, maps.FindAll(map => !map.IsChange));
        var blocks = Blocks();
        var bands = scratch.NewSpool<(int Map, int Band, byte[] Wkb)>();
        using var step = context.Begin("Drawing contours", "maps", maps.Count);
        foreach (var (number, map) in maps.Index())
        {
            var own = levels[map with { IsChange = false }];
            var without = levels[new ContourMap(map.Index, study.Scenarios.Without(map.Scenario), IsChange: false)];
            Func<int, float> valueAt = map.IsChange ? node => own[node] - without[node] : node => own[node];
            foreach (var band in blocks.SelectMany(block => Draw(map, block, valueAt)))
            {
                context.Cancel.ThrowIfCancellationRequested();
                bands.Add((number, band.Band, band.Shape.AsBinary()));
            }

            step.Advance();
        }

        return new(
            maps, bands.Select(band => new ContourBand(maps[band.Map], band.Band, new WKBReader().Read(band.Wkb))));
    }

    private IEnumerable<ContourMap> MapsOf(LevelIndex index) =>
    [
        .. study.Scenarios.All.Select(scenario => new ContourMap(index, scenario, IsChange: false)),
        .. study.Scenarios.WithScheme.Select(scenario => new ContourMap(index, scenario, IsChange: true)),
    ];

    /// <summary>Each map's levels by node.</summary>
    private Dictionary<ContourMap, float[]> Predict(TiledPredictor predictor, List<ContourMap> maps)
    {
        using var predicted = new Spool<SiteLevels>();
        var sites = grid.Nodes
            .Select(grid.PositionOf)
            .Select(at => new PointSite(at, settings.HeightM, Facade: false, TakesBuildingLevel: false))
            .Select((site, number) => ((long)number, new[] { new SiteForm(site, ScenarioMask.All) }));
        predictor.Predict(sites, settings.Prediction, predicted, "Predicting the contour grid", "nodes");

        var levels = maps.ToDictionary(map => map, _ => new float[grid.Nodes.Count]);
        foreach (var (node, site) in predicted.Numbered)
        {
            var missingDb = site.Notes.HasFlag(SiteNotes.InsideBuilding) ? float.NaN : FloorDb;
            foreach (var (map, byNode) in levels)
            {
                var heard = site.Scenarios[map.Scenario.Index].FirstOrDefault();
                byNode[node] = map.Index.Db(heard.Levels) is { } db ? Math.Max((float)db, FloorDb) : missingDb;
            }

            if (site.Notes.HasFlag(SiteNotes.TerrainMissing))
            {
                context.Findings.Warn(
                    Codes.TerrainMissing.Unless(harmless: true),
                    "contours: the node, or a path to it, is off the terrain grid or on no-data. "
                    + "The ground was taken as level there.");
            }
        }

        maps.ForEach(map => grid.FillGaps(levels[map], FloorDb));
        return levels;
    }

    private List<Block> Blocks()
    {
        if (grid.Nodes.Count == 0)
        {
            return [];
        }

        var area = study.Area.Outline.Value;
        var (west, south) = (grid.Nodes.Min(node => node.Column), grid.Nodes[0].Row);
        var blocks =
            from node in grid.Nodes
            group node by new GridNode(
                node.Column - (node.Column - west) % BlockNodes, node.Row - (node.Row - south) % BlockNodes) into block
            let first = grid.PositionOf(block.Key)
            let last = grid.PositionOf(block.Key.Moved(BlockNodes))
            let part = Overlap(area, area.Factory.ToGeometry(new Envelope(first.X, last.X, first.Y, last.Y)))
            where !part.IsEmpty
            select new Block(
                new GridNode(block.Min(node => node.Column), block.Min(node => node.Row)).Moved(-OverlapNodes),
                new GridNode(block.Max(node => node.Column), block.Max(node => node.Row)).Moved(1 + OverlapNodes),
                PreparedGeometryFactory.Prepare(part));
        return [.. blocks];
    }

    private IEnumerable<ContourBand> Draw(ContourMap map, Block block, Func<int, float> valueAt)
    {
        var columns = block.Last.Column - block.First.Column + 1;
        var values = GridNode.Between(block.First, block.Last)
            .Select(grid.NumberOf)
            .Select(node => node < 0 ? 0 : valueAt(node));
        var surface = new Surface(block.First.Column, block.First.Row, grid.SpacingM, columns, [.. values]);
        return new Isobands(surface.Refined()).Between(map.EdgesDb)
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
    private sealed record Block(GridNode First, GridNode Last, IPreparedGeometry Area);
}
