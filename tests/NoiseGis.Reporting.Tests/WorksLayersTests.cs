using NetTopologySuite.Geometries;
using NoiseGis.Inputs.Projects;

namespace NoiseGis.Reporting.Tests;

public sealed class WorksLayersTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string project;

    public WorksLayersTests()
    {
        folder.Write("roads.csv", "wkt,flow,speed\n\"LINESTRING(400000 300000,400500 300000)\",20000,80");
        folder.Write("homes.csv", "x,y\n400100,300090");
        folder.Write("barriers.csv",
            "wkt,id,height,absorbent,present_dm\n\"LINESTRING(400000 300010,400030 300050,400130 300050)\",007,2.75,true,false");
        project = folder.Write("project.toml", """
            scheme = { years = [2027, 2042], crs = "EPSG:27700" }
            receptors = { source = "homes.csv" }
            roads = { source = "roads.csv" }
            barriers = { source = "barriers.csv" }
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_barrier_is_published_with_its_length_and_scenarios_and_no_empty_layer_is()
    {
        using var published = new PublishedStudy(project);

        Assert.Equal(
            ["007", 2.75, 1L, 150.0, 0L, 1L],
            Assert.Single(published.Query("SELECT id, height, absorbent, length_m, present_dm_2027, present_ds_2042 FROM barriers")));
        Assert.Empty(published.Query("SELECT 1 FROM gpkg_contents WHERE table_name = 'earthworks'"));
    }

    [Fact]
    public void Earthworks_are_a_layer_and_are_on_the_map()
    {
        var context = new RunContext();
        var (results, crs) = Runs.WithCrs(ProjectFile.Load(project, "output.geojson=true"), context);
        var shape = GeometryFactory.Default.ToGeometry(new Envelope(400_000, 400_100, 300_060, 300_080));
        Earthwork cut = new(true, shape, 6.04, 2000, 8000.4, ["a", "b"], ScenarioMask.Of([3]));

        Publisher.Publish(results with { Study = results.Study with { Earthworks = [cut] } }, crs, folder.PathOf("out"), context);

        Assert.Contains(
            """{"kind":"cut","greatest_m":6,"area_m2":2000,"volume_m3":8000,"made_by":"a, b","present_dm_2027":false,""",
            File.ReadAllText(folder.PathOf("out/earthworks.geojson")).Replace(".0,", ",", StringComparison.Ordinal));
        Assert.Contains("</i>Cut</li>", File.ReadAllText(folder.PathOf("out/report.html")));
    }

    [Fact]
    public void A_file_of_the_users_called_barriers_is_left_alone_and_the_run_goes_on()
    {
        var (own, told) = (folder.Write("barriers.geojson", "mine"), new List<string>());
        var context = new RunContext { Notify = told.Add };
        var (results, crs) = Runs.WithCrs(ProjectFile.Load(project, "output.geojson=true"), context);

        Publisher.Publish(results, crs, folder.Root, context);

        Assert.Equal("mine", File.ReadAllText(own));
        Assert.Contains("untouched", Assert.Single(told));
        Assert.True(File.Exists(folder.PathOf("links.geojson")));
    }
}
