using System.Text.Json.Nodes;
using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using NoiseGis.Pipeline;
using NoiseGis.Reporting.Explaining;

namespace NoiseGis.Reporting.Tests;

public sealed class ExplanationTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string project;

    public ExplanationTests()
    {
        folder.Write("roads.csv", """
            wkt,id,flow,day_flow,night_flow,speed,heavy_pct,day_heavy_pct,night_heavy_pct,surface_db
            "LINESTRING(-500 0,500 0)",main,20000,18000,2700,80,10,10,20,1
            "LINESTRING(30 -200,30 200)",lane,1500,1400,150,40,2,2,2,0
            """);
        folder.Write("railways.csv", "wkt,id,track_db\n\"LINESTRING(-500 -60,500 -60)\",line,2.5");
        folder.Write("trains.csv",
            "railway,vehicle_db,vehicles,speed,trains,night_trains,full_power_db\nline,6,8,120,60,6,\nline,12,20,60,4,2,-5");
        folder.Write("barriers.csv", "wkt,id,height,present_dm\n\"LINESTRING(-200 8,25 8)\",fence,4,false");
        folder.Write("homes.csv",
            "wkt,id,height,households\n\"POLYGON((0 25,10 25,10 35,0 35,0 25))\",007,8,3\n\"POLYGON((0 2000,9 2000,9 2009,0 2000))\",far,8,1");
        project = folder.Write("project.toml", """
            scheme = { years = [2027, 2042], crs = "local" }
            output = { contours = true, grid_spacing = 100 }
            receptors = { source = "homes.csv" }
            roads = { source = "roads.csv" }
            railways = { source = "railways.csv" }
            trains = { source = "trains.csv" }
            barriers = { source = "barriers.csv" }
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_sheet_ends_in_the_numbers_of_the_layers()
    {
        using var published = new PublishedStudy(project);

        var sheet = Explain("007").Json;

        var (scenario, option) = (sheet["scenarios"]!["ds_2042"]!, sheet["options"]!["ds"]!);
        Assert.Equal(
            published.Query(
                "SELECT level_ds_2042, la10_ds_2042, rail_ds_2042, band_ds_2042, dominant_link_ds_2042 FROM receptors WHERE id = '007'")[0],
            [(double)scenario["level"]!, (double)scenario["la10"]!, (double)scenario["rail"]!, (string)scenario["band"]!,
                (string)LoudestOf(scenario)["id"]!]);
        Assert.Equal(published.Total("pv", "valuation"), (double)option["pv"]!);
        Assert.Equal(published.Total("annoyed_ds", "annoyance"), (double)option["annoyed"]!["ds"]!);
        Assert.True((double)option["pv"]! > 0);
        Assert.Equal(6, published.Query("SELECT DISTINCT kind, scenario FROM contours WHERE metric = 'level'").Count);
    }

    [Theory]
    [InlineData("uk", "la10", 0)]
    [InlineData("uk", "rail", 0)]
    [InlineData("uk", "rail_night", 0)]
    [InlineData("nsw", "night", 3)]
    public void Sources_add_up_to_links_and_links_to_the_level(string profile, string index, double aboveLevelDb)
    {
        var scenario = Explain("007", $"acoustics.profile={profile}").Json["scenarios"]!["ds_2027"]!;

        var links = scenario["links"]!.AsArray().Where(link => (string)link!["index"]! == index).ToList();

        Assert.Equal((double)scenario[index]! + aboveLevelDb, EnergySum(links.Select(link => (double)link!["level"]!)), 0.051);
        Assert.All(links, link =>
        {
            Assert.Equal((double)link!["emission"]!, EnergySum(link["sources"]!.AsArray().Select(Terms)), 0.005);
            Assert.Equal((double)link["level"]!, (double)link["emission"]! + Terms(link["corrections"]), 0.005);
        });
    }

    [Fact]
    public void The_text_names_the_barrier_only_where_it_stands()
    {
        var parts = Explain("007").Text.Split("== Do-Something 2027 ==");

        Assert.DoesNotContain("barrier fence", parts[0], StringComparison.Ordinal);
        Assert.Contains("main is screened by barrier fence", parts[1], StringComparison.Ordinal);
        Assert.Contains("Present value: £", parts[1], StringComparison.Ordinal);
    }

    [Fact]
    public void A_receptor_with_no_level_says_why() =>
        Assert.Contains("outside the study area", Explain("far").Text, StringComparison.Ordinal);

    [Fact]
    public void An_unknown_id_is_refused_with_examples() =>
        Assert.Contains("such as \"007\"", Assert.Throws<InputException>(() => Explain("7")).Message, StringComparison.Ordinal);

    private static JsonNode LoudestOf(JsonNode scenario) => scenario["links"]!.AsArray()
        .Where(link => (string)link!["index"]! is "la10" or "rail")
        .MaxBy(link => (double)link!["level"]! - ((string)link["index"]! == "la10" ? 2.5 : 0))!;

    private static double Terms(JsonNode? terms) => terms!.AsObject().Where(term => term.Key != "name").Sum(term => (double)term.Value!);

    private static double EnergySum(IEnumerable<double> levels) => 10 * Math.Log10(levels.Sum(db => Math.Pow(10, db / 10)));

    private (JsonNode Json, string Text) Explain(string id, params string[] overrides)
    {
        using var run = new StudyRun(ProjectFile.Load(project, overrides), new RunContext());
        var explained = run.Explain(id);
        return (JsonNode.Parse(ExplanationJson.Of(explained).ToJsonString())!, string.Join('\n', new ExplanationText(explained).Lines()));
    }
}
