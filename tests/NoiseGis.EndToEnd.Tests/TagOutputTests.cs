using System.Text.Json.Nodes;
using Microsoft.Data.Sqlite;
using NoiseGis.Testing.Viewers;

namespace NoiseGis.EndToEnd.Tests;

/// <summary>Banded tables, users' values, strategies and screening, from the shipped samples through to the outputs.</summary>
public sealed class TagOutputTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Hindheads_cells_add_up_to_the_check_values()
    {
        var option = Run("hindhead")["options"]!["ds"]!;

        Assert.Equal(51_133.05, (double)option["annual_benefit"]!["2012"]!);
        Assert.Equal(32_356.85, Query("SELECT sum(benefit) FROM band_movements WHERE year = 2027"), 0.005);
        Assert.Equal((double)option["pv"]!, Query("SELECT sum(pv) FROM band_movements"), 0.005);
        Assert.Equal(["3dB", "plus_2dB", "minus_2dB"], option["sensitivity"]!.AsObject().Select(test => test.Key));
        GisTools.ValidateGeoPackage(folder.PathOf("noise.gpkg"));
    }

    [Fact]
    public void Own_values_give_a_present_value_for_each_effect_and_rank_the_options()
    {
        var summary = Run("own-values");

        var options = summary["options"]!.AsObject();
        Assert.Equal(
            options.OrderByDescending(option => (double)option.Value!["pv"]!).Select(option => option.Key),
            summary["ranking"]!.AsArray().Select(row => (string)row!["option"]!));
        foreach (var (name, option) in options)
        {
            var effects = option!["effects"]!.AsObject();
            Assert.Equal((double)option["pv"]!, effects.Sum(effect => (double)effect.Value!["pv"]!), 0.02);
            Assert.All(effects, effect => Assert.Equal(
                (double)effect.Value!["pv"]!, Query($"SELECT sum(pv_{effect.Key}) FROM valuation WHERE option = '{name}'"), 0.01));
            Assert.Equal((double)option["pv"]!, (double)option["sensitivity"]!["3dB"]!["pv"]!);
            Assert.Equal((double)option["pv_exact"]!, (double)option["sensitivity"]!["exact"]!["pv"]!);
        }

        // Orchard Way, Hill Rise and Far Meadow get louder, and their nights reach 40 dB.
        Assert.Equal(26 + 14 + 6, (double)options["realign"]!["households_by_night"]!["increased"]!);
        Assert.True((double)options["barrier"]!["highly_sleep_disturbed"]!["road"]!["change"]! < 0);
    }

    [Fact]
    public void A_strategys_layer_and_worksheet_add_up_to_its_summary_and_are_drawn()
    {
        var ring = Run("strategy")["options"]!["ring"]!;
        var change = (double)ring["annoyed"]!["change"]!;

        Assert.Null(ring["pv"]);
        Assert.Equal(change, Query("SELECT sum(annoyed_change) FROM strategy_zones WHERE option = 'ring'"), 0.001);
        Assert.Equal((double)ring["zones"]!["worse"]!,
            Query("SELECT count(*) FROM strategy_zones WHERE option = 'ring' AND outcome = 'worse'"));

        var sheet = SpreadsheetView.Recalculate(folder.PathOf("worksheets.xlsx"))
            .Single(each => each.Key.EndsWith("ring", StringComparison.Ordinal));
        Assert.Equal(change, sheet.Value.Single(row => row is [{ Text: "All" }, ..])
            .Last(cell => cell.Number is not null).Number!.Value, 0.001);

        var zones = QgisView.Open(folder.PathOf("noise.qgz")).Layers.Single(layer => layer is { Visible: true, Colours.Length: 25 });
        Assert.All(zones.Colours, Assert.NotNull);
        Assert.True(zones.Colours.Distinct().Count() > 3);

        var report = BrowserView.Open(folder.PathOf("report.html"));
        Assert.Equal((5, 0, 0), (report.Figures, report.EmptyFigures, report.Overflowing));
    }

    [Fact]
    public void A_plan_can_be_screened_as_it_stands()
    {
        var summary = Run("market-town", "--set", "scheme.method=screening");

        Assert.Equal(0, (int)summary["run"]!["points_predicted"]!);
        Assert.Equal(
            (double)summary["options"]!["ds"]!["links"]!["louder"]!,
            Query("SELECT count(DISTINCT id) FROM screened_links WHERE effect IN ('louder', 'opens')"));
        Assert.All(summary["properties_within"]!.AsArray(), count => Assert.Equal(
            (double)count!["households"]!,
            Query($"SELECT sum(households) FROM corridors WHERE to_m <= {count["distance_m"]!.ToJsonString()}"), 0.001));
        Assert.Equal(2000, (double)summary["properties_within"]!.AsArray()[^1]!["distance_m"]!);
    }

    private JsonNode Run(string sample, params string[] more) => JsonNode.Parse(
        Tool.Run(["run", Repository.PathOf($"data-samples/{sample}/project.toml"), "--out", folder.Root, "--json", .. more])
            .Succeeded().Output)!;

    private double Query(string sql)
    {
        using var connection = new SqliteConnection($"Data Source={folder.PathOf("noise.gpkg")};Mode=ReadOnly;Pooling=False");
        connection.Open();
        using var command = new SqliteCommand(sql, connection);
        return Convert.ToDouble(command.ExecuteScalar(), System.Globalization.CultureInfo.InvariantCulture);
    }
}
