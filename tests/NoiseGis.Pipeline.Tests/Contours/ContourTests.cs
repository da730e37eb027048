using NetTopologySuite.Geometries;
using NoiseGis.Prediction.Contours;

namespace NoiseGis.Pipeline.Tests.Contours;

public sealed class ContourTests
{
    /// <summary>Long enough to fill the search radius from the middle, where the short scheme link puts the study area.</summary>
    private const string Roads = """
        wkt,id,flow_dm,flow_ds,speed,heavy_pct,surface_db,scheme
        "LINESTRING(-1000 3,-50 3)",west,10000,25000,75,0,0,false
        "LINESTRING(-50 3,50 3)",middle,10000,25000,75,0,0,true
        "LINESTRING(50 3,1000 3)",east,10000,25000,75,0,0,false
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Bands_of_any_surface_are_valid_and_tile_it_exactly(int seed)
    {
        // Whole numbers put many nodes exactly on an edge, and noise makes many saddles.
        var random = new Random(seed);
        var surface = new Surface(26_000, 300_000, 20, 20, [.. Enumerable.Range(0, 20 * 15).Select(_ => (float)random.Next(8))]).Refined();

        var bands = new Isobands(surface).Between([1, 3, 4, 6]).Select(polygons => new MultiPolygon(polygons)).ToList();

        Assert.All(bands, band => Assert.True(band.IsValid));
        Assert.All(bands.SelectMany((band, i) => bands.Take(i), (band, lower) => band.Intersection(lower).Area),
            area => Assert.Equal(0, area));
        var inner = GeometryFactory.Default.ToGeometry(new Envelope(520_020, 520_360, 6_000_020, 6_000_260));
        Assert.Equal(inner.Area, bands.Sum(band => band.Intersection(inner).Area), 1e-3);
    }

    /// <summary>LAeq is 66.6 at 13.5 m from an endless road. From 2 km of road it is 60 at 59.4 m, and 57 at 114 m.</summary>
    [Fact]
    public void Contours_lie_where_the_levels_do_and_cover_the_study_area()
    {
        using var study = Street();
        var results = study.Run();

        var bands = BandsOf(results, "dm_2027", change: false);

        Assert.Equal([60, 57, 57, 54], new[] { 57.5, 61.5, 112, 116 }.Select(distance => At(bands, 0, 3 + distance).FromDb));
        Assert.Equal(100 * 300 + Math.PI * 150 * 150, bands.Sum(band => band.Shape.Area), 200.0);
        Assert.All(results.Contours!.Bands, band => Assert.True(band.Shape.IsValid));
    }

    /// <summary>At 600 m the road's 2 km give 66.6 - 16.5 - 1.8 = 48.3 dB, and at 750 m 66.6 - 17.4 - 2.3 = 46.9.</summary>
    [Fact]
    public void Contours_fall_gently_far_from_a_road_with_no_edge_where_it_stops_being_heard()
    {
        using var study = Street().Set("appraisal.study_distance=800", "output.grid_spacing=50");

        var bands = BandsOf(study.Run(), "dm_2027", change: false);

        Assert.Equal([48, 48, 45, 45], new[] { 520.0, 600, 680, 750 }.Select(distance => At(bands, 0, 3 + distance).FromDb));
    }

    [Fact]
    public void The_change_is_the_option_less_the_do_minimum()
    {
        using var study = Street();
        var results = study.Run();

        var band = Assert.Single(BandsOf(results, "ds_2042", change: true));

        Assert.Equal((3, 5), (band.FromDb, band.ToDb));
        Assert.Equal(6, results.Contours!.Maps.Count);
    }

    [Fact]
    public void A_building_leaves_no_quiet_halo_in_front_and_no_hole()
    {
        using var study = Street().Set("acoustics.reflections=false")
            .Layer("buildings", "wkt,height", $"{SmallStudy.Square(-35, 35, 70)},9");
        var results = study.Run();

        var bands = BandsOf(results, "dm_2027", change: false);

        // In the open, 31 m from the road gives 62.8.
        Assert.True(At(bands, 0, 34).FromDb >= 60);
        Assert.NotNull(At(bands, 0, 70));
        Assert.True(At(bands, 0, 120).ToDb <= 54);
    }

    /// <summary>
    /// In front of the barrier nothing changes, and behind it levels fall by over 10 dB, so the edge of the 5 dB band is
    /// the barrier itself. It can lie anywhere in a cell: up to 18 m off on the 20 m grid, and 2.2 m after three halvings.
    /// </summary>
    [Fact]
    public void A_contour_follows_a_barrier_that_runs_across_the_grid()
    {
        using var study = Diagonal();
        var line = new LineString([new(-200, -74), new(200, 126)]);
        var results = study.Run();

        var quieter = Assert.Single(BandsOf(results, "ds_2027", change: true), band => band.ToDb == -5).Shape;

        var middle = new LineString([new(-140, -44), new(140, 96)]).Buffer(20);
        var edge = quieter.Boundary.Intersection(middle);
        Assert.InRange(edge.Coordinates.Max(at => line.Distance(new Point(at))), 0, 2.3);
        Assert.All(results.Contours!.Bands, band => Assert.True(band.Shape.IsValid));
        Assert.Equal(results.Study.Area.Outline.Value.Area, BandsOf(results, "ds_2027", change: false).Sum(band => band.Shape.Area), 0.01);
    }

    [Fact]
    public void Refined_contours_do_not_depend_on_tiles_or_threads()
    {
        using var study = Diagonal();

        var whole = study.Run(new RunContext { Threads = 1 }).Contours!.Bands.Select(band => band.Shape.AsText()).ToList();
        var tiled = study.Set("tiles.size=100").Run(new RunContext { Threads = 3 });

        Assert.Equal(whole, tiled.Contours!.Bands.Select(band => band.Shape.AsText()));
    }

    /// <summary>Every cell steps. A halving may split 1,000 cells, and a split adds at most five points.</summary>
    [Theory]
    [InlineData(20, 3)]
    [InlineData(5, 1)]
    [InlineData(2, 0)]
    public void Refinement_is_bounded_however_rough_the_levels(double spacingM, int halvings)
    {
        var grid = new ContourGrid(new(SchemeLinkRule.All, [new Point(0, 0)], 40 * spacingM), spacingM, CancellationToken.None);
        var random = new Random(1);
        float[][] Rough(int points) => [[.. Enumerable.Range(0, points).Select(_ => (float)random.Next(45, 80))]];
        var map = new ContourMap(LevelIndex.Level, new(0, "dm", 2027), IsChange: false);

        var finer = new Refinement(grid, [map], points => Rough(points.Count)).Run(Rough(grid.Nodes.Count));

        Assert.Equal(halvings, finer.Count);
        Assert.All(finer, halving => Assert.InRange(halving.Numbers.Count, 3 * 1000, 5 * 1000));
    }

    [Fact]
    public void Blocks_of_a_large_grid_meet_without_gap_or_overlap()
    {
        using var study = new SmallStudy().Layer("roads", "wkt,flow,speed", "\"LINESTRING(0 0,1500 40)\",9000,60").Layer("receptors", "x,y", "0,9")
            .Set("output.contours=true", "output.grid_spacing=2", "output.grid_search_radius=20", "appraisal.study_distance=10");
        var results = study.Run();

        var bands = BandsOf(results, "dm_2027", change: false);

        var whole = Assert.IsType<Polygon>(new GeometryCollection([.. bands.Select(band => band.Shape)]).Union().Buffer(1e-6));
        Assert.True(bands.Count > bands.DistinctBy(band => band.Band).Count());
        Assert.Empty(whole.Holes);
        Assert.Equal(whole.Area, bands.Sum(band => band.Shape.Area), 0.01);
    }

    [Fact]
    public void The_nsw_profile_maps_day_and_night_from_further_away_and_lists_a_departure()
    {
        using var study = new SmallStudy().Layer("receptors", "x,y", "0,30")
            .Layer("roads", "wkt,day_flow,night_flow,speed,surface_db,lanes", "\"LINESTRING(-50 0,50 0)\",15000,900,80,0,2")
            .Set("acoustics.profile=nsw", "output.contours=true", "output.grid_spacing=25", "appraisal.study_distance=100");
        var results = study.Run();

        double? Loudest(LevelIndex metric) =>
            results.Contours!.Bands.Where(band => band.Map.Index == metric && !band.Map.IsChange).Max(band => band.FromDb);

        Assert.Equal(3000, results.Project.Output.Contours!.Prediction.SearchRadiusM);
        Assert.True(Loudest(LevelIndex.Day) >= Loudest(LevelIndex.Night) + 10);
        Assert.Contains(results.Warnings,
            warning => warning.Code == "nsw_departure" && warning.Message.Contains("25 m apart", StringComparison.Ordinal));
    }

    [Fact]
    public void Contours_of_supplied_levels_are_refused()
    {
        using var study = new SmallStudy().Layer("receptors", "level", "60").Set("output.contours=true");

        Assert.Contains("output.contours needs", Assert.Single(study.Problems()), StringComparison.Ordinal);
    }

    private static SmallStudy Street() =>
        new SmallStudy().Layer("roads", Roads).Layer("receptors", "x,y", "0,-30")
            .Set("output.contours=true", "appraisal.study_distance=150", "appraisal.affected_distance=0");

    private static SmallStudy Diagonal() => new SmallStudy().Layer("receptors", "x,y", "0,60")
        .Layer("roads", "wkt,flow,speed,scheme", "\"LINESTRING(-300 -150,300 150)\",30000,90,true")
        .Layer("barriers", "wkt,height,absorbent,present_dm", "\"LINESTRING(-200 -74,200 126)\",4,true,false")
        .Set("output.contours=true", "appraisal.study_distance=100");

    private static List<ContourBand> BandsOf(RunResults results, string scenario, bool change) =>
        [.. results.Contours!.Bands.Where(band => band.Map.Scenario.Suffix == scenario && band.Map.IsChange == change)];

    private static ContourBand At(List<ContourBand> bands, double x, double y) =>
        Assert.Single(bands, band => band.Shape.Intersects(new Point(x + 0.1, y)));
}
