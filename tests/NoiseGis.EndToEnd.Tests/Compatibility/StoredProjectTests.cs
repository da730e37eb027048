using System.Text.Json.Nodes;

namespace NoiseGis.EndToEnd.Tests.Compatibility;

/// <summary>This build, given the command lines and files that each release was. See tests/compatibility.</summary>
public sealed class StoredProjectTests(Replays replays) : IClassFixture<Replays>
{
    public static TheoryData<string> Releases => [.. StoredRelease.Names];

    public static TheoryData<string, string> AllCases => CasesWhere(_ => true);

    public static TheoryData<string, string> JsonCases => CasesWhere(arguments => arguments.Contains("--json"));

    public static TheoryData<string, string> Runs => CasesWhere(arguments => arguments[0] == "run");

    [Theory]
    [MemberData(nameof(AllCases))]
    public void A_command_keeps_its_exit_code_and_every_file_layer_column_and_sheet(string release, string name)
    {
        var recorded = File.ReadAllLines(new StoredRelease(release).Recorded($"{name}.txt"));

        var (result, folder) = replays.Of(release, name);

        var exit = $"exit {result.ExitCode}";
        Assert.True(recorded.Contains(exit), $"The release did not {exit}.\n{result.Error}");
        Promise.AssertKept(recorded, OutputNames.In(folder).Append(exit));
    }

    [Theory]
    [MemberData(nameof(JsonCases))]
    public void The_JSON_keeps_every_key_and_warning_code_both_printed_and_written(string release, string name)
    {
        var stored = new StoredRelease(release);
        var promised = JsonFacts.Names(stored.Json(name));

        var (result, folder) = replays.Of(release, name);

        var written = File.ReadLines(stored.Recorded($"{name}.txt"))
            .Where(line => line.StartsWith("file ", StringComparison.Ordinal) && Path.GetExtension(line) == ".json")
            .Select(line => File.ReadAllText(Path.Combine(folder, line["file ".Length..])));
        Assert.True(result.Output.Length > 0, result.Error);
        foreach (var json in written.Prepend(result.Output))
        {
            Promise.AssertKept(promised, JsonFacts.Names(JsonNode.Parse(json)));
        }
    }

    // Apart from the names, since a later release may correct a value but may never drop a name.
    [Theory]
    [MemberData(nameof(Runs))]
    public void A_project_gives_the_same_summary_values(string release, string name)
    {
        var promised = JsonFacts.SummaryValues(new StoredRelease(release).Json(name));

        var (result, folder) = replays.Of(release, name);

        result.Succeeded();
        Promise.AssertKept(promised, JsonFacts.SummaryValues(new OutputSet(folder).Summary));
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_project_whose_figures_move_still_writes_everything_at_the_new_defaults(string release)
    {
        var stored = new StoredRelease(release);
        using var folder = stored.Unpack();

        foreach (var (name, arguments) in stored.Cases.Where(each => stored.SameFigures(each.Key).Length > 0))
        {
            var exit = $"exit {CurrentBuild.Run(folder, arguments).ExitCode}";

            Promise.AssertKept(
                File.ReadAllLines(stored.Recorded($"{name}.txt")), OutputNames.In(folder.PathOf($"out/{name}")).Append(exit));
        }
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_run_over_an_earlier_output_folder_gives_fresh_results_and_spares_a_users_file(string release)
    {
        using var folder = new StoredRelease(release).Unpack();
        var mine = folder.Write("earlier/mine.geojson", "{}");
        var earlier = folder.PathOf("earlier");
        Assert.True(File.Exists(Path.Combine(earlier, "receptors.geojson")));

        var settings = new StoredRelease(release).SameFigures("town");
        CurrentBuild.Run(folder, ["run", "town.toml", "--out", earlier, "--set", "output.geojson=false", .. settings]).Succeeded();

        // The release's GeoJSON layers go only if this build still knows them for its own.
        Assert.Equal([Path.GetFullPath(mine)], Directory.GetFiles(earlier, "*.geojson"));
        Assert.Equal(new OutputSet(replays.Of(release, "town").Folder).Results(), new OutputSet(earlier).Results());
    }

    private static TheoryData<string, string> CasesWhere(Func<string[], bool> wanted) =>
    [
        .. StoredRelease.Names.SelectMany(release => new StoredRelease(release).Cases
            .Where(each => wanted(each.Value))
            .Select(each => (release, each.Key))),
    ];
}
