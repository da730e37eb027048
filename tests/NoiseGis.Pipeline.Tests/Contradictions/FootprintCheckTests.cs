using static NoiseGis.Pipeline.Tests.Homes.HomeCases;

namespace NoiseGis.Pipeline.Tests.Contradictions;

public sealed class FootprintCheckTests : IDisposable
{
    private const string Roads = "wkt,id,flow_dm,flow_ds,speed,heavy_pct";
    private const string Main = "\"LINESTRING(-1000 -200,1000 -200)\",main,10000,20000,75,5";
    private const string Side = "\"LINESTRING(-1000 0,1000 0)\",L12,5000,5000,50,5";

    private readonly SmallStudy study = new();

    [Theory]
    [InlineData("height", "0", 20, true)]
    [InlineData("height", "0", 100, false)]
    [InlineData("present_dm", "false", 100, true)]
    [InlineData("speed_ds", "70", 100, true)]
    [InlineData("height", "9", 20, null)]
    [InlineData("tunnel", "true", 20, null)]
    public void A_link_through_a_building_is_weighed(string column, string value, int homeY, bool? isCaution)
    {
        study.Layer("roads", $"{Roads},{column}", $"{Main},{(column == "speed_ds" ? 75 : "")}", $"{Side},{value}")
            .Layer("buildings", "wkt,id,height", $"{Box(-10, -10, 10, 10)},B7,8", $"{Box(50, 0.5, 60, 10)},B8,8")
            .Layer("receptors", "x,y", $"0,{homeY}");

        var warning = Found("link_through_building");

        Assert.Equal(isCaution, warning?.IsCaution);
        Assert.Equal(isCaution is null ? null : "L12 through B7", warning?.Examples.Single());
    }

    [Theory]
    [InlineData("present_dm", "false", "POINT(0 2)", true, true)]
    [InlineData("present_dm", "false", "POINT(0 2)", false, false)]
    [InlineData("present_dm", "false", "POINT(0 6)", true, false)]
    [InlineData("present_dm", "false", "\"POLYGON((0 -9,9 -9,9 9,0 9,0 -9))\"", true, true)]
    [InlineData("width_ds", "20", "\"POLYGON((0 8,9 8,9 19,0 19,0 8))\"", true, true)]
    [InlineData("width_ds", "16", "\"POLYGON((0 8,9 8,9 19,0 19,0 8))\"", true, false)]
    [InlineData("width", "20", "POINT(0 8)", true, false)]
    public void A_home_must_make_way_for_the_scheme(string column, string value, string home, bool stays, bool isFound)
    {
        study.Layer("roads", $"{Roads},{column}", $"{Main},", $"{Side},{value}")
            .Layer("receptors", "wkt,id,present_ds", $"{home},H,{stays}", "POINT(0 90),other,true");

        var warning = Found("home_in_road");

        Assert.Equal(isFound ? (true, "L12 through H") : default, (warning?.IsCaution == true, warning?.Examples[0]));
    }

    [Theory]
    [InlineData(0, 0.3, false)]
    [InlineData(7, 0, true)]
    [InlineData(7, 0.1, true)]
    public void Roofs_in_the_terrain_are_a_caution(double roofM, double slope, bool isFound)
    {
        var rows = Enumerable.Range(0, 100).Reverse().Select(y => string.Join(' ', Enumerable.Range(0, 100).Select(x =>
            FormattableString.Invariant($"{slope * y + (x is >= 20 and < 80 && y is >= 60 and < 70 ? roofM : 0)}"))));
        var grid = "ncols 100\nnrows 100\nxllcorner 0\nyllcorner 0\ncellsize 1\n" + string.Join('\n', rows);
        study.Set($"terrain.source={study.Folder.Write("ground.asc", grid)}")
            .Layer("roads", Roads, "\"LINESTRING(5 10,95 10)\",main,10000,20000,75,5")
            .Layer("receptors", ["wkt", .. Enumerable.Range(2, 6).Select(x => Box(10 * x, 60, 10 * x + 10, 70))]);

        Assert.Equal(isFound, Found("terrain_has_roofs") is { IsCaution: true, Count: 6 });
    }

    public void Dispose() => study.Dispose();

    private Warning? Found(string code)
    {
        var context = new RunContext();
        Runs.Scope(study.Project(), context);
        return context.Findings.Warnings.SingleOrDefault(warning => warning.Code == code);
    }
}
