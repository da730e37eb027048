using System.Text.Json.Nodes;
using NoiseGis.Inputs.Projects;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>The published layers, summed as a user would sum them, against summary.json.</summary>
public sealed class GroupedLayerTests : IDisposable
{
    private const string Homes = "valuation JOIN receptors USING (id)";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_dwelling_with_its_own_quintile_is_under_that_quintile()
    {
        var output = Publish(PathOf("distribution-layer-quintile"));

        Assert.Equal(2.36, output.Number("SELECT total(net_winners) FROM distribution WHERE imd_quintile = 1"), 9);
        AssertAgree(output);
    }

    [Fact]
    public void Every_grouping_agrees_with_own_quintiles_no_zone_and_an_affected_road()
    {
        var random = new Random(1);
        var homes = Enumerable.Range(0, 80).Select(i =>
            $"{random.Next(-300, 500)},{i % 2 * 1000 + random.Next(15, 200)},{random.Next(1, 9)},"
            + $"{(i % 3 == 0 ? random.Next(1, 6) : "")},{(i == 7 ? 0 : 1)}");
        var output = Publish(
            null,
            "scheme={years=[2027,2042],crs='local',options=['a','b']}",
            Layer("receptors", ["x,y,households,imd_quintile,present_b", .. homes]),
            Layer(
                "zones",
                "wkt,id,imd_quintile",
                $"{Square(0, 0, 300)},south,2",
                $"{Square(0, 1000, 300)},north,",
                $"{Square(900, 0, 50)},bare,4"),
            Layer(
                "roads",
                "wkt,scheme,flow_dm,flow_a,flow_b,speed,heavy_pct",
                "\"LINESTRING(-900 0,900 0)\",1,9000,20000,4000,50,5",
                "\"LINESTRING(-900 1000,900 1000)\",0,20000,9000,20000,50,5"));

        AssertAgree(output);
        Assert.Equal(
            (double)output.Summary["households"]!, output.Number("SELECT total(households) FROM corridors"), 0.01);
        Assert.Equal(
            [(1L, 0L), (0L, 1L)],
            output.Rows("SELECT scheme, affected FROM links").Select(row => ((long)row[0], (long)row[1])));
        var zones = output.Rows(
            "SELECT id, total(pv) FROM distribution WHERE option = 'a' AND id IS NOT NULL GROUP BY id");
        Assert.Equal(3, zones.Count);
        Assert.All(zones, zone => Assert.Equal(
            output.Number($"SELECT total(pv) FROM {Homes} WHERE option = 'a' AND zone = '{zone[0]}'"),
            (double)zone[1],
            0.01));
    }

    private static void AssertAgree(OutputSet output)
    {
        foreach (var (name, option) in output.Summary["options"]!.AsObject())
        {
            var groups = option!["distribution"]!.AsArray().Select(row => (Test: $"= {row!["quintile"]}", Row: row))
                .Append(("IS NULL", option["distribution_unassigned"]!));
            foreach (var (test, row) in groups)
            {
                Assert.All(
                    ["increased", "decreased", "unchanged", "net_winners"],
                    column => Same(row[column], column, "distribution", $"AND imd_quintile {test}"));
            }

            Assert.All(["distribution", "valuation"], layer => Same(option["pv"], "pv", layer));
            Assert.All(["distribution", "valuation"], layer => Same(output.Summary["households"], "households", layer));
            Same(option["pv_exact"], "pv_exact", "valuation");
            Same(option["annoyed"]!["change"], "annoyed_change", "annoyance");

            void Same(JsonNode? figure, string column, string layer, string filter = "") => Assert.Equal(
                (double)figure!,
                output.Number($"SELECT total({column}) FROM {layer} WHERE option = '{name}' {filter}"),
                0.01);
        }
    }

    private string Layer(string section, params string[] lines) =>
        $"{section}.source={folder.Write($"{section}.csv", string.Join('\n', lines))}";

    private OutputSet Publish(string? project, params string[] settings)
    {
        using var run = new StudyRun(ProjectFile.Load(project, settings), new RunContext());
        run.Execute(folder.PathOf("out"), ifChanged: false);
        return new OutputSet(folder.PathOf("out"));
    }
}
