using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Nodes;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using NoiseGis.Cli.Terminal;

namespace NoiseGis.EndToEnd.Tests;

public sealed class CommandLineTests : IDisposable
{
    private static readonly string[] OutputFiles = ["noise.gpkg", "noise.qgz", "report.html", "summary.json", "worksheets.xlsx"];
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void With_enough_sets_no_project_file_is_needed_and_json_is_all_that_is_printed()
    {
        folder.Write("levels.csv", "id,households,level_dm,level_ds\nflats,8,75,60");
        var run = InFolder("run", "--json", "--set", "scheme.years=[2012,2027]", "--set", "receptors.source=levels.csv", "--set",
            "appraisal.resolution=1dB");
        Assert.Equal(File.ReadAllText(folder.PathOf("out/summary.json")), run.Succeeded().Output);

        // TAG unit 3.3.2, A.2.6.
        Assert.Equal(7968.80, (double)JsonNode.Parse(run.Output)!["options"]!["ds"]!["annual_benefit"]!["2027"]!, 0.005);
    }

    [Fact]
    public void Strict_publishes_as_usual_and_then_exits_4_for_a_caution_shown_beside_each_headline()
    {
        const string Caution = "Caution, this could change the answer. An option";
        folder.Write("project.toml", "scheme.years = [2027, 2042]\nreceptors.source = 'levels.csv'");
        folder.Write("levels.csv", "id,level_dm,level_ds\na,70,65\na,60,60\n" + string.Join('\n', Enumerable.Range(1, 20).Select(id => $"{id},60,60")));
        var outputs = new OutputSet(folder.PathOf("out"));
        InFolder("run", "--strict").Succeeded();
        Assert.False((bool)outputs.Summary["warnings"]!.AsArray().Single()!["caution"]!);

        folder.Write("levels.csv", "id,level,level_sd\na,70,65");
        InFolder("run").Succeeded();
        Directory.Delete(folder.PathOf("out"), recursive: true);
        var strict = InFolder("run", "--strict");

        Assert.Equal(4, strict.ExitCode);
        Assert.True((bool)outputs.Summary["warnings"]!.AsArray().Single()!["caution"]!);
        Assert.Contains(Caution, strict.Output, StringComparison.Ordinal);
        Assert.Matches($"(?s)no net value.*{Caution}.*Present value of benefit", File.ReadAllText(folder.PathOf("out/report.html")));
        using var workbook = SpreadsheetDocument.Open(folder.PathOf("out/worksheets.xlsx"), isEditable: false);
        var first = workbook.WorkbookPart!.Workbook!.Sheets!.Elements<Sheet>().First();
        var sheet = (WorksheetPart)workbook.WorkbookPart.GetPartById(first.Id!);
        Assert.Contains(Caution, sheet.Worksheet!.InnerText, StringComparison.Ordinal);
    }

    [Fact]
    public void A_new_study_has_the_schema_that_its_first_line_names()
    {
        InFolder("init", "study", "--sample", "hindhead").Succeeded();

        Assert.Equal("#:schema ./project.schema.json", File.ReadLines(folder.PathOf("study/project.toml")).First());
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("docs/project.schema.json")),
            File.ReadAllText(folder.PathOf("study/project.schema.json")));
    }

    [Fact]
    public void Bad_input_exits_2_lists_every_problem_and_leaves_earlier_outputs_as_they_were()
    {
        folder.Write("project.toml", "scheme.years = [2027, 2042]\nreceptors.source = 'levels.csv'");
        folder.Write("levels.csv", "id,level_dm,level_ds\na,70,65\nb,60,62");
        InFolder("run").Succeeded();
        var outputs = new OutputSet(folder.PathOf("out"));
        var before = outputs.Files();

        folder.Write("levels.csv", "id,level_dm,level_ds\na,loud,65\nb,60,");
        Assert.All(new[] { InFolder("run", "--json"), InFolder("check", "project.toml") }, result =>
        {
            Assert.Equal((2, ""), (result.ExitCode, result.Output));
            Assert.Contains("levels.csv, row 2 (id a): level_dm is \"loud\"", result.Error, StringComparison.Ordinal);
            Assert.Contains("levels.csv, row 3 (id b): level_ds is empty", result.Error, StringComparison.Ordinal);
        });
        Assert.Equal(before, outputs.Files());
    }

    [Fact]
    public void Check_lists_a_bad_key_a_missing_file_and_a_bad_mapping_together()
    {
        var result = InFolder("check", Repository.PathOf("data-samples/market-town/project.toml"),
            "--set", "acoustics.grund=1", "--set", "barriers.source=lost.geojson", "--set", "roads.fields.speed=kph");
        Assert.Equal(2, result.ExitCode);
        Assert.Matches("(?s)acoustics.grund is not a known key.*\"kph\".*lost.geojson", result.Error);
        Assert.DoesNotContain("outside_study_area", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_plan_with_contours_can_be_screened_as_it_stands() => Assert.Contains("properties_within", InFolder(
        "run", Repository.PathOf("data-samples/market-town/project.toml"), "--out", "out", "--json",
        "--set", "output.contours=true", "--set", "scheme.method=screening").Succeeded().Output, StringComparison.Ordinal);

    [Fact]
    public void A_draft_of_roads_with_day_and_night_flows_takes_the_nsw_profile()
    {
        InFolder("init", "draft", "--from", Repository.PathOf("data-samples/nsw-highway")).Succeeded();
        Assert.Contains("No errors", InFolder("check", "draft/project.toml").Succeeded().Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("t.csv", "id,level\n1,\"", 'x')]
    [InlineData("t.geojson", "{\"properties\":{\"name\":\"", 'x')]
    [InlineData("t.geojson", "{\"geometry\":{\"coordinates\":", '[')]
    public void A_file_far_past_a_limit_is_refused_under_a_2_gb_memory_cap(string name, string start, char filler)
    {
        var path = folder.Write(name, start + new string(filler, 100 << 20));
        var capped = Tool.StartInfo("check", "--set", "scheme.years=[2027,2042]", "--set", $"receptors.source={path}");
        capped.Environment["DOTNET_GCHeapHardLimit"] = "0x70000000";
        var result = Processes.Run(capped);
        Assert.Equal(2, result.ExitCode);
        Assert.Contains("the limit of", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("run --thread 2", "--thread is not an option")]
    [InlineData("run --threads 0", "--threads must be")]
    [InlineData("run missing.toml", "no such project file")]
    [InlineData("run --set years", "--set takes KEY=VALUE")]
    [InlineData("init study --sample hindhed", "Did you mean \"hindhead\"?")]
    [InlineData("worker", "NOISEGIS_DATABASE")]
    public void Bad_usage_exits_2_and_says_what_to_do(string arguments, string expected)
    {
        var result = InFolder(arguments.Split(' '));
        Assert.Equal(2, result.ExitCode);
        Assert.Contains(expected, result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    [InlineData("init")]
    [InlineData("worker")]
    public void Help_has_examples(string command) =>
        Assert.Matches($@"Examples:\s+noisegis {command}", InFolder(command, "--help").Succeeded().Output);

    [Fact]
    public void Init_overwrites_nothing()
    {
        var mine = folder.Write("study/roads.geojson", "mine");
        Assert.Equal(2, InFolder("init", "study").ExitCode);
        Assert.Equal([mine], Directory.GetFiles(folder.PathOf("study")));
        Assert.Equal("mine", File.ReadAllText(mine));
    }

    [Fact]
    public void Progress_gives_count_rate_and_time_left() => Assert.Equal(
        "Predicting: 200 of 800 receptors, 50 a second, 12 s left",
        ProgressDisplay.Describe("Predicting", "receptors", 200, 800, TimeSpan.FromSeconds(4)));

    [Fact]
    public void The_packed_tool_installs_outside_the_checkout_and_runs_its_sample()
    {
        var configuration = typeof(CommandLineTests).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        Processes.Run("dotnet", "pack", Repository.PathOf("src/NoiseGis.Cli"), "--no-build", "-c", configuration, "-o",
            folder.PathOf("feed")).Succeeded();
        var onlyThisFeed = folder.Write("nuget.config", """<configuration><packageSources><clear /><add key="feed" value="feed" /></packageSources></configuration>""");
        Processes.Run(new ProcessStartInfo("dotnet", ["tool", "install", "NoiseGis", "--tool-path", "tool", "--configfile", onlyThisFeed]) { WorkingDirectory = folder.Root })
            .Succeeded();

        ProcessResult Installed(params string[] arguments) =>
            Processes.Run(new ProcessStartInfo(folder.PathOf("tool/noisegis"), arguments) { WorkingDirectory = folder.Root }).Succeeded();
        Installed("init", "my study");
        Installed("run", "my study/project.toml");
        Assert.Equal(OutputFiles, Directory.GetFiles(folder.PathOf("my study/out")).Select(Path.GetFileName).Where(
            name => name![0] != '.').Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("noisegis")]
    [InlineData("NoiseGis.Acoustics")]
    [InlineData("NoiseGis.Appraisal")]
    [InlineData("NoiseGis.Gis")]
    [InlineData("NoiseGis.Pipeline")]
    [InlineData("NoiseGis.Reporting")]
    public void No_type_is_public_so_none_is_a_promise(string assembly) => Assert.Empty(Assembly.Load(assembly).GetExportedTypes());

    private ProcessResult InFolder(params string[] arguments)
    {
        var start = Tool.StartInfo(arguments);
        start.WorkingDirectory = folder.Root;
        return Processes.Run(start);
    }
}
