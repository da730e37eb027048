using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Studies;

/// <summary>From fields to levels. Scenarios run dm 2027, ds 2027, dm 2042, ds 2042.</summary>
public sealed class StudyLevelTests : IDisposable
{
    private const string Line = "\"LINESTRING(-1000 0,1000 0)\"";

    // At 13.5 m and source height: 29.1 + 10 lg 10,000, with the 178.5 degrees of view that 2 km fill, and LAeq 2.5 lower.
    private const double Reference = 69.1 - 0.037 - 2.5;

    private readonly SmallStudy study = new SmallStudy().Layer("receptors", "x,y,height,facade", "0,13.5,0.5,no");

    public void Dispose() => study.Dispose();

    [Fact]
    public void A_field_is_looked_up_by_case_and_year_then_case_then_year_then_plain()
    {
        study.Layer("roads", "wkt,speed,surface_db,flow,flow_2042,flow_ds,FLOW_DS_2042", $"{Line},75,0,10000,20000,40000,80000");
        AssertLevels([Reference, Reference + 6.02, Reference + 3.01, Reference + 9.03]);
    }

    [Fact]
    public void Fields_are_mapped_defaulted_translated_and_joined()
    {
        study.Folder.Write("counts.csv", "Link,AAWT\n7,10000");
        study.Layer("roads", "wkt,ref,kind", $"{Line},7,quiet").Set(
            $"roads.join=[{{ source = '{study.Folder.PathOf("counts.csv")}', key = 'ref', on = 'link' }}]",
            "roads.fields={ flow = 'aawt', surface = 'kind' }", "roads.defaults.speed=75", "roads.values.surface.quiet=pervious");
        AssertLevels([.. Enumerable.Repeat(Reference - 3.5, 4)]);
    }

    [Fact]
    public void A_point_can_change_height_and_facade_by_scenario()
    {
        // Rising 13.5 m makes the slant distance root two times as long.
        study.Layer("roads", Road).Layer("receptors", "x,y,height,height_2042,facade_dm,facade_ds", "0,13.5,0.5,14,no,yes");
        AssertLevels([Reference, Reference + 2.5, Reference - 1.505, Reference - 1.505 + 2.5]);
    }

    [Fact]
    public void Supplied_la10_is_lowered_by_two_and_a_half_decibels()
    {
        study.Layer("receptors", "id,level_dm,level_ds", "1,70,65").Set("receptors.metric=LA10");
        AssertLevels([67.5, 62.5, 67.5, 62.5]);
    }

    [Fact]
    public void A_level_that_does_not_exist_is_null_and_the_status_says_why()
    {
        var receptors = study.Layer("roads", "wkt,flow_ds,flow_dm,speed,present_dm", $"{Line},10000,,75,false")
            .Layer("receptors", "id,x,y,use,present_dm", "old,0,20,dwelling,1", "new,9,20,dwelling,0", "far,0,700,dwelling,1",
                "lost,,,dwelling,1")
            .Receptors(out var warnings);
        Assert.Equal(
            [ReceptorStatus.NoSourceInRange, ReceptorStatus.Absent, ReceptorStatus.OutsideStudyArea, ReceptorStatus.NoGeometry],
            receptors.Values.Select(assessed => assessed.Status));
        Assert.All(receptors.Values, assessed => Assert.Null(assessed.LevelsIn(0).Total));
        Assert.Superset(new HashSet<string> { "no_geometry", "no_source_in_range", "outside_study_area" },
            warnings.Select(warning => warning.Code).ToHashSet());
    }

    [Theory]
    [InlineData("yes", 8000, new[] { "south" })]
    [InlineData("yes", 5000, new[] { "south", "north" })]
    [InlineData("no", 5000, new[] { "north" })]
    [InlineData("no", 9000, new[] { "south", "north" })]
    public void The_study_area_follows_marked_links_else_changed_links_else_all(string southMarked, int northFlowWith, string[] expected)
    {
        var receptors = study.Layer("receptors", "id,x,y", "south,0,20", "north,0,3020")
            .Layer("roads", "wkt,speed,scheme,flow_dm,flow_ds", $"{Line},50,{southMarked},9000,9000",
                $"\"LINESTRING(-500 3000,500 3000)\",50,no,9000,{northFlowWith}")
            .Receptors(out _);
        Assert.Equal(expected, receptors.Where(pair => pair.Value.Receptor.InStudyArea).Select(pair => pair.Key));
    }

    [Fact]
    public void A_missing_flow_or_level_is_an_error_and_every_layer_is_still_checked()
    {
        var problems = study.Layer("roads", "wkt,id,flow,speed", $"{Line},A1,,50", $"{Line},A2,9000,fast")
            .Layer("barriers", "wkt,height", $"{Line},tall").Problems();
        Assert.Collection(
            problems,
            problem => Assert.StartsWith("roads.csv, row 2 (id A1): flow is empty. Fill it in", problem, StringComparison.Ordinal),
            problem => Assert.StartsWith(
                "roads.csv, row 3 (id A2): speed is \"fast\" but must be a number in km/h.", problem, StringComparison.Ordinal),
            problem => Assert.StartsWith("barriers.csv, row 2: height is \"tall\"", problem, StringComparison.Ordinal));
    }

    [Fact]
    public void A_column_for_a_year_that_is_not_modelled_is_not_passed_over_in_silence()
    {
        study.Layer("roads", "wkt,speed,flow,flow_ds_2041", $"{Line},75,10000,20000").Receptors(out var warnings);
        Assert.Equal(["flow_ds_2041"], warnings.Single(warning => warning.Code == "unused_scenario_column").Examples);
    }

    [Theory]
    [InlineData("surface_db", "-4")]
    [InlineData("surface", "pervious")]
    [InlineData("gradient", "8")]
    [InlineData("tunnel", "true")]
    [InlineData("present", "false")]
    public void An_empty_scenario_cell_beside_a_plainer_value_is_refused(string field, string value) => Assert.Contains(
        $"roads.csv, row 2: {field}_ds is empty, but the column \"{field}\" has a value",
        study.Layer("roads", $"wkt,{field},{field}_ds,speed,flow", $"{Line},{value},,75,10000").Problems().Single(),
        StringComparison.Ordinal);

    [Fact]
    public void An_empty_scenario_cell_that_could_mean_only_one_thing_is_taken()
    {
        study.Layer("roads", "wkt,present,present_ds,tunnel,tunnel_dm,surface_db,speed,flow", $"{Line},true,,false,,0,75,10000");
        AssertLevels([.. Enumerable.Repeat(Reference, 4)]);
    }

    [Theory]
    [InlineData("flow_dss", true)]
    [InlineData("flow_ds", false)]
    public void An_option_whose_column_is_misspelt_is_reported_as_changing_nothing(string column, bool expected)
    {
        study.Layer("roads", $"wkt,speed,flow,{column}", $"{Line},75,10000,20000").Receptors(out var warnings);
        Assert.Equal(expected, warnings.Any(warning => warning.Code == "option_changes_nothing"));
    }

    [Fact]
    public void A_railway_with_no_trains_is_an_error_and_not_silence() =>
        Assert.Contains("railways.csv, row 3 (id branch): no row of trains.csv", study.Layer("railways", "wkt,id", $"{Line},main", $"{Line},branch")
            .Layer("trains", "railway,vehicle_db,vehicles,speed,trains", "main,6,8,160,100").Problems().Single(), StringComparison.Ordinal);

    private void AssertLevels(double[] expected) =>
        Assert.Equal(expected, study.Receptors(out _).Values.Single().Receivers.Select(heard => heard[0].Levels.Road.Laeq18h!.Value.Db),
            (a, b) => Math.Abs(a - b) < 0.05);
}
