using NoiseGis.Reporting;
using static NoiseGis.Pipeline.Tests.Homes.HomeCases;
using static NoiseGis.Pipeline.Tests.SmallStudy;

namespace NoiseGis.Pipeline.Tests.Homes;

/// <summary>Homes between a road that is all but closed and a railway that does not change.</summary>
public sealed class FacadesLayerTests : IDisposable
{
    private readonly SmallStudy study = new SmallStudy()
        .Layer("roads", "wkt,flow_dm,flow_ds,speed,heavy_pct", "\"LINESTRING(-900 0,900 0)\",30000,1200,60,8")
        .Layer("railways", "wkt,id", "\"LINESTRING(-900 80,900 80)\",line")
        .Layer("trains", "railway,vehicle_db,vehicles,speed,trains,night_trains", "line,12,20,90,40,40")
        .Layer("receptors", "wkt,height,households", $"{Square(0, 20, 9)},8,1", $"{Box(30, 20, 70, 32)},21,42");

    public void Dispose() => study.Dispose();

    [Fact]
    public void The_railway_shows_no_change_though_its_side_becomes_the_loudest()
    {
        var run = study.Run();

        var (house, option) = (run.Receptors.First(), run.Appraisal.Options[0]);
        Assert.Equal((19, 30), (house.Loudest(0).Place!.Value.Position.Y, house.Loudest(1).Place!.Value.Position.Y));
        Assert.All(run.Receptors, home => Assert.Equal(home.LevelsIn(0).Rail, home.LevelsIn(1).Rail));
        Assert.Equal(0, option.AnnoyedByMode.Single(each => each.Mode == Mode.Rail).Annoyed.Change);
        Assert.Equal(0, option.Health.Single(each => each.Mode == Mode.Rail).HighlySleepDisturbed!.Value.Change);
        Assert.Equal(0, option.Night!.Value.Increased);
    }

    [Fact]
    public void The_money_by_day_and_night_and_the_counts_follow_from_the_layer()
    {
        // A pound a decibel by day and ten by night, from 30 dB.
        var values = study.Folder.Write("values.csv", "low,high,day,sleep\n30,90,1,10");
        study.Set(
            $"appraisal.values={values}", "appraisal.values_year=2020", "appraisal.growth=0", "appraisal.resolution=exact",
            "appraisal.effects={day={metric='LAeq18h'},sleep={metric='Lnight'}}");

        var (run, output) = Publish();

        double Sum(string terms) => output.Number($"SELECT total({terms}) FROM facades");
        double Saved(string level, string households) =>
            Sum($"{level}_dm_2042 * {households}_dm_2042 - {level}_ds_2042 * {households}_ds_2042");
        var option = run.Appraisal.Options[0];
        Assert.Equal(option.Effects[0].AnnualBenefits[1], Saved("level", "households"), 0.01);
        Assert.Equal(option.Effects[1].AnnualBenefits[1], 10 * Saved("all_lnight", "all_lnight_households"), 0.01);
        Assert.Equal(0, Saved("rail", "rail_households"));
        Assert.Equal(option.Above68.DoMinimum, Sum("households_dm_2042 * (level_dm_2042 > 68)"), 1e-4);
        Assert.Equal(43 * 2.36, Sum("people_ds_2027"), 1e-4);

        // The house has four points, and the block twelve on each of seven floors.
        Assert.Equal(4 + 12 * 7, Sum("1"));
        Assert.Equal(
            output.Rows("SELECT id, level_ds_2042, la10_ds_2042, rail_ds_2042 FROM receptors ORDER BY id"),
            output.Rows("SELECT id, max(level_ds_2042), max(la10_ds_2042), max(rail_ds_2042) FROM facades GROUP BY id ORDER BY id"));
    }

    [Fact]
    public void The_layer_can_be_left_out()
    {
        study.Set("output.facades=false");

        Assert.Empty(Publish().Output.Rows("SELECT * FROM gpkg_contents WHERE table_name = 'facades'"));
    }

    [Fact]
    public void An_explanation_gives_the_points_and_moves_that_the_run_valued()
    {
        var valued = study.Run().Appraisal.Dwellings.Last();
        using var run = new StudyRun(study.Project(), new RunContext());

        var explained = run.Explain(valued.Receptor.Id);

        var moves = explained.Moves["ds"].Where(move => move.Year == 2042).ToList();
        Assert.Equal(6 * 7, moves.Count);
        Assert.Equal(42, moves.Sum(move => move.Households), 1e-9);
        Assert.Equal(valued.Outcome.AnnualBenefits[1], moves.Sum(move => move.AnnualBenefit), 1e-6);
    }

    private (RunResults Run, OutputSet Output) Publish()
    {
        var (context, folder) = (new RunContext(), study.Folder.PathOf("out"));
        var (results, crs) = Runs.WithCrs(study.Project(), context);
        Publisher.Publish(results, crs, folder, context);
        return (results, new OutputSet(folder));
    }
}
