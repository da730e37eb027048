using static System.FormattableString;

namespace NoiseGis.Pipeline.Tests.Landforms;

public sealed class LandXmlTests : IDisposable
{
    private const string Metric = "<Metric linearUnit='meter'/>";

    private readonly GroundStudy study = new GroundStudy().Terrain((_, _) => 90);

    public void Dispose() => study.Dispose();

    [Theory]
    [InlineData(Metric, 1)]
    [InlineData("<Imperial linearUnit='foot'/>", 0.3048)]
    [InlineData("<Imperial linearUnit='USSurveyFoot'/>", 1200.0 / 3937)]
    public void Visible_faces_are_the_surface(string units, double unitM)
    {
        Write(units, Faces("Design", unitM));

        Assert.Equal([90, 92, 94, 92], study.Across(500, 19, 25, 30, 35));
        Assert.Equal(90, study.At(1, 31));
    }

    [Fact]
    public void One_of_several_surfaces_is_chosen_and_another_may_be_the_terrain()
    {
        var path = Write(Metric, Faces("EG", 1, crestM: 91) + Faces("Design", 1));

        study.AssertRefused("more than one surface", "\"EG\", \"Design\"");
        study.Set("earthworks.layer=design", $"terrain.source_2042={path}", "terrain.layer_2042=EG");
        Assert.Equal([90, 94, 91, 94], study.InEach(500, 30));
    }

    [Fact]
    public void A_surface_with_no_faces_is_made_from_its_break_lines()
    {
        static string Line(int y, int z) => $"<Breakline name='b{y}'><PntList3D>{290000 + y} 430000 {z} {290000 + y} 431000 {z}</PntList3D></Breakline>";
        Write(Metric, $"<Surface name='a'><SourceData><Breaklines>{Line(20, 90)}{Line(30, 94)}{Line(40, 90)}</Breaklines></SourceData></Surface>");

        Assert.Equal([92, 94], study.Across(500, 25, 30));
    }

    [Theory]
    [InlineData("<F>1 2 4</F>", "<F>1 2 9</F>", "there is no point 9")]
    [InlineData("<F>1 2 4</F>", "<F>1 2 4</F><F>1 2 6</F>", "The ground has one height there")]
    [InlineData("290020 430000 90", "290020 430000", "northing, easting and elevation")]
    [InlineData("290020 430000 90", "290020 430000 9O", "\"9O\" is not a number")]
    [InlineData("290020 430000 90", "&e;", "damaged or cut short")]
    [InlineData("</LandXML>", "", "damaged or cut short")]
    [InlineData(Metric, "", "has no Units")]
    [InlineData("27700", "4326", "are not degrees")]
    public void A_bad_file_is_refused_with_its_cause(string good, string bad, string cause)
    {
        var path = Write(Metric, Faces("Design", 1));
        File.WriteAllText(path, File.ReadAllText(path).Replace(good, bad, StringComparison.Ordinal));

        study.AssertRefused("design.xml", cause);
    }

    /// <summary>A bund along y = 30, with the north-western face hidden.</summary>
    private static string Faces(string name, double unitM, double crestM = 94)
    {
        var points = Enumerable.Range(0, 6).Select(at => Invariant(
            $"<P id='{at + 1}'>{(290_020 + at / 2 * 10) / unitM} {(430_000 + at % 2 * 1000) / unitM} {(at / 2 == 1 ? crestM : 90) / unitM}</P>"));
        return $"<Surface name='{name}'><Definition surfType='TIN'><Pnts>{string.Join('\n', points)}</Pnts>"
            + "<Faces><F>1 2 4</F><F>1 3 4</F><F>3 4 6</F><F i='1'>3 6 5</F></Faces></Definition></Surface>";
    }

    private string Write(string units, string surfaces)
    {
        study.File(
            "earthworks.source",
            "design.xml",
            "<?xml version='1.0'?><!DOCTYPE LandXML [<!ENTITY e '290020 430000 90'>]>",
            "<LandXML xmlns='http://www.landxml.org/schema/LandXML-1.2'><CoordinateSystem epsgCode='27700'/>",
            $"<Surfaces>{surfaces}</Surfaces><Units>{units}</Units></LandXML>");
        return study.Folder.PathOf("design.xml");
    }
}
