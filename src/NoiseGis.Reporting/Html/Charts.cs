using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Html;

/// <summary>Bar, line and scatter charts as inline SVG.</summary>
internal static class Charts
{
    private const double Width = 900;
    private const double Left = 92;
    private const double Right = Width - 24;
    private const double Top = 34;
    private const double Bottom = 290;
    private const double LetterWidth = 7.5;

    public static IEnumerable<XElement> Draw(BarChart chart, int maxCategories)
    {
        var count = Math.Min(chart.Categories.Count, maxCategories);
        var values = chart.Series.SelectMany(series => series.Values.Take(count));
        var y = new AxisScale(chart.Y, values.Append(0), Bottom, Top);
        var slot = (Right - Left) / Math.Max(1, count);
        var slanted = chart.Categories.Take(count).Any(name => name.Length * LetterWidth > slot);
        if (chart.Series.Count > 1)
        {
            yield return Legend(chart.Series.Select(series => LegendEntry(series.Name, series.Colour, "box")));
        }

        yield return Svg(
            Width,
            Bottom + (slanted ? 96 : 44),
            chart.Title,
            Grid(chart.Y, y),
            Enumerable.Range(0, count).SelectMany(category => Bars(chart, category, y, slot)),
            Path("axis", $"M{Left} {y.Zero}H{Right}"),
            CategoryLabels([.. chart.Categories.Take(count)], slot, slanted));
        if (count < chart.Categories.Count)
        {
            yield return Note($"The first {count} of {Whole.Show(chart.Categories.Count)}.");
        }
    }

    public static IEnumerable<XElement> Draw(XyChart chart, int maxPoints)
    {
        var points = chart.Series.SelectMany(series => series.Points).ToList();
        var x = new AxisScale(chart.X, points.Select(point => point.X), Left, Right);
        var y = new AxisScale(chart.Y, points.Select(point => point.Y), Bottom, Top);
        var stride = (points.Count - 1) / maxPoints + 1;
        yield return Legend(chart.Series.Where(series => series.Name.Length > 0)
            .Select(series => LegendEntry(series.Name, series.Colour, SwatchOf(series.Mark))));
        yield return Svg(
            Width,
            Bottom + 50,
            chart.Title,
            Grid(chart.Y, y),
            Path("axis", $"M{Left} {y.Zero}H{Right}"),
            x.Ticks.SelectMany(tick => XTick(tick.Pixel, tick.Label)),
            Text((Left + Right) / 2, Bottom + 44, "middle title", chart.X.Title),
            chart.Series.Where(series => series.Points.Count > 0).SelectMany(series => Trace(series, x, y, stride)));
        if (stride > 1)
        {
            yield return Note($"One point in {stride} is drawn.");
        }
    }

    private static string SwatchOf(Mark mark) => mark switch
    {
        Mark.Dots => "dot",
        Mark.DashedLine => "dashed",
        _ => "line",
    };

    private static IEnumerable<XElement> Grid(Axis axis, AxisScale y) =>
        y.Ticks.SelectMany(tick => YTick(tick.Pixel, tick.Label)).Append(Text(0, Top - 18, "title", axis.Title));

    private static XElement[] XTick(double x, string label) =>
        [Path("axis", $"M{x} {Bottom}v5"), Text(x, Bottom + 21, "middle", label)];

    private static XElement[] YTick(double y, string label) =>
        [Path("grid", $"M{Left} {y}H{Right}"), Text(Left - 8, y + 4, "end", label)];

    private static IEnumerable<XElement> Bars(BarChart chart, int category, AxisScale y, double slot)
    {
        var width = Math.Min(90, slot * 0.8 / chart.Series.Count);
        var start = Left + slot * (category + 0.5) - width * chart.Series.Count / 2;
        foreach (var (index, series) in chart.Series.Index())
        {
            var (value, from) = (series.Values[category], start + index * width);
            var label = chart.Y.Format.Show(value);
            yield return Path(
                null,
                $"M{from} {y.Zero}V{y.PixelOf(value)}h{width * 0.94}V{y.Zero}z",
                Attr("fill", series.Colours?[category] ?? series.Colour),
                Tag("title", $"{chart.Categories[category]}, {series.Name}: {label}"));
            if (width >= 36)
            {
                yield return Text(from + width * 0.47, y.PixelOf(value) + (value < 0 ? 14 : -5), "middle value", label);
            }
        }
    }

    private static IEnumerable<XElement> CategoryLabels(string[] names, double slot, bool slanted)
    {
        var every = (int)Math.Ceiling(18 / slot);
        for (var i = 0; i < names.Length; i += every)
        {
            var centre = Left + slot * (i + 0.5);
            yield return slanted
                ? Slanted(centre, Bottom + 22, XmlText.Clean(names[i], 16))
                : Text(centre, Bottom + 32, "middle", names[i]);
        }
    }

    private static XElement Slanted(double x, double y, string label) =>
        Text(x, y, "end", label, Attr("transform", $"rotate(-35 {Pixels(x)} {Pixels(y)})"));

    private static IEnumerable<XElement> Trace(XySeries series, AxisScale x, AxisScale y, int stride)
    {
        var points = series.Points
            .Where((_, i) => i % stride == 0 || i == series.Points.Count - 1)
            .Select(point => $"{Pixels(x.PixelOf(point.X))} {Pixels(y.PixelOf(point.Y))}")
            .ToList();
        var line = string.Join('L', points);
        if (series.Mark == Mark.Area)
        {
            var (first, last) = (x.PixelOf(series.Points[0].X), x.PixelOf(series.Points[^1].X));
            yield return Path("area", $"M{first} {y.Zero}L{line}L{last} {y.Zero}z", Attr("fill", series.Colour));
        }

        yield return series.Mark == Mark.Dots || points.Count == 1
            ? Path("dots", $"M{string.Join("h0M", points)}h0", Attr("stroke", series.Colour))
            : Path(series.Mark == Mark.DashedLine ? "guide" : "trace", $"M{line}", Attr("stroke", series.Colour));
    }
}
