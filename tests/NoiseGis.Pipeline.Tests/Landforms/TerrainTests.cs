using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using static NoiseGis.Pipeline.Tests.Landforms.GroundStudy;

namespace NoiseGis.Pipeline.Tests.Landforms;

public sealed class TerrainTests : IDisposable
{
    private readonly GroundStudy study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void Each_scenario_has_its_most_specific_ground_and_no_data_shows_what_is_beneath()
    {
        study.Terrain((_, _) => 90).Terrain(Mound(93, 20), "_ds_2042").Terrain(Mound(92, 40), "_ds").Terrain(Mound(91, 60), "_2042");

        Assert.Equal([90, 92, 91, 93], study.InEach(500, 0));
        Assert.Equal([90, 90, 91, 91], study.InEach(500, 50).Select(Math.Ceiling));
        Assert.Equal([90, 90, 90, 90], study.InEach(500, 200));
        Assert.Equal(90, study.At(500, 0, scenario: null));
        Assert.Equal(
            ["terrain", "terrain.source_2042", "terrain.source_ds", "terrain.source_ds_2042"],
            study.Inputs.Select(input => input.Name).Where(name => name.StartsWith("terrain", StringComparison.Ordinal)));
    }

    [Fact]
    public void Source_may_be_left_out_only_if_every_scenario_has_its_own()
    {
        study.Terrain((_, _) => 95, "_ds").AssertRefused("terrain.source is missing, and dm_2027 has no ground");

        Assert.Equal([90, 95, 90, 95], study.Terrain((_, _) => 90, "_dm").InEach(500, 0));
    }

    [Fact]
    public void A_suffix_must_name_a_scenario_of_the_project_file()
    {
        var path = study.Folder.Write("project.toml", """
            scheme = { years = [2027, 2042], options = ["north", "south"] }
            terrain = { source = "a.asc", source_south = "b.asc", crs_south = "EPSG:27700", source_north_2042 = "c.asc" }
            """);

        Assert.Single(ProjectFile.Load(path, "scheme.options=[north]", "scheme.years=[2027]").Terrain!);
        Assert.Contains(
            "terrain.source_nrth is not a known key. Did you mean \"source_north\"?",
            Assert.Throws<InputException>(() => ProjectFile.Load(path, "terrain.source_nrth=d.asc")).Message);
        Assert.Throws<InputException>(() => ProjectFile.Load(path, "terrain.source_2041=d.asc"));
    }

    [Fact]
    public void Spacing_is_that_of_the_finest_file_with_data_in_the_box()
    {
        var (coarse, fine) = (study.Grid("a.asc", (x, _) => x / 100, 50), study.Grid("b.asc", (x, _) => x < 100 ? 7 : double.NaN, 2));
        var ground = study.Set($"terrain.source=['{coarse}','{fine}']").Landform.Existing!;

        var (near, far) = (ground.In(Box(50, 0))!, ground.In(Box(110, 0))!);

        Assert.Equal((2, 50, new PlanPoint(429_800, 289_600)), (near.SpacingM, far.SpacingM, far.Node));
        Assert.Equal((7, 1.25), (study.At(60, 10), study.At(125, 10)));
        Assert.Equal(near.AltitudeM(new(East + 99, North), 0), study.Landform.AltitudeM(new(East + 99, North), 0));
        Assert.Null(ground.In(Box(5000, 0)));
    }

    [Theory]
    [InlineData("EPSG:4277")]
    [InlineData("EPSG:4326")]
    [InlineData("EPSG:32630")]
    public void A_grid_in_another_CRS_is_reprojected(string crs)
    {
        var (plane, warped) = (study.Grid("a.asc", (x, y) => 90.5 + x / 100 + y / 50), study.Folder.PathOf("a.tif"));
        Gdal.Run("gdalwarp", "-q", "-s_srs", "EPSG:27700", "-t_srs", crs, "-r", "bilinear", "-et", "0", "-dstnodata", "-9999", plane, warped);
        study.Set($"terrain.source={warped}");

        Assert.Equal(90.5 + 5 + 2, study.At(500, 100), 0.05);
        Assert.Equal(90.5 - 6, study.At(0, -300), 0.05);
        Assert.InRange(study.Landform.Existing!.In(Box(0, 0))!.SpacingM, 7, 13);
        Assert.Equal(double.NaN, study.At(500, 500));
    }

    [Fact]
    public void Contours_and_spot_heights_in_files_of_their_own_make_one_ground()
    {
        var contours = study.Folder.Write("lines.csv", """
            wkt,PROP_VALUE
            "LINESTRING(429900 289900,431100 289900)",80
            "LINESTRING(429900 290100,431100 290100)",90
            """);
        var spots = study.Folder.Write("spots.csv", "x,y,elevation\n430500,290200,110");
        study.Set($"terrain.source=['{contours}','{spots}']");

        Assert.Equal([double.NaN, 82.5, 85, 100], study.Across(500, -101, -50, 0, 150));
        Assert.Equal(2, study.Landform.Existing!.In(Box(400, -50))!.SpacingM, 1e-6);
        Assert.Equal(3, study.Inputs.Single(input => input.Name == "terrain").Features);
        Assert.Empty(study.Warnings);
    }

    [Fact]
    public void Spot_heights_with_no_header_are_read_and_a_clash_among_them_only_warns()
    {
        study.Set("terrain.columns=[x,y,z]")
            .File("terrain.source", "a.xyz", "429900,289900,80", "431100,289900,80", "430500,290100,89", "430500,290100,90");

        Assert.Equal(85, study.At(500, 0));
        Assert.Equal("heights_clash", study.Warnings.Single().Code);
    }

    [Fact]
    public void Layers_of_a_GeoPackage_are_named_and_so_is_an_unusual_column()
    {
        var package = study.Folder.PathOf("os.gpkg");
        string[] options = ["-a_srs", "EPSG:27700", "-oo", "KEEP_GEOM_COLUMNS=NO", "-nln"];
        Gdal.Convert(study.Folder.Write("a.csv", "WKT,hoehe\n\"LINESTRING(429900 289900,431100 289900)\",80"), package, [.. options, "contour_line"]);
        Gdal.Convert(study.Folder.Write("b.csv", "WKT,hoehe\nPOINT(430500 290100),90"), package, ["-update", .. options, "spot_height"]);

        study.Set($"terrain.source={package}").AssertRefused("Set layer to one of");
        study.Set("terrain.layer=[contour_line,spot_hight]").AssertRefused("spot_hight");
        study.Set("terrain.layer=[contour_line,spot_height]").AssertRefused("has no height", "terrain.fields.height");
        Assert.Equal(85, study.Set("terrain.fields.height=hoehe").At(500, 0));
    }

    [Fact]
    public void A_design_grid_that_does_not_meet_the_ground_is_told_why()
    {
        study.Terrain((_, _) => 90);

        study.Terrain((x, y) => Math.Abs(y) <= 30 ? 90 : 0, "_ds").AssertRefused("ground_ds.asc", "exactly 0", "no-data value");
        study.Terrain((_, _) => double.NaN, "_ds").AssertRefused("only no-data");
        study.Terrain((x, y) => Mound(94, 40)(x, y) * 1000, "_ds").AssertRefused("terrain.z_unit_ds", "mm");
        study.Terrain((x, y) => Mound(94, 40)(x, y) / 0.3048, "_ds").AssertRefused("look like feet", "terrain.z_unit_ds = \"ft\"");
        Assert.Equal(94, study.Set("terrain.z_unit_ds=ft").At(500, 0));
        Assert.Empty(study.Cautions);
        Assert.Equal(["surface_edge_step"], study.Terrain((x, y) => (Mound(94, 40)(x, y) + 3) / 0.3048, "_ds").Cautions);
    }

    [Fact]
    public void A_design_grid_away_from_the_links_is_a_caution_and_then_an_error()
    {
        const string Grid = "ncols 2\nnrows 1\nxllcorner 430000\ncellsize 10";
        study.Terrain((_, _) => 90).File("terrain.source_ds", "far.asc", Grid, "yllcorner 293000", "90 90");

        Assert.Equal(["surface_off_scheme"], study.Cautions);
        study.File("terrain.source_ds", "far.asc", Grid, "yllcorner 390000", "90 90").AssertRefused("far.asc", "100 km from any link");
    }

    /// <summary>Along the road, falling to 90 m at its last nodes.</summary>
    private static Func<double, double, double> Mound(double topM, double halfWidthM) => (x, y) =>
        Math.Abs(y) > halfWidthM || x is < 0 or > 1000 ? double.NaN : Math.Abs(y) == halfWidthM ? 90 : topM;

    private static Envelope Box(double x, double y) => new(East + x, East + x + 50, North + y, North + y + 50);
}
