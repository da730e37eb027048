namespace NoiseGis.Pipeline.Tests.Appraising;

public sealed class PlanTests
{
    private const string Road = "id,scheme,flow,speed,wkt\nA,true,20000,50,\"LINESTRING (0 0, 1000 0)\"\n";

    private const string Zones = """
        id,imd_decile,gdhi,households,wkt
        west,1,150,40,"POLYGON ((0 0, 500 0, 500 900, 0 900, 0 0))"
        east,10,50,10,"POLYGON ((500 0, 1000 0, 1000 900, 500 900, 500 0))"
        empty,5,100,7,"POLYGON ((0 900, 1000 900, 1000 950, 0 950, 0 900))"
        """;

    private const string Homes = """
        id,x,y,level_dm,level_a,level_b
        w1,100,50,62,60,62
        w2,100,700,62,60,62
        e1,700,150,60,60,62
        stray,700,-250,61,60,61
        """;

    [Fact]
    public void Zones_dwellings_and_corridors_add_up_to_each_option()
    {
        using var study = new AppraisalStudy("scheme.options=['b', 'a']", "appraisal.resolution=exact")
            .With("receptors.source", Homes).With("zones.source", Zones).With("roads.source", Road);

        var results = study.Run();

        Assert.Equal(["b", "a"], results.Options.Select(option => option.Name));
        Assert.Equal(-10 * 0.5 * 98.6, results.Options[0].AnnualBenefits[0], 1e-9);
        Assert.Equal(40 * 1.5 * 98.6 + 48.0, results.Options[1].AnnualBenefits[0], 1e-9);
        Assert.All(results.Options, option =>
        {
            Assert.Equal(
                option.PresentValue, results.Zones.Where(zone => zone.Option == option.Name).Sum(zone => zone.PresentValue), 1e-6);
            Assert.Equal(option.PresentValue, results.Dwellings.Where(home => home.Option == option.Name)
                .Sum(home => home.Outcome.PresentValue), 1e-6);
        });
        Assert.Equal([(0, 20), (50, 0), (100, 10), (200, 1), (300, 0), (600, 20)],
            results.Corridors.Select(band => (band.FromM, band.Households)));
        Assert.Equal(
            new HouseholdAccount(FromZones: 57, Assumed: 1, InStudyArea: 51, OutsideStudyArea: 0, Unplaced: 7), results.Account);
        Assert.Equal("Large Beneficial", results.Options[1].Distribution.Rows[0].Assessment);
    }

    [Fact]
    public void Comments_cover_loud_homes_the_night_demolitions_and_each_school()
    {
        using var study = new AppraisalStudy("appraisal.comments='Our own words.'", "appraisal.approximate=true").With("roads.source", Road).With("receptors.source", """
            id,name,use,x,y,households,present_dm_2027,present_ds_2027,present_dm_2042,present_ds_2042,level_dm,level_ds,night_level_dm,night_level_ds
            1,,dwelling,0,10,3,1,1,1,1,82,82,60,62
            2,,dwelling,0,20,4,1,1,1,1,60,68.04,,
            3,,dwelling,0,30,5,1,0,1,0,70,,,
            4,Near,school,0,40,,1,1,1,1,66,63.5,,
            5,Far,hospital,0,700,,0,0,1,1,50,52,,
            6,Old,school,0,60,,1,1,0,0,60,60,,
            """);

        var comments = study.Option().Comments;

        Assert.Equal("Our own words.", comments[0]);
        Assert.All(
            [
                "Above 68 dB LAeq,18h, where noise insulation may be an issue: 3 households with the scheme, and 8 without it.",
                "Above 80 dB LAeq,18h: 3 households with", "Levels go beyond 81 dB",
                "rises for 3. For 3 of those it rises by night only.",
                "Near (school), within 600 m of the scheme: down 2.5 dB, from 66.0 dB to 63.5 dB, in 2042.",
                "Far (hospital), planned, beyond 600 m of the scheme: up 2.0 dB", "Old (school), closing",
                "The scheme removes 5 households and adds 0.", "marked the data as approximate", "landscape appraisal",
            ],
            expected => Assert.Contains(comments, comment => comment.Contains(expected, StringComparison.Ordinal)));
    }

    [Fact]
    public void An_empty_night_level_is_not_read_as_silence()
    {
        using var study = new AppraisalStudy().With("receptors.source", "level,night_level_dm,night_level_ds\n60,50,\n60,50,50\n");
        Assert.Equal(0, study.Option().Night!.Value.Decreased);
        Assert.Contains("index_unpaired", study.WarningCodes);
    }

    [Fact]
    public void A_demolished_home_with_no_night_level_has_no_change_at_night()
    {
        using var study = new AppraisalStudy().With("receptors.source", "level,night_level,present_ds\n70,,false\n60,50,true\n");
        Assert.Equal(2, study.Option().Night!.Value.Unchanged);
    }

    [Fact]
    public void Supplied_rail_levels_take_the_rail_curves()
    {
        using var study = new AppraisalStudy("appraisal.mode=rail", "appraisal.resolution=exact")
            .With("receptors.source", "population,level_dm,level_ds,lden\n100,70,60,60\n");
        var option = study.Option();
        Assert.Equal((30, 15), (Math.Round(option.Annoyed.DoMinimum, 9), Math.Round(option.Annoyed.DoSomething, 9)));
        Assert.Equal(17.4368, option.Health.Single(each => each.Mode == Mode.Rail).HighlyAnnoyed!.Value.DoMinimum, 1e-6);
    }

    [Fact]
    public void Predicted_road_and_rail_are_each_reported_by_day_and_night()
    {
        using var study = new AppraisalStudy().With("roads.source", Road).With("receptors.source", "x,y\n500,40\n")
            .With("railways.source", "id,wkt\nT,\"LINESTRING (0 65, 1000 65)\"\n")
            .With("trains.source", "railway,vehicle_db,vehicles,speed,trains,night_trains_dm,night_trains_ds\nT,6,8,160,100,0,60\n");

        var option = study.Option();

        Assert.Equal([Mode.Road, Mode.Rail], option.AnnoyedByMode.Select(each => each.Mode));
        Assert.Equal(option.AnnoyedByMode.Max(each => each.Annoyed.DoMinimum), option.Annoyed.DoMinimum);
        Assert.Equal(1, option.WorseOnlyAtNight);
        Assert.True(option.Health[1].HighlySleepDisturbed!.Value.Change > 0);
    }

    [Fact]
    public void Screening_counts_properties_by_distance_and_finds_links_that_move_by_a_decibel()
    {
        using var study = new AppraisalStudy("scheme.method=screening")
            .With("receptors.source",
                "x,y,households,use\n0,300,2,dwelling\n0,301,3,dwelling\n0,1999,5,dwelling\n0,2001,7,dwelling\n0,500,,school\n")
            .With("roads.source", """
                id,flow_dm,flow_ds,speed,present_dm,wkt
                up25,1000,1250,50,true,"LINESTRING (0 0, 100 0)"
                up20,1000,1200,50,true,"LINESTRING (100 0, 200 0)"
                down20,1000,800,50,true,"LINESTRING (200 0, 300 0)"
                new,,500,50,false,"LINESTRING (300 0, 400 0)"
                unknown,500,,50,true,"LINESTRING (400 0, 500 0)"
                """);

        var results = study.Run();

        Assert.Empty(results.Options);
        Assert.Equal(
            [new(300, 1, 2, 0), new(600, 2, 5, 1), new PropertyCount(2000, 3, 10, 1)],
            results.Screening!.Within.Where(count => count.WithinM >= 300));
        Assert.Equal(
            [("up25", "louder"), ("down20", "quieter"), ("new", "opens")],
            results.Screening.Links.Where(link => link.Year == 2042).Select(link => (link.Link.Id, link.Effect)));
        Assert.Equal((2, 1), (results.Screening.Options[0].Louder, results.Screening.Options[0].Quieter));
        Assert.Contains("links_not_screened", study.WarningCodes);
    }
}
