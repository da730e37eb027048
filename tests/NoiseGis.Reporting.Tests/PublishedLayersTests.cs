using System.Globalization;
using System.Text.Json.Nodes;
using NetTopologySuite.Geometries;
using NoiseGis.Gis;
using NoiseGis.Pipeline.Commands;
using NoiseGis.Testing.Samples;

namespace NoiseGis.Reporting.Tests;

public sealed class PublishedLayersTests : IDisposable
{
    private const string Scheme = "[scheme]\nyears = [2027, 2042]\n";
    private const string Homes = "[receptors]\nsource = 'homes.csv'\n";

    private readonly TempFolder inputs = new();

    public void Dispose() => inputs.Dispose();

    [Fact]
    public void The_summary_and_layers_carry_the_worked_example_under_their_promised_names()
    {
        // TAG Unit 3.3.2, A.2.6: eight households going from 75 to 60 dB gain £7,968.80 a year.
        inputs.Write("homes.csv", "id,use,households,level_dm,level_ds\n007,dwelling,8,75.04,59.95\nshed,other,,,\n");

        using var study = new PublishedStudy(inputs.Write("p.toml", Scheme + Homes), "appraisal.resolution=exact");

        var option = study.Summary["options"]!["ds"]!;
        Assert.Equal((1, 8), ((int)study.Summary["format"]!, (int)study.Summary["households"]!));
        Assert.Equal("""{"2027":7968.8,"2042":7968.8}""", option["annual_benefit"]!.ToJsonString());
        Assert.Equal((2002, 0), ((int)option["price_year"]!, (int)option["households_above_68"]!));
        Assert.Equal(
            Enumerable.Repeat("Not assessed", 5), option["distribution"]!.AsArray().Select(row => (string?)row!["assessment"]));
        Assert.Equal(8 * 2.36, (double)option["distribution_unassigned"]!["decreased"]!, 3);
        Assert.Equal(
            [
                ["007", "dwelling", 8.0, null, null, "ok", 75.0, "75-77.9", 60.0, "60-62.9"],
                ["shed", "other", 0.0, null, null, "no_level", null, null, null, null],
            ],
            study.Query(
                "SELECT id, use, households, zone, imd_quintile, status, level_dm_2027, band_dm_2027, level_ds_2042, band_ds_2042 "
                    + "FROM receptors"));
        Assert.Equal([["007", "ds", -15.0, 7968.8]], study.Query("SELECT id, option, change_db, benefit_2027 FROM valuation"));
        Assert.Equal([["attributes"]], study.Query("SELECT DISTINCT data_type FROM gpkg_contents"));
        Assert.Equal(["read", "predict", "appraise", "write"], study.Summary["run"]!["seconds"]!.AsObject().Select(stage => stage.Key));
        GisTools.ValidateGeoPackage(study.PathOf("noise.gpkg"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_layers_add_up_to_the_summary(int seed)
    {
        using var study = new PublishedStudy(RandomStudy(seed));

        var households = (double)study.Summary["households"]!;
        Assert.Equal(households, study.Total("households", "receptors WHERE in_study_area"), 0.001);
        Assert.Equal(households, study.Total("households", "corridors"), 0.001);
        Assert.Equal(["a", "b"], study.Summary["options"]!.AsObject().Select(option => option.Key));
        foreach (var (name, option) in study.Summary["options"]!.AsObject())
        {
            Assert.NotEqual(0, (double)option!["pv"]!);
            Adds(option["pv"], "pv", "valuation");
            Adds(option["pv"], "pv", "distribution");
            Adds(option["pv_exact"], "pv_exact", "valuation");
            Adds(study.Summary["households"], "households", "distribution");
            option["annual_benefit"]!.AsObject().ToList().ForEach(year => Adds(year.Value, $"benefit_{year.Key}", "valuation"));
            option["annoyed"]!.AsObject().ToList().ForEach(part => Adds(part.Value, $"annoyed_{part.Key}", "annoyance"));
            foreach (var group in option["distribution"]!.AsArray().Append(option["distribution_unassigned"]))
            {
                var quintile = $" AND imd_quintile IS {group!["quintile"]?.ToJsonString() ?? "NULL"}";
                Array.ForEach(
                    ["increased", "decreased", "unchanged", "net_winners"],
                    column => Adds(group[column], column, "distribution", quintile));
            }

            void Adds(JsonNode? total, string column, string layer, string rows = "") =>
                Assert.Equal((double)total!, study.Total(column, $"{layer} WHERE option = '{name}'{rows}"), 0.006);
        }
    }

    [Fact]
    public void The_outputs_are_the_same_in_any_locale()
    {
        var project = RandomStudy(5);

        var outputs = new[] { "", "de-DE", "tr-TR", "ar-SA" }.Select(locale =>
        {
            CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(locale);
            using var study = new PublishedStudy(project);
            study.Summary.AsObject().Remove("run");
            var styles = string.Concat(study.Query("SELECT styleQML FROM layer_styles").Select(row => row[0]));
            var zipped = Unzipped(study, "noise.qgz") + Unzipped(study, "worksheets.xlsx");
            return (study.Summary.ToJsonString(), File.ReadAllText(study.PathOf("report.html")), styles, zipped);
        });

        Assert.Single(outputs.Distinct());
    }

    [Fact]
    public void GeoJSON_is_written_in_longitude_and_latitude_or_refused_with_a_warning_on_a_local_grid()
    {
        // Ordnance Survey's test point TP09, whose ETRS89 position is 0.119926 W, 51.489366 N.
        inputs.Write("homes.csv", "x,y,level_dm,level_ds\n530624.974,178388.464,70,60\n");
        var project = inputs.Write("p.toml", Scheme + Homes + "[output]\ngeojson = true\n");

        using var placed = new PublishedStudy(project, "receptors.crs=EPSG:27700");
        using var local = new PublishedStudy(project, "scheme.crs=local");

        var position = JsonNode.Parse(
            File.ReadAllText(placed.PathOf("valuation.geojson")))!["features"]![0]!["geometry"]!["coordinates"]!;
        Assert.Equal(-0.119926, (double)position[0]!, 0.00005);
        Assert.Equal(51.489366, (double)position[1]!, 0.00005);
        Assert.Empty(Directory.GetFiles(local.Root, "*.geojson"));
        Assert.Contains(local.Summary["warnings"]!.AsArray(), warning => (string?)warning!["code"] == "geojson_not_written");
    }

    [Fact]
    public void A_folder_whose_results_would_replace_an_input_is_refused()
    {
        var project = inputs.Write("p.toml", Scheme + "[receptors]\nsource = 'out/noise.gpkg'\n");

        var refusal = Assert.Throws<InputException>(() => StudyCommands.Run(new(project, []), null, false, new RunContext()));

        Assert.Contains("receptors.source", refusal.Message, StringComparison.Ordinal);
    }

    private static string Unzipped(PublishedStudy study, string file)
    {
        using var zip = System.IO.Compression.ZipFile.OpenRead(study.PathOf(file));

        // The package's own list of parts holds a random identifier.
        return string.Concat(
            zip.Entries.Where(entry => entry.FullName != "_rels/.rels")
                .Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }

    /// <summary>Supplied levels for two options and three years, with demolitions, new homes and dwellings in no zone.</summary>
    private string RandomStudy(int seed)
    {
        var random = new Random(seed);
        int[] years = [2027, 2035, 2040 + 2 * seed];
        var scenarios = years.SelectMany(year => new[] { "dm", "a", "b" }.Select(name => $"level_{name}_{year}")).ToList();
        var homes = Enumerable.Range(0, 150).Select(_ => FormattableString.Invariant(
            $"{530_000 + random.Next(700)},{180_000 + random.Next(900)},{random.Next(20) > 0},{random.Next(20) > 0},")
            + string.Join(',', scenarios.Select(_ => (40 + 44 * random.NextDouble()).ToString("F2", CultureInfo.InvariantCulture))));
        inputs.Write("homes.csv", string.Join('\n', homes.Prepend($"x,y,present_dm,present_a,{string.Join(',', scenarios)}")));
        inputs.Write("zones.geojson", GeoJsonText.Collection(27700, Enumerable.Range(0, 6).Select(i => (
            (Geometry?)GeometryFactory.Default.ToGeometry(new Envelope(530_000 + 100 * i, 530_100 + 100 * i, 180_000, 181_000)),
            (object)new { id = $"Z{i}", imd_quintile = 1 + i % 5, households = random.Next(50, 900) }))));
        inputs.Write(
            "roads.geojson",
            GeoJsonText.Collection(
                27700, [(new LineString([new(530_000, 180_000), new(530_700, 180_000)]), new { flow = 9000, speed = 50 })]));
        return inputs.Write("p.toml", $"""
            [scheme]
            years = [{string.Join(',', years)}]
            options = ["a", "b"]
            {Homes}
            crs = "EPSG:27700"
            [zones]
            source = "zones.geojson"
            [roads]
            source = "roads.geojson"
            """);
    }
}
