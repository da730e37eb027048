namespace NoiseGis.Pipeline.Tests.Studies;

public sealed class RailIndexTests
{
    [Fact]
    public void Rail_alone_is_not_shown_as_the_total_where_a_road_has_only_day_and_night_flows()
    {
        using var study = new SmallStudy().Set("acoustics.profile=nsw").Layer("receptors", "x,y", "0,25")
            .Layer("roads", "wkt,day_flow,night_flow,speed,surface_db", "\"LINESTRING(-1000 50,1000 50)\",9000,1000,80,0")
            .Layer("railways", "wkt,id", "\"LINESTRING(-1000 0,1000 0)\",main")
            .Layer("trains", "railway,vehicle_db,vehicles,speed,trains", "main,6,8,160,90");
        var levels = study.Receptors(out _).Values.Single().LevelsIn(0);

        Assert.NotNull(levels.Rail.Laeq18h);
        Assert.Null(levels.Total);
    }

    [Fact]
    public void Lden_and_lnight_are_free_field_whether_or_not_the_point_is_at_a_facade()
    {
        using var study = new SmallStudy().Layer("receptors", "x,y,facade", "0,25,yes", "0,25,no")
            .Layer("railways", "wkt,id", "\"LINESTRING(-1000 0,1000 0)\",main")
            .Layer("trains", "railway,vehicle_db,vehicles,speed,trains,night_trains", "main,6,8,160,90,30");
        var results = study.Run();
        var rail = results.Receptors.Select(assessed => assessed.LevelsIn(0).Rail).ToList();

        // Five trains an hour run all day and night, so Lnight is the free-field 18-hour level.
        Assert.Equal(2.5, rail[0].Laeq18h!.Value.Db - rail[1].Laeq18h!.Value.Db, 0.001);
        Assert.All(rail, levels => Assert.Equal(rail[1].Laeq18h!.Value.Db, levels.Lnight!.Value.Db, 0.05));
        Assert.Equal(rail[1].Lden!.Value.Db, rail[0].Lden!.Value.Db, 0.001);
    }
}
