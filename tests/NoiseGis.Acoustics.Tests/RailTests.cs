using NoiseGis.Acoustics.CrtnCrn;
using static NoiseGis.Acoustics.Tests.Scenes;

namespace NoiseGis.Acoustics.Tests;

public sealed class RailTests
{
    private static readonly TrainService Express = new(
        VehicleDb: 6, Vehicles: 8, SpeedKmh: 160, Trains: 100, NightTrains: 10, FullPowerDb: null);

    [Fact]
    public void A_hundred_trains_of_eight_coaches_give_the_worked_level()
    {
        Assert.Equal(90.3, Crn.RollingSelDb(Express, 0), 0.05);
        Assert.Equal(62.2, Crn.Emission18Hour(new RailConditions(0, [Express]))!.Value.Db, 0.05);
        Assert.Equal(62.2, Line(Express).At(25, 0).Rail.Laeq18h!.Value.Db, 0.05);
    }

    [Fact]
    public void The_night_has_its_own_trains_and_six_hours()
    {
        Assert.Equal(90.31 - 43.3 + 10 - 0.03, Line(Express).At(25, 0).RailNight!.Value.Db, 0.02);
        Assert.Null(Line(Express with { NightTrains = null }).At(25, 0).RailNight);
    }

    /// <summary>At 100 m and 4 m up: distance -6.02, air -0.60, and soft ground -0.6 × (6 - 2) × lg 4 = -1.44.</summary>
    [Fact]
    public void Distance_air_and_ground_are_those_of_CRN() =>
        Assert.Equal(62.21 - 0.03 - 6.02 - 0.60 - 1.44,
            (Line(Express) with { Settings = Hard with { AbsorbentShare = 1 } }).At(100, 4).Rail.Laeq18h!.Value.Db, 0.02);

    /// <summary>The track is 40 m away and the barrier 10 m from it; δ is 0.2324, 4.63 and, below the line of sight, 0.0636.</summary>
    [Theory]
    [InlineData(0.5, 2.0, -13.32)]
    [InlineData(0.5, 9.0, -21)]
    [InlineData(8.0, 1.0, -1.66)]
    public void A_barrier_screens_by_the_railway_curve(double heightM, double barrierM, double db)
    {
        var screened = Line(Express) with { Barriers = [Wall(10, barrierM)] };

        Assert.Equal(db, screened.At(40, heightM).Rail.Laeq18h!.Value.Db - Line(Express).At(40, heightM).Rail.Laeq18h!.Value.Db, 0.05);
    }

    /// <summary>A view of 60° square on: 10 lg(1.047 + 0.866) - 5 for the wheels, and 10 lg(sin 30°) at full power.</summary>
    [Fact]
    public void Wheels_and_diesels_have_their_own_angles_of_view_and_heights()
    {
        var half = 25 * Math.Tan(Math.PI / 6);
        var scene = new Scene(1, Hard)
        {
            Railways = [TrackOf(Express with { FullPowerDb = 0 }) with { Lines = Scenes.Line(-half, 0, half, 0) }],
        };

        var parts = scene.Explain(FreeField(0, 25, 4))[0];

        Assert.Equal((0, 4), (parts[0].SourceHeightM, parts[1].SourceHeightM));
        Assert.Equal(-2.18, parts[0].Correction("angle_of_view"), 0.01);
        Assert.Equal(112.6 - 22.04 - 48.1 + 20 - 3.01, parts[1].LevelDb, 0.01);
    }

    private static Scene Line(TrainService service) => new(1, Hard) { Railways = [TrackOf(service)] };
}
