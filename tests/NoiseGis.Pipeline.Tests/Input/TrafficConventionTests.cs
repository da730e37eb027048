using static NoiseGis.Pipeline.Tests.Input.InputStudy;

namespace NoiseGis.Pipeline.Tests.Input;

public sealed class TrafficConventionTests : IDisposable
{
    private readonly InputStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("flow,speed,heavy_pct,wkt\n9500,30,8", "roads.units.speed=mph")]
    [InlineData("flow,speed,heavy_pct,wkt\n9500,30 mph,8%")]
    [InlineData("Flow, Speed (mph) ,HEAVY PCT [%],wkt\n9500,30,8")]
    [InlineData("flow,speed,heavy_pct,wkt\nveh,mph,%,\n9500,30,8")]
    [InlineData("flow,speed_mph,heavy_pct,wkt\n9500,30,8")]
    [InlineData("flow,AVG_MPH,heavy_pct,wkt\n9500,30,8", "roads.fields.speed=AVG_MPH")]
    [InlineData("flow,heavy_pct,wkt\n9500,8", "roads.units.speed=mph", "roads.defaults.speed=30")]
    [InlineData("flow,speed,heavy_pct,wkt\n9500,48.28032,0.08", "roads.units.heavy_pct=fraction")]
    [InlineData("flow,speed,heavy_flow,wkt\n9500,48.28032,760")]
    [InlineData("daily_flow,speed,heavy_flow,wkt\n10000,48.28032,800", "roads.defaults.factor_18h=0.95")]
    [InlineData("flow,daily_flow,factor_18h,speed,heavy_pct,wkt\n,10000,0.95,48.28032,8")]
    public void Each_convention_gives_the_same_traffic(string table, params string[] settings) =>
        Assert.Equal(new Traffic(9500, 48.28032, 8), study.File("roads.csv", $"{table},{Eastwards}").Set(settings).Traffic().Single()[1]);

    [Theory]
    [InlineData("daily_flow,speed,wkt\n10000,50", "roads.defaults.factor_18h")]
    [InlineData("Flow (veh/day),speed,wkt\n10000,50", "Map it to daily_flow")]
    [InlineData("flow,speed,wkt\nveh/h,km/h,\n600,50", "is in veh/h")]
    [InlineData("flow,speed,heavy_pct,wkt\n9500,50,0.08", "look like fractions")]
    [InlineData("flow,speed,heavy_flow,wkt\n500,50,760", "more than the whole flow")]
    [InlineData("flow,speed,wkt\nNA,50", "row 2: flow is empty")]
    [InlineData("flow,speed,wkt\n9500,50 kg", "must be a number in km/h")]
    [InlineData("flow,speed,speed,wkt\n9500,50,30", "but \"30\" in the column")]
    public void Traffic_that_could_be_misread_is_refused(string table, string phrase) =>
        study.File("roads.csv", $"{table},{Eastwards}").AssertRefused("roads.csv", phrase);

    [Fact]
    public void Speeds_that_are_all_British_limits_bring_a_warning()
    {
        study.File("roads.csv", $"flow,speed,wkt\n9000,20,{Eastwards}\n9000,30,{Nearby}\n9000,70,\"LINESTRING (530000 180090, "
            + "530100 180090)\"").Read();
        Assert.Equal(1, study.Count("speeds_like_mph"));

        study.Set("roads.units.speed=km/h").Read();
        Assert.Equal(0, study.Count("speeds_like_mph"));
    }

    [Theory]
    [InlineData(Westwards, "")]
    [InlineData(Eastwards, "pair")]
    [InlineData(Nearby, "pair")]
    public void A_link_for_each_direction_makes_one_road(string line, string twoWayId)
    {
        study.File("roads.csv",
            $"id,two_way_id,flow,speed,heavy_pct,wkt\nab,{twoWayId},900,40,10,{Eastwards}\nba,{twoWayId},300,60,2,{line}");

        // Speed (900 x 40 + 300 x 60) / 1200, and heavies (90 + 6) / 1200.
        Assert.Equal(new Traffic(1200, 45, 8), study.Traffic().Single()[0]);
        Assert.Equal((1, 0), (study.Count("directions_combined"), study.Count("low_flow")));
    }

    [Fact]
    public void A_direction_that_the_scheme_closes_leaves_the_other()
    {
        study.File("roads.csv", $"flow,speed,heavy_pct,present_ds,wkt\n900,40,10,no,{Eastwards}\n300,60,2,yes,{Westwards}");

        Assert.Equal([new Traffic(1200, 45, 8), new Traffic(300, 60, 2)], study.Traffic().Single());
    }

    [Theory]
    [InlineData("present_dm,present_ds", "yes,no", "no,yes", Westwards, 0)]
    [InlineData("height", "0", "8", Westwards, 0)]
    [InlineData("name", "Same way", "Copy", Eastwards, 1)]
    public void Other_links_on_one_line_stay_apart(string columns, string first, string second, string line, int warnings)
    {
        study.File("roads.csv", $"flow,speed,{columns},wkt\n900,40,{first},{Eastwards}\n300,60,{second},{line}");

        Assert.Equal((2, warnings), (study.Traffic().Length, study.Count("duplicate_link")));
    }

    [Fact]
    public void A_table_for_each_scenario_is_joined_by_link()
    {
        study.File("roads.csv", $"id,speed,wkt\n7,50,{Eastwards}\n8,90,{Nearby}")
            .File("dm.csv", "Link;AAWT\n007;12000\n99;5").File("ds.csv", "Link;AAWT;speed\n7;4000;30\n8;8000;100")
            .Set("roads.fields.flow=AAWT", Joins("scenario = 'dm'"))
            .AssertRefused("(id 8): flow (column \"AAWT\" of dm.csv) is empty", "unmatched = \"absent\"");

        var traffic = study.Set(Joins("scenario = 'dm', unmatched = 'absent'")).Traffic();

        Assert.Equal([[new Traffic(12000, 50, 0), new Traffic(4000, 30, 0)], [null, new Traffic(8000, 100, 0)]], traffic);
        Assert.Equal((1, 1), (study.Count("join_unmatched"), study.Count("join_rows_unmatched")));

        static string Joins(string first) =>
            $"roads.join=[{{ source = '@dm.csv', key = 'id', on = 'Link', {first} }}, {{ source = '@ds.csv', key = 'id', on = 'Link', "
                + $"scenario = 'ds_2027' }}]";
    }

    [Fact]
    public void A_long_table_is_filtered_and_its_directions_added()
    {
        study.File("roads.csv", $"a,b,speed,wkt\n1,2,50,{Eastwards}")
            .File("counts.csv", "a,b,year,way,flow,heavy_flow\n1,2,2018,E,1,0\n1,2,2019,E,900,90\n1,2,2019,W,300,6\n1,3,2019,W,7,0");

        study.Set(Join("")).AssertRefused("matches rows 2 and 3 of counts.csv", "filter");
        study.Set(Join(", filter = { year = 2020 }")).AssertRefused("keeps no row", "\"2018\", \"2019\"");
        Assert.Equal(new Traffic(1200, 50, 8), study.Set(Join(", filter = { year = 2019 }, direction = 'way'")).Traffic().Single()[0]);
        Assert.Equal(1, study.Count("rows_filtered"));

        static string Join(string keys) => $"roads.join=[{{ source = '@counts.csv', key = ['a', 'b']{keys} }}]";
    }

    [Fact]
    public void Directions_are_not_added_twice() => study
        .File("roads.csv", $"id,speed,wkt\n1,50,{Eastwards}\n1,50,{Westwards}").File("counts.csv", "id,way,flow\n1,E,900\n1,W,300")
        .Set("roads.join=[{ source = '@counts.csv', key = 'id', direction = 'way' }]").AssertRefused("would count twice");

    [Fact]
    public void The_published_traffic_counts_are_joined_as_they_stand()
    {
        var counts = Needs.SharedData("published/dft_aadf_local_authority_id_63.csv");
        study.File("roads.csv", $"site,speed,wkt\n809937,50,{Eastwards}").Set(
            $"roads.join=[{{ source = '{counts}', key = 'site', on = 'count_point_id', filter = {{ year = 2019 }} }}]",
            "roads.fields={ daily_flow = 'all_motor_vehicles', heavy_flow = 'all_hgvs' }", "roads.defaults.factor_18h=0.95");

        // The file's first row: 1,084 vehicles, 6 of them heavy goods.
        Assert.Equal(new Traffic(1029.8, 50, 0.553506), study.Traffic().Single()[0]);
    }
}
