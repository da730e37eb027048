using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Appraising;

/// <summary>Inputs that a plain reading would turn into a benefit that is not there.</summary>
public sealed class MisleadingInputTests : IDisposable
{
    private const string Motorway = "\"LINESTRING(0 -20,2000 -20)\",110,80000,80000,true";
    private readonly SmallStudy study = new();

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData("Do-Something \\ Do-Minimum,45-47.9,51-53.9\n45-47.9,0,1")]
    [InlineData(",Do Minimum,\nDo Something,45-47.9,51-53.9\n45-47.9,0,1")]
    public void A_matrix_headed_the_other_way_round_is_refused(string table)
    {
        study.Set("scheme.years=[2027]", $"tables=[{{ source = '{study.Folder.Write("t.csv", table)}', year = 2027 }}]");
        Assert.Contains("Transpose it", study.Problems().Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_first_lane_in_a_zone_does_not_silence_the_motorway_beside_it()
    {
        // The lane lowers the mean flow by 0.1 dB, which is 2 of the corridors' 760 people, and moves each corridor's edge 30 m
        // out along a short arc, which is a few more. Taking the lane's level for the zone would spare over 400.
        var change = ChangeInAnnoyed(Motorway, "\"LINESTRING(500 10,550 10)\",30,1000,1000,false");
        Assert.InRange(change, -3, 10);
    }

    [Fact]
    public void A_link_with_no_flow_is_the_same_as_one_that_is_absent()
    {
        const string Street = "\"LINESTRING(0 500,2000 500)\",50,9000,9000,true", Bypass = "\"LINESTRING(0 1500,2000 1500)\",50,0,9000";
        var absent = ChangeInAnnoyed(Street, Bypass + ",false");
        Assert.True(absent > 100);
        Assert.Equal(absent, ChangeInAnnoyed(Street, Bypass + ",true"));
    }

    private double ChangeInAnnoyed(params string[] roads)
    {
        var results = study.Set("scheme.method=strategy").Layer("zones", "wkt,density", $"{Square(0, 0, 2000)},1000")
            .Layer("roads", ["wkt,speed,flow_dm,flow_ds,present_dm", .. roads]).Run();
        return results.Appraisal.Strategy!.Options.Single().Zones.Single().Rows.Single().People.Annoyed.Change;
    }
}
