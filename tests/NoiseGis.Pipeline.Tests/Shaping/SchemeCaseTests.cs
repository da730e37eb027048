using NoiseGis.Inputs.Projects;
using NoiseGis.Pipeline.Tests.Homes;

namespace NoiseGis.Pipeline.Tests.Shaping;

/// <summary>The studies in tests/cases/scheme. The figures are those that come with each.</summary>
public sealed class SchemeCaseTests
{
    [Fact]
    public void A_bund_in_the_design_surface_is_worth_11_dB()
    {
        var run = Case(
            "scheme-earthworks", "project", $"terrain.source={PathOf("scheme-earthworks", "existing.asc")}",
            $"terrain.source_ds={PathOf("scheme-earthworks", "design.asc")}");

        AssertNear([72.7, 65.4], La10(run, 0), 0.1);
        AssertNear([61.3, 54.6], La10(run, 1), 0.1);
        Assert.True(run.Pv() > 0);
        Assert.Empty(run.CautionCodes());
    }

    /// <summary>The twin's cutting has a floor 20 m wide, and sides 10 m across.</summary>
    [Fact]
    public void A_road_whose_Z_is_below_the_ground_is_in_a_cutting()
    {
        var run = Case("cutting-from-z", "project", "roads.z=altitude", "roads.defaults.side_slope=2.75");

        AssertNear([72.2, 55.4], La10(run, 0), 0.2);
        Assert.Empty(run.CautionCodes());
        Assert.Equal(["z_ignored"], Case("cutting-from-z", "project").CautionCodes());
        Assert.Empty(Case("cutting-from-z", "twin").CautionCodes());
    }

    /// <summary>The paths to the far home that cross the dip are higher off the soft ground than the twin's.</summary>
    [Theory]
    [InlineData("none", true)]
    [InlineData("bridge", false)]
    public void A_road_over_a_dip_stays_level(string structure, bool warns)
    {
        string[] settings = [$"roads.defaults.structure={structure}", "acoustics.ground=0"];
        var run = Case("bridge-over-dip", "project", settings);

        AssertNear(La10(Case("bridge-over-dip", "twin", settings), 0), La10(run, 0), 0.05);
        Assert.Equal(75.1, La10(Case("bridge-over-dip", "project", settings[0]), 0)[0], 0.2);
        Assert.Equal(warns, run.Warns("bridge_assumed"));
    }

    [Fact]
    public void A_barrier_beside_a_viaduct_stands_on_its_deck()
    {
        var (run, twin) = (Case("viaduct-barrier", "project"), Case("viaduct-barrier", "twin"));

        AssertNear([61.75, 58.26], La10(run, 1), 0.1);
        Assert.True(twin.Pv() > 0);
        Assert.Equal(twin.Pv(), run.Pv(), 0.01);
        Assert.Equal((true, false), (run.Warns("barrier_on_deck"), twin.Warns("barrier_on_deck")));
    }

    private static string PathOf(string name, string file) => Repository.PathOf($"tests/cases/scheme/{name}/{file}");

    private static RunResults Case(string name, string project, params string[] settings) =>
        Runs.Calculate(ProjectFile.Load(PathOf(name, $"{project}.toml"), settings));

    private static double[] La10(RunResults run, int scenario) =>
        [.. run.Receptors.Select(home => home.LevelsIn(scenario).RoadLa10!.Value.Db)];

    private static void AssertNear(double[] expected, double[] actual, double db) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= db);
}
