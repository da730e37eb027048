using NoiseGis.Acoustics.CrtnCrn;
using static NoiseGis.Acoustics.Tests.Scenes;

namespace NoiseGis.Acoustics.Tests;

public sealed class CrtnTests
{
    /// <summary>Hourly LA10 from two independent open implementations, which agree within 0.06 dB.</summary>
    [Theory]
    [InlineData(1000, 75, 0, 0, 10, 0.5, 0, 180, 0, 72.21)]
    [InlineData(2000, 100, 15, 0, 50, 4, 1, 180, 0, 70.80)]
    [InlineData(800, 50, 10, 5, 20, 1.5, 0.5, 120, 0, 66.59)]
    [InlineData(100, 48, 5, 0, 6, 1.5, 0, 180, 0, 61.75)]
    [InlineData(4000, 108, 20, 2, 200, 1.5, 1, 90, 0, 61.36)]
    [InlineData(1500, 80, 10, 0, 40, 1.5, 0, 180, 3, 59.13)]
    [InlineData(1500, 80, 10, 0, 40, 6, 0, 180, 1, 68.89)]
    public void Hourly_levels_match_other_implementations(
        double flow, double speed, double heavy, double gradient, double kerbM, double heightM, double soft, double view, double barrierM, double la10)
    {
        var s = kerbM + 3.5;
        var half = Math.Min(Endless, s * Math.Tan(double.DegreesToRadians(view / 2)));
        var conditions = new RoadConditions { Day = new Traffic(15 * flow, speed, heavy), GradientPercent = gradient };
        var scene = new Scene(1, Hard with { AbsorbentShare = soft, EstimatedSpeeds = true })
        {
            Roads = [RoadOf(conditions) with { Lines = Line(-half, 0, half, 0) }],
            Barriers = [Wall(s - 35, barrierM, Endless)],
        };

        Assert.Equal(la10, scene.At(s, heightM).RoadDay!.Value.Db + 3, 0.06);
    }

    [Theory]
    [InlineData(1.5, 3, 52.42)]
    [InlineData(4, 2, 56.62)]
    [InlineData(6, 1, 62.17)]
    public void A_barrier_along_a_finite_road_matches_a_third_implementation(double heightM, double barrierM, double la10)
    {
        var conditions = Busy with { SurfaceDb = 70 - Crtn.Emission18Hour(Busy.EighteenHour!).Db };
        var scene = new Scene(1, Hard)
        {
            Roads = [RoadOf(conditions) with { Lines = Line(-1000, 0, 1000, 0) }],
            Barriers = [Wall(8.5, barrierM, 1000)],
        };

        Assert.Equal(la10, scene.La10(43.5, heightM), 0.06);
    }

    [Fact]
    public void The_eighteen_hour_level_at_the_reference_distance_is_the_basic_level() =>
        Assert.Equal(29.1 + 43.01, new Scene(1, Hard) { Roads = [RoadOf(Busy)] }.La10(13.5, 0.5), 0.02);

    [Fact]
    public void Speeds_below_20_count_as_20() => Assert.Equal(Crtn.SpeedAndHeaviesDb(20, 5), Crtn.SpeedAndHeaviesDb(8, 5));

    /// <summary>At d' = 13.5, -16.6 lg(30/13.5) = -5.757, times (lg C)².</summary>
    [Theory]
    [InlineData(4000, 0)]
    [InlineData(2000, -0.522)]
    [InlineData(1000, -2.087)]
    [InlineData(100, -2.087)]
    public void Low_flows_are_corrected_down_to_a_quarter_of_the_threshold(double flow, double correctionDb)
    {
        var scene = new Scene(1, Hard) { Roads = [RoadOf(new RoadConditions { EighteenHour = new Traffic(flow, 75, 0) })] };

        Assert.Equal(29.1 + 10 * Math.Log10(flow) + correctionDb, scene.La10(13.5, 0.5), 0.02);
        Assert.Equal(flow < 1000, Crtn.IsBelowReliableFlow18Hour(flow));
    }

    [Theory]
    [InlineData(null, 74, null, -1.0)]
    [InlineData(null, 75, null, 0.0)]
    [InlineData(" Pervious", 50, null, -3.5)]
    [InlineData("concrete", 50, 2.0, -1.0)]
    [InlineData("concrete", 100, 2.0, 3.22)]
    [InlineData("bituminous", 100, 1.0, -0.97)]
    [InlineData("bituminous", 100, null, 0.0)]
    public void Surfaces_are_found_by_name(string? name, double speed, double? textureMm, double db) =>
        Assert.Equal(db, RoadSurfaces.CorrectionDb(name, speed, textureMm)!.Value, 0.005);

    [Fact]
    public void An_unknown_surface_has_no_correction() => Assert.Null(RoadSurfaces.CorrectionDb("cobbles", 50));

    /// <summary>Each road gives 72.12 free-field: Lden 70.55 and 74.60, Lnight 61.14 and 66.98.</summary>
    [Fact]
    public void Lden_and_Lnight_convert_each_road_type_before_summing_and_leave_out_the_facade()
    {
        var scene = new Scene(1, Hard) { Roads = [RoadOf(Busy), RoadOf(Busy) with { Motorway = true }] };

        var levels = scene.At(FreeField(0, 13.5, 0.5) with { Facade = true }).In(0);

        Assert.Equal(72.12 + 3.01 + 2.5, levels.RoadLa10!.Value.Db, 0.02);
        Assert.Equal(76.04, levels.Road.Lden!.Value.Db, 0.02);
        Assert.Equal(67.99, levels.Road.Lnight!.Value.Db, 0.02);
    }

    [Fact]
    public void LA10_converts_to_the_equivalent_levels()
    {
        Assert.Equal(new Laeq18h(67.5), new La10(70).ToLaeq18h());
        Assert.Equal(new Laeq16h(68), ModeLevels.From(Mode.Road, new La10(70).ToLaeq18h()).Laeq16h);
    }
}
