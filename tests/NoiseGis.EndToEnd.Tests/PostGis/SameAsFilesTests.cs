using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using NoiseGis.Gis;
using NoiseGis.Inputs.Projects;
using NoiseGis.Pipeline.Databases;
using NoiseGis.Testing.Databases;
using NoiseGis.Testing.Viewers;

namespace NoiseGis.EndToEnd.Tests.PostGis;

public sealed class SameAsFilesTests : IDisposable
{
    private readonly TestDatabase db = new();
    private readonly TempFolder folder = new();

    public void Dispose()
    {
        db.Dispose();
        folder.Dispose();
    }

    [Fact]
    public void Camden_loaded_by_ogr2ogr_gives_the_same_summary_as_its_files()
    {
        var project = Needs.SharedData("camden/project.toml");
        (string Section, string Name, string Type)[] layers =
            [("receptors", "buildings", "geojson"), ("roads", "roads", "geojson"), ("zones", "lsoa", "geojson"),
                ("zones.join.2", "households", "csv")];
        foreach (var (_, name, type) in layers)
        {
            string[] arguments = ["-f", "PostgreSQL", $"PG:{db.Url}", Needs.SharedData($"camden/{name}.{type}"), "-nln", name];
            Processes.Run(new ProcessStartInfo(Needs.Program("ogr2ogr"), arguments).WithoutDatabase()).Succeeded();
        }

        // A short radius only saves time: every feature is still read, placed and counted.
        const string Quick = "acoustics.search_radius=100";
        Assert.Equal(
            Summary(project, Quick),
            Summary(project, [Quick, .. layers.Select(layer => $"{layer.Section}.source=postgis:public.{layer.Name}")]));
    }

    [Fact]
    public void The_imported_sample_gives_the_same_summary_and_QGIS_opens_its_published_layers_styled()
    {
        var project = Repository.PathOf("data-samples/market-town/project.toml");

        Assert.Equal(Summary(project), Summary(project, [.. Import(project), "output.postgis=results"]));

        var script = Repository.PathOf("tests/NoiseGis.Testing/Viewers/open_tables_in_qgis.py");
        var output = GisTools.Python("qgis", "python3-qgis", script, db.Url, "results", folder.PathOf("out/noise.gpkg")).Succeeded().Output;
        var layers = JsonSerializer.Deserialize<QgisLayer[][]>(output, JsonSerializerOptions.Web)!;
        Assert.Superset(new HashSet<string> { "receptors", "valuation", "annoyance", "distribution", "links" },
            layers.Select(pair => pair[0].Name).ToHashSet());
        Assert.All(layers, pair =>
        {
            Assert.True(pair[0] is { Valid: true, Crs: "EPSG:27700" });
            Assert.Equal(pair[1].Legend, pair[0].Legend);
            Assert.Equal(pair[1].Aliases, pair[0].Aliases);
            Assert.Equal(pair[1].Colours.Order(), pair[0].Colours.Order());
        });
        Assert.True(layers.Single(pair => pair[0].Name == "receptors")[0].Colours.Distinct().Count() > 3);
    }

    [Fact]
    public void An_awkward_table_survives_import_and_is_replaced_only_on_request()
    {
        var header = new string('n', 70);
        folder.Write("homes.csv", $"fid;xmin;x;y;{header} A;{header} B\n007;1;529000;184000;70,5;64,25\n+10;2;529010;184000;71;62,125\n");
        var project = folder.Write("project.toml", $$"""
            scheme.years = [2027, 2042]
            [receptors]
            source = "homes.csv"
            fields = { id = "fid", level_dm = "{{header}} A", level_ds = "{{header}} B" }
            """);

        Assert.Equal(Summary(project), Summary(project, [.. Import(project), "output.postgis=results"]));
        Assert.Equal(["007|70.5", "+10|71"], db.Rows("SELECT id, level_dm_2027 FROM results.receptors ORDER BY fid"));
        var study = ProjectFile.Load(project, $"database.connection={db.Url}");
        Assert.Contains("Add --replace", Assert.Throws<StorageException>(() => StudyImport.Run(study, "inputs", replace: false, new()))
            .Message);
        Assert.Equal(2, StudyImport.Run(study, "inputs", replace: true, new()).Single().Rows);
        Assert.Contains(
            "did not import it", Assert.Throws<StorageException>(() => StudyImport.Run(study, "results", replace: true, new())).Message);
    }

    private IEnumerable<string> Import(string project) =>
        db.RunTool("db", "import", project).Succeeded().Output.Split('\n').Where(line => line.StartsWith(' ')).Select(line => line.Trim());

    private string Summary(string project, params IEnumerable<string> settings)
    {
        var summary = JsonNode.Parse(db.Run(folder, project, settings))!.AsObject();
        Assert.True(summary.Remove("run") && (double)summary["households"]! > 0);
        return summary.ToJsonString();
    }
}
