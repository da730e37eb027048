using NoiseGis.Inputs.Projects;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;

namespace NoiseGis.Pipeline.Tests.Contradictions;

/// <summary>A long building in front screens a home behind it. Each study must equal one that says so once.</summary>
public sealed class TwoLayerTests
{
    private const string Columns = "wkt,id,height,present_dm,present_ds";
    private const string Both = "true,true", Demolished = "true,false", Built = "false,true";

    private static readonly string Front = Box(-40, 20, 40, 28), Traced = Box(-39.4, 20.5, 40.7, 28.4);
    private static readonly string West = Box(-40, 20, 0, 28), East = Box(0, 20, 40, 28);
    private static readonly string Behind = $"{Box(-5, 40, 5, 48)},behind,8,{Both}";

    [Fact]
    public void The_recorded_case_equals_its_twin()
    {
        var (run, twin) = (Recorded("project"), Recorded("twin"));

        AssertSame(twin, run);
        Assert.Contains(run.Warnings, each => each is { Code: "building_in_two_layers", Examples: ["H1 in H1"] });

        static RunResults Recorded(string name) => Runs.Calculate(
            ProjectFile.Load(Repository.PathOf($"tests/cases/scheme/demolished-in-both-layers/{name}.toml"), []));
    }

    [Theory]
    [InlineData(Demolished, Both, "B", Demolished)]
    [InlineData(Both, Demolished, "B", Demolished)]
    [InlineData(Built, Both, "H", Built)]
    [InlineData(Both, Built, "H", Built)]
    [InlineData(Both, Both, "B", Both)]
    public void One_layer_speaks_for_both(string home, string building, string id, string meant) => AssertSame(
        Run([$"{Front},H,8,{meant}"]), Run([$"{Front},H,8,{home}"], $"{Traced},{id},9,{building}"));

    [Fact]
    public void A_new_home_on_a_footprint_with_another_id_is_a_caution() => AssertSame(
        Run([$"{Front},H,8,{Built}"]), Run([$"{Front},H,8,{Built}"], $"{Front},B,8,{Both}"), "layers_disagree");

    [Fact]
    public void A_block_gives_way_to_its_outlines()
    {
        string[] homes = [$"{West},W,8,{Demolished}", $"{East},E,8,{Both}"];

        AssertSame(Run(homes), Run(homes, $"{Traced},B,8,{Both}"));
    }

    [Fact]
    public void A_home_goes_with_the_block_that_it_is_part_of() => AssertSame(
        Run([$"{West},W,8,{Demolished}"], $"{Front},B,8,{Demolished}"),
        Run([$"{West},W,8,{Both}"], $"{Front},B,8,{Demolished}"));

    [Fact]
    public void A_block_that_is_partly_demolished_is_a_caution()
    {
        var caution = Run([$"{West},W,8,{Demolished}"], $"{Front},B,8,{Both}").Warnings.Single(each => each.IsCaution);

        Assert.Equal(("layers_disagree", "W in B"), (caution.Code, caution.Examples.Single()));
    }

    [Fact]
    public void A_replacement_does_not_stand_inside_the_old_building()
    {
        string[] homes = [$"{Front},old,12,{Demolished}", $"{West},new,4,{Built}"];

        AssertSame(Run(homes), Run(homes, $"{Front},B,12,{Both}"));
    }

    [Fact]
    public void A_home_may_replace_a_shed()
    {
        var run = Run([$"{Front},H,8,{Built}"], $"{Front},B,4,{Demolished}");

        Assert.Equal([(4, true), (8, false)], run.Study.Scenery.Buildings.Where(each => each.Id != "behind")
            .Select(each => (each.HeightM, each.Present.Has(0))).Order());
        Assert.Empty(run.CautionCodes());
    }

    [Theory]
    [InlineData("", 5, 5)]
    [InlineData("", 20, 20)]
    [InlineData("6", 8, 6)]
    [InlineData("6", 20, 6, "two_heights")]
    public void A_building_has_one_height(string own, int copy, int meant, params string[] cautions) => AssertSame(
        Run([$"{Front},H,{meant},{Both}"]), Run([$"{Front},H,{own},{Both}"], $"{Front},B,{copy},{Both}"), cautions);

    [Fact]
    public void A_building_that_is_rebuilt_in_the_base_map_changes_height()
    {
        var run = Run([$"{Front},H,8,{Both}"], $"{Front},old,8,{Demolished}", $"{Front},new,5,{Built}");

        Assert.Equal([("H", 8), ("H", 5), ("behind", 8)], run.Study.Scenery.Buildings.Select(b => (b.Id, b.HeightM)));
    }

    [Fact]
    public void An_address_goes_with_its_building() => AssertSame(
        Run([$"POINT(0 24),A,,{Demolished}"], $"{Front},B,8,{Demolished}"),
        Run([$"POINT(0 24),A,,{Both}"], $"{Front},B,8,{Demolished}"));

    [Theory]
    [InlineData(Demolished, "layers_disagree")]
    [InlineData(Both)]
    public void A_building_that_outlasts_all_its_addresses_is_a_caution(string second, params string[] cautions)
    {
        var run = Run([$"POINT(0 24),A,4,{Demolished}", $"POINT(9 24),C,4,{second}"], $"{Front},B,8,{Both}");

        Assert.Equal(cautions, run.CautionCodes());
    }

    private static RunResults Run(string[] homes, params string[] buildings)
    {
        using var study = new SmallStudy()
            .Layer("roads", "wkt,flow_dm,flow_ds,speed,heavy_pct", "\"LINESTRING(-500 0,500 0)\",20000,30000,80,10")
            .Layer("receptors", [Columns, .. homes, Behind]);
        return (buildings.Length > 0 ? study.Layer("buildings", [Columns, .. buildings]) : study).Run();
    }

    private static void AssertSame(RunResults twin, RunResults run, params string[] cautions)
    {
        Assert.Equal(Levels(twin), Levels(run));
        Assert.Equal(twin.Pv(), run.Pv());
        Assert.Equal(cautions, run.CautionCodes().Except(twin.CautionCodes()));

        static IEnumerable<double?> Levels(RunResults results) =>
            from home in results.Receptors
            from scenario in results.Study.Scenarios.In(home.Receptor.Present)
            select home.LevelsIn(scenario.Index).RoadLa10?.Db;
    }
}
