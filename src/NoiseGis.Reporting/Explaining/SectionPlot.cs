using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Explaining;

/// <summary>What part of a section is shown, and how large.</summary>
/// <param name="Corner">At the bottom left.</param>
/// <param name="Stretch">The vertical exaggeration.</param>
internal sealed record SectionFrame(SectionPoint Corner, double Width, double Height, double PixelsPerM, double Stretch)
{
    public double X(double atM) => (atM - Corner.AtM) * PixelsPerM;

    public double Y(double altitudeM) => Height - (altitudeM - Corner.AltitudeM) * PixelsPerM * Stretch;
}

/// <summary>One section between its axes. Styles are inline, so that it looks the same in a page and alone.</summary>
internal sealed class SectionPlot(CrossSection section, SectionFrame frame)
{
    private const double LetterWidth = 6.6, LineHeight = 14;

    private static readonly string Ground = "fill:#e9e2d0;stroke:#8a7a55;stroke-width:1.2",
        Building = $"fill:#cdd2d8;stroke:{Palette.Muted}",
        Barrier = $"fill:none;stroke:{Palette.Barrier};stroke-width:3;stroke-linecap:butt",
        Road = $"fill:{Palette.Ink}",
        Direct = $"fill:none;stroke:{Palette.Better};stroke-width:1.3;stroke-dasharray:6 4",
        Bent = $"fill:none;stroke:{Palette.Worse};stroke-width:1.5";

    private readonly List<Envelope> labelled = [];

    /// <summary>Each kind of mark, as a path in a box 22 wide around y = 0.</summary>
    public static IEnumerable<(string Label, XElement Mark)> Key =>
    [
        ("Ground", Shape(Ground, $"M0 -5h22v10h-22z")),
        ("Road, track or deck", Shape(Road, $"M0 -2h22v4h-22z")),
        ("Building", Shape(Building, $"M4 -7h14v14h-14z")),
        ("Barrier", Shape(Barrier, $"M14 -7v14")),
        ("Direct ray", Shape(Direct, $"M0 0h22")),
        ("Path over the edge", Shape(Bent, $"M0 4l11 -8l11 8")),
    ];

    public static XElement Words(double x, double y, string text, string style = "") =>
        Text(x, y, null, text, Attr("style", $"fill:{Palette.Ink};{style}"));

    public static XElement At(double x, double y, params object?[] content) =>
        Tag("g", Attr("transform", $"translate({Pixels(x)} {Pixels(y)})"), content);

    /// <summary>With its top left corner at the origin, and its ticks' labels outside it.</summary>
    public IEnumerable<XElement> Draw()
    {
        var (width, height) = (frame.Width, frame.Height);
        var across = Ticks(frame.Corner.AtM, width, frame.PixelsPerM, leastGap: 42);
        var up = Ticks(frame.Corner.AltitudeM, height, frame.PixelsPerM * frame.Stretch, leastGap: 22);
        var lines = across.Select(m => $"M{Pixels(frame.X(m))} 0V{Pixels(height)}")
            .Concat(up.Select(m => $"M0 {Pixels(frame.Y(m))}H{Pixels(width)}"));
        return
        [
            Shape("stroke:#e4e8ec", $"{string.Concat(lines)}"),

            // A nested picture clips what it holds. The style keeps a page's own rules from resizing it.
            Tag("svg", Attr("width", width), Attr("height", height),
                Attr("style", $"width:{Pixels(width)}px;height:{Pixels(height)}px;font-size:12px"), Marks(), Labels()),
            Shape($"fill:none;stroke:{Palette.Muted}", $"M0 0H{width}V{height}H0z"),
            .. across.Select(m => Words(frame.X(m), height + 15, General.Show(m), "text-anchor:middle")),
            .. up.Select(m => Words(-5, frame.Y(m) + 4, General.Show(m), "text-anchor:end")),
        ];
    }

    private static List<double> Ticks(double fromM, double pixels, double pixelsPerM, double leastGap)
    {
        var stepM = RoundNumbers.AtMost(2.5 * leastGap / pixelsPerM);
        var (first, last) = (Math.Ceiling(fromM / stepM), Math.Floor((fromM + pixels / pixelsPerM) / stepM));
        return [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => Math.Round((first + i) * stepM, 6) + 0.0)];
    }

    private static XElement Shape(string style, FormattableString data, string? title = null) =>
        Path(null, data, Attr("style", style), title is null ? null : Tag("title", title));

    private string Through(params IEnumerable<SectionPoint> points) =>
        "M" + string.Join('L', points.Select(at => $"{Pixels(frame.X(at.AtM))} {Pixels(frame.Y(at.AltitudeM))}"));

    private IEnumerable<XElement?> Marks()
    {
        var (link, receptor, source, ground, obstacles, edge) = section;
        var (near, far) = (frame.X(link.NearM), frame.X(link.FarM));
        var (half, depth) = (Math.Max(2, Math.Abs(far - near) / 2), link.IsDeck ? 6 : 3);
        return
        [
            .. obstacles.Where(each => each.Kind == ScreenKind.Building).Select(each => Box(each, Building)),
            ground.Count == 0
                ? null
                : Shape(Ground, $"{Through(ground)}V{frame.Height + 2}H{frame.X(ground[0].AtM)}z"),
            Shape(Road, $"M{(near + far) / 2 - half} {frame.Y(link.AltitudeM)}h{2 * half}v{depth}h{-2 * half}z"),
            .. obstacles.Where(each => each.Kind != ScreenKind.Building).Select(each => Box(each, Barrier)),
            Shape(Direct, $"{Through(receptor, source)}"),
            edge is null ? null : Shape(Bent, $"{Through(receptor, edge.Top, source)}"),
            edge is null ? null : Dot(edge.Top, 2.5, $"fill:#fff;stroke:{Palette.Worse};stroke-width:1.3"),
            Dot(receptor, 4, $"fill:{Palette.Better};stroke:#fff"),
            Dot(source, 4, $"fill:{Palette.Worse};stroke:#fff"),
        ];
    }

    private XElement Box(SectionObstacle obstacle, string style) => Shape(
        style,
        $"{Through(new(obstacle.NearM, obstacle.BottomM), new(obstacle.NearM, obstacle.TopM),
            new(obstacle.FarM, obstacle.TopM), new(obstacle.FarM, obstacle.BottomM))}z",
        ExplanationWords.Screen(obstacle.Kind, obstacle.Id));

    private XElement Dot(SectionPoint at, double radius, string style) => Tag(
        "circle",
        Attr("cx", frame.X(at.AtM)),
        Attr("cy", frame.Y(at.AltitudeM)),
        Attr("r", radius),
        Attr("style", style));

    /// <summary>The most important first, since a label moves up out of the way of those before it.</summary>
    private IEnumerable<XElement?> Labels() =>
    [
        Label(section.Receptor, "Receptor", Palette.Better, tries: 3),

        // Under the road if the source is close to it, to leave a barrier beside it in view.
        Label(section.Source, "Source", Palette.Worse, tries: 3,
            lower: frame.Y(section.Link.AltitudeM) - frame.Y(section.Source.AltitudeM) < 9 ? 35 : 0),
        section.Edge is { } edge
            ? Label(edge.Top, $"δ {Thousandths.Show(edge.PathDifferenceM)} m", Palette.Worse, tries: 3)
            : null,
        .. section.Obstacles.OrderBy(each => each.Id != section.Edge?.Id).Select(each => Label(
            new((each.NearM + each.FarM) / 2, each.TopM),
            XmlText.Clean(each.Id, 24),
            Palette.Ink,
            tries: each.Id == section.Edge?.Id ? 3 : 1)),
    ];

    private XElement? Label(SectionPoint at, string text, Rgb colour, int tries, double lower = 0)
    {
        var (x, y, half) = (frame.X(at.AtM), frame.Y(at.AltitudeM), text.Length * LetterWidth / 2 + 2);
        var middle = Math.Max(half, Math.Min(x, frame.Width - half));
        var place = Enumerable.Range(0, x < 0 || x > frame.Width || y > frame.Height ? 0 : tries)
            .Select(i => y + lower - 9 - i * LineHeight)
            .Select(foot => new Envelope(middle - half, middle + half, foot - LineHeight + 1, foot))
            .FirstOrDefault(box => box.MinY >= 0 && !labelled.Exists(box.Intersects));
        if (place is null)
        {
            return null;
        }

        labelled.Add(place);
        var style = $"text-anchor:middle;fill:{colour};stroke:#fff;stroke-width:3;paint-order:stroke";
        return Words(middle, place.MaxY, text, style);
    }
}
