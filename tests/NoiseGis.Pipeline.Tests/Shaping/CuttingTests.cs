using NoiseGis.Inputs.Projects;
using NoiseGis.Pipeline.Tests.Homes;
using NoiseGis.Testing.Reference;
using NoiseGis.Testing.Samples;
using static NoiseGis.Pipeline.Tests.Shaping.ShapeStudy;

namespace NoiseGis.Pipeline.Tests.Shaping;

/// <summary>
/// A road 7 m wide, 6 m down, with sides of 1 in 2.5, so the lip is 18.5 m out. A point 50 m out and 1.5 m up has
/// δ = √(18.5² + 5.5²) + √(31.5² + 1.5²) - √(50² + 7²) = 0.348, which is -12.13 dB. Distance is -5.73 and view -0.14.
/// </summary>
public sealed class CuttingTests
{
    private const double ByHand = 69.11 - 12.13 - 5.73 - 0.14, Open = 69.11 - 5.69 - 0.14;

    private static readonly double[] Offsets = [-18.5, -3.5, 3.5, 18.5];

    [Fact]
    public void One_cutting_is_the_same_however_it_is_given_even_on_a_50_m_grid()
    {
        var strings = Offsets.Select(y => Along(y, Cut(y)));
        var landXml = OnGround();
        var points = Offsets.SelectMany(y => new[] { -1000, 1000 }.Select(x => (x, y)))
            .Select((at, i) => FormattableString.Invariant($"<P id='{i + 1}'>{at.y} {at.x} {Cut(at.y)}</P>"));
        var faces = new[] { 1, 3, 5 }.Select(i => $"<F>{i} {i + 1} {i + 3}</F><F>{i} {i + 3} {i + 2}</F>");
        landXml.Set("earthworks.source=" + landXml.Folder.Write("design.xml",
            "<?xml version='1.0'?><LandXML><Units><Metric linearUnit='meter'/></Units><Surfaces><Surface name='FG'><Definition>"
            + $"<Pnts>{string.Concat(points)}</Pnts><Faces>{string.Concat(faces)}</Faces></Definition></Surface></Surfaces></LandXML>"));
        SmallStudy[] ways =
        [
            OnGround().Grid("source_ds", (_, y) => Cut(y), cellM: 1, halfM: 25),
            OnGround().Layer("earthworks", ["wkt", .. strings]),
            landXml,
            At(50, 1.5).On(90).Roads("height_dm,height_ds,structure", $"{Flat},0,-6,earthwork"),
            At(50, 1.5).Roads("height_dm,height_ds,structure", $"{Flat},0,6,cutting"),
            At(50, 1.5).On(90).Roads("present_dm,present_ds", $"{Along(0, 84)},false,true", $"{Along(0, 90)},true,false")
                .Set("roads.z=altitude"),
        ];

        Assert.All(ways.Select(way => way.Once()), run =>
        {
            Assert.Equal(Open, run.La10(0), 0.05);
            Assert.Equal(ByHand, run.La10(), 0.25);
            Assert.Empty(run.CautionCodes());
        });
    }

    [Fact]
    public void A_cutting_that_is_given_twice_is_dug_once() => Assert.Equal(ByHand, At(50, 1.5).On(90)
        .Roads("height_dm,height_ds,structure", $"{Flat},0,-6,earthwork").Layer("earthworks", ["wkt", .. Offsets.Select(y => Along(y, Cut(y)))])
        .Once().La10(), 0.25);

    /// <summary>The new road is silent. Its near shoulder is 16.5 m from the old one, and its far one 23.5 m.</summary>
    [Theory]
    [InlineData("earthwork", -12.85)]
    [InlineData("viaduct", 0)]
    public void A_new_embankment_screens_another_road_only_where_it_is_built(string structure, double db)
    {
        // δ = √(16.5² + 3.5²) + √(33.5² + 2.5²) - √(50² + 1²) = 0.450.
        var run = At(50, 1.5).Layer(
            "roads", "wkt,flow,speed,heavy_pct,surface_db,height,structure,present_dm",
            $"{Flat},10000,75,0,0,0,,true", $"\"LINESTRING(-1000 20,1000 20)\",0,75,0,0,4,{structure},false").Once();

        Assert.Equal(Open, run.La10(0), 0.05);
        Assert.Equal(Open + db, run.La10(), 0.2);
    }

    [Fact]
    public void The_section_shows_the_lip_and_its_path_difference()
    {
        using var study = At(50, 1.5).On(90).Roads("height_dm,height_ds", $"{Flat},0,-6");
        using var run = new StudyRun(study.Project(), new RunContext());

        var sections = run.Explain("home").Sections;

        Assert.Null(sections[0]!.Edge);
        var (link, receptor, source, ground, _, edge) = sections[1]!;
        Assert.Equal([46.5, 53.5, 84, 91.5, 84.5], [link.NearM, link.FarM, link.AltitudeM, receptor.AltitudeM, source.AltitudeM],
            (a, b) => Math.Abs(a - b) < 0.01);
        Assert.Equal([31.5, 90], [edge!.Top.AtM, edge.Top.AltitudeM], (a, b) => Math.Abs(a - b) < 0.4);
        Assert.Equal(0.348, edge.PathDifferenceM, 0.02);
        Assert.Equal(87, ground.MinBy(point => Math.Abs(point.AtM - 39)).AltitudeM, 0.1);
    }

    [Fact]
    public void A_tile_is_calculated_again_when_and_only_when_its_ground_changes()
    {
        using var study = new SmallStudy().Layer("receptors", "x,y", "0,50", "6000,50", "12000,50").Layer(
            "roads", "wkt,flow,speed,heavy_pct", "\"LINESTRING(-200 0,200 0)\",9000,50,5",
            "\"LINESTRING(5800 0,6200 0)\",9000,50,5", "\"LINESTRING(11800 0,12200 0)\",9000,50,5");
        study.Set("roads.defaults.scheme=true", $"tiles.store={study.Folder.PathOf("store")}");
        int Calculated(double bundM, double hillM)
        {
            var row = string.Join(' ', Enumerable.Range(0, 131).Select(node => node == 126 ? 90 + hillM : 90));
            var grid = study.Folder.Write("ground.asc", $"ncols 131\nnrows 3\nxllcenter -500\nyllcenter -100\ncellsize 100\n{row}\n{row}\n{row}");
            study.Set($"terrain.source={grid}").Layer("earthworks", [
                "wkt", .. new[] { (10, 90), (20, 90 + bundM), (30, 90) }.Select(at => Line(5900, at.Item1, at.Item2, 6100, at.Item1, at.Item2))]);
            return study.Run().Effort.TilesPredicted;
        }

        Assert.Equal([3, 0, 1, 1, 0], [Calculated(3, 0), Calculated(3, 0), Calculated(4, 0), Calculated(4, 1), Calculated(3, 0)]);
    }

    [Fact]
    public void Another_options_earthworks_move_no_level_by_a_bit()
    {
        SmallStudy Study(string options) => At(50, 1.5).Grid("source", (x, y) => 90 + 2 * Math.Sin(x / 40) * Math.Cos(y / 30))
            .Roads("height_dm,height_a,height_b,structure", $"{Flat},0,-6,3,earthwork").Set($"scheme.options={options}");
        var (alone, both) = (Study("[\"a\"]").Once(), Study("[\"a\",\"b\"]").Once());

        Assert.Equal((alone.La10(0), alone.La10(1)), (both.La10(0), both.La10(1)));
        Assert.True(both.La10(2) > both.La10(1) + 5);
    }

    [Fact]
    public void A_whole_bypass_agrees_with_the_reference_which_reads_its_surfaces_as_they_were_given()
    {
        using var folder = new TempFolder();
        new Bypass(1000).Write(folder, marginM: 800);
        using var run = new StudyRun(ProjectFile.Load(folder.PathOf("design.toml"), "railways.defaults.ballast=true"), new RunContext());

        var agreement = Agreement.Of(run.ReadAndScope().Study, points: 6, seed: 1, asGiven: true);

        Assert.True(agreement.IsGoodEnough, agreement.ToString());
    }

    private static double Cut(double y) => Math.Min(90, 84 + Math.Max(0, Math.Abs(y) - 3.5) / 2.5);

    private static SmallStudy OnGround() => At(50, 1.5).On(90).Roads("id", $"{Flat},main");
}
