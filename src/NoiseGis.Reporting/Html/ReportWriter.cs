using System.Text;
using static NoiseGis.Reporting.Html.Markup;

namespace NoiseGis.Reporting.Html;

/// <summary>Writes a document as one HTML file with no script, that needs no network.</summary>
/// <param name="economy">What the usual shares of table rows and map bytes are divided by.</param>
internal sealed class ReportWriter(Document document, int economy, CancellationToken cancel)
{
    /// <summary>Small enough to send by email.</summary>
    public const int MaxBytes = 9_500_000;

    private const int FullTableRows = 256;
    private const int BytesForAllMaps = 6_000_000;
    private const int BytesForOneMap = 3_000_000;

    private readonly int tableRows = FullTableRows / economy;
    private readonly int maps = document.Sections.SelectMany(section => section.Blocks).OfType<Map>().Count();

    private int MapBytes => Math.Min(BytesForOneMap, BytesForAllMaps / Math.Max(1, maps)) / economy;

    public static void Write(string path, Document document, CancellationToken cancel = default)
    {
        // Maps and tables are each bounded. A study with a great many of them gets a smaller share for each.
        var html = new ReportWriter(document, economy: 1, cancel).Page();
        for (var economy = 4; economy <= FullTableRows && Encoding.UTF8.GetByteCount(html) > MaxBytes; economy *= 4)
        {
            html = new ReportWriter(document, economy, cancel).Page();
        }

        File.WriteAllText(path, html);
    }

    public static string Page(string title, XElement body) => $"""
        <!DOCTYPE html>
        <html lang="en-GB">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        {Tag("title", title).ToString(SaveOptions.DisableFormatting)}
        <style>
        {StyleSheet()}</style>
        </head>
        {body.ToString(SaveOptions.DisableFormatting)}
        </html>

        """;

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(ReportWriter).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }

    private static XElement Titled(string? title, XElement content) =>
        title is null ? content : Tag("div", Tag("h4", title), content);

    private static XElement Card(KeyFigure figure) => Tag(
        "div",
        Class(figure.Better switch { true => "better", false => "worse", null => null }),
        Tag("dt", figure.Label),
        Tag("dd", Class("figure"), figure.Value.Show()),
        figure.Note is null ? null : Tag("dd", figure.Note));

    private string Page()
    {
        var body = Tag(
            "body",
            Tag("header", Tag("p", document.Subtitle), Tag("h1", document.Title)),
            Tag("nav", document.Sections.Select((section, i) => Tag("a", Attr("href", $"#s{i + 1}"), section.Title))),
            Tag("main", document.Sections.Select((section, i) =>
                Tag("section", Attr("id", $"s{i + 1}"), Tag("h2", section.Title), section.Blocks.Select(Render)))));
        return Page($"{document.Title}: {document.Subtitle}", body);
    }

    private XElement Render(Block block)
    {
        cancel.ThrowIfCancellationRequested();
        return block switch
        {
            Heading heading => Tag("h3", heading.Text),
            Paragraph paragraph => Tag("p", Class(paragraph.Tone.ToString().ToLowerInvariant()), paragraph.Text),
            Bullets bullets => Titled(bullets.Title, Tag(
                "ul",
                bullets.Items.Take(tableRows).Select(item => Tag("li", item)),
                bullets.Items.Count > tableRows ? Tag("li", $"And {bullets.Items.Count - tableRows} more.") : null)),
            KeyFigures key => Titled(key.Title, Tag("dl", Class("cards"), key.Figures.Select(Card))),
            Table table => new HtmlTable(table).Render(tableRows),
            Figure figure => Tag(
                "figure",
                Tag("figcaption", figure.Title),
                Draw(figure),
                figure.Note is null ? null : Note(figure.Note)),
            _ => throw new ArgumentException($"No way to show a {block.GetType().Name}.", nameof(block)),
        };
    }

    private IEnumerable<XElement> Draw(Figure figure) => figure switch
    {
        BarChart bars => Charts.Draw(bars, tableRows),
        XyChart plot => Charts.Draw(plot, tableRows * 8),
        _ => new MapFigure((Map)figure, cancel).Draw(MapBytes),
    };
}
