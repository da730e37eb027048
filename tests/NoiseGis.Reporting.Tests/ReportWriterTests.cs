using System.Globalization;
using NetTopologySuite.Geometries;
using NoiseGis.Reporting.Colours;
using NoiseGis.Reporting.Documents;
using NoiseGis.Reporting.Html;

namespace NoiseGis.Reporting.Tests;

public sealed class ReportWriterTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_map_of_very_many_shapes_becomes_a_grid_that_keeps_their_colours()
    {
        var random = new Random(1);
        var shapes = Enumerable.Range(0, 400_000)
            .Select(_ => new Point(random.NextDouble() * 50_000, random.NextDouble() * 50_000))
            .Select(point => ((Geometry)point, (double?)(point.X < 25_000 ? -6 : 6)))
            .ToList();

        var html = Write(new Map("Change", [MapLayer.Scaled("Change", ColourScale.DecibelChange, shapes)]));

        Assert.InRange(html.Length, 1, 3_100_000);
        Assert.Contains("square shows their mean", html, StringComparison.Ordinal);
        Assert.All(
            [-6, 6],
            change => Assert.Contains($"fill=\"{ColourScale.DecibelChange.ColourOf(change)}\"", html, StringComparison.Ordinal));
        Assert.Contains(">10 km<", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Very_many_long_tables_are_cut_until_the_report_is_under_ten_megabytes()
    {
        var table = new Table(null, [new("Name")], [.. Enumerable.Repeat<Cell[]>([new string('x', 900)], 1000)]);

        var html = Write([.. Enumerable.Repeat(table, 60)]);

        Assert.InRange(html.Length, 1, ReportWriter.MaxBytes);
        Assert.Contains("of 1,000 rows", html, StringComparison.Ordinal);
    }

    [Fact]
    public void Figures_with_no_data_or_no_spread_are_drawn_without_NaN_in_any_locale()
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("sv-SE");
        var axis = new Axis("dB", NumberFormat.Tenths);

        var html = Write(
            new BarChart("None", [], axis, []),
            new BarChart("Zero", ["a"], axis, [new("s", Palette.Ink, [0])]),
            new XyChart("Empty", axis, axis, [new("s", Palette.Ink, Mark.Area, [])]),
            new XyChart("One", axis, axis, [new("s", Palette.Ink, Mark.Line, [(1.5, -2.5)])]),
            new Map("Nothing", []),
            new Map("A point", [MapLayer.Plain("p", Palette.Ink, [new Point(1, 1)])]));

        Assert.DoesNotMatch(@"NaN|Infinity|∞|\u2212|\d,\d", html[html.IndexOf("<body", StringComparison.Ordinal)..]);
        Assert.Contains(">-2.4<", html, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(-5.0, "5 dB or more quieter")]
    [InlineData(-4.9, "3 to 4.9 dB quieter")]
    [InlineData(-1.1, "1.1 to 2.9 dB quieter")]
    [InlineData(-1.0, "Within 1 dB")]
    [InlineData(1.0, "Within 1 dB")]
    [InlineData(1.1, "1.1 to 2.9 dB louder")]
    [InlineData(3.0, "3 to 4.9 dB louder")]
    public void A_change_on_an_edge_falls_in_the_class_that_its_label_says(double change, string label) =>
        Assert.Equal(label, ColourScale.DecibelChange.Classes[ColourScale.DecibelChange.IndexOf(change)].Label);

    [Fact]
    public void The_level_scale_follows_the_TAG_bands_and_darkens_at_every_step()
    {
        var scale = ColourScale.Levels;
        var lightness = scale.Classes.Select(step =>
            0.299 * step.Colour.Red + 0.587 * step.Colour.Green + 0.114 * step.Colour.Blue).ToList();

        Assert.Equal(
            ["Below 45 dB", "45 to 47.9 dB", "45 to 47.9 dB", "48 to 50.9 dB", "81 dB or more"],
            new[] { 44.9, 45, 47.9, 48, 81 }.Select(level => scale.Classes[scale.IndexOf(level)].Label));
        Assert.All(lightness.Zip(lightness.Skip(1)), pair => Assert.True(pair.First - pair.Second > 8));
    }

    [Theory]
    [InlineData(-1234.5, "-£1,235")]
    [InlineData(-0.4, "£0")]
    [InlineData(1_164_131, "£1,164,131")]
    public void Pounds_are_shown_with_the_sign_first_and_never_as_minus_zero(double pounds, string shown) =>
        Assert.Equal(shown, NumberFormat.Pounds.Show(pounds));

    private string Write(params Block[] blocks)
    {
        ReportWriter.Write(folder.PathOf("report.html"), new Document("Title", "Kind", [new("Section", blocks)]));
        return File.ReadAllText(folder.PathOf("report.html"));
    }
}
