using NoiseGis.Testing.Reference;

namespace NoiseGis.Acoustics.Tests;

/// <summary>The engine against the plain reference. The <c>accuracy</c> benchmark does the same on larger samples.</summary>
public sealed class AccuracyTests
{
    [Fact]
    public void Lorient_agrees_with_the_reference()
    {
        var town = RealTowns.Lorient();

        AssertAgrees(town, RealTowns.FacadeSample(town, 30, seed: 1));
    }

    [Fact]
    public void Camden_agrees_with_the_reference()
    {
        var town = RealTowns.Camden();

        AssertAgrees(town, RealTowns.FacadeSample(town, 30, seed: 1, upperFloors: true));
    }

    [Fact]
    public void A_motorway_town_agrees_in_its_levels_and_in_their_change()
    {
        var town = MotorwayTown.Of(seed: 1);

        AssertAgrees(town, RealTowns.FacadeSample(town, 30, seed: 1, upperFloors: true), withChange: true);
    }

    [Fact]
    public void Camden_agrees_with_terrain_reflections_ground_cover_and_railways()
    {
        var town = RealTowns.WholeCamden();

        AssertAgrees(town, RealTowns.FacadeSample(town, 12, seed: 2));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, true)]
    public void A_random_town_on_hills_agrees_with_the_reference(int seed, bool lanes)
    {
        var town = RandomTown.Of(seed, lanes).OnHills().Scene;

        AssertAgrees(town, RealTowns.FacadeSample(town, 8, seed));
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, false)]
    [InlineData(5, true)]
    public void A_random_town_with_earthworks_and_decks_agrees_with_the_reference(int seed, bool lanes)
    {
        var town = RandomTown.Of(seed, lanes).Shaped().Scene;

        AssertAgrees(town, RealTowns.FacadeSample(town, 8, seed), withChange: true);
    }

    private static void AssertAgrees(Scene scene, PointSite[] sites, bool withChange = false)
    {
        var agreement = Agreement.Of(scene, sites, withChange);
        Assert.True(agreement.IsGoodEnough, agreement.ToString());
    }
}
