using NetTopologySuite.Geometries;
using NoiseGis.Scoping;

namespace NoiseGis.Pipeline.Tests.Studies;

public sealed class EarthworkTests
{
    /// <summary>In the order dm_2027, ds_2027, dm_2042, ds_2042.</summary>
    private static readonly ScenarioSet Scenarios = new([2027, 2042], ["ds"]);

    private static readonly ScenarioMask Dm = ScenarioMask.Of([0, 2]), Ds = ScenarioMask.Of([1, 3]);

    private static readonly Envelope Everywhere = new(-500, 500, -500, 500);

    /// <summary>200 m long, 4 m high and 16 m wide: 32 m² in section. It is 0.25 m high 7.5 m from its middle.</summary>
    private static readonly Shaped Bund =
        new(new(-100, 100, 292, 308), (at, beneathM) => beneathM + 4 - Math.Abs(at.Y - 300) / 2);

    [Fact]
    public void A_bund_and_a_cutting_have_their_own_sizes_makers_and_scenarios()
    {
        var cutting = new Shaped(Everywhere, (at, _) => at is { X: > 0 and < 150, Y: > 0 and < 20 } ? 44 : 50.2);

        var found = Moved(Level(50), new("terrain.source_ds", cutting, Ds), new("bund", Bund, Ds)).Earthworks();

        Assert.Equal(2, found.Count);
        var cut = Assert.Single(found, each => each.IsCut);
        Assert.Equal((6, 3000, 18_000, Ds), (cut.GreatestM, cut.AreaM2, cut.VolumeM3, cut.Present));
        Assert.Equal(["terrain.source_ds"], cut.Layers);
        Assert.Equal(3000, cut.Shape.Area, 150.0);

        // The bund stands on the 0.2 m that alone is no earthwork.
        var fill = Assert.Single(found, each => !each.IsCut);
        Assert.Equal(200 * (32 + 16 * 0.2), fill.VolumeM3, 1.0);
        Assert.Equal(4.2, fill.GreatestM, 0.51);
        Assert.Equal(["bund", "terrain.source_ds"], fill.Layers);
    }

    [Fact]
    public void A_bund_in_every_scenario_is_one_earthwork_and_no_part_of_the_scheme()
    {
        var moved = Moved(Level(50), new("bund", Bund, ScenarioMask.All), new("same", Level(50.1, new(0, 9, 0, 9)), Ds));

        Assert.Equal(ScenarioMask.First(4), Assert.Single(moved.Earthworks()).Present);
        Assert.Empty(moved.Works);
    }

    [Fact]
    public void A_bund_that_an_option_removes_is_among_its_works()
    {
        var works = new GeometryCollection([.. Moved(null, new GroundLayer("bund", Bund, Dm)).Works]);

        Assert.Equal(new Envelope(-100, 100, 292, 308), works.EnvelopeInternal);
    }

    [Fact]
    public void With_terrain_for_each_case_alone_the_do_minimum_is_the_existing_ground()
    {
        // A 50 m grid with one node raised by 0.4 m, which is 0.25 m high 18.75 m from the node along each axis.
        static double Tent(double m) => Math.Max(0, 1 - Math.Abs(m - 25) / 50);
        var design = new Shaped(Everywhere, (at, _) => 50 + 0.4 * Tent(at.X) * Tent(at.Y), SpacingM: 50);
        var landform = new Landform(null, [new("dm", Level(50), Dm), new("ds", design, Ds)], IsLevelBeneath: false);

        var fill = Assert.Single(new MovedGround(landform, Scenarios, new RunContext()).Earthworks());

        Assert.Equal((false, Ds, "ds"), (fill.IsCut, fill.Present, Assert.Single(fill.Layers)));
        Assert.Equal(37.5, fill.Shape.EnvelopeInternal.Width, 2.5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Ragged_ground_gives_valid_shapes_that_account_for_every_cell_on_any_number_of_threads(int seed)
    {
        var random = new Random(seed);
        double[] heightsM = [.. Enumerable.Range(0, 60 * 60).Select(_ => Math.Min(1.0, random.Next(5) - 1))];
        var ragged = new Shaped(new(0, 119.9, 0, 119.9), (at, _) => heightsM[(int)(at.Y / 2) * 60 + (int)(at.X / 2)]);
        var landform = new Landform(null, [new("ragged", ragged, Ds)], IsLevelBeneath: true);

        IReadOnlyList<Earthwork> On(int threads) =>
            new MovedGround(landform, Scenarios, new RunContext { Threads = threads }).Earthworks();

        Assert.All(On(1), each => Assert.True(each.Shape is Polygon { IsValid: true, Area: > 0 }));
        Assert.Equal(4 * heightsM.Count(m => m < 0), On(1).Where(each => each.IsCut).Sum(each => each.AreaM2));
        Assert.Equal(4 * heightsM.Count(m => m > 0), On(1).Where(each => !each.IsCut).Sum(each => each.VolumeM3));
        Assert.Equal(On(1).Select(each => each.Shape.AsText()), On(4).Select(each => each.Shape.AsText()));
    }

    /// <summary>10 km by 40 m is 100,000 cells, of the 12,500,000 in its bounds.</summary>
    [Fact]
    public void A_diagonal_strip_is_sampled_only_where_it_lies()
    {
        var samples = 0;
        static double OffM(double x, double y) => Math.Abs(x - y) / Math.Sqrt(2);
        var strip = new Shaped(new(0, 7071, 0, 7071), (at, beneathM) =>
        {
            Interlocked.Increment(ref samples);
            return OffM(at.X, at.Y) < 20 ? beneathM - 3 : beneathM;
        })
        { Reaches = box => OffM(box.Centre.X, box.Centre.Y) < 20 + box.Diameter / 2 };

        var cut = Assert.Single(Moved(null, new GroundLayer("strip", strip, Ds)).Earthworks());

        Assert.Equal(400_000, cut.Shape.Area, 12_000.0);
        Assert.InRange(samples, 100_000, 500_000);
        Assert.InRange(cut.Shape.NumPoints, 4, 20);
    }

    [Fact]
    public void A_bund_alone_is_a_scheme_and_the_study_area_lies_around_it()
    {
        var context = new RunContext();
        using var small = new SmallStudy().Layer("roads", SmallStudy.Road).Layer("receptors", "x,y", "0,30");
        var study = Runs.Scope(small.Project(), context);

        var area = StudyAreas.Of(study.Given, study.Links, Moved(null, new GroundLayer("bund", Bund, Ds)), context);

        Assert.Equal((SchemeLinkRule.All, SchemeLinkRule.Changed), (study.Area.Rule, area.Rule));
        Assert.Equal(308 + area.DistanceM, area.Outline.Value.EnvelopeInternal.MaxY, 0.01);
        Assert.Equal(100 + area.DistanceM, area.Outline.Value.EnvelopeInternal.MaxX, 0.01);
    }

    /// <summary>The bund is 1 m high 6 m from its middle.</summary>
    [Theory]
    [InlineData("0,305,true,true", true)]
    [InlineData("0,305,false,true", false)]
    [InlineData("0,305,true,false", null)]
    [InlineData("0,307,true,true", null)]
    public void A_home_left_standing_on_a_bund_is_a_caution(string home, bool? isCaution)
    {
        using var small = new SmallStudy().Layer("roads", SmallStudy.Road)
            .Layer("receptors", "x,y,present_dm,present_ds", home);
        var (study, findings) = (Runs.Scope(small.Project(), new RunContext()), new Findings());

        Moved(null, new GroundLayer("bund", Bund, Ds)).WarnOfHomes(study.Receptors, findings);

        Assert.Equal(isCaution, findings.Warnings.SingleOrDefault(each => each.Code == "home_in_earthworks")?.IsCaution);
    }

    private static Shaped Level(double altitudeM, Envelope? bounds = null) => new(bounds ?? Everywhere, (_, _) => altitudeM);

    private static MovedGround Moved(ISurface? existing, params GroundLayer[] layers) =>
        new(new Landform(existing, layers, IsLevelBeneath: existing is null), Scenarios, new RunContext());

    private sealed record Shaped(Envelope Bounds, LaidOver AltitudeM, double SpacingM = 1) : ISurface
    {
        public Lattice? Lattice => null;

        public Func<Envelope, bool> Reaches { get; init; } = _ => true;

        public SurfacePart? In(Envelope box) => Reaches(box)
            ? new(SpacingM, null, (at, beneathM) => Bounds.Contains(at.X, at.Y) ? AltitudeM(at, beneathM) : beneathM)
            : null;
    }
}
