using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace NoiseGis.Testing.Viewers;

/// <summary>What headless Chromium makes of a page.</summary>
/// <param name="Text">As a reader sees it.</param>
/// <param name="Active">The number of elements that could run code or fetch something.</param>
/// <param name="Overflowing">The number of elements that reach beyond the edge of an A4 page.</param>
/// <param name="EmptyFigures">The number of charts and maps that draw nothing.</param>
internal sealed partial record BrowserView(
    string Title, string Text, string[] Headings, int Figures, int EmptyFigures, int Active, int Overflowing)
{
    // The page forbids scripts of its own, so it is inspected from a page that frames it, as printed on A4.
    private const string Inspector = """
        <!DOCTYPE html><meta charset="utf-8"><pre id="found"></pre>
        <iframe src="page.html" width="680" height="1000" scrolling="no"></iframe>
        <script>
        onload = () => {
          const page = frames[0].document;
          for (const rule of page.styleSheets[0].cssRules) {
            if (rule.media) rule.media.mediaText = rule.media.mediaText == 'print' ? 'all' : 'not all';
          }
          const draws = svg => [...svg.querySelectorAll('path[fill], path[stroke]')].some(path => path.getBBox().width > 0);
          const overflows = element => element.getBoundingClientRect().right > page.documentElement.clientWidth + 1;
          const all = selector => [...page.querySelectorAll(selector)];
          found.textContent = JSON.stringify({
            title: page.title,
            text: page.body.innerText,
            headings: all('h2').map(heading => heading.textContent),
            figures: all('svg').length,
            emptyFigures: all('svg').filter(svg => !draws(svg)).length,
            active: all('script, link, iframe, object, [src], [href]:not([href^="#"])').length,
            overflowing: all('main *:not(svg *)').filter(overflows).length,
          });
        };
        </script>
        """;

    public static BrowserView Open(string page)
    {
        using var scratch = new TempFolder();
        File.Copy(page, scratch.PathOf("page.html"));
        var inspector = new Uri(scratch.Write("inspector.html", Inspector));
        var dom = Chromium(scratch, "--allow-file-access-from-files", "--dump-dom", inspector.AbsoluteUri);
        return JsonSerializer.Deserialize<BrowserView>(
            WebUtility.HtmlDecode(Found().Match(dom).Groups[1].Value), JsonSerializerOptions.Web)!;
    }

    /// <summary>Prints the page, and counts the sheets of paper.</summary>
    public static int PrintedPages(string page)
    {
        using var scratch = new TempFolder();
        Chromium(scratch, $"--print-to-pdf={scratch.PathOf("page.pdf")}", new Uri(page).AbsoluteUri);
        return PdfPage().Count(File.ReadAllText(scratch.PathOf("page.pdf")));
    }

    private static string Chromium(TempFolder scratch, params string[] arguments)
    {
        // Chromium refuses to start its sandbox as root, as it runs in containers.
        string[] asRoot = !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        return Processes.Run(Needs.Program("chromium", "chromium-browser", "google-chrome", "chrome"), [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", $"--user-data-dir={scratch.PathOf("profile")}", .. asRoot, .. arguments,
        ]).Succeeded().Output;
    }

    [GeneratedRegex("<pre id=\"found\">(.*?)</pre>", RegexOptions.Singleline)]
    private static partial Regex Found();

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();
}
