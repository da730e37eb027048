using System.Text.Json;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using NoiseGis.Reporting.Colours;
using NoiseGis.Reporting.Documents;
using NoiseGis.Testing.Viewers;

namespace NoiseGis.Reporting.Tests;

/// <summary>The sample town under an awkward name, run once for all the tests that open its files.</summary>
public sealed class PublishedTown : IDisposable
{
    public const string Name = "=1+1 <script>alert(\"x\")</script> O'Neil & Sons";

    private readonly Lazy<PublishedStudy> study = new(
        () => PublishedStudy.Sample("market-town", $"scheme.name={JsonSerializer.Serialize(Name)}"));

    internal PublishedStudy Study => study.Value;

    public void Dispose() => (study.IsValueCreated ? study.Value : null)?.Dispose();
}

public sealed class PublishedViewsTests(PublishedTown town) : IClassFixture<PublishedTown>
{
    private static readonly string[] Awkward = ["=1+1", "<script>", "O'Neil & Sons"];

    [Fact]
    public void The_GeoPackage_passes_the_validator_of_GDAL_and_every_spatial_layer_is_indexed()
    {
        GisTools.ValidateGeoPackage(town.Study.PathOf("noise.gpkg"));

        Assert.All(
            ["receptors", "valuation", "annoyance", "distribution", "corridors", "links", "sensitive_receptors"],
            layer => Assert.Equal(
                [["ok", town.Study.Query($"SELECT count(geom) FROM {layer}")[0][0]]],
                town.Study.Query($"SELECT rtreecheck('rtree_{layer}_geom'), count(*) FROM rtree_{layer}_geom")));
    }

    [Fact]
    public void QGIS_finds_every_layer_valid_and_styled_and_opens_on_both_gains_and_losses()
    {
        var view = QgisView.Open(town.Study.PathOf("noise.qgz"));

        Assert.Equal((PublishedTown.Name, "EPSG:27700"), (view.Title, view.Crs));
        Assert.All(view.Layers.Concat(view.Alone), layer =>
        {
            Assert.True(layer.Valid, layer.Name);
            Assert.Equal("EPSG:27700", layer.Crs);
            Assert.All(layer.Aliases.Values, Assert.NotEmpty);
            Assert.Contains(layer.Colours, colour => colour is not null);
        });

        // Without a style of its own, QGIS gives a layer one symbol in a random colour.
        Assert.All(view.Alone, layer => Assert.True(layer.Legend.Length > 1, layer.Name));
        Assert.Equal(town.Study.Query("SELECT table_name FROM gpkg_geometry_columns").Count, view.Alone.Length);
        var change = Assert.Single(view.Layers, layer => layer is { Group: "Change", Visible: true });
        Assert.All(change.Colours, Assert.NotNull);
        var pixels = view.Pixels.Select(hex => new Rgb(Convert.ToInt32(hex[1..], 16))).ToList();
        Assert.Contains(pixels, pixel => pixel.Blue > pixel.Red + 80);
        Assert.Contains(pixels, pixel => pixel.Red > pixel.Blue + 80);
    }

    [Fact]
    public void Chromium_shows_the_result_first_draws_every_figure_and_prints_without_clipping()
    {
        var report = town.Study.PathOf("report.html");

        var view = BrowserView.Open(report);

        string[] expected =
            [
                "Result",
                "Where noise changes",
                "Households by noise band",
                "Benefits over time",
                "Winners and losers by income",
                "Assumptions",
                "Inputs",
                "Limits",
            ];
        Assert.Equal(expected, view.Headings.Where(expected.Contains));
        Assert.Equal(expected[..2], view.Headings[..2]);
        Assert.StartsWith(PublishedTown.Name, view.Title, StringComparison.Ordinal);
        Assert.Contains(PublishedTown.Name, view.Text, StringComparison.Ordinal);
        Assert.Contains(
            NumberFormat.Pounds.Show((double)town.Study.Summary["options"]!["ds"]!["pv"]!), view.Text, StringComparison.Ordinal);
        Assert.All(
            town.Study.Summary["run"]!["inputs"]!.AsArray(),
            input => Assert.Contains((string)input!["sha256"]!, view.Text, StringComparison.Ordinal));
        Assert.True(view.Figures >= 3);
        Assert.Equal((0, 0, 0), (view.EmptyFigures, view.Active, view.Overflowing));
        Assert.InRange(BrowserView.PrintedPages(report), 4, 14);
    }

    [Fact]
    public void LibreOffice_recalculates_the_workbook_to_the_present_value_in_the_summary()
    {
        var sheets = Recalculated(town.Study);

        AssertPresentValue(town.Study, "ds", sheets["Benefit stream"]);
        Assert.Equal(PublishedTown.Name, sheets["Summary table"][1][0].Text);
        var bands = sheets["Bands"].SkipWhile(row => row[0].Text != "Do-Minimum (dB)").Take(16).ToArray();
        string[] labels =
            [
                "<45",
                "45-47.9",
                "48-50.9",
                "51-53.9",
                "54-56.9",
                "57-59.9",
                "60-62.9",
                "63-65.9",
                "66-68.9",
                "69-71.9",
                "72-74.9",
                "75-77.9",
                "78-80.9",
                "81+",
            ];
        Assert.Equal(labels, bands[0][1..15].Select(cell => cell.Text));
        Assert.Equal(labels, bands[1..15].Select(row => row[0].Text));
        Assert.Equal(
            (double)town.Study.Summary["households"]!, bands[1..15].Sum(row => row[1..15].Sum(cell => cell.Number!.Value)), 0.001);
        Assert.Equal(
            town.Study.Total("households_dm_2027", "facades WHERE level_dm_2027 BETWEEN 69 AND 71.9"),
            bands[10][1..15].Sum(cell => cell.Number!.Value),
            0.001);
        Assert.Equal(
            town.Study.Total("households_ds_2027", "facades WHERE level_ds_2027 BETWEEN 63 AND 65.9"),
            bands[1..15].Sum(row => row[8].Number!.Value),
            0.001);
    }

    [Fact]
    public void Names_stay_as_typed_and_formulas_hold_with_several_options_years_and_effects()
    {
        using var inputs = new TempFolder();
        var homes = inputs.Write("homes.csv", string.Join('\n', [
            "id,name,use,level_dm_2030,level_dm,level_barrier,level_realign,night_level_dm,night_level",
            "home,,dwelling,66,70,60,63,58,50",
            .. Awkward.Select(name => $"{name},{name},school,60,60,65,65,50,50"),
        ]));

        // A base year after opening makes the discount factors run backwards as well as forwards.
        using var study = PublishedStudy.Sample(
            "own-values", $"receptors.source={JsonSerializer.Serialize(homes)}", "scheme.years=[2030,2036,2045]",
            "appraisal.base_year=2033");

        var (sheets, page) = (Recalculated(study), BrowserView.Open(study.PathOf("report.html")));

        Assert.Equal(Awkward, study.Query("SELECT DISTINCT name FROM sensitive_receptors").Select(row => row[0]));
        Assert.Equal(
            Awkward.Select(name => new SheetCell(name, null, null)),
            sheets["Schools and hospitals"].Where(row => row[2].Text == "School").Select(row => row[1]).Distinct());
        Assert.All(Awkward, name => Assert.Contains($"{name}\t{name}\tSchool", page.Text, StringComparison.Ordinal));
        Assert.Equal(0, page.Active);
        Assert.All(["barrier", "realign"], option => AssertPresentValue(study, option, sheets[$"Benefit stream {option}"]));
    }

    /// <summary>Also checks that the workbook is valid, and that every formula gives the result that is stored with it.</summary>
    private static Dictionary<string, SheetCell[][]> Recalculated(PublishedStudy study)
    {
        var workbook = study.PathOf("worksheets.xlsx");
        using (var package = SpreadsheetDocument.Open(workbook, isEditable: false))
        {
            Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
        }

        var sheets = SpreadsheetView.Recalculate(workbook);
        var calculated = sheets.Values.SelectMany(rows => rows.SelectMany(row => row)).Where(cell => cell.Formula is not null);
        Assert.Equal(
            SpreadsheetView.StoredResults(workbook),
            calculated.Select(cell => cell.Number ?? double.NaN),
            (a, b) => Math.Abs(a - b) < 1e-4);
        return sheets;
    }

    private static void AssertPresentValue(PublishedStudy study, string option, SheetCell[][] sheet)
    {
        var total = sheet.Single(row => row[0].Text == "Present value")[1];
        Assert.NotNull(total.Formula);
        Assert.Equal((double)study.Summary["options"]![option]!["pv"]!, total.Number!.Value, 0.006);
    }
}
