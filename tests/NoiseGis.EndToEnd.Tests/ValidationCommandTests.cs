using System.Text.Json.Nodes;
using NoiseGis.Testing.Viewers;

namespace NoiseGis.EndToEnd.Tests;

public sealed class ValidationCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Validate_prints_its_statistics_as_JSON_and_passes_Table_1_strictly()
    {
        var file = folder.Write("table.csv", "id,measured,predicted\nNM1,66.1,66.9\nNM2,68.0,67.0\nNM3,55.0,56.3\n");

        var json = JsonNode.Parse(Tool.Run("validate", file, "--json", "--strict").Succeeded().Output)!;

        foreach (var statistics in new[] { json, json["groups"]!.AsArray().Single()! })
        {
            Assert.Equal([3, 0.8, 0.367, 1.21, 1.054],
                new[] { "count", "median", "mean", "standard_deviation", "rms" }.Select(key => (double)statistics[key]!));
            Assert.True((bool)statistics["median_within_limit"]!);
            Assert.Empty(statistics["outliers"]!.AsArray());
        }
    }

    [Fact]
    public void A_failed_validation_exits_4_only_when_strict_and_its_workbook_recalculates()
    {
        var file = folder.Write("table.csv", "id,measured,predicted\n=1+1,66.1,66.95\n<script>,68.0,70.4\nC,55.0,54.3\n");

        Assert.Contains("Outside the limits", Tool.Run("validate", file).Succeeded().Output, StringComparison.Ordinal);
        Assert.Equal(4, Tool.Run("validate", file, "--strict", "--out", folder.PathOf("out")).ExitCode);

        Assert.DoesNotContain("<script>", File.ReadAllText(folder.PathOf("out/validation.html")), StringComparison.Ordinal);
        var rows = SpreadsheetView.Recalculate(folder.PathOf("out/validation.xlsx"))["Validation"];
        Assert.Equal([0.9, 2.4, -0.7, 0.9],
            rows.SelectMany(row => row).Where(cell => cell.Formula is not null).Select(cell => cell.Number));
        Assert.Contains(rows, row => row is [{ Text: "=1+1", Formula: null }, ..]);
    }

    [Fact]
    public void The_sample_runs_from_init_and_its_loggers_open_styled_in_QGIS()
    {
        Tool.Run("init", folder.Root, "--sample", "nsw-highway").Succeeded();

        var summary = JsonNode.Parse(Tool.Run("run", folder.PathOf("project.toml"), "--json").Succeeded().Output)!;
        var compliance = Tool.Run("comply", folder.PathOf("synthetic-opening.csv"),
            "--increase-trigger", "2", "--json", "--strict", "--out", folder.PathOf("out"));

        Assert.True((bool)summary["validation"]!["passed"]!);
        Assert.Empty(summary["options"]!.AsObject());
        var report = File.ReadAllText(folder.PathOf("out/report.html"));
        Assert.Contains("trucks use engine brakes", report, StringComparison.Ordinal);
        Assert.DoesNotContain("£", report, StringComparison.Ordinal);
        Assert.Equal((4, "SYN2"), (compliance.ExitCode, (string?)JsonNode.Parse(compliance.Output)!["review"]!.AsArray().Single()));

        var layers = QgisView.Open(folder.PathOf("out/noise.qgz")).Alone.ToDictionary(layer => layer.Name);
        Assert.Equal(8, layers["loggers"].Colours.OfType<string>().Count());
        Assert.Contains("Within 1 dB", layers["loggers"].Legend);
        Assert.Contains("night_dm_2027", layers["receptors"].Aliases.Keys);
        Assert.DoesNotContain("valuation", layers.Keys);
    }
}
