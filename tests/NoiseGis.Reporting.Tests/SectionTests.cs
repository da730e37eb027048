using System.Globalization;
using System.Xml.Linq;
using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using NoiseGis.Pipeline;
using NoiseGis.Reporting.Explaining;

namespace NoiseGis.Reporting.Tests;

public sealed class SectionTests : IDisposable
{
    private const string Fence = "<b>fence</b> & \u0001";

    /// <summary>A 10 m ray. The barrier's top is 3 m above it: √(6² + 3²) + √(4² + 3²) - 10 = 1.708.</summary>
    private static readonly CrossSection Open = new(
            new("main", false, 6.5, 13.8, 0, false), new(0, 0.5), new(10, 0.5), [new(-2, 0), new(16, 0)], [], null),
        Fenced = Open with
        {
            Obstacles = [new(ScreenKind.Barrier, Fence, 6, 6, 0, 3.5)],
            Edge = new(ScreenKind.Barrier, Fence, new(6, 3.5), 1.708),
        },
        Far = new(
            new("main", false, 596.5, 604, 58, true), new(0, 54), new(600, 58.5),
            [new(-20, 50), new(200, 53), new(480, 51), new(560, 47), new(620, 48)],
            [new(ScreenKind.Building, "B1", -10, -1, 50, 58), new(ScreenKind.Building, "B2", 80, 92, 51, 57)],
            new(ScreenKind.Deck, null, new(596.5, 58), -0.03));

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Scenarios_with_one_section_share_a_panel_and_ids_stay_text()
    {
        var svg = Svg(Open, Fenced, Open with { Ground = [.. Open.Ground] }, Fenced);

        Assert.Equal("{http://www.w3.org/2000/svg}svg", svg.Name);
        Assert.Equal(2, Named(svg, "svg").Count);
        Assert.Equal(4, Texts(svg).Count(text => text.Contains(" dB (Road, LA10,18h)", StringComparison.Ordinal)));
        Assert.Contains("Path difference δ 1.708 m over barrier <b>fence</b> & \uFFFD.", Texts(svg));
        Assert.Contains("Nothing screens this path.", Texts(svg));
    }

    /// <summary>The source is 600 m across and 4.5 m up from the receptor.</summary>
    [Fact]
    public void Every_panel_has_one_scale_and_the_exaggeration_that_it_states()
    {
        var svg = Svg(Far, Fenced, Far, Fenced);

        var plots = Named(svg, "svg").ConvertAll(plot => Named(plot, "circle")[^2..]);
        double Span(int plot, string axis) => Math.Abs((double)plots[plot][1].Attribute(axis)! - (double)plots[plot][0].Attribute(axis)!);
        var stated = Texts(svg).Distinct().Single(text => text.Contains("exaggerated", StringComparison.Ordinal)).Split(' ')[^2];

        Assert.Equal(double.Parse(stated, CultureInfo.InvariantCulture), Span(0, "cy") / 4.5 / (Span(0, "cx") / 600), 0.05);
        Assert.Equal(Span(0, "cx") / 600, Span(2, "cx") / 10, 0.002);
        Assert.Equal(4.5 / 600, Span(1, "cy") / Span(1, "cx"), 1e-4);
        Assert.Contains("Path difference δ -0.030 m over the edge of its deck, which is below the line of sight.", Texts(svg));
    }

    [Fact]
    public void A_page_holds_the_drawing_and_the_sheet()
    {
        var page = SectionDrawing.For("a.HTML")(Explained(null, Fenced));

        Assert.Contains("Do-Minimum 2027: no section", page, StringComparison.Ordinal);
        Assert.Contains("<pre>Receptor 007", page, StringComparison.Ordinal);
        Assert.DoesNotContain("<b>", page, StringComparison.Ordinal);
    }

    [Fact]
    public void The_json_holds_each_section_and_the_text_offers_the_drawing()
    {
        var explained = Explained(null, Fenced, Far);

        var scenarios = ExplanationJson.Of(explained)["scenarios"]!;

        Assert.Null(scenarios["dm_2027"]!["section"]);
        Assert.Equal(3.5, (double)scenarios["ds_2027"]!["section"]!["obstacles"]![0]!["top"]!);
        Assert.Equal(
            """{"kind":"deck","id":null,"top":{"distance":596.5,"altitude":58},"path_difference":-0.03}""",
            scenarios["dm_2042"]!["section"]!["edge"]!.ToJsonString());
        Assert.Contains("--section FILE.svg", new ExplanationText(explained).Printed(null).Last(), StringComparison.Ordinal);
    }

    [Fact]
    public void Supplied_levels_and_other_formats_are_refused_with_the_reason()
    {
        folder.Write("homes.csv", "id,level\n007,60");
        var supplied = Explain("""receptors = { source = "homes.csv" }""");

        Assert.Contains("levels were supplied", Assert.Throws<InputException>(() => SectionDrawing.For("a.svg")(supplied)).Message);
        Assert.Contains("End it in .svg", Assert.Throws<InputException>(() => SectionDrawing.For("a.png")).Message);
    }

    private static List<XElement> Named(XElement parent, string name) =>
        [.. parent.Descendants().Where(each => each.Name.LocalName == name)];

    private static List<string> Texts(XElement svg) => Named(svg, "text").ConvertAll(text => text.Value);

    private XElement Svg(params CrossSection?[] sections) => XElement.Parse(SectionDrawing.For("a.svg")(Explained(sections)));

    private ReceptorExplanation Explained(params CrossSection?[] sections)
    {
        folder.Write("roads.csv", "wkt,id,flow,speed\n\"LINESTRING(-500 0,500 0)\",main,20000,80");
        folder.Write("homes.csv", "x,y,id\n0,13.5,007");
        return Explain("receptors = { source = \"homes.csv\" }\nroads = { source = \"roads.csv\" }") with { Sections = sections };
    }

    private ReceptorExplanation Explain(string layers)
    {
        var project = folder.Write("project.toml", "scheme = { years = [2027, 2042], crs = \"local\" }\n" + layers);
        return new StudyRun(ProjectFile.Load(project), new RunContext()).Explain("007");
    }
}
