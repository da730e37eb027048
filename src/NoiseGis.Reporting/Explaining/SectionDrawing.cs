using NoiseGis.Reporting.Html;
using NoiseGis.Reporting.Topics;
using static NoiseGis.Reporting.Explaining.SectionPlot;
using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Explaining;

/// <summary>What <c>explain --section</c> writes: a panel for each distinct section, all at one scale.</summary>
internal sealed class SectionDrawing
{
    private const double Width = 900, Left = 62, Right = 16, Line = 17, DetailWidth = 230, DetailGap = 48;

    /// <summary>In pixels. The margins hold labels.</summary>
    private const double Above = 54, Below = 32, UsualHeight = 190, MostHeight = 420;

    /// <summary>In a longer section a barrier cannot be told from its road, so that end is drawn again.</summary>
    private const double LongM = 150;

    private const string Bold = "font-weight:600", Middle = "text-anchor:middle";

    private static readonly double[] Stretches = [1, 2, 5, 10, 20];

    private readonly ReceptorExplanation explained;
    private readonly List<(CrossSection Section, List<Scenario> Scenarios)> panels = [];
    private readonly List<XElement> drawn = [];
    private double y;

    private SectionDrawing(ReceptorExplanation explained)
    {
        this.explained = explained;
        foreach (var scenario in explained.Study.Scenarios.All)
        {
            if (explained.Sections.ElementAtOrDefault(scenario.Index) is not { } section)
            {
                continue;
            }

            if (!panels.Exists(panel => AreSame(panel.Section, section)))
            {
                panels.Add((section, []));
            }

            panels.Find(panel => AreSame(panel.Section, section)).Scenarios.Add(scenario);
        }
    }

    private string Title => XmlText.Clean($"Cross-section from receptor {explained.Assessed.Receptor.Id}", 90);

    /// <summary>What makes the text of a file of that name.</summary>
    public static Func<ReceptorExplanation, string> For(string file) =>
        System.IO.Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".svg" => AsSvg,
            ".html" or ".htm" => AsPage,
            _ => throw new InputException(
                $"--section is \"{file}\". End it in .svg for a drawing, or .html for a page with the sheet too."),
        };

    private static string AsSvg(ReceptorExplanation explained)
    {
        var picture = new SectionDrawing(explained).Picture();
        foreach (var element in picture.DescendantsAndSelf())
        {
            element.Name = XName.Get(element.Name.LocalName, "http://www.w3.org/2000/svg");
        }

        return picture.ToString(SaveOptions.DisableFormatting) + "\n";
    }

    private static string AsPage(ReceptorExplanation explained)
    {
        var drawing = new SectionDrawing(explained);
        return ReportWriter.Page(drawing.Title, Tag(
            "body",
            Tag("header", Tag("p", explained.Study.Project.Scheme.Name), Tag("h1", "Calculation sheet")),
            Tag("figure", drawing.Picture()),
            Tag("pre", new ExplanationText(explained).Lines().Select(line => line + "\n"))));
    }

    private static bool AreSame(CrossSection a, CrossSection b) =>
        a with { Ground = b.Ground, Obstacles = b.Obstacles } == b
        && a.Ground.SequenceEqual(b.Ground) && a.Obstacles.SequenceEqual(b.Obstacles);

    /// <summary>All that must be in view, with distance as X and altitude as Y.</summary>
    private static IEnumerable<Coordinate> Points(CrossSection section) =>
    [
        .. section.Ground.Concat([section.Receptor, section.Source, section.Edge?.Top ?? section.Source])
            .Select(point => new Coordinate(point.AtM, point.AltitudeM)),
        new(section.Link.NearM, section.Link.AltitudeM),
        new(section.Link.FarM, section.Link.AltitudeM),
        .. section.Obstacles.Select(each => new Coordinate(each.NearM, each.TopM)),
        .. section.Obstacles.Select(each => new Coordinate(each.FarM, each.TopM)),
    ];

    /// <summary>To scale where that is tall enough to read, and otherwise stretched by a round factor.</summary>
    private static SectionFrame FrameOf(Envelope box, double width)
    {
        var scale = Math.Min((width - 24) / Math.Max(box.Width, 1), MostHeight / Math.Max(box.Height, 1));
        var stretch = Stretches.LastOrDefault(each => Math.Max(box.Height, 5) * scale * each <= UsualHeight, 1);
        var corner = new SectionPoint(box.Centre.X - width / 2 / scale, box.MinY - Below / scale / stretch);
        return new(corner, width, Math.Max(box.Height * scale * stretch, 80) + Above + Below, scale, stretch);
    }

    /// <summary>The link, the ground beneath it, and what stands within 25 m of it.</summary>
    private static Envelope NearLink(CrossSection section)
    {
        var (fromM, toM) = (section.Link.NearM - 25, section.Link.FarM + 4);
        var beneath = section.Ground.Zip(section.Ground.Skip(1))
            .Where(side => side.First.AtM < toM && toM <= side.Second.AtM)
            .Select(side => new Coordinate(toM, double.Lerp(
                side.First.AltitudeM,
                side.Second.AltitudeM,
                (toM - side.First.AtM) / (side.Second.AtM - side.First.AtM))));
        return new Envelope(Points(section).Where(point => point.X >= fromM && point.X <= toM).Concat(beneath))
            .ExpandedBy(new Envelope(fromM, toM, section.Link.AltitudeM, section.Link.AltitudeM));
    }

    private static string Scale(SectionFrame frame) =>
        frame.Stretch == 1 ? "to scale" : $"heights exaggerated {General.Show(frame.Stretch)} times";

    private static string Geometry(CrossSection section)
    {
        var (link, receptor, source, _, _, _) = section;
        var kind = (link.IsRail ? "Railway" : "Road") + $" {XmlText.Clean(link.Id, 30)}";
        return $"{kind}{(link.IsDeck ? ", on a deck" : "")}. Source {Tenths.Show(source.AtM)} m away at altitude "
            + $"{Tenths.Show(source.AltitudeM)} m, receptor at {Tenths.Show(receptor.AltitudeM)} m.";
    }

    private static string Screening(SectionEdge? edge) => edge is null
        ? "Nothing screens this path."
        : $"Path difference δ {Thousandths.Show(edge.PathDifferenceM)} m over "
            + XmlText.Clean(ExplanationWords.Screen(edge.Kind, edge.Id), 40)
            + (edge.PathDifferenceM < 0 ? ", which is below the line of sight." : ".");

    private XElement Picture()
    {
        if (panels.Count == 0)
        {
            throw new InputException(
                $"There is no section to draw for receptor {explained.Assessed.Receptor.Id}: no road or railway is "
                + string.Join(' ', ["predicted at it.", .. ExplanationWords.Notes(explained), "Leave out --section."]));
        }

        var all = new Envelope(panels.SelectMany(panel => Points(panel.Section)));
        var isLong = all.Width > LongM;
        var frame = FrameOf(all, Width - Left - Right - (isLong ? DetailWidth + DetailGap : 0));
        var details = panels.ConvertAll(panel => NearLink(panel.Section));
        var detailScale = details.Min(
            box => Math.Min(DetailWidth / box.Width, (frame.Height - Above - Below) / Math.Max(box.Height, 1)));

        y = 8;
        Write(Title, Bold + ";font-size:16px");
        Write("Square to the nearest part of the loudest link. Its level sums all its paths, of which this is one.");
        DrawKey();
        foreach (var ((section, scenarios), near) in panels.Zip(details))
        {
            y += 14;
            scenarios.ForEach(scenario => Write($"{Names.Capitalised(Names.Of(scenario))}: {Levels(scenario)}", Bold));
            Write(Geometry(section));
            Write(Screening(section.Edge));
            y += 10;
            drawn.Add(At(16, y + frame.Height / 2, Tag(
                "g", Attr("transform", "rotate(-90)"), Words(0, 4, "Altitude (m)", Middle))));
            Plot(section, frame, Left, $"Distance from the receptor (m), {Scale(frame)}");
            if (isLong)
            {
                var corner = new SectionPoint(near.MaxX - DetailWidth / detailScale, near.MinY - Below / detailScale);
                var detail = new SectionFrame(corner, DetailWidth, frame.Height, detailScale, Stretch: 1);
                Plot(section, detail, Width - Right - DetailWidth, "At the link (m), to scale");
            }

            y += frame.Height + 36;
        }

        foreach (var scenario in explained.Study.Scenarios.All.Except(panels.SelectMany(panel => panel.Scenarios)))
        {
            var why = explained.Assessed.Receptor.Present.Has(scenario.Index) ? "nothing is heard" : "it is absent";
            Write($"{Names.Capitalised(Names.Of(scenario))}: no section, as {why}.", Bold);
        }

        return Svg(
            Width,
            y + 12,
            Title,
            Attr("style", "font:12px 'Segoe UI',Arial,sans-serif;stroke-linejoin:round"),
            Path(null, $"M0 0H{Width}V{y + 12}H0z", Attr("fill", "#fff")),
            drawn);
    }

    private void Write(string text, string style = "") => drawn.Add(Words(Left, y += Line, text, style));

    private void Plot(CrossSection section, SectionFrame frame, double x, string axis) => drawn.Add(
        At(x, y, new SectionPlot(section, frame).Draw(), Words(frame.Width / 2, frame.Height + 31, axis, Middle)));

    private void DrawKey()
    {
        var x = Left;
        y += Line;
        foreach (var (label, mark) in Key)
        {
            drawn.Add(At(x, y, mark, Words(28, 4, label)));
            x += 52 + 6 * label.Length;
        }

        y += 6;
    }

    /// <summary>The receptor's level, and the link's in the first index that it gives.</summary>
    private string Levels(Scenario scenario)
    {
        var link = explained.Sections[scenario.Index]!.Link;
        var levels = explained.Assessed.Loudest(scenario.Index).Levels;
        var own = ExplanationWords.ByIndex(explained.Heard[scenario.Index]
            .Where(part => part.Link == link.Id && part.Traffic is null == link.IsRail)).FirstOrDefault();
        string?[] parts =
        [
            levels.Total is { } total ? $"LAeq,18h {Db(total.Db)} in all."
                : levels.RoadDay is { } day ? $"LAeq,15h {Db(day.Db)} in all."
                : null,
            own is null
                ? null
                : $"This link: {Db(SoundEnergy.ToDb(own.Sum(part => SoundEnergy.FromDb(part.LevelDb))))} "
                    + $"({own[0].Title})",
        ];
        return string.Join(' ', parts.OfType<string>());

        static string Db(double db) => $"{Tenths.Show(Decibels.Round(db))} dB";
    }
}
