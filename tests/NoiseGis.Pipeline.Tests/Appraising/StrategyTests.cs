using NoiseGis.Testing.Samples;

namespace NoiseGis.Pipeline.Tests.Appraising;

public sealed class StrategyTests
{
    private const string Squares = """
        id,density,wkt
        south,1000,"POLYGON ((0 0, 2000 0, 2000 2000, 0 2000, 0 0))"
        north,1000,"POLYGON ((0 2000, 2000 2000, 2000 4000, 0 4000, 0 2000))"
        """;

    [Fact]
    public void Zone_totals_give_the_worksheet_worked_by_hand()
    {
        using var study = Strategy("""
            id,density,network_km,vehicle_km_dm,vehicle_km_ds,speed,heavy_pct
            halved,1000,10,100000,50000,75,0
            same,1000,10,100000,100000,75,0
            doubled,1000,10,100000,200000,75,0
            none,1000,0,0,0,,
            """);

        var option = study.Run().Strategy!.Options.Single();
        var row = option.Zones[0].Rows.Single();

        // 29.1 + 40 - 2.5, and 0.01 for the speed. The corridors hold 1,000, 1,000, 2,000 and 4,000 people at 66.6 ... 57.6 dB.
        Assert.Equal(66.61, row.DoMinimumDb!.Value, 0.005);
        Assert.Equal(8000, row.People.Exposed.DoMinimum, 1e-9);
        Assert.Equal(312.2 + 242.2 + 2 * 182.2 + 4 * 136.1, row.People.Annoyed.DoMinimum, 0.5);
        Assert.Equal(-90.3 - 60.2 - 2 * 46.2 - 4 * 40.1, row.People.Annoyed.Change, 0.5);
        Assert.Equal((1, 1, 2), (option.Better, option.Worse, option.Unchanged));
    }

    [Fact]
    public void Rail_totals_use_the_railway_formula_and_corridors_stop_at_the_zones_area()
    {
        using var study = Strategy(
            "id,population,area_km2,network_km,vehicle_km_dm,vehicle_km_ds,speed,rail_vehicle_db\nA,3000,3,10,8000,16000,160,6\n",
            "appraisal.mode=rail");

        var row = study.Run().Strategy!.Options[0].Zones[0].Rows.Single();

        // 100 trains of 8 vehicles at 160 km/h.
        Assert.Equal((Mode.Rail, 62.2), (row.Mode, Math.Round(row.DoMinimumDb!.Value, 1)));
        Assert.Equal(3000, row.People.Exposed.DoSomething, 1e-9);
    }

    [Fact]
    public void Links_are_cut_by_zones_and_a_junction_counts_no_area_twice()
    {
        using var study = Strategy(Squares).With("roads.source", """
            id,flow,speed,heavy_pct,tunnel,wkt
            along,20000,50,10,false,"LINESTRING (1000 -500, 1000 4500)"
            across,10000,80,4,false,"LINESTRING (-500 1000, 2500 1000)"
            buried,90000,99,50,true,"LINESTRING (0 3000, 2000 3000)"
            """);

        var zones = study.Run().Strategy!.Options[0].Zones.Select(zone => zone.Rows.Single()).ToList();

        Assert.Equal([4, 2], zones.Select(row => Math.Round(row.NetworkKm.DoMinimum, 9)));
        Assert.Equal(
            [2 * 1.6 - 0.64, 1.6], zones.Select(row => Math.Round(row.CorridorKm2.DoMinimum, 9)), (a, b) => Math.Abs(a - b) < 1e-9);

        // 15,000 vehicles at 60 km/h with 8% heavy: 70.86 for the flow, -1.65 for speed, 2.22 for heavies, and -2.5.
        Assert.Equal(68.93, zones[0].DoMinimumDb!.Value, 0.01);
        Assert.Contains("links_outside_zones", study.WarningCodes);
    }

    [Fact]
    public void A_road_along_a_boundary_is_counted_once_and_heard_on_both_sides()
    {
        using var study = Strategy(Squares)
            .With("roads.source", "flow_dm,flow_ds,speed,wkt\n20000,10000,50,\"LINESTRING (0 2000, 2000 2000)\"\n");

        var zones = study.Run().Strategy!.Options[0].Zones;

        Assert.Equal(2, zones.Sum(zone => zone.Rows[0].NetworkKm.DoMinimum), 1e-9);
        Assert.Equal(800, zones[0].Rows[0].People.Exposed.DoMinimum, 1e-6);
        Assert.Equal(zones[0].Annoyed.Change, zones[1].Annoyed.Change, 1e-6);
        Assert.Contains("zone_level_borrowed", study.WarningCodes);
    }

    [Fact]
    public void With_totals_and_links_the_totals_give_the_level_and_the_links_the_corridors()
    {
        using var study = Strategy(Squares, "zones.defaults={ vehicle_km = 10000, network_km = 1, speed = 75, heavy_pct = 0 }")
            .With("roads.source", "wkt\n\"LINESTRING (0 1000, 2000 1000)\"\n");

        var rows = study.Run().Strategy!.Options[0].Zones.Select(zone => zone.Rows.Single()).ToList();

        Assert.All(rows, row => Assert.Equal(66.61, row.DoMinimumDb!.Value, 0.005));
        Assert.Equal([1.6, 0.8], rows.Select(row => Math.Round(row.CorridorKm2.DoMinimum, 9)));
        Assert.Contains("zone_without_links", study.WarningCodes);
    }

    [Theory]
    [InlineData("id,vehicle_km,network_km,speed\nA,1000,1,50\n", "row 2 (id A): the zone has no population density")]
    [InlineData("id,density\nA,100\n", "has no vehicle_km column")]
    [InlineData("id,density,vehicle_km,speed\nA,100,1000,50\n", "has no network_km column")]
    [InlineData("id,density,vehicle_km,network_km,speed\nA,100,1000,0,50\n", "vehicle_km is 1000 on 0 km of network")]
    [InlineData("id,density,vehicle_km,network_km,speed\nA,100,36500000,10,50\n", "Give one day's traffic")]
    [InlineData("id,density,vehicle_km,network_km,speed\nA,100,,10,50\n", "vehicle_km is empty")]
    public void A_zone_that_cannot_be_appraised_is_refused(string zones, string message)
    {
        using var study = Strategy(zones);
        Assert.Contains(message, study.Refusal(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_shipped_sample_is_what_the_generator_makes_and_has_winners_and_losers()
    {
        foreach (var (name, text) in CityRegion.Generate())
        {
            GeneratedFiles.AssertCurrent($"data-samples/strategy/{name}", text);
        }

        var run = AppraisalStudy.Sample("strategy");
        Assert.Equal([new StrategyMode(Mode.Road, true, true), new(Mode.Rail, true, true)], run.Appraisal.Strategy!.Modes);
        Assert.All(run.Appraisal.Strategy.Options, option => Assert.True(option is { Better: > 0, Worse: > 0 }));
    }

    private static AppraisalStudy Strategy(string zones, params string[] settings) =>
        new AppraisalStudy(["scheme.method=strategy", .. settings]).With("zones.source", zones);
}
