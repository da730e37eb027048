namespace NoiseGis.Pipeline.Tests.Input;

public sealed class LayerPlaceTests : IDisposable
{
    private readonly InputStudy study = new();

    public void Dispose() => study.Dispose();

    /// <summary>The coordinates are PROJ's for the point 530050, 180020 of the National Grid.</summary>
    [Theory]
    [InlineData("longitude,latitude\n-0.12762659,51.50415907")]
    [InlineData("x,y\n-14207.327,6710962.851", "receptors.crs=EPSG:3857")]
    [InlineData("x,y\n180020,530050", "receptors.swap_axes=true")]
    public void A_layer_is_moved_into_the_working_CRS(string table, params string[] settings)
    {
        var point = study.File("receptors.csv", table).Set(["roads.crs=EPSG:27700", .. settings]).Receptors().Single()
            .ReadGeometry()!.Coordinate;

        Assert.InRange(double.Hypot(point.X - 530050, point.Y - 180020), 0, 0.02);
        Assert.Equal(table.Contains("180020", StringComparison.Ordinal) ? 0 : 1, study.Count("datum_shift"));
    }

    [Theory]
    [InlineData("x,y\n180020,530050", "swap_axes = true")]
    [InlineData("x,y\n51.504,-0.128", "axes look swapped")]
    [InlineData("x,y\n-33.9,151.2", "axes look swapped")]
    [InlineData("x,y\n430050,433000", "does not overlap")]
    [InlineData("longitude,latitude\n151.2,-33.9", "does not overlap the area", "scheme.crs=EPSG:27700")]
    [InlineData("x,y\n530050,180020", "are not degrees", "receptors.crs=EPSG:4326")]
    [InlineData("x,y\n-0.128,51.504\n-0.129,51.505", "look like longitude and latitude", "receptors.crs=EPSG:27700")]
    [InlineData("x,y\n-14200,6710900", "could be Web Mercator or feet")]
    [InlineData("x,y\n988000,213000", "no built-in definition", "receptors.crs=EPSG:2263")]
    [InlineData("x,y\n0,0\n80,60", "could be degrees or metres")]
    public void A_misplaced_layer_is_diagnosed(string table, string phrase, params string[] settings) =>
        study.File("receptors.csv", table).Set(settings).AssertRefused("receptors.csv", phrase);

    [Theory]
    [InlineData("EPSG:3857")]
    [InlineData("EPSG:4326")]
    [InlineData("EPSG:2263")]
    public void The_working_CRS_must_be_true_metres(string crs) => study.Set($"scheme.crs={crs}").AssertRefused("true metres");

    [Fact]
    public void Layers_that_are_all_in_Web_Mercator_are_measured_in_true_metres()
    {
        // 1,000 units of Web Mercator span 1,000 x cos(51.5 degrees) x 1.002 (the ellipsoid) = 624 m in London.
        study.File("receptors.csv", "x,y\n-14200,6710900").File("roads.csv", "flow,speed,wkt\n9000,50,\"LINESTRING (-15000 6710800, -14000 6710800)\"")
            .Set("receptors.crs=EPSG:3857", "roads.crs=EPSG:3857");
        var read = study.Read();

        Assert.Equal(27700, Runs.WithCrs(study.Project(), new RunContext()).Crs.Epsg);
        Assert.Equal(624, read.Links.Single().Geometry.Length, 1.0);
    }

    [Fact]
    public void Terrain_must_lie_under_the_links_in_the_CRS_that_it_claims()
    {
        study.File("ground.asc", "ncols 2\nnrows 1\nxllcorner 530000\nyllcorner 179950\ncellsize 100\n10 30")
            .Set("terrain.source=@*.asc");

        Assert.Equal(20, study.Read().Landform.AltitudeM(new(530100, 180000), null));
        study.File("ground.asc", "ncols 2\nnrows 1\nxllcorner 430000\nyllcorner 179950\ncellsize 100\n10 30")
            .AssertRefused("does not overlap the links");
        study.Set("terrain.crs=EPSG:4326").AssertRefused("are no place in that");
    }

    [Fact]
    public void Terrain_that_reaches_only_the_edge_of_a_carriageway_is_read()
    {
        const string Grid = "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 10\ncellsize 100\n5 5";
        using var wide = new SmallStudy()
            .Layer("roads", "wkt,flow,speed,heavy_pct,width", "\"LINESTRING(0 0,200 0)\",10000,75,5,30")
            .Layer("receptors", "x,y", "100,60");
        wide.Set($"terrain.source={wide.Folder.Write("ground.asc", Grid)}");

        var run = wide.Run();

        // The source line is 11.5 m from the centre line, and so on the grid.
        Assert.Equal(5, run.Study.Landform.AltitudeM(new(100, 11.5), null));
        Assert.Equal(ReceptorStatus.Ok, run.Receptors.Single().Status);
    }
}
